import { Container } from 'pixi.js';
import 'pixi.js/filters';
import type { CCSize } from '../geometry/rect.js';
import { Twin } from '../render/pixi/twin.js';
import { badArgument } from '../scene/checks.js';
import { bodyOf, isShown, presize, redraw, transformOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';

/** Options of `CCPixiNode`. */
export interface PixiNodeOptions {
  /** The content size, with the container's (0, 0) at its top left. By default the box is what the container covers now. */
  size?: CCSize;
  /** Whether it changes by itself, and so needs a draw every frame. */
  animated?: boolean;
}

/**
 * Shows any PixiJS container, upright, with one of its units to a point. The director cannot see changes to it, and a
 * frame in which nothing changed draws nothing: call `invalidate` after a change, or make the node `animated`.
 * The container stays yours to destroy.
 */
export class CCPixiNode<T extends Container = Container> extends CCNode {
  readonly #container: T;
  /** Puts the container's top left at that of the content box. */
  readonly #frame = new Container();
  #isAnimated: boolean;

  constructor(container: T, { size, animated = false }: PixiNodeOptions = {}) {
    super();
    if (!(container instanceof Container) || container.destroyed) {
      throw badArgument(this, 'what it shows', 'a PixiJS Container that is not destroyed', container);
    }
    this.#container = container;
    this.#isAnimated = animated;
    const content = new Container();
    content.addChild(this.#frame);
    Twin.of(bodyOf(this)).host(content);
    if (size) presize(this, size);
    this.#frame.addChild(container);
    if (!size) {
      const bounds = this.#frame.getLocalBounds();
      this.#frame.pivot.set(bounds.x, bounds.y);
      presize(this, bounds);
    }
    this.#frame.y = -transformOf(this).height;
  }

  /** The container that is shown. */
  getContainer(): T {
    return this.#container;
  }

  /** Has the next frame drawn. Call it after changing the container. */
  invalidate(): void {
    redraw(this);
  }

  /** Whether every frame is drawn while the node shows. */
  isAnimated(): boolean {
    return this.#isAnimated;
  }

  /** With true, every frame is drawn while the node shows: for particles, video or an `AnimatedSprite`. */
  setAnimated(animated: boolean): void {
    this.#isAnimated = animated;
    redraw(this);
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#frame.y = -transformOf(this).height;
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    if (this.#isAnimated && isShown(this)) redraw(this);
  }
}
