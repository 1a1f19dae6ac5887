import { CanvasSource, Texture } from 'pixi.js';
import type { BitmapFont } from '../../assets/bitmap-font.js';
import type { ccColor3B } from '../../geometry/color.js';
import { getPixelsPerPoint } from '../../scene/stage/window.js';
import { cssColor, cssFont } from './css-font.js';
import { makeShape, type Shape } from './shape.js';

/** How the system draws the characters that a bitmap font lacks. */
export interface SystemFontStyle {
  /** A CSS font family. `sans-serif` by default. */
  fontFamily?: string;
  /** A CSS font weight. */
  fontWeight?: string | number;
  /** White by default, which a label's colour then tints. */
  color?: ccColor3B;
  /** The thickness in points of a black outline. */
  outline?: number;
}

const PAGE_SIDE = 512;
const GAP = 2;
/** The tallest that letters are drawn, in pixels. */
const LARGEST_SIZE = 160;

/** One canvas that is filled shelf by shelf. It is garbage once no label shows any of it. */
class Page {
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;
  #x = GAP;
  #y = GAP;
  #shelfHeight = 0;

  constructor(width: number, height: number) {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    this.context = canvas.getContext('2d')!;
    const source = new CanvasSource({ resource: canvas, resolution: 1, autoGarbageCollect: true });
    this.texture = new Texture({ source });
  }

  place(width: number, height: number): { x: number; y: number } | undefined {
    const isShelfFull = this.#x + width + GAP > this.texture.width;
    const x = isShelfFull ? GAP : this.#x;
    const y = isShelfFull ? this.#y + this.#shelfHeight + GAP : this.#y;
    if (x + width + GAP > this.texture.width || y + height + GAP > this.texture.height) return undefined;
    this.#shelfHeight = Math.max(isShelfFull ? 0 : this.#shelfHeight, height);
    this.#x = x + width + GAP;
    this.#y = y;
    return { x, y };
  }
}

/** Draws characters with the browser's own fonts, to the measure of a bitmap font. */
export class SystemGlyphs {
  readonly #font: BitmapFont;
  readonly #style: SystemFontStyle;
  readonly #changed = new Set<Page>();
  #page: Page | undefined;

  constructor(font: BitmapFont, style: SystemFontStyle) {
    this.#font = font;
    this.#style = style;
  }

  get #size(): number {
    const { size, lineHeight } = this.#font;
    return Math.min(size || Infinity, lineHeight * 0.85) || 1;
  }

  /** Without a browser nothing is drawn, and the width is an estimate. */
  draw(text: string): Shape {
    if (typeof CanvasRenderingContext2D === 'undefined') {
      const ems = text.codePointAt(0)! >= 0x2e80 ? 1 : 0.55 * text.replace(/\p{M}/gu, '').length;
      return makeShape({ advance: ems * this.#size, width: ems * this.#size });
    }
    // Whole powers of two, from 2 up, so that a window that grows a little needs nothing drawn again.
    const wanted = 2 ** Math.max(1, Math.ceil(Math.log2(getPixelsPerPoint())));
    const density = Math.min(wanted, LARGEST_SIZE / this.#size);
    const outline = (this.#style.outline ?? 0) * density;
    const metrics = this.#pen((this.#page ??= new Page(PAGE_SIDE, PAGE_SIDE)), density).measureText(text);
    const left = Math.ceil(metrics.actualBoundingBoxLeft + outline) + 1;
    const top = Math.ceil(metrics.actualBoundingBoxAscent + outline) + 1;
    const width = left + Math.ceil(metrics.actualBoundingBoxRight + outline) + 1;
    const height = top + Math.ceil(metrics.actualBoundingBoxDescent + outline) + 1;
    let spot = this.#page.place(width, height);
    if (!spot) {
      this.#page = new Page(Math.max(PAGE_SIDE, width + 2 * GAP), Math.max(PAGE_SIDE, height + 2 * GAP));
      spot = this.#page.place(width, height)!;
    }
    const pen = this.#pen(this.#page, density);
    if (outline > 0) pen.strokeText(text, spot.x + left, spot.y + top);
    pen.fillText(text, spot.x + left, spot.y + top);
    this.#changed.add(this.#page);
    const { texture } = this.#page;
    return makeShape({
      texture,
      u0: spot.x / texture.width,
      v0: spot.y / texture.height,
      u1: (spot.x + width) / texture.width,
      v1: (spot.y + height) / texture.height,
      width: width / density,
      height: height / density,
      xOffset: (outline / 2 - left) / density,
      yOffset: this.#font.base - top / density,
      advance: (metrics.width + outline) / density,
    });
  }

  /** Hands what has been drawn to the GPU: once a text, not once a character. */
  upload(): void {
    for (const page of this.#changed) page.texture.source.update();
    this.#changed.clear();
  }

  #pen({ context }: Page, density: number): CanvasRenderingContext2D {
    const { fontFamily = 'sans-serif', fontWeight = 'normal', color, outline = 0 } = this.#style;
    return Object.assign(context, {
      font: cssFont(fontFamily, this.#size * density, fontWeight),
      fillStyle: color ? cssColor(color) : '#fff',
      lineWidth: 2 * outline * density,
      lineJoin: 'round',
      textAlign: 'left',
      direction: 'ltr',
    });
  }
}
