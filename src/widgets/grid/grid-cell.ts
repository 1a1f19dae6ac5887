import type { ccColor3B } from '../../geometry/color.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Art, ByState, ControlState } from '../../scene/theme/art.js';
import { Control } from '../control/control.js';
import type { ControlDescription } from '../control/description.js';
import { holdsControl } from '../overlay/attachments.js';

/** What a cell needs of its grid. */
export interface CellOwner {
  isSelected(index: number): boolean;
  /** What the cell at an index adds to what every control says. */
  describe(index: number): Partial<Semantics>;
  activate(index: number): unknown;
  noteFocus(index: number): void;
}

/** One place in a grid: a control with a background, round the user's node. */
export class GridCell extends Control {
  index = 0;
  content: CCNode | undefined;
  /** Set if it has to be filled again, where it is. */
  isStale = true;
  readonly #owner: CellOwner;
  readonly #background = new ArtPanel();
  #art: ByState<Art> = null;

  constructor(owner: CellOwner) {
    super();
    this.#owner = owner;
    this.#background.setAnchorPoint(0, 0);
    this.addChild(this.#background, -Number.MAX_SAFE_INTEGER);
    this.setFocusCallback((isFocused) => isFocused && owner.noteFocus(this.index));
  }

  dress(art: ByState<Art>, tint: ByState<ccColor3B> | undefined): void {
    if (art !== this.#art) this.#background.setArt((this.#art = art));
    this.#background.setTint(tint ?? null);
    this.#background.setContentSize(this.getContentSize());
    this.refreshControl();
  }

  /** Puts the middle of the user's node on the cell's, whatever its anchor. */
  centreContent(): void {
    const { content } = this;
    if (!content) return;
    const { x, y, width, height } = content.boundingBox();
    const [dx, dy] = [(this.getContentWidth() - width) / 2 - x, (this.getContentHeight() - height) / 2 - y];
    content.setPosition(content.getPositionX() + dx, content.getPositionY() + dy);
  }

  protected override showControlState(state: ControlState): void {
    this.#background.setControlState(state);
  }

  protected override describeControl(): ControlDescription {
    return { role: 'button', isSelected: this.#owner.isSelected(this.index) };
  }

  /** The grid plays its own sound, and only if a tap does anything. */
  override followTap(): unknown {
    return this.#owner.activate(this.index);
  }

  protected override describeSemantics(): Semantics {
    const semantics = {
      ...super.describeSemantics(),
      hold: (isHeld: boolean) => this.followPress(isHeld),
      ...this.#owner.describe(this.index),
    };
    // The arrows go to the controls in a cell, as they do anywhere else.
    return holdsControl(this) ? { ...semantics, takeKey: undefined } : semantics;
  }
}

/** Holds one line of cells for screen readers. The cells are not its children, so that they can change lines freely. */
export class GridRow extends CCNode {
  index = 0;

  protected override describeSemantics(): Semantics {
    return { role: 'row', states: { rowindex: this.index + 1 } };
  }
}
