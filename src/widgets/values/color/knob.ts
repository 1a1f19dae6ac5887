import type { ccColor3B } from '../../../geometry/color.js';
import { ArtSprite } from '../../../nodes/art/art-sprite.js';
import { drawnShape } from '../../../nodes/art/drawn-shape.js';
import { CCNode } from '../../../scene/node.js';
import type { Art, ByState, ControlState } from '../../../scene/theme/art.js';

/** The dot's share of the knob's height. */
const DOT_SHARE = 0.56;

/** A thumb or a marker, with a dot of the colour that it covers. Its position is its middle. */
export class Knob extends CCNode {
  readonly #art = new ArtSprite();
  readonly #dot = new ArtSprite();

  constructor() {
    super();
    for (const part of [this.#art, this.#dot]) {
      part.setAnchorPoint(0.5, 0.5);
      this.addChild(part);
    }
  }

  get artWidth(): number {
    return this.#art.getContentWidth();
  }

  dress(art: ByState<Art>, size: number): void {
    this.#art.setArt(art, size);
    const border = { color: { r: 0, g: 0, b: 0, a: 150 }, width: 0.75 };
    this.#dot.setArt(drawnShape({ fill: { r: 255, g: 255, b: 255 }, radius: Infinity, border }), size * DOT_SHARE);
  }

  showColor(color: ccColor3B): void {
    this.#dot.setColor(color);
  }

  showState(state: ControlState): void {
    this.#art.setControlState(state);
  }
}
