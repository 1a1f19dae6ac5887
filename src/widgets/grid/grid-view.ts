import { catchRejection, guard } from '../../diagnostics/report.js';
import { badArgument } from '../../scene/checks.js';
import { invalidateLayout, lifeOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { KeyFocus, Semantics } from '../../scene/stage/semantics.js';
import type { States, Art } from '../../scene/theme/art.js';
import type { GridLook } from '../../scene/theme/looks.js';
import { checkChoice } from '../../nodes/checks.js';
import { checkIndex, checkItems } from '../scroll/checks.js';
import { commonShift, endWorkOf, focusIn, indexByKey, keepingFocus } from '../scroll/keys.js';
import { showAsText } from '../scroll/list-options.js';
import { followShift, MOST_PASSES, type RowAlignment, SHARES, takesIndex } from '../scroll/rows.js';
import { Scroller } from '../scroll/scroller.js';
import { playSound } from '../sounds.js';
import { darkened, soundOf, Styling, unscaled } from '../styling.js';
import { type CellOwner, GridCell, GridRow } from './grid-cell.js';
import { checkGridOptions, type GridViewOptions } from './grid-options.js';
import { Lattice } from './lattice.js';

const GOLD = { r: 255, g: 210, b: 70 };

/**
 * Items in as many columns as fit. It builds only the cells in view, and reuses them as it scrolls. Each cell takes the
 * focus, and the arrows move among them. Make it with `new` to have the types of items and cells inferred.
 */
export class GridView<Item = unknown, Cell extends CCNode = CCNode> extends Scroller {
  readonly #options: GridViewOptions<Item, Cell>;
  /** The cells in view, by index. */
  readonly #cells = new Map<number, GridCell>();
  readonly #spare: GridCell[] = [];
  readonly #rows = new Map<number, GridRow>();
  #items: Item[] = [];
  #look: GridLook = {};
  #art: States<Art> = {};
  #lattice!: Lattice;
  #selected = -1;
  /** The cell that last had the focus, at which Tab stops. */
  #current = 0;
  /** Goes up at each change, so that a pass notices one made by a callback. */
  #changes = 0;

  /** The array is copied. */
  constructor(items: Iterable<Item> = [], options: GridViewOptions<Item, Cell> = {}) {
    super({ width: options?.width ?? 358, height: options?.height ?? 220 }, 'vertical', options ?? {});
    this.#options = checkGridOptions(this, options);
    this.viewportNode.setLayout({ apply: () => this.#fill() }, false);
    this.#dress();
    this.#setItems(items);
  }

  /** The same as `new`. */
  static override create<Item, Cell extends CCNode = CCNode>(
    this: typeof GridView,
    items: Iterable<Item>,
    options: GridViewOptions<Item, Cell>,
  ): GridView<Item, Cell>;
  static override create<T extends CCNode, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T;
  static override create(this: new (...args: never[]) => CCNode, ...args: unknown[]): CCNode {
    return new this(...(args as never[]));
  }

  /** How many items there are. */
  getItemCount(): number {
    return this.#items.length;
  }

  /** The item at an index, if there is one. */
  getItem(index: number): Item | undefined {
    return this.#items[index];
  }

  /** The items, in an array that is yours to keep. */
  getItems(): Item[] {
    return this.#items.slice();
  }

  /** Replaces all items and goes to the top. With a `key`, the cells of those that stay are kept, and so is the selection. */
  setItems(items: Iterable<Item>): void {
    this.#setItems(items);
  }

  /** Shows an item anew after you have changed it; with no index, all of them. */
  refresh(index?: number): void {
    if (index !== undefined) checkIndex(this, index, this.#items.length);
    for (const cell of this.#cells.values()) cell.isStale ||= index === undefined || cell.index === index;
    this.placeContent();
  }

  /** How many columns fit. */
  getColumnCount(): number {
    return this.#lattice.columns;
  }

  /** The node that shows an item, or null if it is out of view. */
  getCell(index: number): Cell | null {
    this.updateLayout();
    return (this.#cells.get(index)?.content as Cell | undefined) ?? null;
  }

  /** The indices of the first and last cells in view, or null if there are none. */
  getVisibleRange(): { first: number; last: number } | null {
    const [first, end] = this.#lattice.rangeAt(this.scrollMotion.offset, this.#items.length);
    return first < end ? { first, last: end - 1 } : null;
  }

  /** The index of the cell that is marked as chosen, or -1. */
  getSelectedIndex(): number {
    return this.#selected;
  }

  /** Marks one cell as chosen, or with -1 none. A tap does not do this by itself: call it from `onActivate`. */
  setSelectedIndex(index: number): void {
    this.#selected = index === -1 ? index : checkIndex(this, index, this.#items.length);
    this.placeContent();
  }

  /** Scrolls to an item's cell. */
  scrollToIndex(
    index: number,
    { align = 'top', animated = false }: { align?: RowAlignment; animated?: boolean } = {},
  ): void {
    const [top, bottom] = this.#lattice.spanOf(checkIndex(this, index, this.#items.length));
    checkChoice(this, 'the alignment', align, ['top', 'center', 'bottom', 'nearest']);
    const to =
      align === 'nearest'
        ? this.offsetThatShows(top, bottom)
        : top + (bottom - top - this.viewportLength) * SHARES[align];
    this.scrollTo(to, animated);
  }

  /** Scrolls to an item's cell, and gives it the focus. */
  focusIndex(index: number): void {
    this.scrollToIndex(index, { align: 'nearest' });
    this.#cells.get(index)?.focus();
  }

  protected override onThemeChanged(): void {
    this.#dress();
    if (!this.#options.updateCell) this.refresh();
  }

  /** @internal The cells are placed by a layout, so once a frame however often the grid changes. */
  protected placeContent(): void {
    this.#changes++;
    invalidateLayout(this.viewportNode);
  }

  /** @internal */
  protected fitContentToViewport(): void {
    this.#measure();
  }

  /** @internal */
  protected override followDirection(): void {
    this.placeContent();
  }

  /** @internal What the cells were waiting for has ended, so they are filled anew if the grid comes back. */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    this.#release(() => true);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const states = { rowcount: this.#lattice.rowOf(this.#items.length - 1) + 1, colcount: this.#lattice.columns };
    return { ...super.describeSemantics(), role: 'grid', name: 'Items', states };
  }

  readonly #owner: CellOwner = {
    isSelected: (index) => index === this.#selected,
    noteFocus: (index) => (this.#current = index),
    activate: (index) => {
      const { onActivate } = this.#options;
      // The items may have changed since the cell was drawn.
      if (!onActivate || !this.#cells.has(index)) return undefined;
      playSound(soundOf(this, this.#look.sound, 'buttonSound'));
      return onActivate(this.#items[index]!, index);
    },
    describe: (index) => ({
      role: 'gridcell',
      holder: this.#rows.get(this.#lattice.rowOf(index)),
      states: {
        colindex: (index % this.#lattice.columns) + 1,
        ...(this.#selected >= 0 && { selected: index === this.#selected }),
      },
      skipsTab: index !== (this.#cells.has(this.#current) ? this.#current : this.getVisibleRange()?.first),
      takeKey: (key, focus) => this.#takeKey(key, index, focus),
      ...(!this.#options.onActivate && { hold: undefined }),
    }),
  };

  #takeKey(key: string, index: number, focus: KeyFocus): boolean {
    const next = this.#lattice.after(key, index, this.#items.length);
    if (next === undefined) return false;
    this.scrollToIndex(next, { align: 'nearest' });
    focus.moveTo(this.#cells.get(next) ?? this);
    return true;
  }

  #dress(): void {
    const styling = new Styling(this, 'grid');
    this.#art = styling.states(() => {
      const panel = styling.picture('plainBackground');
      const selected = unscaled(panel, { tint: GOLD, opacity: 170 });
      return { normal: darkened(panel, 75), hover: darkened(panel, 110), pressed: darkened(panel, 140), selected };
    });
    this.#look = styling.look;
    this.#measure();
  }

  /** When the number of columns changes, the first line in view stays at the top. */
  #measure(): void {
    const { cellWidth: width = 64, cellHeight: height = width, gap, padding } = this.#options;
    const [before, look] = [this.#lattice as Lattice | undefined, this.#look];
    const size = this.getContentSize();
    const lattice = (this.#lattice = new Lattice(
      size,
      { width, height },
      gap ?? look.gap ?? 6,
      padding ?? look.padding ?? 6,
    ));
    const [first = 0] = before?.rangeAt(this.scrollMotion.offset, this.#items.length) ?? [];
    this.#settle(before ? lattice.topOf(first) - before.topOf(first) : 0);
  }

  #setItems(given: Iterable<Item>): void {
    const [items, before, lattice] = [checkItems(this, given), this.#items, this.#lattice];
    const { key: keyOf, updateCell } = this.#options;
    const indices = keyOf && indexByKey(this, items, keyOf);
    const moved = (from: number): number | undefined =>
      from in before ? indices?.get(keyOf!(before[from]!)) : undefined;
    this.#release((from) => moved(from) === undefined);
    const kept = Array.from(this.#cells.values(), (cell) => ({ cell, from: cell.index, to: moved(cell.index)! }));
    this.#selected = moved(this.#selected) ?? -1;
    this.#current = moved(this.#current) ?? 0;
    this.#items = items;
    this.#cells.clear();
    for (const { cell, from, to } of kept) {
      cell.isStale ||= items[to] !== before[from] || (to !== from && takesIndex(updateCell));
      this.#cells.set((cell.index = to), cell);
    }
    const [first] = lattice.rangeAt(this.scrollMotion.offset, before.length);
    const shift = commonShift(kept.map(({ from, to }) => to - from));
    this.#settle(lattice.topOf(first + shift) - lattice.topOf(first));
    if (!keyOf) this.jumpToOffset(0);
  }

  /** Follows a change that has moved what is in view by `shift`. The cell that has the focus stays in view. */
  #settle(shift: number): void {
    const [motion, lattice, count] = [this.scrollMotion, this.#lattice, this.#items.length];
    followShift(this, shift);
    this.setScrollRange(0, count > 0 ? lattice.spanOf(count - 1)[1] - this.viewportLength : 0);
    this.placeContent();
    const focused = [...this.#cells.values()].find(focusIn);
    const offset = focused && this.offsetThatShows(...lattice.spanOf(focused.index));
    if (offset !== undefined && offset !== motion.destination) this.jumpToOffset(offset);
  }

  /** Removal is what ends a cell's listeners, timers, actions and presses. */
  #release(matches: (index: number) => boolean): void {
    for (const [index, cell] of this.#cells) {
      if (!matches(index)) continue;
      this.#cells.delete(index);
      cell.removeFromParent();
      if (!this.#options.createCell) {
        cell.removeChild(cell.content ?? null);
        cell.content = undefined;
      }
      cell.isStale = true;
      this.#spare.push(cell);
    }
  }

  #fill(): void {
    for (let pass = 0, changes = -1; pass < MOST_PASSES && changes !== this.#changes; pass++) {
      changes = this.#changes;
      const [first, end] = this.#lattice.rangeAt(this.scrollMotion.offset, this.#items.length);
      this.#release((index) => index < first || index >= end);
      for (let index = first; index < end && changes === this.#changes; index++) this.#show(index);
      this.reportScrollOffset();
    }
    this.#placeRows();
  }

  #show(index: number): void {
    const lattice = this.#lattice;
    const cell = this.#cells.get(index) ?? this.#spare.pop() ?? new GridCell(this.#owner);
    this.#cells.set((cell.index = index), cell);
    cell.setContentSize(lattice.cell);
    cell.setPosition(lattice.middleOf(index), this.#heightOf(index) - lattice.cell.height / 2);
    cell.dress(this.#art, this.#look.tint);
    // A cell that fails is left out, so that it never shows the item that it had before.
    if (cell.isStale) keepingFocus(cell, () => cell.setVisible(guard(() => this.#bind(cell, index)) ?? false));
    if (!cell.getParent() && this.#cells.get(index) === cell) this.viewportNode.addChild(cell);
  }

  /** How high the top of a cell is. It is measured from the viewport, so that it stays small however long the grid is. */
  #heightOf(index: number): number {
    return this.viewportLength + this.scrollMotion.offset - this.#lattice.topOf(index);
  }

  #bind(cell: GridCell, index: number): true {
    const { createCell, updateCell } = this.#options;
    const size = this.#lattice.cell;
    cell.isStale = false;
    if (cell.content) endWorkOf(cell.content);
    lifeOf(cell).revive();
    if (cell.content) lifeOf(cell.content).revive();
    if (!createCell) cell.content?.removeAllChildren();
    const content = cell.content ?? (createCell ? createCell({ ...size }) : new CCNode());
    if (!(content instanceof CCNode)) throw badArgument(this, 'what createCell returns', 'a CCNode', content);
    if (!cell.content) cell.addChild((cell.content = content));
    content.setContentSize(size);
    if (updateCell) catchRejection(updateCell(content as Cell, this.#items[index]!, index));
    else showAsText(this, content, this.#items[index], 'center');
    cell.centreContent();
    return true;
  }

  #placeRows(): void {
    const lattice = this.#lattice;
    const wanted = new Map([...this.#cells.keys()].map((index) => [lattice.rowOf(index), index]));
    for (const [number, row] of this.#rows)
      if (!wanted.has(number) && this.#rows.delete(number)) row.removeFromParent();
    for (const [number, index] of wanted) {
      const row = this.#rows.get(number) ?? new GridRow();
      this.#rows.set((row.index = number), row);
      row.setContentSize(this.getContentWidth(), lattice.cell.height);
      row.setPosition(0, this.#heightOf(index) - lattice.cell.height);
      if (!row.getParent()) this.viewportNode.addChild(row);
    }
  }
}
