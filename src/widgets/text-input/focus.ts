import type { Hoverable } from '../../scene/stage/delegates.js';
import { CCDirector } from '../../director/director.js';
import { animate, bodyOf, stopAnimating } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import { hasRightToLeft } from '../../text/bidi.js';
import { EachFrame } from '../motion.js';
import { Editing } from './editing.js';
import type { Editor } from './editor.js';
import { isActive } from './headless-input.js';
import { Selector } from './selector.js';
import type { TextLine } from './text-line.js';

/** Seconds that the caret is on, and then off. */
const BLINK = 0.53;

/** Starts and ends a field's editing, and meanwhile keeps its line showing what is in its text box. */
export class Focus {
  readonly #field: CCNode;
  readonly #line: TextLine;
  readonly #editor: Editor;
  readonly #selector: Selector;
  readonly #onChange: (isEditing: boolean) => void;
  #visit: { stage: Stage; listeners: AbortController } | undefined;
  #editing: Editing | undefined;
  /** A request holds until the field has been drawn with the focus, so that it outlasts a move to another scene. */
  #isWanted = false;
  /** The caret and selection that were last drawn. */
  #drawn = '';
  #blinkTime = 0;

  constructor(field: CCNode & Hoverable, line: TextLine, editor: Editor, onChange: (isEditing: boolean) => void) {
    this.#field = field;
    this.#line = line;
    this.#editor = editor;
    this.#onChange = onChange;
    this.#selector = new Selector(field, this, line, editor);
  }

  get isEditing(): boolean {
    return this.#editing !== undefined;
  }

  attach(stage: Stage): void {
    this.#visit = { stage, listeners: new AbortController() };
    this.#editor.listen(this.#visit.listeners.signal);
    const { signal } = this.#visit.listeners;
    this.#editor.box.addEventListener('keydown', (event) => this.#navigate(event as KeyboardEvent), { signal });
    if (!this.#editor.box.disabled) stage.input.touches.addTargetedDelegate(this.#selector, 0, true);
    if (this.#isWanted) this.request();
  }

  detach(): void {
    const visit = this.#visit;
    this.#visit = undefined;
    visit?.listeners.abort();
    visit?.stage.beforeDraw.delete(this);
    visit?.stage.input.touches.removeDelegate(this.#selector);
    this.#stopEditing();
  }

  setEnabled(enabled: boolean): void {
    const touches = this.#visit?.stage.input.touches;
    this.#editor.box.disabled = !enabled;
    if (enabled) return touches?.addTargetedDelegate(this.#selector, 0, true);
    touches?.removeDelegate(this.#selector);
    this.end();
  }

  /** Starts editing as soon as the field can get input. */
  request(): void {
    const { box } = this.#editor;
    if (box.disabled) return;
    if (this.#editing) {
      // Each touch takes the focus away, also one that only moves the caret.
      CCDirector.get().$engine.input.focus.adopt(this.#field);
      return box.focus({ preventScroll: true });
    }
    this.#isWanted = true;
    this.#visit?.stage.beforeDraw.add(this);
    this.#visit?.stage.wake();
    if (this.#isInReach()) this.#begin();
  }

  end(): void {
    this.#isWanted = false;
    this.#stopEditing();
  }

  #stopEditing(): void {
    const editing = this.#editing;
    this.#visit?.stage.beforeDraw.delete(this);
    if (!editing) return;
    this.#editing = undefined;
    this.#selector.release();
    stopAnimating(this.#line);
    this.#editor.box.blur();
    editing.close();
    this.#editor.commit();
    if (!this.#editing) this.#onChange(false);
  }

  redraw(): void {
    const editor = this.#editor;
    const selection = editor.shown();
    const marks = this.#editing && { selection, composed: editor.composed() };
    this.#line.show(selection.text, editor.isPassword, marks);
    this.#drawn = this.#describeSelection();
    this.#blinkTime = 0;
    this.#blink();
  }

  #begin(): void {
    const { box } = this.#editor;
    const editing = new Editing(CCDirector.get().$engine, this.#field, box, () => this.end());
    this.#editing = editing;
    animate(this.#line, new EachFrame((dt) => this.#advance(dt)));
    this.redraw();
    this.#follow();
    box.focus({ preventScroll: true });
    if (this.#editing === editing) CCDirector.get().$engine.input.focus.adopt(this.#field);
    // The field that lost the focus has run its callback, which may have done anything.
    if (this.#editing === editing) this.#onChange(true);
  }

  /** The keys that one line of text has no use for lead to other controls. */
  #navigate(event: KeyboardEvent): void {
    const { key, isComposing } = event;
    if (/^(?:ArrowLeft|ArrowRight|Home|End)$/.test(key)) return this.#stepSideways(event);
    if (isComposing || !['Tab', 'ArrowUp', 'ArrowDown'].includes(key)) return;
    const { focus, navigation } = CCDirector.get().$engine.input;
    focus.isShown = true;
    if (navigation.down(key, event)) event.preventDefault();
  }

  /**
   * Moves the caret in text that runs both ways, where browsers differ. An arrow moves it as it is seen. With Shift it
   * goes by the order of the text, as a selection is one stretch of that.
   */
  #stepSideways(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey, isComposing } = event;
    const editor = this.#editor;
    const selection = editor.read();
    if (isComposing || ctrlKey || altKey || metaKey || editor.isPassword || !hasRightToLeft(selection.text)) return;
    event.preventDefault();
    this.redraw();
    const { start, end, isBackward } = selection;
    const way = key === 'ArrowLeft' ? -1 : 1;
    const [line, caret] = [this.#line, isBackward ? start : end];
    let to = key === 'Home' ? 0 : selection.text.length;
    if (key.startsWith('Arrow')) {
      to = shiftKey ? line.extend(caret, way) : start < end ? line.edgeOf(selection, way) : line.step(caret, way);
    }
    editor.select(shiftKey ? (isBackward ? end : start) : to, to);
    this.redraw();
  }

  catchUpBeforeDraw(): void {
    if (!this.#editing) {
      if (!this.#isWanted || !this.#isInReach()) return;
      this.#isWanted = false;
      this.#begin();
    } else if (!this.#isInReach() || !isActive(this.#editor.box)) this.end();
    else {
      this.#isWanted = false;
      // Browsers differ in the events that they send when a caret moves.
      if (this.#describeSelection() !== this.#drawn) this.redraw();
      this.#follow();
      this.#editing.reveal();
    }
  }

  #advance(dt: number): void {
    this.#selector.advance(dt);
    this.#blinkTime += dt;
    this.#blink();
  }

  #blink(): void {
    const { selectionStart, selectionEnd } = this.#editor.box;
    const isOn = this.#blinkTime % (2 * BLINK) < BLINK;
    this.#line.caret.setVisible(this.isEditing && isOn && selectionStart === selectionEnd);
  }

  #follow(): void {
    const { text, start, end, isBackward } = this.#editor.read();
    const caret = isBackward ? start : end;
    // The width of a password must not show in the input's style.
    const lead = this.#editor.isPassword ? '•'.repeat(caret) : text.slice(0, caret);
    this.#editing?.follow(this.#line.getPositionX() + this.#line.xOf(caret), lead);
  }

  #describeSelection(): string {
    const { selectionStart, selectionEnd, selectionDirection } = this.#editor.box;
    return `${selectionStart} ${selectionEnd} ${selectionDirection}`;
  }

  #isInReach(): boolean {
    if (!this.#visit) return false;
    const engine = CCDirector.$current()?.$engine;
    return engine?.input.reach.includes(bodyOf(this.#field)) ?? false;
  }
}
