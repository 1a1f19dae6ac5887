import {
  type Batch,
  type BatchableMeshElement,
  type Batcher,
  type BLEND_MODES,
  type Effect,
  type InstructionSet,
  type Matrix,
  type Renderer,
  type RenderPipe,
  type Texture,
  type Topology,
  ViewContainer,
} from 'pixi.js';
import { multiplyColors, WHITE } from '../geometry/color.js';

const PIPE = 'cocopixMesh';
export const EFFECT_PIPE = 'cocopixEffect';

/** An effect that writes its own instructions around a container's, so that a renderer need know nothing of it. */
export interface OwnEffect extends Effect {
  push(renderer: Renderer, instructions: InstructionSet): void;
  pop(renderer: Renderer, instructions: InstructionSet): void;
}

const NO_OPTIONS = {};
/** Fractions, so that the engine stores a copy as plain doubles from the start. */
const BLANK = /* @__PURE__ */ Array.from({ length: 32 * 8 }, () => 0.5);

let quadIndices = /* @__PURE__ */ new Uint32Array(0);

function indicesFor(quads: number): Uint32Array {
  if (quadIndices.length < quads * 6) {
    const corners = [0, 1, 2, 0, 2, 3];
    quadIndices = Uint32Array.from({ length: quads * 12 }, (_, i) => Math.floor(i / 6) * 4 + corners[i % 6]!);
  }
  return quadIndices;
}

/** Triangles with one texture and one colour, in the form that PixiJS's batcher packs. y is down. */
export class MeshPart implements BatchableMeshElement {
  batcherName = 'default';
  readonly topology: Topology = 'triangle-list';
  readonly packAsQuad = false;
  readonly indexOffset = 0;
  readonly attributeOffset = 0;
  roundPixels: 0 | 1 = 0;
  readonly transform: Matrix;
  texture: Texture;
  positions: number[] = [];
  uvs: number[] = [];
  indices: number[] | Uint32Array = [];
  attributeSize = 0;
  indexSize = 0;
  /** The part's own tint, as 0xBBGGRR. */
  tint = WHITE;
  /** From 0 to 1. */
  alpha = 1;
  /** For a distance field, its range in points: negative if it has several channels. Otherwise 0. */
  field = 0;
  _textureId = 0;
  _attributeStart = 0;
  _indexStart = 0;
  _batcher: Batcher = null!;
  _batch: Batch = null!;
  readonly #view: MeshView;
  #quads = 0;
  #hasOwnIndices = false;

  constructor(view: MeshView, texture: Texture) {
    this.#view = view;
    this.transform = view.groupTransform;
    this.texture = texture;
  }

  get blendMode(): BLEND_MODES {
    return this.#view.groupBlendMode;
  }

  get color(): number {
    const view = this.#view;
    if (this.tint === WHITE && this.alpha === 1) return view.groupColorAlpha;
    return multiplyColors(view.groupColor, this.tint) + ((view.groupAlpha * this.alpha * 255) << 24);
  }

  /** Makes room for so many quads at once, which leaves less garbage than growing to it. */
  reserve(quads: number): void {
    if (this.positions.length > 0) return;
    this.positions = BLANK.slice(0, quads * 8);
    this.uvs = BLANK.slice(0, quads * 8);
  }

  /** Adds an upright rectangle. */
  addQuad(
    left: number,
    top: number,
    right: number,
    bottom: number,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
  ): void {
    const { positions, uvs } = this;
    const at = this.#quads++ * 8;
    positions[at] = left;
    positions[at + 1] = top;
    positions[at + 2] = right;
    positions[at + 3] = top;
    positions[at + 4] = right;
    positions[at + 5] = bottom;
    positions[at + 6] = left;
    positions[at + 7] = bottom;
    uvs[at] = u0;
    uvs[at + 1] = v0;
    uvs[at + 2] = u1;
    uvs[at + 3] = v0;
    uvs[at + 4] = u1;
    uvs[at + 5] = v1;
    uvs[at + 6] = u0;
    uvs[at + 7] = v1;
  }

  /** Takes any triangles in place of quads. The arrays are kept, not copied. */
  setTriangles(positions: number[], uvs: number[], indices: number[]): void {
    const old = this.indices;
    if (positions.length !== this.attributeSize * 2 || indices.length !== this.indexSize) this.#view.isReshaped = true;
    else if (indices !== old && indices.some((index, i) => index !== old[i])) this.#view.isReshaped = true;
    this.positions = positions;
    this.uvs = uvs;
    this.indices = indices;
    this.attributeSize = positions.length / 2;
    this.indexSize = indices.length;
    this.#hasOwnIndices = true;
  }

