import type { BitmapFontData, GlyphData } from '../../formats/types.js';
import { textureFrom, type TextureStyle } from '../images/decode-image.js';
import type { CCSpriteFrame } from '../sprite-frame.js';
import type { CCTexture2D } from '../texture.js';
import { codeFor } from './code.js';

/** A font's page as a part of a larger image. Lengths are pixels of the font. */
export interface PageRegion {
  readonly texture: CCTexture2D;
  readonly imageSize: readonly [width: number, height: number];
  /** A glyph with its rectangle in the image, less what the packer has trimmed away. */
  place(glyph: GlyphData): GlyphData;
}

/** A glyph's rectangle cannot be turned, so a turned region gets an upright image of its own. */
async function turnUpright(frame: CCSpriteFrame, style: TextureStyle): Promise<CCTexture2D> {
  const { pixiTexture, name } = frame.getTexture();
  const { resolution: scale } = pixiTexture.source;
  const resource = pixiTexture.source.resource as CanvasImageSource | undefined;
  const rect = frame.getRect();
  const [width, height] = [Math.round(rect.width * scale), Math.round(rect.height * scale)];
  const own = { ...style, scale, isRaw: false };
  if (!resource) return textureFrom({ type: 'image/png', width, height }, name, own);
  const [across, down] = frame.isRotated() ? [height, width] : [width, height];
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.translate(width / 2, height / 2);
  context.rotate((frame.isRotated() ? -Math.PI / 2 : 0) + (frame.$isUpsideDown() ? Math.PI : 0));
  context.drawImage(resource, rect.x * scale, rect.y * scale, across, down, -across / 2, -down / 2, across, down);
  return textureFrom(await createImageBitmap(context.canvas, { premultiplyAlpha: 'premultiply' }), name, own);
}

/** Takes a frame as a font's page. Undefined if it is not of that page's size, and so is another picture. */
export async function regionOf(
  frame: CCSpriteFrame,
  font: BitmapFontData,
  index: number,
  style: TextureStyle,
  needsExactSize: boolean,
): Promise<PageRegion | undefined> {
  const { width, height } = frame.getOriginalSize();
  const { pageSize } = font;
  // The sheet may be in a better quality than the font, and may hold the page at either size.
  const exact = [style.scale, frame.getTexture().getContentScaleFactor()].find(
    (each) => Math.round(width * each) === pageSize?.width && Math.round(height * each) === pageSize.height,
  );
  const scale = exact ?? style.scale;
  if (exact === undefined) {
    const isOutside = [...font.glyphs.values()].some(
      (each) => each.page === index && (each.x + each.width > width * scale || each.y + each.height > height * scale),
    );
    if (needsExactSize || isOutside) return undefined;
  }
  const [trim, rect] = [frame.$trim(), frame.getRect()];
  const isTurned = (frame.isRotated() || frame.$isUpsideDown()) && rect.width * rect.height > 0;
  const texture = isTurned ? await turnUpright(frame, style) : frame.getTexture();
  const corner = isTurned ? { x: 0, y: 0 } : rect;
  // A distance field needs its shader before it is first drawn.
  if (style.isRaw) (await codeFor(texture.name, import('../images/prepare-page.js'))).useShader(style);
  const size = texture.getContentSize();
  const within = (value: number, start: number, length: number): number =>
    Math.min(Math.max(value, start * scale), (start + length) * scale);
  const place = (glyph: GlyphData): GlyphData => {
    const [left, top] = [within(glyph.x, trim.x, trim.width), within(glyph.y, trim.y, trim.height)];
    return {
      ...glyph,
      x: left + (corner.x - trim.x) * scale,
      y: top + (corner.y - trim.y) * scale,
      width: within(glyph.x + glyph.width, trim.x, trim.width) - left,
      height: within(glyph.y + glyph.height, trim.y, trim.height) - top,
      xoffset: glyph.xoffset + left - glyph.x,
      yoffset: glyph.yoffset + top - glyph.y,
    };
  };
  return { texture, imageSize: [size.width * scale, size.height * scale], place };
}
