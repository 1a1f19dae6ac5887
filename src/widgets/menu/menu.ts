import type { CCPoint } from '../../geometry/point.js';
import { checkFinite } from '../../scene/checks.js';
import { childrenOf, redraw } from '../../scene/kit.js';
import { CCLayer } from '../../scene/layer.js';
import type { Hoverable } from '../../scene/stage/delegates.js';
import type { CCNode } from '../../scene/node.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { getWindowSize } from '../../scene/stage/window.js';
import { alignAcross, alignDown, alignInColumns, alignInRows } from './align.js';
import { CCMenuItem } from './menu-item.js';
import { MENU_PRIORITY, Press } from '../control/press.js';

const DEFAULT_PADDING = 5;

/**
 * Routes touches to the menu items that are its direct children. Until you position it, its origin is the middle of
 * the window, so that an item at (0, 0) shows there.
 */
export class CCMenu extends CCLayer {
  readonly #press = new Press(this, (point) => this.#itemAt(point));
  #isEnabled = true;
  #isCentred = true;

  /** A last `null`, as ported code has, is ignored. */
  constructor(...items: (CCNode | null)[]) {
    super();
    this.#centre();
    super.setTouchPriority(MENU_PRIORITY);
    super.setTouchEnabled(true);
    for (const item of items.at(-1) === null ? items.slice(0, -1) : items) super.addChild(item!);
  }

  /** A menu of these items. */
  static createWithArray(items: Iterable<CCNode>): CCMenu {
    const menu = new CCMenu();
    for (const item of items) menu.addChild(item);
    return menu;
  }

  /** Whether its items can be tapped. */
  isEnabled(): boolean {
    return this.#isEnabled;
  }

  /** Switches all its items off or on, without changing how they look. */
  setEnabled(enabled: boolean): void {
    this.#isEnabled = enabled;
    if (!enabled) this.#press.drop();
    redraw(this);
  }

  override setPosition(position: CCPoint): void;
  override setPosition(x: number, y: number): void;
  override setPosition(first: CCPoint | number, second?: number): void {
    super.setPosition(first as number, second!);
    this.#isCentred = false;
  }

  /** Puts the items in a row, 5 apart, centred on the menu's origin. */
  alignItemsHorizontally(): void {
    this.alignItemsHorizontallyWithPadding(DEFAULT_PADDING);
  }

  /** Puts the items in a row, centred on the menu's origin. */
  alignItemsHorizontallyWithPadding(padding: number): void {
    alignAcross(childrenOf(this), checkFinite(this, 'the padding', padding));
  }

  /** Puts the items in a column from the top down, 5 apart, centred on the menu's origin. */
  alignItemsVertically(): void {
    this.alignItemsVerticallyWithPadding(DEFAULT_PADDING);
  }

  /** Puts the items in a column from the top down, centred on the menu's origin. */
  alignItemsVerticallyWithPadding(padding: number): void {
    alignDown(childrenOf(this), checkFinite(this, 'the padding', padding));
  }

  /** Each number is how many columns one **row** has. A row's items are spread across the window. */
  alignItemsInColumns(...columnsOfEachRow: number[]): void {
    alignInColumns(this, columnsOfEachRow);
  }

  /** Each number is how many rows one **column** has. The block is centred on the menu's origin. */
  alignItemsInRows(...rowsOfEachColumn: number[]): void {
    alignInRows(this, rowsOfEachColumn);
  }

  override ccTouchBegan(touch: CCTouch): boolean {
    return this.#press.ccTouchBegan(touch);
  }

  override ccTouchMoved(touch: CCTouch): void {
    this.#press.ccTouchMoved(touch);
  }

  override ccTouchEnded(touch: CCTouch): void {
    this.#press.ccTouchEnded(touch);
  }

  override ccTouchCancelled(touch: CCTouch): void {
    this.#press.ccTouchCancelled(touch);
  }

  /** @internal */
  pickControlAt(point: CCPoint): Hoverable | undefined {
    return this.#itemAt(point);
  }

  /** @internal Lets go of the held item if it can no longer be pressed. */
  checkHeldItem(): void {
    const item = this.#press.item as CCMenuItem | undefined;
    if (item && !(item.isRunning() && item.isVisible() && item.isEnabled())) this.#press.drop();
  }

  /** @internal */
  protected override followWindowSize(): void {
    super.followWindowSize();
    if (this.#isCentred) this.#centre();
  }

  #centre(): void {
    const { width, height } = getWindowSize();
    super.setPosition(width / 2, height / 2);
  }

  /** Of overlapping items, the upper one. */
  #itemAt(location: CCPoint): CCMenuItem | undefined {
    if (!this.#isEnabled) return undefined;
    const point = this.convertToNodeSpace(location);
    const { x, y } = point;
    const children = childrenOf(this);
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i];
      point.x = x;
      point.y = y;
      if (child instanceof CCMenuItem && child.isHitAtParentPoint(point)) return child;
    }
    return undefined;
  }
}
