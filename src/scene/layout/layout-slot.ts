import { catchRejection, guard } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import { nameOf } from '../checks.js';

/** Positions the children of a container. */
export interface NodeLayout<N> {
  apply(container: N): void;
  /** @internal Lets a layout ask for another run when its own settings change. */
  $attach?(slot: { invalidate(): void }): void;
}

/** What a slot needs of its node's body. */
export interface Container<N extends object> {
  readonly node: N;
  readonly stage: { readonly layouts: LayoutQueue } | undefined;
  depth(): number;
}

/** Two layouts that resize each other could go on for ever. */
const MOST_RUNS_A_FRAME = 16;

/** A container's layout, and whether it is due. */
export class LayoutSlot<N extends object = object> {
  readonly container: Container<N>;
  readonly layout: NodeLayout<N>;
  isDue = false;
  #isApplying = false;
  #isRetired = false;

  constructor(container: Container<N>, layout: NodeLayout<N>) {
    this.container = container;
    this.layout = layout;
    layout.$attach?.(this);
  }

  /** What a layout does to its own container and children does not make it due again. */
  invalidate(): void {
    if (this.#isApplying || this.isDue || this.#isRetired) return;
    this.isDue = true;
    this.enqueue();
  }

  /** The container has another layout now. */
  retire(): void {
    this.#isRetired = true;
    this.isDue = false;
  }

  enqueue(): void {
    if (this.isDue) this.container.stage?.layouts.add(this);
  }

  apply(): void {
    if (this.#isApplying) return;
    this.isDue = false;
    this.#isApplying = true;
    try {
      catchRejection(this.layout.apply(this.container.node));
    } finally {
      this.#isApplying = false;
    }
  }
}

/** The layouts that are due on stage. */
export class LayoutQueue {
  readonly #added: LayoutSlot[] = [];
  readonly #wake: () => void;

  constructor(wake: () => void) {
    this.#wake = wake;
  }

  get isEmpty(): boolean {
    return this.#added.length === 0;
  }

  add(slot: LayoutSlot): void {
    this.#added.push(slot);
    this.#wake();
  }

  /** Always runs the deepest one that is due, as its container's size may matter to those around it. */
  flush(): void {
    if (this.isEmpty) return;
    const byDepth: (LayoutSlot[] | undefined)[] = [];
    const runs = new Map<LayoutSlot, number>();
    while (!this.isEmpty || byDepth.length > 0) {
      for (let added; (added = this.#added.pop());) (byDepth[added.container.depth()] ??= []).push(added);
      const slot = byDepth.at(-1)?.pop();
      if (!slot) byDepth.pop();
      if (!slot?.isDue || !slot.container.stage) continue;
      const count = (runs.get(slot) ?? 0) + 1;
      runs.set(slot, count);
      if (count <= MOST_RUNS_A_FRAME) guard(() => slot.apply());
      else {
        slot.isDue = false;
        warn(
          'layout-loop',
          `The layout of ${nameOf(slot.container.node)} never settles: it and another resize each other.`,
        );
      }
    }
  }
}
