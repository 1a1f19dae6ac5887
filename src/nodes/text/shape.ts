import type { Texture } from 'pixi.js';
import type { BitmapFont, Glyph } from '../../assets/bitmap-font.js';

/** What a label draws for one character, or for a few that must be drawn together. Lengths are points. */
export interface Shape extends Omit<Glyph, 'page'> {
  /** Undefined where there is nothing to draw. */
  readonly texture: Texture | undefined;
  /** The font that it comes from, unless the system drew it. */
  readonly font: BitmapFont | undefined;
  /** As in `MeshPart`. */
  readonly field: number;
  /** By the next code point. */
  readonly kerning: ReadonlyMap<number, number> | undefined;
}

/** All shapes are made here, so that they have one hidden class and layout stays fast. */
export function makeShape(parts: Partial<Shape>): Shape {
  const { u0 = 0, v0 = 0, u1 = 0, v1 = 0, width = 0, height = 0, xOffset = 0, yOffset = 0, advance = 0 } = parts;
  const texture = width > 0 && height > 0 ? parts.texture : undefined;
  return {
    texture,
    font: parts.font,
    kerning: parts.kerning,
    field: parts.field ?? 0,
    u0,
    v0,
    u1,
    v1,
    width,
    height,
    xOffset,
    yOffset,
    advance,
  };
}

/** A glyph of `font`, at the size and on the baseline of `host`. */
export function shapeOfGlyph(font: BitmapFont, codePoint: number, host: BitmapFont): Shape | undefined {
  const glyph = font.glyphs.get(codePoint);
  if (!glyph) return undefined;
  const scale = font.lineHeight > 0 ? host.lineHeight / font.lineHeight : 1;
  const { type, range = 0 } = font.distanceField ?? {};
  return makeShape({
    ...glyph,
    field: ((type === 'msdf' ? -range : range) * scale) / glyph.page.getContentScaleFactor(),
    texture: glyph.page.pixiTexture,
    font,
    kerning: font === host ? font.kernings.get(codePoint) : undefined,
    width: glyph.width * scale,
    height: glyph.height * scale,
    xOffset: glyph.xOffset * scale,
    yOffset: font === host ? glyph.yOffset : host.base - (font.base - glyph.yOffset) * scale,
    advance: glyph.advance * scale,
  });
}
