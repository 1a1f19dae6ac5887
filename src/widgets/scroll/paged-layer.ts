import { guard } from '../../diagnostics/report.js';
import type { CCSize } from '../../geometry/rect.js';
import { ArtSprite } from '../../nodes/art/art-sprite.js';
import type { Art, ByState } from '../../scene/theme/art.js';
import { badArgument, checkCallback } from '../../scene/checks.js';
import { animate, childrenOf, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { getWindowSize } from '../../scene/stage/window.js';
import { isMirrored } from '../../text/direction.js';
import { Button } from '../buttons/button.js';
import { centre } from '../parts.js';
import { Styling, unscaled } from '../styling.js';
import { Scroller, type ScrollOptions } from './scroller.js';
import { WheelGesture } from './wheel-gesture.js';

/** Options of a `PagedLayer`. */
export interface PagedLayerOptions extends ScrollOptions {
  /** With neither a width nor a height, it is as large as the window, also after a resize. */
  width?: number;
  height?: number;
  /** The page that it starts on. 0 by default. */
  page?: number;
  /** Whether the first page follows the last. False by default. */
  loop?: boolean;
  /** A picture that points left, or null for no arrows. The theme's `pageArrow` by default. */
  arrow?: string | null;
  /** A white picture, or null for no dots. The theme's `pageDot` by default. */
  dot?: string | null;
  /** Called as it sets off for another page, whatever the cause. */
  onPageChange?: (page: number) => unknown;
}

const TURN_TIME = 0.45;
/** Points a second from which a swipe turns the page, however short it is. */
const FLICK_SPEED = 150;
const [ARROW_INSET, DOT_Y, DOT_GAP] = [25, 15, 8];
const OTHER_DOT = { r: 125, g: 125, b: 125 };

/** Pages side by side, turned by a swipe, the arrows or the wheel, with a dot for each. Each page is centred. */
export class PagedLayer extends Scroller {
  /** The arrow that leads back, or null. */
  readonly previousButton: Button | null;
  /** The arrow that leads on, or null. */
  readonly nextButton: Button | null;
  /** The row of dots. */
  readonly dots = new CCNode();
  /** The picture of each arrow, and whether it leads on or back. */
  readonly #arrows = new Map<ArtSprite, 1 | -1>();
  readonly #loops: boolean;
  readonly #pictures: Pick<PagedLayerOptions, 'arrow' | 'dot'>;
  #onPageChange: ((page: number) => unknown) | null;
  #followsWindow: boolean;
  #pages: CCNode[] = [];
  /** The page that it is on or going to. In a loop it counts on past the ends. */
  #place = 0;
  #gesture: WheelGesture | undefined;

  constructor(pages: Iterable<CCNode>, options: PagedLayerOptions = {}) {
    const window = getWindowSize();
    const { width = window.width, height = window.height, page = 0, onPageChange } = options;
    const { arrow, dot } = options;
    super({ width, height }, 'horizontal', { ...options, onScroll: undefined });
    this.#followsWindow = options.width === undefined && options.height === undefined;
    this.#loops = options.loop ?? false;
    this.#pictures = { arrow, dot };
    this.#onPageChange = onPageChange === undefined ? null : checkCallback(this, 'onPageChange', onPageChange);
    this.previousButton = arrow === null ? null : this.#addArrow(-1);
    this.nextButton = arrow === null ? null : this.#addArrow(1);
    this.dots.setID('dots');
    super.addChildAtPosition(this.dots, 'bottom', { x: 0, y: DOT_Y });
    this.#setPages(pages, page);
    // Set last, as starting on a later page is not scrolling.
    if (options.onScroll !== undefined) super.setScrollCallback(options.onScroll);
  }

  /** The index of the page that it is on or going to. */
  getPage(): number {
    return this.#wrap(this.#place);
  }

  /** The pages, in an array that is yours to keep. */
  getPages(): CCNode[] {
    return this.#pages.slice();
  }

  /** Replaces the pages, and goes to one of them. Those that are left out are removed. */
  setPages(pages: Iterable<CCNode>, page = 0): void {
    const before = this.getPage();
    this.#setPages(pages, page);
    this.#tell(before);
  }

  /** Goes to a page: in a loop, the short way round. */
  setPage(page: number, animated = false): void {
    const count = this.#pages.length;
    const ahead = this.#checkPage(page, count) - this.getPage();
    this.#turnTo(this.#place + ahead - (this.#isLooping ? count * Math.round(ahead / count) : 0), animated);
  }

  /** Goes a page on, as the arrow does. */
  nextPage(animated = true): void {
    this.#turnTo(this.#place + 1, animated);
  }

  /** Goes a page back, as the arrow does. */
  previousPage(animated = true): void {
    this.#turnTo(this.#place - 1, animated);
  }

  /** Sets what is called as it sets off for another page. */
  setPageCallback(callback: ((page: number) => unknown) | null): void {
    this.#onPageChange = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Points from the first page. In a loop it starts again at 0 after the last. */
  override getScrollOffset(): number {
    const [{ offset }, lap] = [this.scrollMotion, this.#pages.length * this.viewportLength];
    return this.#isLooping && lap > 0 ? ((offset % lap) + lap) % lap : offset;
  }

  /** The offset of the last page. */
  override getMaxScrollOffset(): number {
    return Math.max(0, this.#pages.length - 1) * this.viewportLength;
  }

  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    super.setContentSize(first as number, second!);
    this.#followsWindow = false;
  }

  protected override onThemeChanged(): void {
    for (const sprite of this.#arrows.keys()) this.#dressArrow(sprite);
    for (const dot of childrenOf(this.dots)) if (dot instanceof ArtSprite) this.#dressDot(dot);
    this.#placeDots();
  }

  /** @internal */
  protected placeContent(): void {
    const length = this.viewportLength;
    const position = length > 0 ? this.scrollMotion.offset / length : this.#place;
    const left = Math.floor(position + 1e-9);
    const shown = new Map<number, number>();
    for (const place of position - left > 1e-9 ? [left, left + 1] : [left]) {
      shown.set(this.#isLooping ? this.#wrap(place) : place, (place - position) * length);
    }
    childrenOf(this.viewportNode).forEach((slot, index) => {
      slot.setVisible(shown.has(index));
      const ahead = shown.get(index) ?? (index - position) * length;
      slot.setPositionX(isMirrored() ? 0 - ahead : ahead);
    });
  }

  /** @internal */
  protected fitContentToViewport(): void {
    const count = this.#pages.length;
    for (const slot of childrenOf(this.viewportNode)) slot.setContentSize(this.getContentSize());
    if (this.#isLooping) this.setScrollRange(-Infinity, Infinity);
    else this.setScrollRange(0, (count - 1) * this.viewportLength);
    this.#placeDots();
    this.jumpToOffset(this.#place * this.viewportLength);
  }

  /** @internal */
  protected override followWindowSize(): void {
    const { width, height } = getWindowSize();
    if (this.#followsWindow) resize(this, width, height);
  }

  /** @internal */
  protected override get runsFromRight(): boolean {
    return isMirrored();
  }

  /** @internal */
  protected override followDirection(): void {
    for (const [sprite, direction] of this.#arrows) sprite.setFlipX(direction > 0 !== isMirrored());
    this.fitContentToViewport();
  }

  /** @internal Any way of scrolling ends on a page. */
  protected override scrollToTarget(target: () => number, animated: boolean): void {
    const page = Math.round(target() / (this.viewportLength || 1));
    this.setPage(this.#isLooping ? this.#wrap(page) : Math.max(0, Math.min(page, this.#pages.length - 1)), animated);
  }

  /** @internal */
  protected override offsetThatShows(start: number, end: number): number {
    return this.#wrap(Math.floor((start + end) / 2 / (this.viewportLength || 1))) * this.viewportLength;
  }

  /** @internal A trackpad sends a stream of small turns, so a whole gesture turns one page. */
  protected override turnWheelBy(by: number): void {
    if (this.#gesture?.absorbs(by) || this.isScrolling() || Math.abs(by) < 2) return;
    animate(this, (this.#gesture = new WheelGesture(by, TURN_TIME)));
    this.#turnTo(this.#place + Math.sign(by), true);
  }

  /** @internal */
  protected override afterDragRelease(speed: number, distance: number): void {
    super.afterDragRelease(0, distance);
    const position = this.scrollMotion.offset / (this.viewportLength || 1);
    const flicked = speed > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1;
    // A tap during a turn lets it go on.
    this.#turnTo(distance === 0 ? this.#place : Math.abs(speed) > FLICK_SPEED ? flicked : Math.round(position), true);
  }

  /** @internal A finger that slips on an arrow does not drag the pages. */
  override takesOverTouch(touch: CCTouch, hasMoved: boolean): boolean {
    const isOnArrow = this.previousButton?.isSelected() || this.nextButton?.isSelected();
    return !isOnArrow && super.takesOverTouch(touch, hasMoved);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const name = `Page ${this.getPage() + 1} of ${this.#pages.length}`;
    return { role: 'group', name, turn: (steps) => this.#turnTo(this.#place + steps, true) };
  }

  get #isLooping(): boolean {
    return this.#loops && this.#pages.length > 1;
  }

  #wrap(place: number): number {
    const count = this.#pages.length || 1;
    return ((place % count) + count) % count;
  }

  #checkPage(page: number, count: number): number {
    const last = Math.max(0, count - 1);
    if (Number.isInteger(page) && page >= 0 && page <= last) return page;
    throw badArgument(this, 'the page', `a whole number from 0 to ${last}`, page);
  }

  #dressArrow(sprite: ArtSprite): ArtSprite {
    const styling = new Styling(this, 'pages');
    sprite.setArt(
      this.#pictures.arrow ?? styling.art('arrow', () => styling.picture('pageArrow')),
      styling.look.arrowSize,
    );
    return sprite;
  }

  #dressDot(sprite: ArtSprite): ArtSprite {
    const styling = new Styling(this, 'pages');
    const dimmed = (name: string | null): ByState<Art> => ({
      normal: unscaled(name, { tint: OTHER_DOT }),
      selected: name,
    });
    const { dot } = this.#pictures;
    sprite.setArt(
      dot ? dimmed(dot) : styling.art('dot', () => dimmed(styling.picture('pageDot'))),
      styling.look.dotSize,
    );
    return sprite;
  }

  #addArrow(direction: 1 | -1): Button {
    const sprite = this.#dressArrow(new ArtSprite());
    sprite.setFlipX(direction > 0 !== isMirrored());
    this.#arrows.set(sprite, direction);
    const button = new Button(sprite, () => (direction > 0 ? this.nextPage() : this.previousPage()));
    button.setID(direction > 0 ? 'next-button' : 'previous-button');
    button.setAccessibleName(direction > 0 ? 'Next page' : 'Previous page');
    button.setSizeMult(1.4);
    super.addChildAtPosition(button, direction > 0 ? 'end' : 'start', { x: -direction * ARROW_INSET, y: 0 });
    return button;
  }

  #setPages(given: Iterable<CCNode>, start: number): void {
    if (typeof given?.[Symbol.iterator] !== 'function') throw badArgument(this, 'the pages', 'an array', given);
    const pages = Array.from(given);
    const seen = new Set<CCNode>();
    for (const page of pages) {
      const isFree = page instanceof CCNode && (!page.getParent() || this.#pages.includes(page)) && !seen.has(page);
      if (!isFree) throw badArgument(this, 'each page', 'a node of its own, with no parent', page);
      seen.add(page);
    }
    this.#place = this.#checkPage(start, pages.length);
    for (const page of this.#pages) page.removeFromParent(!seen.has(page));
    this.viewportNode.removeAllChildren();
    this.dots.removeAllChildren();
    this.#pages = pages;
    for (const page of pages) {
      const slot = new CCNode();
      slot.setContentSize(this.getContentSize());
      centre(page, slot);
      slot.addChildAtPosition(page, 'center');
      this.viewportNode.addChild(slot);
      if (this.#pictures.dot !== null && pages.length > 1) this.dots.addChild(this.#dressDot(new ArtSprite()));
    }
    this.fitContentToViewport();
    this.#mark();
  }

  #turnTo(place: number, animated: boolean): void {
    const before = this.getPage();
    this.#place = this.#isLooping ? place : Math.max(0, Math.min(place, this.#pages.length - 1));
    super.scrollToTarget(() => this.#place * this.viewportLength, animated, TURN_TIME);
    this.#mark();
    this.#tell(before);
  }

  #placeDots(): void {
    const count = this.#pages.length;
    const dots = childrenOf(this.dots);
    const pitch = (dots[0]?.getContentWidth() ?? 0) + DOT_GAP;
    dots.forEach((dot, index) =>
      dot.setPositionX(((isMirrored() ? count - 1 - index : index) - (count - 1) / 2) * pitch),
    );
    this.dots.setScale(Math.min(1, (0.9 * this.viewportLength) / (pitch * count || 1)));
  }

  #mark(): void {
    const page = this.getPage();
    childrenOf(this.dots).forEach((dot, index) => {
      if (dot instanceof ArtSprite) dot.setControlState({ isSelected: index === page });
    });
    this.previousButton?.setVisible(this.#isLooping || page > 0);
    this.nextButton?.setVisible(this.#isLooping || page < this.#pages.length - 1);
  }

  #tell(before: number): void {
    const page = this.getPage();
    if (page !== before) guard(() => this.#onPageChange?.(page));
  }
}
