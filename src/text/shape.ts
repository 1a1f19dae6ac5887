import type { Texture } from 'pixi.js';
import type { BitmapFont, Glyph } from '../assets/bitmap-font.js';
import type { Ink } from './glyph-atlas.js';

/** What a label draws for one character, or for a few that must be drawn together. Lengths are points. */
export interface Shape extends Omit<Glyph, 'page'> {
  readonly text: string;
  /** The page of a bitmap font's glyph. */
  readonly texture: Texture | undefined;
  /** The bitmap font that it comes from, if any. */
  readonly font: BitmapFont | undefined;
  /** What the browser draws for it. The shape is then as wide as its advance, and `yOffset` is its baseline. */
  readonly ink: Ink | undefined;
  /** As in `MeshPart`. */
  readonly field: number;
  /** By the next code point. */
  readonly kerning: { get(next: number): number | undefined } | undefined;
}

/** All shapes are made here, so that they have one hidden class and layout stays fast. */
export function makeShape(parts: Partial<Shape>): Shape {
  const { u0 = 0, v0 = 0, u1 = 0, v1 = 0, width = 0, height = 0, xOffset = 0, yOffset = 0, advance = 0 } = parts;
  const texture = width > 0 && height > 0 ? parts.texture : undefined;
  return {
    text: parts.text ?? '',
    texture,
    font: parts.font,
    ink: parts.ink,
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
    drawn: parts.drawn,
  };
}

/** A glyph of `font`, at the size and on the baseline of `host`. */
export function shapeOfGlyph(
  font: BitmapFont,
  codePoint: number,
  host: Pick<BitmapFont, 'lineHeight' | 'base'>,
): Shape | undefined {
  const glyph = font.glyphs.get(codePoint);
  if (!glyph) return undefined;
  const scale = font.lineHeight > 0 ? host.lineHeight / font.lineHeight : 1;
  const { type, range = 0 } = font.distanceField ?? {};
  const { drawn } = glyph;
  const drop = font === host ? 0 : host.base - font.base * scale;
  return makeShape({
    ...glyph,
    drawn: drawn && {
      x: drawn.x * scale,
      y: drop + drawn.y * scale,
      width: drawn.width * scale,
      height: drawn.height * scale,
    },
    text: codePoint < 0 ? '' : String.fromCodePoint(codePoint),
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
