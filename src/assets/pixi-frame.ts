import type { Texture } from 'pixi.js';
import { centreWithin } from '../formats/sheets/borders.js';
import { AssetError } from './errors.js';
import { borrowImage } from './pixi-objects.js';
import { CCSpriteFrame } from './sprite-frame.js';

const known = /* @__PURE__ */ new WeakMap<Texture, CCSpriteFrame>();

/** The frame that shows what a PixiJS texture shows, with its anchor and borders. */
export function frameOfPixi(texture: Texture): CCSpriteFrame {
  const image = borrowImage(texture);
  // A dynamic texture may have moved to another part of its image since it was last asked for.
  const before = texture.dynamic ? undefined : known.get(texture);
  if (before) return before;
  const { frame, orig, trim, rotate, defaultAnchor: anchor, defaultBorders: borders, label = '' } = texture;
  // PixiJS counts in eighths of a turn, and mirrors from 8 on.
  if (rotate % 2 !== 0 || rotate > 6) {
    const message = `The PixiJS texture "${label}" has a "rotate" of ${rotate}. Only 0, 2, 4 and 6 can be shown.`;
    throw new AssetError('unsupported', message, { url: label });
  }
  const rotated = rotate % 4 === 2;
  const [width, height] = rotated ? [frame.height, frame.width] : [frame.width, frame.height];
  const originalSize = trim ? { width: orig.width, height: orig.height } : { width, height };
  const made = new CCSpriteFrame(
    image,
    { x: frame.x, y: frame.y, width, height },
    {
      rotated,
      upsideDown: rotate >= 4,
      originalSize,
      offset: trim ? { x: trim.x + (width - orig.width) / 2, y: (orig.height - height) / 2 - trim.y } : undefined,
      anchorPoint: anchor && { x: anchor.x, y: 1 - anchor.y },
      capInsets: borders && centreWithin(originalSize, borders),
    },
  );
  known.set(texture, made);
  return made;
}
