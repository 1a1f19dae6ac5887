import type { ccColor3B, ccColor4B } from '../../../geometry/color.js';
import { ArtPanel } from '../../../nodes/art/art-panel.js';
import { CCLayerGradient } from '../../../nodes/layer-gradient.js';
import { CCDrawNode } from '../../../nodes/shapes/draw-node.js';
import { CCNode } from '../../../scene/node.js';
import type { Art } from '../../../scene/theme/art.js';
import { fromStart, isMirrored } from '../../../text/direction.js';

/** The colour stays so far inside the frame, whose round corners then hide its square ones. */
const INSET = 1;
const CHECK_SIZE = 6;
const [LIGHT_CHECK, DARK_CHECK] = [
  { r: 255, g: 255, b: 255 },
  { r: 190, g: 190, b: 190 },
];

type Stop = ccColor3B | ccColor4B;

/** A framed rectangle that fades through some colours in the reading direction. */
export class ColorArea extends CCNode {
  readonly #checks: CCDrawNode | undefined;
  readonly #fades: CCLayerGradient[];
  readonly #shade: CCLayerGradient | undefined;
  readonly #frame = new ArtPanel();

  /** With `isClear` it has a chequered ground, and with `isShaded` it also fades to black downwards. */
  constructor(stopCount: number, { isClear = false, isShaded = false } = {}) {
    super();
    this.#checks = isClear ? new CCDrawNode() : undefined;
    this.#fades = Array.from({ length: stopCount - 1 }, () => new CCLayerGradient());
    this.#shade = isShaded ? new CCLayerGradient({ r: 0, g: 0, b: 0, a: 0 }, { r: 0, g: 0, b: 0 }) : undefined;
    this.#frame.setAnchorPoint(0, 0);
    for (const part of [this.#checks, ...this.#fades, this.#shade, this.#frame]) if (part) this.addChild(part);
  }

  /** Where a colour is, by how far it is along and up the area, each from 0 to 1. */
  pointAt(along: number, up: number): { x: number; y: number } {
    const { width, height } = this.getContentSize();
    const x = fromStart(INSET + along * (width - 2 * INSET), width);
    return { x: this.getPositionX() + x, y: this.getPositionY() + INSET + up * (height - 2 * INSET) };
  }

  /** The inverse of `pointAt`. A point outside counts as on the nearest edge. */
  sharesAt(point: { x: number; y: number }): [along: number, up: number] {
    const [low, high] = [this.pointAt(0, 0), this.pointAt(1, 1)];
    const share = (key: 'x' | 'y'): number =>
      Math.max(0, Math.min((point[key] - low[key]) / (high[key] - low[key]) || 0, 1));
    return [share('x'), share('y')];
  }

  place(frame: Art, x: number, y: number, width: number, height: number): void {
    const [across, down] = [Math.max(0, width - 2 * INSET), Math.max(0, height - 2 * INSET)];
    const each = across / this.#fades.length;
    this.setPosition(x, y);
    this.setContentSize(width, height);
    this.#frame.setArt(frame);
    this.#frame.setContentSize(width, height);
    this.#fades.forEach((fade, index) => {
      fade.setVector({ x: isMirrored() ? -1 : 1, y: 0 });
      fade.setContentSize(each, down);
      fade.setPosition(INSET + each * (isMirrored() ? this.#fades.length - 1 - index : index), INSET);
    });
    this.#shade?.setContentSize(across, down);
    this.#shade?.setPosition(INSET, INSET);
    if (this.#checks) drawChecks(this.#checks, across, down);
  }

  showStops(stops: readonly Stop[]): void {
    const opacityOf = (stop: Stop): number => ('a' in stop ? stop.a : 255);
    this.#fades.forEach((fade, index) => {
      const [start, end] = [stops[index]!, stops[index + 1]!];
      fade.setStartColor(start);
      fade.setEndColor(end);
      if (!this.#checks) return;
      fade.setStartOpacity(opacityOf(start));
      fade.setEndOpacity(opacityOf(end));
    });
  }
}

function drawChecks(node: CCDrawNode, width: number, height: number): void {
  const [columns, rows] = [width, height].map((side) => Math.max(1, Math.round(side / CHECK_SIZE))) as [number, number];
  const size = { width: width / columns, height: height / rows };
  node.clear();
  node.drawRect({ x: INSET, y: INSET, width, height }, LIGHT_CHECK);
  for (let row = 0; row < rows; row++) {
    for (let column = row % 2; column < columns; column += 2) {
      node.drawRect({ x: INSET + column * size.width, y: INSET + row * size.height, ...size }, DARK_CHECK);
    }
  }
}
