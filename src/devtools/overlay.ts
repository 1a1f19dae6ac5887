import type { Screen } from '../director/screen.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCNode } from '../scene/node.js';
import { setAttributes, setText, shape } from './dom.js';
import { titleOf } from './nodes.js';

/** About the width of a character of the caption, in CSS pixels. */
const CHARACTER_WIDTH = 7;

const pair = ({ x, y }: CCPoint): string => `${x.toFixed(2)} ${y.toFixed(2)}`;
const isFinitePoint = ({ x, y }: CCPoint): boolean => Math.abs(x) < 1e9 && Math.abs(y) < 1e9;

/** Draws a node's box and anchor, and the picked point, over the page. The canvas itself is never touched. */
export class Overlay {
  readonly element: SVGElement;
  readonly #screen: Screen;
  readonly #halo = shape('path', { class: 'halo' });
  readonly #bounds = shape('path', { class: 'bounds' });
  readonly #anchor = shape('path', { class: 'anchor' });
  readonly #point = shape('path', { class: 'point' });
  readonly #caption = shape('text', { class: 'caption' });

  constructor(screen: Screen) {
    this.#screen = screen;
    const parts = [this.#halo, this.#bounds, this.#anchor, this.#point, this.#caption];
    this.element = shape('svg', { class: 'overlay', 'aria-hidden': true }, ...parts);
  }

  /** The corners of a node's content box, in client coordinates. */
  cornersOf(node: CCNode): CCPoint[] {
    const rect = this.#screen.clientRect();
    const { width, height } = node.getContentSize();
    const corners = [
      { x: 0, y: 0 },
      { x: width, y: 0 },
      { x: width, y: height },
      { x: 0, y: height },
    ];
    return corners.map((corner) => this.#screen.toClient(node.convertToWorldSpace(corner), rect));
  }

  show(node: CCNode | undefined, point: CCPoint | undefined): void {
    let [bounds, anchor, caption] = ['', '', ''];
    const corners = node ? this.cornersOf(node) : [];
    if (node && corners.every(isFinitePoint)) {
      const pivot = this.#screen.toClient(node.convertToWorldSpaceAR({ x: 0, y: 0 }));
      const size = [node.getContentWidth(), node.getContentHeight()].map((side) => Number(side.toFixed(1)));
      bounds = `M${corners.map(pair).join('L')}Z`;
      anchor = `M${pair(pivot)}m-8 0h16m-8-8v16m-4-8a4 4 0 0 0 8 0a4 4 0 0 0-8 0`;
      caption = `${titleOf(node)} ${size.join(' × ')}`;
      const [left, top] = [Math.min(...corners.map(({ x }) => x)), Math.min(...corners.map(({ y }) => y))];
      setAttributes(this.#caption, {
        x: Math.max(4, Math.min(left, innerWidth - caption.length * CHARACTER_WIDTH)),
        y: Math.max(14, Math.min(top - 7, innerHeight - 6)),
      });
    }
    const client = point && this.#screen.toClient(point);
    const mark = client && isFinitePoint(client) ? `M${pair(client)}m-5-5l10 10m0-10l-10 10` : '';
    setAttributes(this.#halo, { d: bounds + anchor + mark });
    setAttributes(this.#bounds, { d: bounds });
    setAttributes(this.#anchor, { d: anchor });
    setAttributes(this.#point, { d: mark });
    setText(this.#caption, caption);
  }
}
