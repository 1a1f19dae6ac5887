import type { BLEND_MODES, Geometry, TextureSource } from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';
import { type MeshPart, QUAD } from '../mesh.js';
import { Batches, type QuadBatch } from './batches.js';
import { FRAME_WORDS, span } from './frames.js';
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
  /** In a buffer of their own, so that they are not uploaded again for quads that have only moved or faded. */
  #frames = new Int32Array(0);
  #hasNewFrames = false;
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
    const frames = this.#frames;
    (this.#frames = new Int32Array((pages << PAGE_BITS) * 4 * FRAME_WORDS)).set(frames);
    this.#dirtyPages = new Uint8Array(pages);
    this.#batches.grow(pages << PAGE_BITS);
    this.unload();
  }

  /** Says what these quads are drawn with. Returns the texture slot for their vertices. */
  claim(from: number, to: number, source: TextureSource, blendMode: BLEND_MODES, cutout: Cutout | undefined): number {
    return this.#batches.assign(from, to, source, blendMode, cutout);
  }

  /** Says which texels a part's quads, up to `end`, may show. Its mesh starts at `start`. They must also be touched. */
  setFrames(start: number, part: MeshPart, end: number, corners: readonly number[]): void {
    const frames = this.#frames;
    const { size } = part;
    const { pixelWidth, pixelHeight } = part.source;
    let { across, down } = part;
    const isShared = across !== 0;
    for (let quad = part.first; quad < end; quad++) {
      if (!isShared) {
        across = span(corners, quad * QUAD + 2, quad * QUAD + 10, pixelWidth);
        down = span(corners, quad * QUAD + 3, quad * QUAD + 11, pixelHeight);
      }
      const at = 4 * FRAME_WORDS * (start + quad);
      if (frames[at] === across && frames[at + 1] === down && frames[at + 2] === size) continue;
      frames[at] = frames[at + 3] = frames[at + 6] = frames[at + 9] = across;
      frames[at + 1] = frames[at + 4] = frames[at + 7] = frames[at + 10] = down;
      frames[at + 2] = frames[at + 5] = frames[at + 8] = frames[at + 11] = size;
      this.#hasNewFrames = true;
    }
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
    for (let page = this.#firstDirty; page <= this.#lastDirty; page++) {
      if (!pages[page]) continue;
      const first = page;
      for (let next = page; next <= page + BRIDGED_PAGES && next <= this.#lastDirty; next++) {
        if (pages[next]) pages[(page = next)] = 0;
      }
      this.#send(0, QUAD_WORDS, first, page + 1);
      if (this.#hasNewFrames) this.#send(2, 4 * FRAME_WORDS, first, page + 1);
    }
    this.#hasNewFrames = false;
    this.#firstDirty = pages.length;
    this.#lastDirty = -1;
    return (this.#geometry ??= takeGeometry(this.floats, this.#frames));
  }

  /** Gives back the GPU's memory. The next upload sends everything. */
  unload(): void {
    if (this.#geometry) returnGeometry(this.#geometry);
    this.#geometry = undefined;
  }

  /** Uploads some pages of one of the geometry's buffers. */
  #send(buffer: number, quadWords: number, firstPage: number, endPage: number): void {
    const pageBytes = (4 * quadWords) << PAGE_BITS;
    this.#geometry?.buffers[buffer]!.update((endPage - firstPage) * pageBytes, firstPage * pageBytes);
  }
}
