import type { BLEND_MODES } from 'pixi.js';
import { type CCAffineTransform, concatTransforms } from '../geometry/affine.js';
import { multiplyColors, toByte } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import { ChildList, type Ordered } from './child-list.js';
import type { Display } from './display.js';
import type { Drawing } from './mesh.js';
import { MOVED, NO_CHILDREN, Packable, PAINTED, REDRAWN } from './packable.js';

/** The parts of a figure that its PixiJS object follows one by one. */
export type Aspect = 'position' | 'shape' | 'paint' | 'visible' | 'drawing' | 'children' | 'parent' | 'stage';

/** What a figure needs of the PixiJS objects that stand for it, once it has any. */
export interface Follower {
  follow(aspect: Aspect): void;
}

/** One element of the tree that is drawn. Its setters change plain data and note what has to be packed again. */
export class Figure extends Packable implements Ordered {
  parent: this | undefined;
  /** Set while it is on screen. */
  stage: Display | undefined;
  twin: Follower | undefined;
  /** Called when its drawing, colour or blend mode changes, on screen or not. */
  onRestyled: (() => void) | undefined;
  arrival = 0;
  isRaised = false;
  slot = -1;
  /** It is made for the first child, and stays. */
  list: ChildList<this> | undefined;

  override children(): readonly this[] {
    return this.list ? this.list.inOrder() : NO_CHILDREN;
  }

  get childCount(): number {
    return this.list?.size ?? 0;
  }

  /** Asks for a draw. */
  touch(): void {
    if (this.isVisible) this.stage?.invalidate();
  }

  moveTo(x: number, y: number): void {
    const { transform } = this;
    if (transform.x === x && transform.y === y) return;
    transform.x = x;
    transform.y = y;
    this.transformed('position');
  }

  scaleTo(scaleX: number, scaleY: number): void {
    const { transform } = this;
    if (transform.scaleX === scaleX && transform.scaleY === scaleY) return;
    transform.scaleX = scaleX;
    transform.scaleY = scaleY;
    this.transformed('shape');
  }

  turnTo(rotationX: number, rotationY: number): void {
    const { transform } = this;
    if (transform.rotationX === rotationX && transform.rotationY === rotationY) return;
    transform.rotationX = rotationX;
    transform.rotationY = rotationY;
    this.transformed('shape');
  }

  skewTo(skewX: number, skewY: number): void {
    const { transform } = this;
    if (transform.skewX === skewX && transform.skewY === skewY) return;
    transform.skewX = skewX;
    transform.skewY = skewY;
    this.transformed('shape');
  }

  /** Returns whether that is a change. */
  setAnchor(x: number, y: number): boolean {
    const { transform } = this;
    if (transform.anchorX === x && transform.anchorY === y) return false;
    transform.anchorX = x;
    transform.anchorY = y;
    this.transformed('position');
    return true;
  }

  /** Returns whether that is a change. */
  ignoreAnchor(ignores: boolean): boolean {
    if (this.transform.ignoresAnchor === ignores) return false;
    this.transform.ignoresAnchor = ignores;
    this.transformed('position');
    return true;
  }

  setOpacity(opacity: number): void {
    if (this.opacity === opacity) return;
    this.opacity = opacity;
    this.painted();
  }

  setColor(color: number): void {
    if (this.color === color) return;
    this.color = color;
    this.painted();
  }

  /** Call after writing to `transform`. */
  transformed(aspect: 'position' | 'shape'): void {
    this.mark(MOVED);
    this.twin?.follow(aspect);
    this.touch();
  }

  /** Call after changing the colour, opacity or shade, or what cascades. */
  painted(): void {
    this.mark(PAINTED);
    this.#restyled('paint');
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    this.moveInto(this.holder);
    this.twin?.follow('visible');
    this.#treeChanged();
  }

  /** Sets what it shows. Call it again after changing that. */
  setDrawing(drawing: Drawing | undefined): void {
    this.drawing = drawing;
    this.mesh = undefined;
    this.mark(REDRAWN);
    this.#restyled('drawing');
  }

  setBlendMode(mode: BLEND_MODES): void {
    this.blendMode = mode;
    this.setDrawing(this.drawing);
  }

  setStage(stage: Display | undefined): void {
    this.stage = stage;
    if (stage) this.list?.settle();
    this.twin?.follow('stage');
  }

  addChild(child: this): void {
    child.parent = this;
    (this.list ??= new ChildList()).add(child);
    if (child.twin) child.twin.follow('parent');
    else if (!this.twin) child.moveInto(this);
    this.childrenChanged();
  }

  removeChild(child: this): void {
    this.list!.remove(child);
    child.parent = undefined;
    child.moveInto(undefined);
    child.twin?.follow('parent');
    this.childrenChanged();
  }

  /** Sets the z, and puts it on top of the siblings that have the same. */
  setZ(z: number): void {
    this.z = z;
    const { parent } = this;
    if (!parent) return;
    parent.list!.raise(this);
    parent.stage?.unsettled.add(parent.list!);
    this.moveInto(this.holder);
    parent.childrenChanged();
  }

  /** Gives the children this order, which must agree with their z. `moved` are those that have changed places. */
  arrange(children: readonly this[], ...moved: this[]): void {
    this.list!.arrange(children);
    for (const child of moved) child.moveInto(child.holder);
    this.childrenChanged();
  }

  depth(): number {
    return this.parent ? this.parent.depth() + 1 : 0;
  }

  /** Whether it and all its ancestors are visible. */
  isShown(): boolean {
    return this.isVisible && (this.parent?.isShown() ?? true);
  }

  /** Whether this is `ancestor` or lies below it. */
  isWithin(ancestor: Figure): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  worldMatrix(): CCAffineTransform {
    const own = this.transform.matrix();
    return this.parent ? concatTransforms(own, this.parent.worldMatrix()) : own;
  }

  /** Moves `point` from world space into the figure's. */
  toLocal(point: CCPoint): CCPoint {
    return this.transform.toLocal(this.parent ? this.parent.toLocal(point) : point);
  }

  /** Its own opacity times that of each ancestor that cascades. */
  displayedOpacity(): number {
    let { opacity } = this as Figure;
    for (let above = this.parent; above; above = above.parent) {
      if (above.cascadesOpacity) opacity = (opacity * above.opacity) / 255;
    }
    return toByte(opacity);
  }

  /** Its own tint times that of each ancestor that cascades, and times every shade. */
  displayedColor(): number {
    let color = multiplyColors(this.color, this.shade);
    for (let above = this.parent; above; above = above.parent) {
      if (above.cascadesColor) color = multiplyColors(color, above.color);
      color = multiplyColors(color, above.shade);
    }
    return color;
  }

  /** Called after a child has been added, removed or reordered. */
  protected childrenChanged(): void {
    this.twin?.follow('children');
    this.#treeChanged();
  }

  #restyled(aspect: Aspect): void {
    this.twin?.follow(aspect);
    this.onRestyled?.();
    this.touch();
  }

  #treeChanged(): void {
    if (!this.stage) return;
    this.stage.treeVersion++;
    this.stage.invalidate();
  }
}
