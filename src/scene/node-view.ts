import { Container } from 'pixi.js';
import { type CCAffineTransform, concatTransforms } from '../geometry/affine.js';
import { multiplyColors, WHITE } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import { DrawList, type Drawn, nextArrival } from './draw-list.js';
import type { Stage } from './stage.js';
import { clearTransform, Transform } from './transform.js';

/** A node draws itself after its children with z below 0, and before the others. */
const CONTENT_Z = -Number.MIN_VALUE;
const NO_NODES: readonly unknown[] = [];

/**
 * The drawn side of a node: its PixiJS objects, its place among them, and its colour.
 * A node that draws something and has no children is that one object. With a child it gains a container.
 */
export class NodeView implements Drawn {
  readonly node: unknown;
  readonly transform = new Transform();
  parent: NodeView | undefined;
  /** Set while the node runs. */
  stage: Stage | undefined;
  z = 0;
  arrival = 0;
  slot = -1;
  isVisible = true;
  color = WHITE;
  opacity = 255;
  /** A tint on top of `color`, for a look such as disabled. It always reaches the children. */
  shade = WHITE;
  cascadesColor = true;
  cascadesOpacity = true;
  /** Where descendants can be touched, in the node's own space. Everywhere by default. */
  clip: ((point: CCPoint) => boolean) | undefined;
  /** No path down from here has more nodes than this. It may be too high after a removal. */
  #levels = 1;
  #outer: Container | undefined;
  #content: Drawn | undefined;
  #list: DrawList | undefined;
  #childNodes: readonly unknown[] | undefined = NO_NODES;

  constructor(node: unknown) {
    this.node = node;
  }

  /** The object that carries the transform. */
  get outer(): Container {
    return (this.#outer ??= new Container());
  }

  /** What the node itself draws. */
  get content(): Container | undefined {
    return this.#content?.outer;
  }

  get childCount(): number {
    return this.#list ? this.#list.entries.length - (this.#content ? 1 : 0) : 0;
  }

  /** Asks for a draw. */
  touch(): void {
    if (this.stage && this.isVisible) this.stage.isDirty = true;
  }

  /** Sets what the node draws. In it, the node's point (x, y) is (x, -y). */
  setContent(content: Container): void {
    const previous = this.#content;
    const entry = (this.#content = { outer: content, z: CONTENT_Z, arrival: 0, slot: -1 });
    if (previous) content.blendMode = previous.outer.blendMode;
    if (!this.#outer || this.#outer === previous?.outer) this.#setOuter(content);
    else {
      this.#list ??= new DrawList(this.#outer);
      if (previous) this.#list.remove(previous);
      this.#list.add(entry);
      this.#listChanged();
    }
    this.paint();
  }

  /** The container for children, masks and the like. */
  group(): Container {
    if (this.#list) return this.outer;
    const content = this.#content;
    if (content) {
      this.#setOuter(new Container());
      clearTransform(content.outer);
      content.outer.visible = true;
    }
    this.#list = new DrawList(this.outer);
    if (content) {
      this.#list.add(content);
      this.paint();
    }
    return this.outer;
  }

  setVisible(isVisible: boolean): void {
    this.outer.visible = this.isVisible = isVisible;
    this.#treeChanged();
  }

  /** What cascades goes on the container, and what does not goes on the content alone. */
  paint(): void {
    const { outer, content, color } = this;
    const alpha = this.opacity / 255;
    outer.alpha = this.cascadesOpacity || outer === content ? alpha : 1;
    outer.tint = multiplyColors(this.cascadesColor || outer === content ? color : WHITE, this.shade);
    if (content && content !== outer) {
      content.alpha = this.cascadesOpacity ? 1 : alpha;
      content.tint = this.cascadesColor ? WHITE : color;
    }
    this.touch();
  }

  addChild(child: NodeView): void {
    this.group();
    child.parent = this;
    for (let below = child; below.parent && below.parent.#levels <= below.#levels; below = below.parent) {
      below.parent.#levels = below.#levels + 1;
    }
    child.arrival = nextArrival();
    this.#list!.add(child);
    this.#listChanged();
  }

  removeChild(child: NodeView): void {
    this.#list!.remove(child);
    child.parent = undefined;
    this.#listChanged();
  }

  /** Puts a child on top of those with its z. */
  restamp(child: NodeView): void {
    this.#list!.raise(child);
    this.#listChanged();
  }

  /** Gives the children this order, which must agree with their z. */
  arrange(children: readonly NodeView[]): void {
    for (const child of children) child.arrival = nextArrival();
    this.#list!.isSorted = false;
    this.#listChanged();
  }

  /** The children's nodes from back to front. The array never changes, so it is safe to walk while they do. */
  childNodes(): readonly unknown[] {
    if (this.#childNodes) return this.#childNodes;
    this.#list!.sort();
    const { entries } = this.#list!;
    const children = this.#content ? entries.filter((entry) => entry !== this.#content) : entries;
    return (this.#childNodes = children.map((entry) => (entry as NodeView).node));
  }

  setStage(stage: Stage | undefined): void {
    this.stage = stage;
    if (stage) this.#list?.settle();
  }

  depth(): number {
    return this.parent ? this.parent.depth() + 1 : 0;
  }

  /** Whether no path would have more than `limit` nodes if `child` were added. */
  hasRoomFor(child: NodeView, limit: number): boolean {
    let room = limit - 1;
    for (let above = this.parent; above?.node; above = above.parent) room--;
    return child.#levels <= room || child.#countLevels() <= room;
  }

  /** Whether the node and all its ancestors are visible. */
  isShown(): boolean {
    return this.isVisible && (this.parent?.isShown() ?? true);
  }

  /** Whether this is `ancestor` or lies below it. */
  isWithin(ancestor: NodeView): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  worldMatrix(): CCAffineTransform {
    const own = this.transform.matrix();
    return this.parent ? concatTransforms(own, this.parent.worldMatrix()) : own;
  }

  /** Moves `point` from world space into the node's. */
  toLocal(point: CCPoint): CCPoint {
    return this.transform.toLocal(this.parent ? this.parent.toLocal(point) : point);
  }

  #countLevels(): number {
    this.#levels = 1;
    for (const entry of this.#list?.entries ?? []) {
      if (entry instanceof NodeView) this.#levels = Math.max(this.#levels, entry.#countLevels() + 1);
    }
    return this.#levels;
  }

  #setOuter(outer: Container): void {
    const { parent } = this;
    if (parent) parent.#list!.remove(this);
    this.#outer = outer;
    outer.visible = this.isVisible;
    this.transform.writeAll(outer);
    if (!parent) return;
    parent.#list!.add(this);
    parent.#listChanged();
  }

  #listChanged(): void {
    this.#childNodes = undefined;
    if (!this.#list!.isSorted) this.stage?.unsorted.add(this.#list!);
    this.#treeChanged();
  }

  #treeChanged(): void {
    if (!this.stage) return;
    this.stage.isDirty = true;
    this.stage.treeVersion++;
  }
}
