import type { Container } from 'pixi.js';
import { catchRejection } from '../diagnostics/report.js';
import { applyTransform, type CCAffineTransform, invertTransform, transformRect } from '../geometry/affine.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { checkFinite, checkNotNegative } from './checks.js';
import { NodeView } from './node-view.js';
import type { CCTouch } from './touch.js';

/** The part of `CCNode` that has a place and a size. Lengths are points with y up; angles are clockwise degrees. */
export abstract class SpatialNode {
  /** @internal */
  readonly $view: NodeView = new NodeView(this);

  /** The PixiJS object that draws this node. A sprite or label swaps it for a container when it gains a child. */
  get view(): Container {
    return this.$view.outer;
  }

  /** Where the anchor point is in the parent's space. */
  getPosition(): CCPoint {
    const { x, y } = this.$view.transform;
    return { x, y };
  }

  /** Sets where the anchor point is in the parent's space. */
  setPosition(position: CCPoint): void;
  setPosition(x: number, y: number): void;
  setPosition(first: CCPoint | number, second?: number): void {
    // Kept short enough to be inlined, as a call would put each of its fractions on the heap.
    const x = typeof first === 'object' ? first?.x : first;
    const y = (typeof first === 'object' ? first?.y : second)!;
    if (!Number.isFinite(x) || !Number.isFinite(y)) checkPosition(this, x, y);
    const view = this.$view;
    const { transform } = view;
    if (transform.x === x && transform.y === y) return;
    transform.x = x;
    transform.y = y;
    transform.writePosition(view.outer);
    view.touch();
  }

  /** The x of the position. */
  getPositionX(): number {
    return this.$view.transform.x;
  }

  /** Sets the x of the position. */
  setPositionX(x: number): void {
    this.setPosition(x, this.getPositionY());
  }

  /** The y of the position. */
  getPositionY(): number {
    return this.$view.transform.y;
  }

  /** Sets the y of the position. */
  setPositionY(y: number): void {
    this.setPosition(this.getPositionX(), y);
  }

  /** The same as `getScaleX`. */
  getScale(): number {
    return this.getScaleX();
  }

  /** Scales the node about its anchor point. A negative scale mirrors it. */
  setScale(scaleX: number, scaleY: number = scaleX): void {
    checkFinite(this, 'the scale', scaleX);
    checkFinite(this, 'the scale', scaleY);
    const view = this.$view;
    const { transform } = view;
    if (transform.scaleX === scaleX && transform.scaleY === scaleY) return;
    transform.scaleX = scaleX;
    transform.scaleY = scaleY;
    transform.writeScale(view.outer);
    view.touch();
  }

  /** The horizontal scale. */
  getScaleX(): number {
    return this.$view.transform.scaleX * this.$view.transform.pulse;
  }

  /** Sets the horizontal scale. */
  setScaleX(scale: number): void {
    this.setScale(scale, this.$view.transform.scaleY);
  }

  /** The vertical scale. */
  getScaleY(): number {
    return this.$view.transform.scaleY * this.$view.transform.pulse;
  }

  /** Sets the vertical scale. */
  setScaleY(scale: number): void {
    this.setScale(this.$view.transform.scaleX, checkFinite(this, 'the scale', scale));
  }

  /** The same as `getRotationX`. */
  getRotation(): number {
    return this.$view.transform.rotationX;
  }

  /** Turns the node clockwise about its anchor point. */
  setRotation(degrees: number): void {
    this.#rotate(checkFinite(this, 'the rotation', degrees), degrees);
  }

  /** How far the node's y axis is turned. */
  getRotationX(): number {
    return this.$view.transform.rotationX;
  }

  /** Turns the node's y axis alone. */
  setRotationX(degrees: number): void {
    this.#rotate(checkFinite(this, 'the rotation', degrees), this.getRotationY());
  }

  /** How far the node's x axis is turned. */
  getRotationY(): number {
    return this.$view.transform.rotationY;
  }

  /** Turns the node's x axis alone. */
  setRotationY(degrees: number): void {
    this.#rotate(this.getRotationX(), checkFinite(this, 'the rotation', degrees));
  }

