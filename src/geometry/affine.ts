import type { CCPoint } from './point.js';
import type { CCRect } from './rect.js';

/** Maps (x, y) to (a·x + c·y + tx, b·x + d·y + ty). */
export interface CCAffineTransform {
  a: number;
  b: number;
  c: number;
  d: number;
  tx: number;
  ty: number;
}

export function applyTransform(m: CCAffineTransform, x: number, y: number): CCPoint {
  return { x: m.a * x + m.c * y + m.tx, y: m.b * x + m.d * y + m.ty };
}

/** `inner` first, then `outer`. */
export function concatTransforms(inner: CCAffineTransform, outer: CCAffineTransform): CCAffineTransform {
  return {
    a: inner.a * outer.a + inner.b * outer.c,
    b: inner.a * outer.b + inner.b * outer.d,
    c: inner.c * outer.a + inner.d * outer.c,
    d: inner.c * outer.b + inner.d * outer.d,
    tx: inner.tx * outer.a + inner.ty * outer.c + outer.tx,
    ty: inner.tx * outer.b + inner.ty * outer.d + outer.ty,
  };
}

/** A transform that flattens the plane has no inverse: the result is not finite, so every hit test misses. */
export function invertTransform({ a, b, c, d, tx, ty }: CCAffineTransform): CCAffineTransform {
  const k = 1 / (a * d - b * c);
  return { a: k * d, b: -k * b, c: -k * c, d: k * a, tx: k * (c * ty - d * tx), ty: k * (b * tx - a * ty) };
}

/** The smallest upright rectangle around the transformed one. */
export function transformRect(m: CCAffineTransform, { x, y, width, height }: CCRect): CCRect {
  const corner = applyTransform(m, x, y);
  return {
    x: corner.x + Math.min(0, m.a * width) + Math.min(0, m.c * height),
    y: corner.y + Math.min(0, m.b * width) + Math.min(0, m.d * height),
    width: Math.abs(m.a * width) + Math.abs(m.c * height),
    height: Math.abs(m.b * width) + Math.abs(m.d * height),
  };
}
