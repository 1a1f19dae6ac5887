import type { CCRect } from '../geometry/rect.js';
import { AssetError } from './errors.js';
import { pictureVersion } from './picture-changes.js';
import { CCSpriteFrame } from './sprite-frame.js';

/** The part of a frame inside `rect`, which is measured from the untrimmed picture's top left. */
export function cropFrame(frame: CCSpriteFrame, rect: CCRect): CCSpriteFrame {
  if (![rect?.x, rect?.y, rect?.width, rect?.height].every(Number.isFinite) || rect.width < 0 || rect.height < 0) {
    const message = `A part of "${frame.getTexture().name}" needs a finite x, y, width and height, not ${JSON.stringify(rect)}.`;
    throw new AssetError('invalid-source', message, { url: frame.getTexture().name });
  }
  const own = { ...rect };
  const part = cut(frame, own);
  let version = pictureVersion;
  part.$recut = () => {
    if (frame.$hasChanged(version)) part.$takeOver(cut(frame, own), true);
    version = pictureVersion;
  };
  return part;
}

function cut(frame: CCSpriteFrame, rect: CCRect): CCSpriteFrame {
  const trim = frame.$trim();
  const stored = frame.getRect();
  const within = (value: number, start: number, length: number): number => Math.min(Math.max(value - start, 0), length);
  const left = within(rect.x, trim.x, trim.width);
  const top = within(rect.y, trim.y, trim.height);
  const width = within(rect.x + rect.width, trim.x, trim.width) - left;
  const height = within(rect.y + rect.height, trim.y, trim.height) - top;
  const rotated = frame.isRotated();
  const upsideDown = frame.$isUpsideDown();
  const [across, down] = upsideDown ? [trim.width - left - width, trim.height - top - height] : [left, top];
  const x = stored.x + (rotated ? trim.height - down - height : across);
  const y = stored.y + (rotated ? across : down);
  const offset = {
    x: trim.x + left - rect.x + (width - rect.width) / 2,
    y: (rect.height - height) / 2 - (trim.y + top - rect.y),
  };
  return new CCSpriteFrame(
    frame.getTexture(),
    { x, y, width, height },
    { rotated, upsideDown, offset, originalSize: rect },
  );
}