  /** The horizontal skew. */
  getSkewX(): number {
    return this.$view.transform.skewX;
  }

  /** Leans the node's top to the right. */
  setSkewX(degrees: number): void {
    this.#skew(checkFinite(this, 'the skew', degrees), this.getSkewY());
  }

  /** The vertical skew. */
  getSkewY(): number {
    return this.$view.transform.skewY;
  }

  /** Lifts the node's right side. */
  setSkewY(degrees: number): void {
    this.#skew(this.getSkewX(), checkFinite(this, 'the skew', degrees));
  }

  /** The anchor point, as fractions of the content size. */
  getAnchorPoint(): CCPoint {
    return { x: this.$view.transform.anchorX, y: this.$view.transform.anchorY };
  }

  /** Sets the point that the position places and that the node scales and turns about. (0.5, 0.5) is the centre. */
  setAnchorPoint(anchor: CCPoint): void;
  setAnchorPoint(x: number, y: number): void;
  setAnchorPoint(first: CCPoint | number, second?: number): void {
    const x = checkFinite(this, 'x of the anchor point', typeof first === 'object' ? first?.x : first);
    const y = checkFinite(this, 'y of the anchor point', typeof first === 'object' ? first.y : second);
    const { transform } = this.$view;
    if (transform.anchorX === x && transform.anchorY === y) return;
    transform.anchorX = x;
    transform.anchorY = y;
    this.#boxChanged(false);
  }

  /** The anchor point in the node's own space. */
  getAnchorPointInPoints(): CCPoint {
    const { anchorX, anchorY, width, height } = this.$view.transform;
    return { x: anchorX * width, y: anchorY * height };
  }

  /** Whether the position places the bottom-left corner instead of the anchor point. */
  isIgnoreAnchorPointForPosition(): boolean {
    return this.$view.transform.ignoresAnchor;
  }

  /** With true, the position places the bottom-left corner. The node still scales and turns about its anchor point. */
  ignoreAnchorPointForPosition(ignore: boolean): void {
    const { transform, outer } = this.$view;
    if (transform.ignoresAnchor === ignore) return;
    transform.ignoresAnchor = ignore;
    transform.writePosition(outer);
    this.#boxChanged(false);
  }

  /** The size before scaling. Children do not count. */
  getContentSize(): CCSize {
    const { width, height } = this.$view.transform;
    return { width, height };
  }

  /** Sets the size before scaling. It is what anchors, layouts and hit tests go by. */
  setContentSize(size: CCSize): void;
  setContentSize(width: number, height: number): void;
  setContentSize(first: CCSize | number, second?: number): void {
    const width = checkNotNegative(this, 'the width', typeof first === 'object' ? first?.width : first);
    const height = checkNotNegative(this, 'the height', typeof first === 'object' ? first.height : second);
    this.$resize(width, height);
  }

  /** The width before scaling. */
  getContentWidth(): number {
    return this.$view.transform.width;
  }

  /** Sets the width before scaling. */
  setContentWidth(width: number): void {
    this.setContentSize(width, this.getContentHeight());
  }

  /** The height before scaling. */
  getContentHeight(): number {
    return this.$view.transform.height;
  }

  /** Sets the height before scaling. */
  setContentHeight(height: number): void {
    this.setContentSize(this.getContentWidth(), height);
  }

  /** The content size times the node's own scale. A pressed button's bounce does not count. */
  getScaledContentSize(): CCSize {
    return { width: this.getScaledContentWidth(), height: this.getScaledContentHeight() };
  }

  /** The width of `getScaledContentSize`. */
  getScaledContentWidth(): number {
    return this.$view.transform.width * this.$view.transform.scaleX;
  }

  /** The height of `getScaledContentSize`. */
  getScaledContentHeight(): number {
    return this.$view.transform.height * this.$view.transform.scaleY;
  }

  /** The upright rectangle around the content box, in the parent's space. */
  boundingBox(): CCRect {
    return transformRect(this.nodeToParentTransform(), { x: 0, y: 0, ...this.getContentSize() });
  }

  /** The matrix from this node's space to its parent's. */
  nodeToParentTransform(): CCAffineTransform {
    return this.$view.transform.matrix();
  }

