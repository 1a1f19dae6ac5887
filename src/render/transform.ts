import type { CCAffineTransform } from '../geometry/affine.js';
import type { CCPoint } from '../geometry/point.js';

export const RADIANS = Math.PI / 180;

/** A node's place in its parent, in Cocos2d's terms: y up, and degrees clockwise. */
export class Transform {
  x = 0;
  y = 0;
  scaleX = 1;
  scaleY = 1;
  /** A button's bounce. It multiplies the scale, so that the scale stays what the user or a layout gave. */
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

  get isSkewed(): boolean {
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
    if (this.isSkewed) {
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
    if (this.rotationX === 0 && this.rotationY === 0 && !this.isSkewed) {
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
}
