import { covers } from '../../render/coverage.js';
import { StencilEffect } from '../../render/pixi/stencil-effect.js';
import { Twin } from '../../render/pixi/twin.js';
import { badArgument } from '../../scene/checks.js';
import { bodyOf, childrenOf, lifeOf, redraw } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';

/** Holds a stencil, which so runs with its clipping node without being one of its children. */
class Stencil extends CCNode {}

/** Shows its children only where another node, the stencil, would draw, and only there do they take input. */
export class CCClippingNode extends CCNode {
  readonly #holder = new Stencil();
  readonly #effect: StencilEffect;

  /** The stencil is placed like a child, and runs actions like one, but is not seen. It must have no parent. */
  constructor(stencil: CCNode | null = null) {
    super();
    const [body, holder] = [bodyOf(this), bodyOf(this.#holder)];
    const container = Twin.of(holder).group();
    const effect = (this.#effect = new StencilEffect(container));
    Twin.of(body).host(container);
    holder.parent = body;
    body.clip = (point) => covers(holder, point, effect.alphaThreshold) !== effect.isInverted;
    this.#rebuild();
    this.#setStencil(stencil);
  }

  /** The node whose shape clips, or null. */
  getStencil<T extends CCNode = CCNode>(): T | null {
    return (childrenOf(this.#holder)[0] as T | undefined) ?? null;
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
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    lifeOf(this.#holder).enter(stage);
    lifeOf(this.#holder).settle();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    lifeOf(this.#holder).exit();
    this.#effect.unload();
    super.detachFromStage(stage);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    lifeOf(this.#holder).clean();
  }

  /** @internal */
  protected override followPictures(): void {
    bodyOf(this.#holder).followPictures(true);
  }

  #setStencil(stencil: CCNode | null): void {
    if (stencil !== null && !(stencil instanceof CCNode)) throw badArgument(this, 'the stencil', 'a CCNode', stencil);
    const [old = null] = childrenOf(this.#holder);
    if (stencil === old) return;
    if (stencil) this.#holder.addChild(stencil);
    this.#holder.removeChild(old);
  }

  #rebuild(): void {
    this.#effect.applyTo(Twin.of(bodyOf(this)).group());
    redraw(this);
  }
}
