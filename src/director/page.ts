import type { CCAffineTransform } from '../geometry/affine.js';
import type { CCRect, CCSize } from '../geometry/rect.js';

/** The upright rectangle around a canvas's picture, in the browser's client coordinates. */
export interface ClientBox extends CCRect {
  /** Where CSS turns or mirrors the picture, this takes fractions of the picture to fractions of the rectangle. */
  turn?: CCAffineTransform;
}

/** The window that shows an element. In an iframe it is not the one that runs this script. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView!;
}

/** An element's content box, in CSS pixels from the corner of its border, and its whole size. */
export function contentOf(element: Element): CCRect & { outer: CCSize } {
  const style = getComputedStyle(element);
  const px = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const edge = (side: string): number => px(`border-${side}-width`) + px(`padding-${side}`);
  const [x, y] = [edge('left'), edge('top')];
  const [across, down] = [x + edge('right'), y + edge('bottom')];
  const included = style.boxSizing === 'border-box' ? 1 : 0;
  const [width, height] = [px('width') - across * included, px('height') - down * included];
  return { x, y, width, height, outer: { width: width + across, height: height + down } };
}

/** Where a canvas's picture is, inside its border and padding. */
export function clientBoxOf(canvas: Element, content = contentOf(canvas)): ClientBox {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  // The browser's own rectangle gives the scale, and so takes in `zoom` too.
  const [across, down] = [width / content.outer.width || 0, height / content.outer.height || 0];
  return {
    x: x + content.x * across,
    y: y + content.y * down,
    width: content.width * across,
    height: content.height * down,
  };
}
