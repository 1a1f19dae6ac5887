import { type BLEND_MODES, getAdjustedBlendModeBlend, Texture, type TextureSource } from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';

/** So many empty quads in a row are not drawn, at the price of another draw call. */
const LONGEST_GAP = 2048;

/** All that decides which draw call a quad can be in. */
interface Material {
  readonly id: number;
  readonly source: TextureSource;
  /** As it was asked for, and as it is for this texture. */
  readonly blendMode: BLEND_MODES;
  readonly adjustedBlendMode: BLEND_MODES;
  readonly cutout: Cutout | undefined;
  /** The texture unit that its vertices name. It never changes, so that they stay right when batches are cut anew. */
  readonly slot: number;
  uses: number;
}

/** One draw call. */
export interface QuadBatch {
  readonly first: number;
  end: number;
  readonly blendMode: BLEND_MODES;
  readonly cutout: Cutout | undefined;
  /** By slot. Those that it does not use hold the empty texture. */
  readonly textures: TextureSource[];
}

function isLike(batch: QuadBatch, material: Material): boolean {
  return batch.blendMode === material.adjustedBlendMode && batch.cutout === material.cutout;
}

/** Knows the material of each quad of a buffer, and cuts the buffer into as few draw calls as that allows. */
export class Batches {
  /** The ID of each quad's material, or 0 for an empty quad. */
  #ids = new Int32Array(0);
  readonly #byId: (Material | undefined)[] = [undefined];
  readonly #bySource = new Map<TextureSource, Material[]>();
  /** How many textures use each slot. */
  readonly #slotUses: number[];
  #last: Material | undefined;
  #batches: QuadBatch[] = [];
  #isStale = false;
  #emptiedSinceCut = 0;

  constructor(maxTextures: number) {
    this.#slotUses = Array.from({ length: maxTextures }, () => 0);
  }

  grow(capacity: number): void {
    const old = this.#ids;
    (this.#ids = new Int32Array(capacity)).set(old);
  }

  /** Gives these quads a material, and returns its slot. */
  assign(from: number, to: number, source: TextureSource, blendMode: BLEND_MODES, cutout: Cutout | undefined): number {
    let material = this.#last;
    if (material?.source !== source || material.blendMode !== blendMode || material.cutout !== cutout) {
      material = this.#last = this.#find(source, blendMode, cutout);
    }
    // Quads that have only moved keep their material, and then this loop is all that runs.
    const ids = this.#ids;
    let quad = from;
    while (quad < to && ids[quad] === material.id) quad++;
    if (quad < to) this.#change(quad, to, material);
    return material.slot;
  }

  /** Makes a quad empty. Returns whether it was not so before. */
  empty(quad: number): boolean {
    if (this.#ids[quad] === 0) return false;
    this.#release(quad);
    this.#ids[quad] = 0;
    if (++this.#emptiedSinceCut > LONGEST_GAP) this.#isStale = true;
    return true;
  }

  /** The draw calls for the first `count` quads. It is the same array for as long as they stay the same. */
  cut(count: number): readonly QuadBatch[] {
    if (!this.#isStale) return this.#batches;
    const batches: QuadBatch[] = (this.#batches = []);
    const ids = this.#ids;
    let batch: QuadBatch | undefined;
    for (let quad = 0; quad < count;) {
      const first = quad;
      const material = this.#byId[ids[first]!];
      while (quad < count && ids[quad] === ids[first]) quad++;
      if (!material) continue;
      const { slot, source } = material;
      const held = batch?.textures[slot] ?? Texture.EMPTY.source;
      const hasSlot = held === source || held === Texture.EMPTY.source;
      if (!batch || !hasSlot || !isLike(batch, material) || first - batch.end > LONGEST_GAP) {
        batch = { first, end: quad, blendMode: material.adjustedBlendMode, cutout: material.cutout, textures: [] };
        batches.push(batch);
      }
      while (batch.textures.length < slot) batch.textures.push(Texture.EMPTY.source);
      batch.textures[slot] = source;
      batch.end = quad;
    }
    for (const material of this.#byId) if (material?.uses === 0) this.#forget(material);
    this.#isStale = false;
    this.#emptiedSinceCut = 0;
    return batches;
  }

  #change(from: number, to: number, material: Material): void {
    material.uses += to - from;
    for (let quad = from; quad < to; quad++) {
      this.#release(quad);
      this.#ids[quad] = material.id;
    }
    this.#isStale ||= !this.#isDrawn(from, to, material);
  }

  /** A texture that is no longer used may be destroyed, so it has to leave the batches. */
  #release(quad: number): void {
    const material = this.#byId[this.#ids[quad]!];
    if (material && --material.uses === 0) this.#isStale = true;
  }

  /** Whether the present batches would already draw these quads rightly. */
  #isDrawn(from: number, to: number, material: Material): boolean {
    for (const batch of this.#batches) {
      if (batch.end < to) continue;
      return batch.first <= from && isLike(batch, material) && batch.textures[material.slot] === material.source;
    }
    return false;
  }

  #find(source: TextureSource, blendMode: BLEND_MODES, cutout: Cutout | undefined): Material {
    const known = this.#bySource.get(source) ?? [];
    for (const material of known) if (material.blendMode === blendMode && material.cutout === cutout) return material;
    const slot = known[0]?.slot ?? this.#slotUses.indexOf(Math.min(...this.#slotUses));
    const freeId = this.#byId.indexOf(undefined, 1);
    const id = freeId > 0 ? freeId : this.#byId.length;
    const adjustedBlendMode = getAdjustedBlendModeBlend(blendMode, source);
    const material = (this.#byId[id] = { id, source, blendMode, adjustedBlendMode, cutout, slot, uses: 0 });
    if (known.push(material) === 1) this.#slotUses[slot]!++;
    this.#bySource.set(source, known);
    return material;
  }

  #forget(material: Material): void {
    const known = this.#bySource.get(material.source)!;
    known.splice(known.indexOf(material), 1);
    this.#byId[material.id] = this.#last = undefined;
    if (known.length > 0) return;
    this.#bySource.delete(material.source);
    this.#slotUses[material.slot]!--;
  }
}
