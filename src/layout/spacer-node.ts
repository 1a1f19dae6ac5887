import { checkNotNegative } from '../scene/checks.js';
import { bodyOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';

/** Takes the spare room of its line in an `AxisLayout`, which pushes its neighbours apart. */
export class SpacerNode extends CCNode {
  #grow: number;

  /** The spacers of a line share the room in proportion to `grow`. */
  constructor(grow = 1) {
    super();
    this.#grow = checkNotNegative(this, 'grow', grow);
  }

  /** Its share of the spare room. */
  getGrow(): number {
    return this.#grow;
  }

  /** Sets its share of the spare room. */
  setGrow(grow: number): void {
    this.#grow = checkNotNegative(this, 'grow', grow);
    bodyOf(this).boxChanged();
  }
}
