import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { Rectangle } from '../../render/rectangle.js';
import { invalidateLayout, semanticsOf, setDrawing } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';

const DIVIDER = 1;

/** A rectangle of one colour, from its origin. Lighter than a colour layer, which follows the window and takes input. */
export class Fill extends CCNode {
  constructor() {
    super();
    setDrawing(this, new Rectangle());
  }

  /** With null it is hidden. */
  show(color: ccColor3B | ccColor4B | null | undefined, width: number, height: number): this {
    this.setVisible(Boolean(color));
    if (!color) return this;
    this.setColor(color);
    this.setOpacity('a' in color ? color.a : 255);
    this.setContentSize(width, height);
    return this;
  }
}

/** One place in a list: a background, a divider and the user's row. */
export class ListCell extends CCNode {
  row: CCNode | undefined;
  /** Whether the row is an item of the list, and so is not ours to reuse or clean up. */
  isBorrowed = false;
  /** Its index, and the length of the list. Only the rows in view exist, so a screen reader cannot count them. */
  index = 0;
  count = 0;
  /** Set if its row has to be filled again, where it is. */
  isStale = false;
  readonly #background = new Fill();
  readonly #divider = new Fill();

  constructor() {
    super();
    this.addChild(this.#background, -Number.MAX_SAFE_INTEGER);
    this.addChild(this.#divider, Number.MAX_SAFE_INTEGER);
  }

  dress(color: ccColor3B | ccColor4B | undefined, divider: ccColor3B | ccColor4B | null): void {
    const { width, height } = this.getContentSize();
    this.#background.show(color, width, height);
    this.#divider.show(divider, width, DIVIDER);
  }

  /** Puts the row's bottom-left corner on the cell's, whatever its anchor. */
  alignRow(): void {
    const { row } = this;
    if (!row) return;
    const { x, y } = row.boundingBox();
    if (Math.abs(x) + Math.abs(y) > 1e-6) row.setPosition(row.getPositionX() - x, row.getPositionY() - y);
  }

  protected override describeSemantics(): Semantics {
    // An option of a drop-down says by itself where it is.
    if (semanticsOf(this.row)?.role === 'option') return { role: 'none' };
    return { role: 'listitem', states: { posinset: this.index + 1, setsize: this.count } };
  }

  protected override onPartResized(child: CCNode): void {
    const viewport = this.getParent();
    if (viewport && child === this.row) invalidateLayout(viewport);
  }
}
