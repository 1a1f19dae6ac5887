import type { CCPoint } from '../../geometry/point.js';
import { AnchorLayout, type AnchorLayoutOptions, type Anchored, followAnchors, Placement } from './anchor-layout.js';
import { type Container, LayoutSlot, type NodeLayout } from './layout-slot.js';

interface LayoutOptions {
  /** Lets the options ask for another layout when they change. */
  $attach?(onChange: () => void): void;
}

interface Anchorable extends Anchored {
  setAnchorPoint(anchor: CCPoint): void;
  setLayoutOptions(options: object | null): void;
}

/** What an arrangement needs of its node's body. */
export interface Arranged<N extends object> extends Container<N> {
  readonly arrangement: Arrangement<N> | undefined;
  children(): readonly Arranged<N>[];
  ensureArrangement(): Arrangement<N>;
  boxChanged(): void;
}

/** Runs a node's layout now, after those inside it that are due. */
export function updateLayout<N extends object>(body: Arranged<N>): void {
  applyDueBelow(body);
  const slot = body.arrangement?.slot;
  if (!slot) return;
  slot.apply();
  applyDueBelow(body);
}

function applyDueBelow<N extends object>(body: Arranged<N>): void {
  for (const child of body.children()) {
    applyDueBelow(child);
    if (child.arrangement?.slot?.isDue) (child.node as { updateLayout(): void }).updateLayout();
  }
}

let lastID = 0;

/** How one node lays out its children, and how its parent's layout treats it. */
export class Arrangement<N extends object> {
  readonly id = ++lastID;
  slot: LayoutSlot<N> | undefined;
  options: LayoutOptions | null = null;
  /** Set once an anchor has placed the node. */
  placement: Placement | undefined;
  readonly #body: Arranged<N>;

  constructor(body: Arranged<N>) {
    this.#body = body;
  }

  setLayout(layout: NodeLayout<N> | null): void {
    this.slot?.retire();
    this.slot = layout ? new LayoutSlot(this.#body, layout) : undefined;
  }

  setOptions(options: LayoutOptions | null): void {
    this.options = options;
    this.placement = undefined;
    options?.$attach?.(() => this.#body.boxChanged());
    this.#body.boxChanged();
  }

  /** Has the layout run before the next draw. */
  invalidate(): void {
    this.slot?.invalidate();
  }

  /** The node has come on stage, where a layout that is due can run. */
  enqueue(): void {
    this.slot?.enqueue();
  }

  resized(): void {
    // Anchored children follow at once, so that a position that is set next is not moved again.
    if (this.slot?.layout instanceof AnchorLayout) followAnchors(this.#body);
    this.invalidate();
  }

  /** Puts the node at one of a container's nine points, and keeps it there. */
  anchorIn(container: Arranged<N> | undefined, options: AnchorLayoutOptions, anchorPoint: CCPoint | undefined): void {
    const node = this.#body.node as Anchorable;
    if (anchorPoint) node.setAnchorPoint(anchorPoint);
    node.setLayoutOptions(options);
    if (!container) return;
    this.placement = new Placement(container, true);
    this.placement.place(node, container.node as Anchored, options);
    container.ensureArrangement().#keepAnchors();
  }

  /** The node has been given a parent. An anchor that `addChildAtPosition` gave it belongs to that one parent. */
  adoptedBy(parent: Arranged<N>): void {
    const { placement } = this;
    if (!placement || placement.containerID === parent.arrangement?.id) return;
    if (placement.isForOneParent) this.options = null;
    this.placement = undefined;
  }

  /** Lets the node keep its anchor in the parent that it is about to be given. */
  carryAnchorTo(parent: Arranged<N>): void {
    if (!this.placement) return;
    this.placement.containerID = parent.ensureArrangement().id;
    parent.ensureArrangement().#keepAnchors();
  }

  #keepAnchors(): void {
    if (this.slot) return;
    this.setLayout(new AnchorLayout() as NodeLayout<object>);
    this.invalidate();
  }
}
