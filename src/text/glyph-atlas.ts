import { CanvasSource, type TextureSource } from 'pixi.js';
import type { Ruler } from '../assets/fonts/ruler.js';
import { clearHooks } from '../assets/store.js';
import { hollowOut, paintable, paintFill, paintOutline, paintShadow } from './paint.js';

const PAGE_SIDE = 1024;
/** Every GPU takes a texture of this size. A larger glyph is drawn at this size and stretched. */
const LARGEST_SIDE = 2048;
/** The limit for all pages together, which at four bytes a pixel is 32 MiB. */
const MOST_PIXELS = 8 * PAGE_SIDE * PAGE_SIDE;
const EMOJI = /\p{EPres}|\ufe0f/u;

/** A text is drawn layer by layer, so that no letter's outline or shadow covers its neighbour. */
export const [SHADOW, OUTLINE, FILL] = [0, 1, 2];

/** One layer of a glyph on its page. Lengths are pixels from the pen on the baseline, y down. */
export interface Picture {
  readonly source: TextureSource;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
}

/** A row of a page that is filled from the left with pictures of about its height. */
interface Shelf {
  readonly page: CanvasSource;
  x: number;
  readonly y: number;
  readonly height: number;
}

/** The pages that all glyphs drawn by the browser share. When they are full it starts again, and labels paint anew. */
class GlyphAtlas {
  /** Goes up each time that it starts again. */
  epoch = 0;
  /** Whether it has ever been full. */
  isTight = false;
  /** The pictures of each glyph, by density. */
  readonly drawn = new Map<Ink, Map<number, Picture[]>>();
  readonly #changed = new Set<CanvasSource>();
  #pages: CanvasSource[] = [];
  #shelves: Shelf[] = [];
  /** How much of the last page is taken, from its top. */
  #used = 0;

  /** Lets go of the pages. A label that still shows one keeps it whole until it paints again. */
  clear(): void {
    for (const page of this.#pages) page.unload();
    this.#pages = [];
    this.#shelves = [];
    this.drawn.clear();
    this.#changed.clear();
    this.epoch++;
  }

  /** Finds room for a picture. */
  place(width: number, height: number): Shelf {
    const serves = (each: Shelf): boolean =>
      each.height >= height && each.height <= height * 1.25 + 4 && each.x + width <= each.page.width;
    const shelf = this.#shelves.findLast(serves) ?? this.#addShelf(width, Math.ceil(height / 4) * 4);
    shelf.x += width;
    this.#changed.add(shelf.page);
    return { ...shelf, x: shelf.x - width };
  }

  /** Hands what has been drawn to the GPU: once a frame, not once a glyph. */
  settle(): void {
    for (const page of this.#changed) page.update();
    this.#changed.clear();
  }

  #addShelf(width: number, height: number): Shelf {
    let page = this.#pages.at(-1);
    if (!page || width > page.width || this.#used + height > page.height) {
      const size = { width: Math.max(PAGE_SIDE, width), height: Math.max(PAGE_SIDE, height) };
      if (this.#pages.reduce((sum, each) => sum + each.width * each.height, size.width * size.height) > MOST_PIXELS) {
        this.isTight = true;
        this.clear();
      }
      const resource = Object.assign(document.createElement('canvas'), size);
      page = new CanvasSource({ resource, resolution: 1, autoGarbageCollect: true, label: 'cocopix glyphs' });
      this.#pages.push(page);
      this.#used = 0;
      clearHooks.add(reset);
    }
    this.#shelves.push({ page, x: 0, y: this.#used, height });
    this.#used += height;
    return this.#shelves.at(-1)!;
  }
}

export const atlas = /* @__PURE__ */ new GlyphAtlas();

function reset(): void {
  atlas.clear();
  atlas.isTight = false;
}

/** A character or a word as the browser draws it, at any number of pixels a point. */
export class Ink {
  readonly font: Ruler;
  /** An emoji has colours of its own, and no outline. */
  readonly isEmoji: boolean;
  /** A bit for each layer that it has. */
  readonly layers: number;
  readonly #text: string;
  readonly #isRightToLeft: boolean;
  /** From the pen to where the text is drawn, in points. */
  readonly #indent: number;
  // The pictures that were asked for last, which nearly always are the ones asked for next.
  #pictures: Picture[] = [];
  #density = 0;
  #epoch = 0;

  constructor(font: Ruler, text: string, isRightToLeft: boolean, indent: number) {
    this.font = font;
    this.isEmoji = EMOJI.test(text);
    const { shadow, stroke } = font.look;
    this.layers = (shadow ? 1 << SHADOW : 0) | (stroke?.width && !this.isEmoji ? 1 << OUTLINE : 0) | (1 << FILL);
    this.#text = paintable(text, isRightToLeft);
    this.#isRightToLeft = isRightToLeft;
    this.#indent = indent;
  }

  /** `quarters` is how far the pen stands past a whole pixel, from 0 to 3. */
  pictureOf(layer: number, density: number, quarters: number): Picture {
    if (density !== this.#density || atlas.epoch !== this.#epoch) {
      const all = atlas.drawn.get(this) ?? new Map<number, Picture[]>();
      atlas.drawn.set(this, all.set(density, (this.#pictures = all.get(density) ?? [])));
      this.#density = density;
      this.#epoch = atlas.epoch;
    }
    return (this.#pictures[layer * 4 + quarters] ??= this.#draw(layer, density, quarters / 4));
  }

  #draw(layer: number, wanted: number, phase: number): Picture {
    const { stroke, shadow } = this.font.look;
    const box = this.font.measure(this.#text, this.#isRightToLeft)!;
    const outline = layer === FILL || this.isEmoji ? 0 : (stroke?.width ?? 0);
    const { blur = 0, offset = { x: 0, y: 0 } } = (layer === SHADOW && shadow) || {};
    // The browser may round a text's bounds to whole points.
    const margin = outline + 1.5 * blur + 1;
    const [before, above] = [box.actualBoundingBoxLeft + margin, box.actualBoundingBoxAscent + margin];
    const [after, below] = [box.actualBoundingBoxRight + margin, box.actualBoundingBoxDescent + margin];
    const density = Math.min(wanted, (LARGEST_SIDE - 8) / Math.max(before + after, above + below));
    const [penX, penY] = [(this.#indent + offset.x) * density + phase, -offset.y * density];
    const [left, top] = [Math.floor(penX - before * density) - 1, Math.floor(penY - above * density) - 1];
    const width = Math.ceil(penX + after * density) + 1 - left;
    const height = Math.ceil(penY + below * density) + 1 - top;
    const { page, x, y } = atlas.place(width, height);

    const pen = page.context2D;
    pen.save();
    pen.beginPath();
    pen.rect(x, y, width, height);
    pen.clip();
    this.font.apply(pen);
    pen.direction = this.#isRightToLeft ? 'rtl' : 'ltr';
    pen.setTransform(density, 0, 0, density, x - left + penX, y - top + penY);
    const text = this.#text;
    if (layer === FILL) paintFill(pen, text, this.font);
    else if (layer === SHADOW) paintShadow(pen, text, shadow!, outline, width);
    else paintOutline(pen, text, stroke!.color, outline);
    if (outline > 0) hollowOut(pen, text, layer === OUTLINE, offset);
    pen.restore();

    const stretch = wanted / density;
    return {
      source: page,
      left: left * stretch,
      top: top * stretch,
      right: (left + width) * stretch,
      bottom: (top + height) * stretch,
      u0: x / page.width,
      v0: y / page.height,
      u1: (x + width) / page.width,
      v1: (y + height) / page.height,
    };
  }
}
