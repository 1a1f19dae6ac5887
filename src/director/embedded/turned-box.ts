import { type CCAffineTransform, concatTransforms, invertTransform, transformRect } from '../../geometry/affine.js';
import type { CCRect } from '../../geometry/rect.js';
import { type ClientBox, clientBoxOf, contentOf } from '../page.js';
import { lineageOf } from './shadow-roots.js';

/** What CSS does to the directions of an element, without any shift. */
function turnOf(element: Element): DOMMatrix {
  return lineageOf(element).reduce((inner, each) => {
    const { rotate, scale, transform } = getComputedStyle(each);
    if (!/\d/.test(rotate + scale + transform)) return inner;
    const [x = 1, y = x] = scale.split(' ').map((factor) => parseFloat(factor) || 1);
    const own = new DOMMatrix().rotate(parseFloat(rotate) || 0).scale(x, y);
    // Only an element that is laid out has its transform worked out to a matrix.
    return own.multiply(new DOMMatrix(transform.startsWith('matrix') ? transform : '')).multiply(inner);
  }, new DOMMatrix());
}

/** Takes the unit square to a rectangle. */
function stretch({ x, y, width, height }: CCRect): CCAffineTransform {
  return { a: width, b: 0, c: 0, d: height, tx: x, ty: y };
}

/** `clientBoxOf` for a canvas that CSS may have turned, mirrored or skewed, by itself or with what is around it. */
export function turnedBoxOf(canvas: Element): ClientBox {
  const content = contentOf(canvas);
  const { a, b, c, d } = turnOf(canvas);
  if (a > 0 && d > 0 && !b && !c) return clientBoxOf(canvas, content);
  const turn = { a, b, c, d, tx: 0, ty: 0 };
  const [outer, inner] = [transformRect(turn, { x: 0, y: 0, ...content.outer }), transformRect(turn, content)];
  const box = clientBoxOf(canvas, { ...inner, x: inner.x - outer.x, y: inner.y - outer.y, outer });
  if (!(box.width * box.height * (a * d - b * c))) return box;
  const fromFractions = concatTransforms(stretch(content), turn);
  return { ...box, turn: concatTransforms(fromFractions, invertTransform(stretch(inner))) };
}
