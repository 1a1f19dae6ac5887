import type { Container } from 'pixi.js';
import type { CCAffineTransform } from '../geometry/affine.js';
import type { CCPoint } from '../geometry/point.js';

const RADIANS = Math.PI / 180;

/**
 * A node's place in its parent, in Cocos2d's terms: y up, degrees, clockwise.
 * PixiJS has y down, so a view holds the mirror image: the node's point (x, y) is the view's (x, -y).
 */
export class Transform {
  x = 0;
  y = 0;
  scaleX = 1;
  scaleY = 1;
  /** A button's bounce. It multiplies the scale, which so stays what the user or a layout gave. */
  pulse = 1;
  rotationX = 0;
  rotationY = 0;
  skewX = 0;
  skewY = 0;
  anchorX = 0;
  anchorY = 0;
  width = 0;
  height = 0;
  ignoresAnchor = false;
  /** Whether the view's skew may be other than zero. PixiJS allocates one on first use. */
  #isViewSkewed = false;

  get #isSkewed(): boolean {
    return this.skewX !== 0 || this.skewY !== 0;
  }

  /** From the node's space to its parent's. */
  matrix(): CCAffineTransform {
    const scaleX = this.scaleX * this.pulse;
    const scaleY = this.scaleY * this.pulse;
    let a = scaleX * Math.cos(this.rotationY * RADIANS);
    let b = 0 - scaleX * Math.sin(this.rotationY * RADIANS);
    let c = scaleY * Math.sin(this.rotationX * RADIANS);
    let d = scaleY * Math.cos(this.rotationX * RADIANS);
    if (this.#isSkewed) {
      const kx = Math.tan(this.skewX * RADIANS);
      const ky = Math.tan(this.skewY * RADIANS);
      [a, b, c, d] = [a + ky * c, b + ky * d, c + kx * a, d + kx * b];
    }
    const pivotX = this.anchorX * this.width;
    const pivotY = this.anchorY * this.height;
    const x = this.ignoresAnchor ? this.x + pivotX : this.x;
    const y = this.ignoresAnchor ? this.y + pivotY : this.y;
    return { a, b, c, d, tx: x - a * pivotX - c * pivotY, ty: y - b * pivotX - d * pivotY };
  }

  /** Moves `point` from the parent's space into the node's. At scale 0 it is not finite, so hit tests miss. */
  toLocal(point: CCPoint): CCPoint {
    const pivotX = this.anchorX * this.width;
    const pivotY = this.anchorY * this.height;
    const x = point.x - this.x - (this.ignoresAnchor ? pivotX : 0);
    const y = point.y - this.y - (this.ignoresAnchor ? pivotY : 0);
    if (this.rotationX === 0 && this.rotationY === 0 && !this.#isSkewed) {
      point.x = x / (this.scaleX * this.pulse) + pivotX;
      point.y = y / (this.scaleY * this.pulse) + pivotY;
    } else {
      const { a, b, c, d } = this.matrix();
      point.x = (d * x - c * y) / (a * d - b * c) + pivotX;
      point.y = (a * y - b * x) / (a * d - b * c) + pivotY;
    }
    return point;
  }

  /** Whether a point of the node's own space lies in its content box, edges included. */
  contains({ x, y }: CCPoint): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  writePosition(view: Container): void {
    if (this.ignoresAnchor) this.#writeCorner(view);
    else view.position.set(this.x, -this.y);
  }

  #writeCorner(view: Container): void {
    view.position.set(this.x + this.anchorX * this.width, -this.y - this.anchorY * this.height);
  }

  writePivot(view: Container): void {
    view.pivot.set(this.anchorX * this.width, -this.anchorY * this.height);
    if (this.ignoresAnchor) this.writePosition(view);
  }

  writeScale(view: Container): void {
    if (this.#isSkewed) this.writeShape(view);
    else view.scale.set(this.scaleX * this.pulse, this.scaleY * this.pulse);
  }

  writeRotation(view: Container): void {
    if (this.#isViewSkewed || this.rotationX !== this.rotationY) this.writeShape(view);
    else view.rotation = this.rotationY * RADIANS;
  }

  /** Writes scale, rotation and skew together. PixiJS's skew turns the axes, as rotationX and rotationY do. */
  writeShape(view: Container): void {
    if (this.#isSkewed) {
      const { a, b, c, d } = this.matrix();
      view.rotation = Math.atan2(-b, a);
      view.skew.set(view.rotation - Math.atan2(c, d), 0);
      view.scale.set(Math.hypot(a, b), Math.hypot(c, d));
    } else {
      view.rotation = this.rotationY * RADIANS;
      view.skew.set((this.rotationY - this.rotationX) * RADIANS, 0);
      this.writeScale(view);
    }
    this.#isViewSkewed = this.#isSkewed || this.rotationX !== this.rotationY;
  }

  /** Writes everything to a view that has no transform yet. */
  writeAll(view: Container): void {
    this.writePosition(view);
    if (this.anchorX !== 0 || this.anchorY !== 0) this.writePivot(view);
    if (this.scaleX !== 1 || this.scaleY !== 1 || this.pulse !== 1) this.writeScale(view);
    this.writeRotation(view);
  }
}

/** Takes a view back to no transform at all. */
export function clearTransform(view: Container): void {
  view.position.set(0, 0);
  view.pivot.set(0, 0);
  view.scale.set(1, 1);
  view.skew.set(0, 0);
  view.rotation = 0;
}
