import type { Engine } from '../../director/engine.js';
import { transformRect } from '../../geometry/affine.js';
import type { CCRect } from '../../geometry/rect.js';
import { NodeDelegate, semanticsOf } from '../../scene/kit.js';
import type { KeypadDelegate, TargetedTouchDelegate } from '../../scene/stage/delegates.js';
import type { CCNode } from '../../scene/node.js';
import type { Scrolling } from '../../scene/stage/semantics.js';
import { HeadlessInput, type TextBox } from './headless-input.js';
import { KeyboardRoom } from './keyboard-room.js';
import { Overlay } from './overlay.js';
import { Selector } from './selector.js';

type Watcher = TargetedTouchDelegate & KeypadDelegate;

/** What a field holds of the stage and the page while it is edited. */
export class Editing {
  readonly #engine: Engine;
  readonly #field: CCNode;
  readonly #overlay: Overlay | undefined;
  readonly #room: KeyboardRoom | undefined;
  readonly #outside: Watcher;
  readonly #back: Watcher;
  #isRevealed = false;

  /** `end` is called for a touch outside, or the back key. */
  constructor(engine: Engine, field: CCNode, box: TextBox, end: () => void) {
    this.#engine = engine;
    this.#field = field;
    const { canvas } = engine.screen;
    const { touches, keypad, reach } = engine.input;
    this.#overlay = canvas && !(box instanceof HeadlessInput) ? new Overlay(box, canvas) : undefined;
    this.#room = KeyboardRoom.enter(engine);
    const watcher: Watcher = {
      keyBackClicked: end,
      ccTouchBegan: (touch) => {
        // Another field takes the focus itself, and a phone's keyboard stays up meanwhile.
        if (!(touches.pickControlAt(touch.getLocation()) instanceof Selector)) end();
        return false;
      },
    };
    // Standing for the whole scene or popup, it hears touches outside the clips around the field.
    this.#outside = Object.assign(new NodeDelegate(reach.root!.node), watcher);
    this.#back = Object.assign(new NodeDelegate(field), watcher);
    touches.addTargetedDelegate(this.#outside, -Number.MAX_VALUE, false);
    keypad.add(this.#back);
  }

  /** Scrolls the field into sight, once, when no touch is down. */
  reveal(): void {
    if (this.#isRevealed || this.#engine.input.touches.$isTouched) return;
    this.#isRevealed = true;
    let outermost: Scrolling | undefined;
    for (let above = this.#field.getParent(); above; above = above.getParent()) {
      const scrolling = semanticsOf(above)?.scrolling;
      if (scrolling?.holds(this.#field)) outermost = scrolling;
    }
    outermost?.show(this.#field, true);
  }

  /** Follows the field. `caretX` is in its own space, and `lead` is the text before the caret. */
  follow(caretX: number, lead: string): void {
    if (!this.#overlay) return;
    const size = this.#field.getContentSize();
    const caret = { x: caretX, y: 0, width: 0, height: size.height };
    this.#room?.reveal(this.#toClient(caret));
    const { x, width } = this.#toClient(caret);
    this.#overlay.place(this.#toClient({ x: 0, y: 0, ...size }), x + width / 2, lead);
  }

  close(): void {
    const { touches, keypad } = this.#engine.input;
    touches.removeDelegate(this.#outside);
    keypad.delete(this.#back);
    this.#overlay?.close();
    this.#room?.leave();
  }

  #toClient(rect: CCRect): CCRect {
    const { screen } = this.#engine;
    const { x, y, width, height } = transformRect(this.#field.nodeToWorldTransform(), rect);
    const canvas = screen.clientRect();
    const [from, to] = [screen.toClient({ x, y: y + height }, canvas), screen.toClient({ x: x + width, y }, canvas)];
    return { ...from, width: to.x - from.x, height: to.y - from.y };
  }
}