  restart(): void {
    this.#quads = 0;
    this.#hasOwnIndices = false;
  }

  /** A change of size makes PixiJS rebuild every batch, so a part keeps spare quads, which have no area. */
  finish(): void {
    if (this.#hasOwnIndices) return;
    const used = this.#quads;
    const isQuads = this.indices instanceof Uint32Array;
    let room = isQuads ? this.attributeSize / 4 : 0;
    if (used > room || used < room / 4 - 8 || !isQuads) {
      room = room === 0 ? used : used + (used >> 2) + 2;
      this.attributeSize = room * 4;
      this.indexSize = room * 6;
      this.indices = indicesFor(room);
      this.#view.isReshaped = true;
    }
    for (let i = used * 8; i < room * 8; i++) this.positions[i] = this.uvs[i] = 0;
  }
}

/**
 * Draws labels, nine-slices and shapes. It feeds PixiJS's batcher directly: a `Mesh` costs far more to make, and a
 * sprite for each glyph far more to change. To fill it, call `begin`, add to `part(...)` in drawing order, then `end`.
 */
export class MeshView extends ViewContainer {
  override readonly renderPipeId = PIPE;
  batched = true;
  readonly parts: MeshPart[] = [];
  /** Whether the parts no longer fit the room that they have in the batch. */
  isReshaped = true;
  #used = 0;
  #filler: (() => void) | undefined;

  constructor() {
    super(NO_OPTIONS);
  }

  /** Has `fill` called when the view is next drawn or measured, so that several changes cost one filling. */
  fillLater(fill: () => void): void {
    this.#filler = fill;
    this.onViewUpdate();
  }

  /** Fills it now, if that is due. */
  catchUp(): this {
    const fill = this.#filler;
    this.#filler = undefined;
    fill?.();
    return this;
  }

  begin(): void {
    this.#used = 0;
  }

  /** The part to add to next: the last one, if it has the same texture, tint (0xRRGGBB) and batcher. */
  part(texture: Texture, tint = WHITE, batcherName = 'default'): MeshPart {
    const last = this.#used > 0 ? this.parts[this.#used - 1] : undefined;
    const isSame = last?.texture === texture && last.tint === swapRedAndBlue(tint) && last.batcherName === batcherName;
    return isSame ? last : this.newPart(texture, tint, batcherName);
  }

  newPart(texture: Texture, tint = WHITE, batcherName = 'default'): MeshPart {
    const part = (this.parts[this.#used++] ??= new MeshPart(this, texture));
    const isMoved = part.texture.source !== texture.source || part.batcherName !== batcherName;
    if (isMoved || !part._batcher) this.isReshaped = true;
    part.texture = texture;
    part.batcherName = batcherName;
    part.tint = swapRedAndBlue(tint);
    part.alpha = 1;
    part.field = 0;
    part.restart();
    return part;
  }

  end(): void {
    if (this.parts.length > this.#used) {
      this.parts.length = this.#used;
      this.isReshaped = true;
    }
    for (const part of this.parts) part.finish();
    this.onViewUpdate();
  }

  protected updateBounds(): void {
    const bounds = this._bounds.clear();
    for (const { positions, attributeSize } of this.catchUp().parts) {
      for (let i = 0; i < attributeSize * 2; i += 2) {
        bounds.addFrame(positions[i]!, positions[i + 1]!, positions[i]!, positions[i + 1]!);
      }
    }
    if (bounds.isEmpty()) bounds.set(0, 0, 0, 0);
  }
}

function swapRedAndBlue(color: number): number {
  return ((color & 255) << 16) | (color & 0xff00) | (color >> 16);
}

/** Teaches a renderer to draw `MeshView`s. It also works on one that is already running. */
export function installMeshPipe(renderer: Renderer): void {
  const pipe: RenderPipe<MeshView> = {
    addRenderable(view: MeshView, instructions: InstructionSet) {
      view.catchUp().isReshaped = false;
      for (const part of view.parts) renderer.renderPipes.batch.addToBatch(part, instructions);
    },
    updateRenderable(view: MeshView) {
      if (!view.isReshaped) for (const part of view.parts) part._batcher.updateElement(part);
    },
    validateRenderable: (view: MeshView) => view.catchUp().isReshaped,
  };
  const effects = {
    push: (effect: OwnEffect, _container: unknown, instructions: InstructionSet) => effect.push(renderer, instructions),
    pop: (effect: OwnEffect, _container: unknown, instructions: InstructionSet) => effect.pop(renderer, instructions),
  };
  Object.assign(renderer.renderPipes, { [PIPE]: pipe, [EFFECT_PIPE]: effects });
}
