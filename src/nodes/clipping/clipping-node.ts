import { badArgument } from '../../scene/checks.js';
import { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage.js';
import { StencilEffect } from './stencil-effect.js';
import { covers } from './stencil-hit.js';

/** Holds a stencil, which so runs with its clipping node without being one of its children. */
class Stencil extends CCNode {}

/** Shows its children only where another node, the stencil, would draw, and only there do they take input. */
export class CCClippingNode extends CCNode {
  readonly #holder = new Stencil();
  readonly #effect: StencilEffect;

  /** The stencil is placed like a child, and runs actions like one, but is not seen. It must have no parent. */
  constructor(stencil: CCNode | null = null) {
    super();
    const view = this.$view;
    const container = this.#holder.$view.group();
    const effect = (this.#effect = new StencilEffect(container));
    view.group().addEffect(effect);
    view.setContent(container);
    this.#holder.$view.parent = view;
    view.clip = (point) => covers(this.#holder, point, effect.alphaThreshold) !== effect.isInverted;
    this.#setStencil(stencil);
  }

  /** The node whose shape clips, or null. */
  getStencil<T extends CCNode = CCNode>(): T | null {
    return (this.#holder.$children()[0] as T | undefined) ?? null;
  }

  /** Changes the stencil. With none, or a hidden one, the shape is empty. */
  setStencil(stencil: CCNode | null): void {
    this.#setStencil(stencil);
  }

  /** Whether the children show outside the stencil instead. */
  isInverted(): boolean {
    return this.#effect.isInverted;
  }

  /** With true, the stencil cuts a hole in the children. */
  setInverted(inverted: boolean): void {
    this.#effect.isInverted = Boolean(inverted);
    this.#rebuild();
  }

  /** The alpha above which a pixel of the stencil counts. */
  getAlphaThreshold(): number {
    return this.#effect.alphaThreshold;
  }

  /**
   * Below 1, only those pixels of the stencil's pictures count whose alpha, from 0 to 1, is above this: use 0.5 to
   * clip to a sprite's shape. At 1, the default, a sprite clips to its whole rectangle.
   */
  setAlphaThreshold(threshold: number): void {
    if (!Number.isFinite(threshold) || threshold < 0 || threshold > 1) {
      throw badArgument(this, 'the alpha threshold', 'a number from 0 to 1', threshold);
    }
    this.#effect.alphaThreshold = threshold;
    this.#rebuild();
  }

  /** @internal */
  override $attach(stage: Stage): void {
    super.$attach(stage);
    this.#holder.$life.enter(stage);
    this.#holder.$life.settle();
  }

  /** @internal */
  override $detach(stage: Stage): void {
    this.#holder.$life.exit();
    super.$detach(stage);
  }

  /** @internal */
  override $clean(): void {
    super.$clean();
    this.#holder.$life.clean();
  }

  #setStencil(stencil: CCNode | null): void {
    if (stencil !== null && !(stencil instanceof CCNode)) throw badArgument(this, 'the stencil', 'a CCNode', stencil);
    const [old = null] = this.#holder.$children();
    if (stencil === old) return;
    if (stencil) this.#holder.addChild(stencil);
    this.#holder.removeChild(old);
  }

  /** Adding an effect makes PixiJS ask for its instructions again. */
  #rebuild(): void {
    const { outer } = this.$view;
    outer.removeEffect(this.#effect);
    outer.addEffect(this.#effect);
    this.$view.touch();
  }
}
