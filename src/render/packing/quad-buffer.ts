import type { BLEND_MODES, Geometry, TextureSource } from 'pixi.js';
import type { Cutout } from '../mesh.js';
import { Batches, type QuadBatch } from './batches.js';
import { returnGeometry, takeGeometry } from './geometries.js';

/** The 32-bit words of one quad. Each of its four vertices has x, y, u, v, a colour and a texture slot. */
export const QUAD_WORDS = 24;
/** Changes are uploaded in pages of 2 to this power quads. */
const PAGE_BITS = 5;
/** One upload goes on across so many pages that have not changed, as each call has a cost of its own. */
const BRIDGED_PAGES = 8;

/** The vertices of one run, which stay from frame to frame. Only the pages that have been written to are uploaded. */
export class QuadBuffer {
  floats = new Float32Array(0);
  words = new Uint32Array(0);
  readonly maxTextures: number;
  readonly #batches: Batches;
  #geometry: Geometry | undefined;
  #count = 0;
  #dirtyPages = new Uint8Array(0);
  #firstDirty = 0;
  #lastDirty = -1;

  constructor(maxTextures: number) {
    this.maxTextures = maxTextures;
    this.#batches = new Batches(maxTextures);
  }

  /** Sets how many quads are in use. */
  resize(count: number): void {
    this.clear(count, this.#count);
    this.#count = count;
    const capacity = this.floats.length / QUAD_WORDS;
    if (count <= capacity) return;
    const pages = (Math.max(count, capacity * 1.5) >> PAGE_BITS) + 1;
    const old = this.words;
    (this.words = new Uint32Array((pages << PAGE_BITS) * QUAD_WORDS)).set(old);
    this.floats = new Float32Array(this.words.buffer);
    this.#dirtyPages = new Uint8Array(pages);
    this.#batches.grow(pages << PAGE_BITS);
    this.unload();
  }

  /** Says what these quads are drawn with. Returns the texture slot for their vertices. */
  claim(from: number, to: number, source: TextureSource, blendMode: BLEND_MODES, cutout: Cutout | undefined): number {
    return this.#batches.assign(from, to, source, blendMode, cutout);
  }

  /** Says that these quads are about to change, and so have to be uploaded. */
  touch(from: number, to: number): void {
    const first = from >> PAGE_BITS;
    const last = (to - 1) >> PAGE_BITS;
    for (let page = first; page <= last; page++) this.#dirtyPages[page] = 1;
    if (first < this.#firstDirty) this.#firstDirty = first;
    if (last > this.#lastDirty) this.#lastDirty = last;
  }

  /** Gives these quads no area. */
  clear(from: number, to: number): void {
    for (let quad = from; quad < to; quad++) {
      if (!this.#batches.empty(quad)) continue;
      this.words.fill(0, quad * QUAD_WORDS, (quad + 1) * QUAD_WORDS);
      this.touch(quad, quad + 1);
    }
  }

  batches(): readonly QuadBatch[] {
    return this.#batches.cut(this.#count);
  }

  /** Brings the GPU's copy up to date, and returns it. */
  upload(): Geometry {
    const pages = this.#dirtyPages;
    const pageBytes = (4 * QUAD_WORDS) << PAGE_BITS;
    for (let page = this.#firstDirty; page <= this.#lastDirty; page++) {
      if (!pages[page]) continue;
      const first = page;
      for (let next = page; next <= page + BRIDGED_PAGES && next <= this.#lastDirty; next++) {
        if (pages[next]) pages[(page = next)] = 0;
      }
      this.#geometry?.buffers[0]!.update((page + 1 - first) * pageBytes, first * pageBytes);
    }
    this.#firstDirty = pages.length;
    this.#lastDirty = -1;
    return (this.#geometry ??= takeGeometry(this.floats, this.floats.length / QUAD_WORDS));
  }

  /** Gives back the GPU's memory. The next upload sends everything. */
  unload(): void {
    if (this.#geometry) returnGeometry(this.#geometry);
    this.#geometry = undefined;
  }
}