  /** The matrix from the parent's space to this node's. */
  parentToNodeTransform(): CCAffineTransform {
    return invertTransform(this.nodeToParentTransform());
  }

  /** The matrix from this node's space to the window's. */
  nodeToWorldTransform(): CCAffineTransform {
    return this.$view.worldMatrix();
  }

  /** The matrix from the window's space to this node's. */
  worldToNodeTransform(): CCAffineTransform {
    return invertTransform(this.nodeToWorldTransform());
  }

  /** Where a point of this node, measured from its bottom-left corner, is in the window. */
  convertToWorldSpace({ x, y }: CCPoint): CCPoint {
    return applyTransform(this.nodeToWorldTransform(), x, y);
  }

  /** Where a point of the window is in this node, measured from its bottom-left corner. */
  convertToNodeSpace({ x, y }: CCPoint): CCPoint {
    return this.$view.toLocal({ x, y });
  }

  /** `convertToWorldSpace`, measured from the anchor point. */
  convertToWorldSpaceAR({ x, y }: CCPoint): CCPoint {
    const anchor = this.getAnchorPointInPoints();
    return this.convertToWorldSpace({ x: x + anchor.x, y: y + anchor.y });
  }

  /** `convertToNodeSpace`, measured from the anchor point. */
  convertToNodeSpaceAR(point: CCPoint): CCPoint {
    const anchor = this.getAnchorPointInPoints();
    const { x, y } = this.convertToNodeSpace(point);
    return { x: x - anchor.x, y: y - anchor.y };
  }

  /** Where a touch is in this node. */
  convertTouchToNodeSpace(touch: CCTouch): CCPoint {
    return this.convertToNodeSpace(touch.getLocation());
  }

  /** Where a touch is in this node, measured from the anchor point. */
  convertTouchToNodeSpaceAR(touch: CCTouch): CCPoint {
    return this.convertToNodeSpaceAR(touch.getLocation());
  }

  /**
   * @internal Sets the size as the node's own doing, past any override of `setContentSize`.
   * A constructor passes `isNew`, as a subclass's hook must not run before its fields exist.
   */
  $resize(width: number, height: number, isNew = false): void {
    const { transform } = this.$view;
    if (transform.width === width && transform.height === height) return;
    transform.width = width;
    transform.height = height;
    this.#boxChanged(true);
    if (!isNew) catchRejection(this.onContentSizeChanged());
  }

  /** @internal Gives a node its first size, and both fractions of its anchor point. It calls no hook at all. */
  $presize(size: CCSize, anchor = this.$view.transform.anchorX): void {
    const { transform, outer } = this.$view;
    transform.width = checkNotNegative(this, 'the width', size?.width);
    transform.height = checkNotNegative(this, 'the height', size.height);
    transform.anchorX = transform.anchorY = anchor;
    transform.writePivot(outer);
  }

  /** Called after the content size has changed, whoever changed it. Override it to fit parts to the new size. */
  protected onContentSizeChanged(): void {}

  /** @internal Called when the room that the node takes in its parent may have changed. */
  abstract $boxChanged(isResized: boolean): void;

  #boxChanged(isResized: boolean): void {
    const view = this.$view;
    view.transform.writePivot(view.outer);
    view.touch();
    this.$boxChanged(isResized);
  }

  #rotate(rotationX: number, rotationY: number): void {
    const view = this.$view;
    const { transform } = view;
    if (transform.rotationX === rotationX && transform.rotationY === rotationY) return;
    transform.rotationX = rotationX;
    transform.rotationY = rotationY;
    transform.writeRotation(view.outer);
    view.touch();
  }

  #skew(skewX: number, skewY: number): void {
    const view = this.$view;
    const { transform } = view;
    if (transform.skewX === skewX && transform.skewY === skewY) return;
    transform.skewX = skewX;
    transform.skewY = skewY;
    transform.writeShape(view.outer);
    view.touch();
  }
}

function checkPosition(node: object, x: number, y: number): void {
  checkFinite(node, 'x of the position', x);
  checkFinite(node, 'y of the position', y);
}
