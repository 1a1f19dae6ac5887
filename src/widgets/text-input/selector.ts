import type { CCPoint } from '../../geometry/point.js';
import { NodeDelegate } from '../../scene/kit.js';
import type { Hoverable, TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCNode } from '../../scene/node.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { type Span, wordAt } from './characters.js';
import type { Editor } from './editor.js';
import type { TextLine } from './text-line.js';

/** Points that a touch may wander and still be a tap. */
const SLOP = 4;
/** Seconds from one click to the next of a double click. */
const DOUBLE_CLICK = 0.5;
/** Seconds between steps of a selection that is dragged past the field's end. */
const SCROLL_INTERVAL = 0.05;

interface Focusable {
  readonly isEditing: boolean;
  request(): void;
}

interface Press {
  readonly touch: CCTouch;
  readonly clicks: number;
  /** What stays selected wherever the drag goes. */
  readonly anchor: Span;
  readonly isMouse: boolean;
  isSelecting: boolean;
}

/** Turns touches on a field into focus and selection. */
export class Selector extends NodeDelegate implements TargetedTouchDelegate, Hoverable {
  readonly hoverCursorName = 'text';
  readonly #field: Hoverable;
  readonly #focus: Focusable;
  readonly #line: TextLine;
  readonly #editor: Editor;
  #press: Press | undefined;
  #lastClick: { at: CCPoint; clicks: number; age: number } | undefined;
  #sinceScroll = 0;
  #isHovered = false;

  constructor(field: CCNode & Hoverable, focus: Focusable, line: TextLine, editor: Editor) {
    super(field);
    this.#field = field;
    this.#focus = focus;
    this.#line = line;
    this.#editor = editor;
  }

  pickControlAt(point: CCPoint): Hoverable | undefined {
    return this.#contains(point) ? this : undefined;
  }

  followMouseHover(isHovered: boolean): void {
    this.#isHovered = isHovered;
    this.#field.followMouseHover(isHovered);
  }

  refusesTouchTakeover(touch: CCTouch): boolean {
    const press = this.#press;
    // A finger that swipes over an idle field may be turning a page.
    return press?.touch === touch && (press.isSelecting || (press.isMouse && this.#isAlongText(touch)));
  }

  ccTouchBegan(touch: CCTouch): boolean {
    const at = touch.getLocation();
    if (!this.#contains(at)) return false;
    if (this.#press) return true;
    const isSelecting = this.#focus.isEditing;
    const last = isSelecting ? this.#lastClick : undefined;
    const isRepeat = last && last.age < DOUBLE_CLICK && Math.hypot(at.x - last.at.x, at.y - last.at.y) < 2 * SLOP;
    const clicks = isRepeat ? last.clicks + 1 : 1;
    let anchor = this.#spanAt(at, clicks);
    if (isSelecting && this.#editor.isShiftHeld) {
      const { start, end, isBackward } = this.#editor.read();
      anchor = isBackward ? { start: end, end } : { start, end: start };
    }
    this.#lastClick = { at, clicks, age: 0 };
    this.#press = { touch, clicks, anchor, isMouse: this.#isHovered, isSelecting };
    if (isSelecting) this.#select(this.#press);
    return true;
  }

  ccTouchMoved(touch: CCTouch): void {
    const press = this.#press;
    if (press?.touch !== touch || !this.refusesTouchTakeover(touch)) return;
    if (press.isSelecting) this.#select(press);
    else this.#start(press);
  }

  ccTouchEnded(touch: CCTouch): void {
    const press = this.#press;
    if (press?.touch !== touch) return;
    // A phone opens its keyboard only as the finger lifts. It may also have put it away while the field kept the focus.
    if (press.isSelecting) this.#focus.request();
    else if (this.#contains(touch.getLocation())) this.#start(press);
    this.#press = undefined;
  }

  ccTouchCancelled(touch: CCTouch): void {
    if (this.#press?.touch === touch) this.#press = this.#lastClick = undefined;
  }

  /** Called each frame while the field is edited. */
  advance(dt: number): void {
    if (this.#lastClick) this.#lastClick.age += dt;
    const press = this.#press;
    if (!press?.isSelecting || (this.#sinceScroll += dt) < SCROLL_INTERVAL) return;
    this.#sinceScroll = 0;
    const { x } = this.#line.convertTouchToNodeSpace(press.touch);
    if (x < 0 || x > this.#line.getContentWidth()) this.#select(press);
  }

  /** Called as editing ends, so that a touch that is still down does not start it again. */
  release(): void {
    this.#press = this.#lastClick = undefined;
  }

  #start(press: Press): void {
    press.isSelecting = true;
    // First, so that a focus callback finds the caret in place and can select something else.
    this.#select(press);
    this.#focus.request();
  }

  #select({ touch, clicks, anchor }: Press): void {
    const { start, end } = this.#spanAt(touch.getLocation(), clicks);
    if (start < anchor.start) this.#editor.select(anchor.end, start);
    else this.#editor.select(anchor.start, Math.max(end, anchor.end));
  }

  #spanAt(point: CCPoint, clicks: number): Span {
    const { character, index } = this.#line.hit(this.#line.convertToNodeSpace(point).x);
    const text = this.#editor.box.value;
    if (clicks === 1) return { start: index, end: index };
    // Selecting a word would show where a password's spaces are.
    return clicks === 2 && !this.#editor.isPassword ? wordAt(text, character) : { start: 0, end: text.length };
  }

  #isAlongText(touch: CCTouch): boolean {
    const [start, now] = [touch.getStartLocation(), touch.getLocation()];
    if (Math.hypot(now.x - start.x, now.y - start.y) < SLOP) return false;
    const [from, to] = [this.body.toLocal(start), this.body.toLocal(now)];
    return Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
  }

  #contains(point: CCPoint): boolean {
    return this.body.transform.contains(this.body.toLocal({ ...point }));
  }
}
