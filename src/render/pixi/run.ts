import { type Bounds, type InstructionSet, Matrix, type Renderer, ViewContainer } from 'pixi.js';
import { WHITE } from '../../geometry/color.js';
import type { Drawing } from '../mesh.js';
import { MOVED, Packable, REDRAWN, RENEWED } from '../packable.js';
import { allot } from '../packing/allot.js';
import { addBounds } from '../packing/bounds.js';
import { QuadBuffer } from '../packing/quad-buffer.js';
import { type AlphaTest, type Surroundings, swapRedAndBlue, write } from '../packing/write.js';
import type { PixelGrid } from '../rounding/hooks.js';
import { BatchPlayer } from './draw.js';

export const RUN_PIPE = 'cocopixRun';

/** Holds the figures of a run, without being their parent. */
class Root extends Packable {
  figures: readonly Packable[] = [];

  override children(): readonly Packable[] {
    return this.figures;
  }
}

/** One PixiJS object that draws a row of siblings with all their descendants, or else one figure's own drawing. */
export class Run extends ViewContainer {
  override readonly renderPipeId = RUN_PIPE;
  batched = false;
  readonly #root = new Root();
  readonly #player = new BatchPlayer();
  /** As they were at the last packing. */
  readonly #around: Surroundings = {
    matrix: new Matrix(),
    color: WHITE,
    alpha: 1,
    blendMode: 'normal',
    alphaTest: undefined,
    grid: undefined,
  };
  #quads: QuadBuffer | undefined;

  constructor() {
    super({});
  }

  /** Worked out each time, as its figures do not say when they move. */
  override get bounds(): Bounds {
    this.updateBounds();
    return this._bounds;
  }

  /** Draws these figures from now on. Those that it held before keep their quads. */
  hold(figures: readonly Packable[]): void {
    const root = this.#root;
    for (const figure of figures) if (figure.holder !== root) figure.moveInto(root);
    if (root.figures.length === 0) root.mark(RENEWED);
    root.figures = figures;
    root.relist();
  }

  /** Draws a drawing at this size from now on. */
  show(drawing: Drawing, width: number, height: number): void {
    const root = this.#root;
    root.drawing = drawing;
    root.mesh = undefined;
    root.transform.width = width;
    root.transform.height = height;
    root.mark(REDRAWN);
    this.refreshBounds();
  }

  /** Draws its figures on these pixels from now on. */
  setGrid(grid: PixelGrid): void {
    this.#around.grid = grid;
    this.#root.mark(MOVED);
  }

  /** Makes PixiJS forget the bounds that it has kept for this object's ancestors. */
  refreshBounds(): void {
    this.onViewUpdate();
  }

  /** Takes its turn among PixiJS's instructions. */
  enlist(renderer: Renderer, instructions: InstructionSet, alphaTest: AlphaTest | undefined): void {
    if (alphaTest?.threshold !== this.#around.alphaTest?.threshold) this.#root.mark(RENEWED);
    this.#around.alphaTest = alphaTest;
    renderer.renderPipes.batch.break(instructions);
    instructions.add(this);
  }

  /** Packs what has changed, and draws. */
  draw(renderer: Renderer): void {
    const root = this.#root;
    const maxTextures = renderer.limits.maxBatchableTextures;
    if (this.#quads?.maxTextures !== maxTextures) {
      this.#quads?.unload();
      this.#quads = new QuadBuffer(maxTextures);
      root.mark(RENEWED);
    }
    this.#followSurroundings();
    if (root.changes !== 0) {
      allot(root);
      this.#quads.resize(root.room);
      write(root, this.#quads, this.#around);
    }
    this.#player.draw(renderer, this.#quads);
  }

  /** Gives back the GPU's memory until the next draw. */
  override unload(): void {
    this.#quads?.unload();
    super.unload();
  }

  protected updateBounds(): void {
    addBounds(this.#root, { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 }, this._bounds.clear());
  }

  /** As in PixiJS's own batches, the vertices are in the space of the render group, and have its colours multiplied in. */
  #followSurroundings(): void {
    const around = this.#around;
    const { groupTransform, groupAlpha, groupBlendMode } = this;
    const color = swapRedAndBlue(this.groupColor);
    if (!around.matrix.equals(groupTransform)) this.#root.mark(MOVED);
    around.matrix.copyFrom(groupTransform);
    if (around.color === color && around.alpha === groupAlpha && around.blendMode === groupBlendMode) return;
    around.color = color;
    around.alpha = groupAlpha;
    around.blendMode = groupBlendMode;
    this.#root.mark(RENEWED);
  }
}
