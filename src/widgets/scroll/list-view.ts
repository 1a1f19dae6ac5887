import { Styling } from '../styling.js';
import { catchRejection, guard } from '../../diagnostics/report.js';
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import { badArgument } from '../../scene/checks.js';
import { invalidateLayout, lifeOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { checkColor, checkIndex, checkItems, checkPositive } from './checks.js';
import { commonShift, endWorkOf, focusIn, indexByKey, keepingFocus } from './keys.js';
import { ListCell } from './list-cell.js';
import { checkListOptions, DIVIDER_COLOR, type ListViewOptions, ROW_COLORS, showAsText } from './list-options.js';
import { RowHeights, spliced } from './row-heights.js';
import { followShift, MOST_PASSES, type RowAlignment, SHARES, takesIndex } from './rows.js';
import { Scroller } from './scroller.js';

/**
 * A list of any length that builds only the rows in view, and reuses them as it scrolls. Make it with `new` to have
 * the types of items and rows inferred.
 */
export class ListView<Item = unknown, Row extends CCNode = CCNode> extends Scroller {
  readonly #options: ListViewOptions<Item, Row>;
  readonly #heights = new RowHeights();
  /** The cells in view, by index. */
  readonly #cells = new Map<number, ListCell>();
  readonly #spare: ListCell[] = [];
  #items: Item[] = [];
  #colors: readonly (ccColor3B | ccColor4B)[] = [];
  #divider: ccColor3B | ccColor4B | null = null;
  /** Goes up at each change, so that a pass notices one made by a callback. */
  #changes = 0;

  /** After the items come the options; or, as in Geode, a row height, a width and a height. The array is copied. */
  constructor(
    items: Iterable<Item> = [],
    options: ListViewOptions<Item, Row> | number = {},
    width?: number,
    height?: number,
  ) {
    const given = typeof options === 'number' ? { rowHeight: options, width, height } : { ...options };
    super({ width: given.width ?? 358, height: given.height ?? 220 }, 'vertical', given);
    checkListOptions(this, (this.#options = given));
    this.#dress();
    this.viewportNode.setLayout({ apply: () => this.#fill() }, false);
    this.#splice(0, 0, items);
    if (given.key) indexByKey(this, this.#items, given.key);
  }

  /** The same as `new`. */
  static override create<Item, Row extends CCNode = CCNode>(
    this: typeof ListView,
    items: Iterable<Item>,
    options: ListViewOptions<Item, Row>,
  ): ListView<Item, Row>;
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

  /** The index of an item, or -1. */
  indexOf(item: Item): number {
    return this.#items.indexOf(item);
  }

  /** Replaces all items and goes to the top. With a `key`, the rows of those that stay are kept, and hold still. */
  setItems(items: Iterable<Item>): void {
    if (this.#options.key) return this.#merge(checkItems(this, items), this.#options.key);
    this.#splice(0, this.#items.length, items);
    this.jumpToOffset(0);
  }

  /** Replaces one item. */
  setItem(index: number, item: Item): void {
    this.#checkIndex(index);
    const height = this.#heightFor(item, index, this.#heights.heightOf(index));
    const gone = this.#items.splice(index, 1, item);
    this.#setHeight(index, height, this.#heights.topOf(index + 1) <= this.scrollMotion.offset);
    this.#release((each) => each === index);
    this.#cleanNodes(gone, [item]);
    this.#changed();
  }

  /** Adds an item at the end. */
  addItem(item: Item): void {
    this.#splice(this.#items.length, 0, [item]);
  }

  /** Adds items before an index, or at the end. What is in view stays put, unless the list is at its top. */
  insertItems(items: Iterable<Item>, index: number = this.#items.length): void {
    this.#splice(this.#checkIndex(index, 1), 0, items);
  }

  /** Removes an item, and returns whether it was in the list. */
  removeItem(item: Item): boolean {
    const index = this.#items.indexOf(item);
    if (index >= 0) this.#splice(index, 1, []);
    return index >= 0;
  }

  /** Removes up to `count` items from an index on. */
  removeItemsAt(index: number, count = 1): void {
    if (!Number.isInteger(count) || count < 0) throw badArgument(this, 'the count', 'a whole number from 0 up', count);
    this.#splice(this.#checkIndex(index), Math.min(count, this.#items.length - index), []);
  }

  /** Shows an item anew after you have changed it; with no index, all of them. */
  refresh(index?: number): void {
    if (index !== undefined) return this.setItem(index, this.#items[index]!);
    const heights = this.#heights;
    const first = heights.indexAt(this.scrollMotion.offset);
    if (typeof this.#options.rowHeight === 'function') {
      const fresh = this.#items.map((item, each) => this.#heightFor(item, each, 0));
      fresh.forEach((height, each) => this.#setHeight(each, height, each < first));
    }
    this.#release(() => true);
    this.#changed();
  }

  /** The row that shows an item, or null if it is out of view. */
  getRow(index: number): Row | null {
    this.updateLayout();
    return (this.#cells.get(index)?.row as Row | undefined) ?? null;
  }

  /** The indices of the first and last rows in view, or null if there are none. */
  getVisibleRange(): { first: number; last: number } | null {
    this.updateLayout();
    const indices = [...this.#cells.keys()];
    return indices.length > 0 ? { first: Math.min(...indices), last: Math.max(...indices) } : null;
  }

  /** Scrolls to an item's row. */
  scrollToIndex(
    index: number,
    { align = 'top', animated = false }: { align?: RowAlignment; animated?: boolean } = {},
  ): void {
    this.#checkIndex(index);
    if (!Object.hasOwn(SHARES, align)) {
      throw badArgument(this, 'the alignment', "'top', 'center', 'bottom' or 'nearest'", align);
    }
    this.updateLayout();
    const heights = this.#heights;
    const { destination } = this.scrollMotion;
    const to = this.offsetThatShows(heights.topOf(index), heights.topOf(index + 1));
    if (align === 'nearest' && to === destination) return;
    const share = align === 'nearest' && to !== heights.topOf(index) ? 1 : SHARES[align];
    this.scrollToTarget(() => {
      const row = Math.min(index, this.#items.length - 1);
      return row < 0 ? 0 : heights.topOf(row) - (this.viewportLength - heights.heightOf(row)) * share;
    }, animated);
  }

  /** Sets the backgrounds, which are used in turn, and the line between rows. Null is none. */
  setRowColors(colors: readonly (ccColor3B | ccColor4B)[] | null, divider?: ccColor3B | ccColor4B | null): void {
    this.#setColors(colors, divider === undefined ? this.#divider : divider);
    this.#options.rowColors = this.#colors;
    if (divider !== undefined) this.#options.dividerColor = this.#divider;
    this.placeContent();
  }

  protected override onThemeChanged(): void {
    this.#dress();
    // Rows of plain text are built anew. The others hear of the theme themselves.
    if (!this.#options.updateRow) this.#release((index) => !this.#cells.get(index)!.isBorrowed);
    this.placeContent();
  }

  /** @internal The rows are placed by a layout, so once a frame however often the list changes. */
  protected placeContent(): void {
    this.#changes++;
    invalidateLayout(this.viewportNode);
  }

  /** @internal */
  protected fitContentToViewport(before: CCSize): void {
    if (before.width !== this.getContentWidth()) {
      // They were built for another width.
      this.#release(() => true);
      this.#spare.length = 0;
    }
    this.#changed();
  }

  /** @internal What the rows were waiting for has ended, so they are filled anew if the list comes back. */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    this.#release((index) => !this.#cells.get(index)!.isBorrowed);
    this.#cleanNodes(this.#items);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return { ...super.describeSemantics(), role: 'list' };
  }

  /** Items that are their own rows only pause while they are out of view. They end with the list, or on leaving it. */
  #cleanNodes(items: readonly Item[], kept: readonly Item[] = []): void {
    if (this.#options.updateRow || items.length === 0) return;
    const staying = new Set(kept);
    for (const item of items)
      if (item instanceof CCNode && !item.getParent() && !staying.has(item)) lifeOf(item).clean();
  }

  #dress(): void {
    const { rowColors: usualColors = ROW_COLORS, dividerColor: usualDivider = DIVIDER_COLOR } = new Styling(
      this,
      'list',
    ).look;
    const { rowColors = usualColors, dividerColor = usualDivider } = this.#options;
    this.#setColors(rowColors, dividerColor);
  }

  #setColors(colors: readonly (ccColor3B | ccColor4B)[] | null, divider: ccColor3B | ccColor4B | null): void {
    const checked = Array.from(colors ?? [], (color) => checkColor(this, color));
    this.#divider = divider && checkColor(this, divider);
    this.#colors = checked;
  }

  #checkIndex(index: number, pastEnd = 0): number {
    return checkIndex(this, index, this.#items.length + pastEnd);
  }

  #heightFor(item: Item, index: number, estimate: number): number {
    const { rowHeight = 40 } = this.#options;
    if (typeof rowHeight !== 'function') return rowHeight === 'auto' ? estimate : rowHeight;
    const height = rowHeight(item, index);
    return height > 0 && height < Infinity ? height : checkPositive(this, `the height of row ${index}`, height);
  }

  /** A row that grows above what the player looks at must not push it away. */
  #setHeight(index: number, height: number, isAbove: boolean): void {
    const growth = this.#heights.set(index, height);
    if (!isAbove) return;
    this.scrollMotion.shift(growth);
    this.scrollMotion.max = Math.max(0, this.#heights.total - this.viewportLength);
  }

  #splice(index: number, removed: number, items: Iterable<Item>): void {
    const added = checkItems(this, items);
    const estimate = this.#options.estimatedRowHeight ?? 40;
    const fresh = added.map((item, each) => this.#heightFor(item, index + each, estimate));
    const heights = this.#heights;
    const { offset } = this.scrollMotion;
    const [top, bottom, total] = [heights.topOf(index), heights.topOf(index + removed), heights.total];
    const gone = this.#items.slice(index, index + removed);
    this.#items = spliced(this.#items, index, removed, added);
    heights.splice(index, removed, fresh);
    if (offset > 0 && top <= offset) {
      this.scrollMotion.shift(bottom <= offset ? heights.total - total : top - offset);
      this.scrollMotion.max = Math.max(this.scrollMotion.max, this.scrollMotion.offset);
    }
    // Rows whose index has changed are filled anew, as their callbacks may have kept it.
    this.#release((each) => each >= index);
    this.#cleanNodes(gone, added);
    this.#changed();
  }

  #merge(items: Item[], keyOf: (item: Item) => unknown): void {
    const [heights, motion, before] = [this.#heights, this.scrollMotion, this.#items];
    const { updateRow, estimatedRowHeight = 40 } = this.#options;
    const indices = indexByKey(this, items, keyOf);
    const moves = before.map((item) => indices.get(keyOf(item)));
    const known = new Map(moves.map((to, from) => [to, heights.heightOf(from)]));
    const fresh = items.map((item, index) => this.#heightFor(item, index, known.get(index) ?? estimatedRowHeight));
    const isKept = (from: number): boolean =>
      moves[from] !== undefined && (updateRow !== undefined || items[moves[from]] === before[from]);
    this.#release((from) => !isKept(from));
    const kept = Array.from(this.#cells, ([from, cell]) => ({
      cell,
      from,
      to: moves[from]!,
      top: heights.topOf(from),
    }));
    this.#items = items;
    heights.splice(0, before.length, fresh);
    this.#cells.clear();
    for (const { cell, from, to } of kept) {
      cell.isStale ||= items[to] !== before[from] || (to !== from && takesIndex(updateRow));
      this.#cells.set(to, cell);
    }
    followShift(this, commonShift(kept.map(({ to, top }) => heights.topOf(to) - top)));
    this.#cleanNodes(before, items);
    this.#changed();
    const focused = kept.find(({ cell }) => focusIn(cell))?.to;
    if (focused === undefined) return;
    const offset = this.offsetThatShows(heights.topOf(focused), heights.topOf(focused + 1));
    if (offset !== motion.destination) this.jumpToOffset(offset);
  }

  #changed(): void {
    this.setScrollRange(0, this.#heights.total - this.viewportLength);
    this.placeContent();
  }

  /** Removal is what ends a row's listeners, timers, actions and presses. */
  #release(matches: (index: number) => boolean): void {
    for (const [index, cell] of this.#cells) {
      if (!matches(index)) continue;
      this.#cells.delete(index);
      if (cell.isBorrowed && cell.row?.getParent() === cell) cell.row.removeFromParent(false);
      cell.removeFromParent();
      if (!this.#options.createRow) {
        cell.removeChild(cell.row ?? null);
        cell.row = undefined;
      }
      this.#spare.push(cell);
    }
  }

  #fill(): void {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const changes = this.#changes;
      this.#build(changes);
      const { offset } = this.scrollMotion;
      this.setScrollRange(0, this.#heights.total - this.viewportLength);
      this.reportScrollOffset();
      if (changes === this.#changes && offset === this.scrollMotion.offset) break;
    }
    const colors = this.#colors;
    for (const [index, cell] of this.#cells) {
      // Measured from the viewport, so that positions stay small however long the list is.
      cell.setPosition(0, this.viewportLength - (this.#heights.topOf(index + 1) - this.scrollMotion.offset));
      cell.setContentSize(this.getContentWidth(), this.#heights.heightOf(index));
      cell.dress(colors[index % colors.length], index < this.#items.length - 1 ? this.#divider : null);
      cell.alignRow();
      cell.index = index;
      cell.count = this.#items.length;
    }
  }

  /** Works outwards from a row that the player already sees, which so holds still while new ones are measured. */
  #build(changes: number): void {
    const [heights, motion, count] = [this.#heights, this.scrollMotion, this.#items.length];
    if (count === 0) return;
    const isOut = (index: number): boolean =>
      heights.topOf(index + 1) <= motion.offset || heights.topOf(index) >= motion.offset + this.viewportLength;
    this.#release(isOut);
    let fixed = Math.min(...this.#cells.keys());
    if (motion.offset <= 0) fixed = 0;
    else if (motion.offset >= motion.max && !this.#cells.has(count - 1)) fixed = count;
    else if (fixed === Infinity) fixed = heights.indexAt(motion.offset);
    for (let index = fixed - 1; index >= 0 && heights.topOf(index + 1) > motion.offset; index--) {
      this.#show(index, true);
      if (changes !== this.#changes) return;
    }
    for (let index = fixed; index < count && heights.topOf(index) < motion.offset + this.viewportLength; index++) {
      this.#show(index, false);
      if (changes !== this.#changes) return;
    }
    this.#release(isOut);
  }

  #show(index: number, isAbove: boolean): void {
    const isAuto = this.#options.rowHeight === 'auto';
    let cell = this.#cells.get(index);
    if (!cell) {
      const fresh = (cell = this.#spare.pop() ?? new ListCell());
      this.#cells.set(index, cell);
      // A row that fails is left out, so that it never shows the item that it had before.
      cell.setVisible(guard(() => this.#bind(fresh, index)) ?? false);
      if (this.#cells.get(index) !== cell) return;
      this.viewportNode.addChild(cell);
      if (isAuto) guard(() => fresh.updateLayout());
    } else if (cell.isStale) this.#refill(cell, index);
    if (!isAuto || !cell.row || !cell.isVisible() || this.#cells.get(index) !== cell) return;
    this.#setHeight(index, Math.max(1, Math.abs(cell.row.getScaledContentHeight())), isAbove);
  }

  /** Shows a changed item in the row that it had. */
  #refill(cell: ListCell, index: number): void {
    keepingFocus(cell, () => {
      if (!this.#options.createRow) cell.row?.removeAllChildren();
      cell.setVisible(guard(() => this.#bind(cell, index)) ?? false);
      guard(() => cell.updateLayout());
    });
  }

  #bind(cell: ListCell, index: number): true {
    cell.isStale = false;
    const { createRow, updateRow, rowHeight } = this.#options;
    const [item, width] = [this.#items[index]!, this.getContentWidth()];
    const own = !updateRow && item instanceof CCNode ? item : undefined;
    const isNew = !cell.row;
    // Whatever was started on it while it lay spare belongs to its last item too.
    if (cell.row) endWorkOf(cell.row);
    lifeOf(cell).revive();
    if (cell.row) lifeOf(cell.row).revive();
    const row = cell.row ?? own ?? (createRow ? createRow(width) : new CCNode());
    if (!(row instanceof CCNode)) throw badArgument(this, 'what createRow returns', 'a CCNode', row);
    if (isNew) cell.addChild(row);
    cell.row = row;
    cell.isBorrowed = own !== undefined;
    // An empty `Row` or `Column` gets its height from the children that it is about to be given.
    const keepsHeight = rowHeight === 'auto' && (!isNew || row.getContentHeight() > 0 || 'setChildren' in row);
    row.setContentSize(width, keepsHeight ? row.getContentHeight() : this.#heights.heightOf(index));
    if (updateRow) catchRejection(updateRow(row as Row, item, index));
    else if (!own) showAsText(this, row, item);
    return true;
  }
}
