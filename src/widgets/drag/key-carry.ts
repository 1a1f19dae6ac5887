import { guard } from '../../diagnostics/report.js';
import { nearest } from '../../input/focus/directions.js';
import { amendments, describe, isStop, rectOf } from '../../input/focus/outline.js';
import { animate, bodyOf, stopAnimating } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { Tween } from '../motion.js';
import { type Attached, holdsControl, isWithin, keepsItsTouches, presentEngine } from '../overlay/attachments.js';
import { KeyListener } from '../overlay/top-layer.js';
import { Carry, type Target } from './carry.js';
import { middleOf } from './drag-picture.js';
import { type DragEnd, type DraggableOptions, draggables, dropTargets } from './options.js';

/** Seconds for which a control that does something else when it is pressed must be held. */
const HOLD = 0.5;
const HOLD_TAG = 41;
/** The picture lies so far up and to the right of the focus, so that the player sees what is under it. */
const LIFT = 10;

/** What a node that is no control says while it can have the focus. A button would hide the controls inside it. */
function asStop(said: Semantics | undefined, holdsOthers: boolean): Semantics {
  if (said?.isEnabled !== undefined) return said;
  return { ...said, role: holdsOthers ? 'group' : 'button', isEnabled: true };
}

/** A drag by keys, a gamepad or a screen reader. Meanwhile the focus stops only at the targets and at where it began. */
class KeyCarry extends Carry {
  /** The node that had the focus. */
  readonly #origin: CCNode;
  readonly #keys = new KeyListener(this.body.node, (key) => key === 'Escape' && (this.end('cancelled'), true));

  constructor(source: Attached<DraggableOptions>, origin: CCNode) {
    super(source);
    this.#origin = origin;
  }

  override start(): void {
    const { focus, keyboard, navigation } = this.engine.input;
    const [origin, source] = [this.#origin, this.source];
    navigation.cancel();
    focus.moveTo(origin);
    keyboard.add(this.#keys);
    amendments.add(this.#restrict);
    this.engine.announce(
      source.value.messages?.pickedUp ?? 'Picked up. The arrows choose a place, Enter drops it, and Escape cancels.',
    );
    super.start();
    // A slot among other slots is moved from where it is.
    if (this.isOver || dropTargets.hostedBy(origin)) return;
    const first = nearest(
      focus.items().filter((item) => isStop(item) && this.#targetOf(item.node)),
      rectOf(bodyOf(origin)),
    );
    if (first) focus.moveTo(first.node);
  }

  protected locate(): void {
    const { focus } = this.engine.input;
    // The player has taken to a pointer, or left the game.
    if (!focus.isShown) return this.end('cancelled');
    if (!focus.node) return;
    const { x, y } = middleOf(focus.node);
    this.picture.moveTo({ x: x + LIFT, y: y + LIFT });
    this.hoverOver(this.#targetOf(focus.node));
  }

  /** The focus stays on a target that can keep it, and otherwise goes back. */
  protected letGo(target: Target | undefined): void {
    const { focus, keyboard } = this.engine.input;
    keyboard.delete(this.#keys);
    amendments.delete(this.#restrict);
    const stays = this.isRecycled || (target && describe(target.host)?.isEnabled);
    if (focus.isShown && !stays && this.#origin.isRunning()) focus.moveTo(this.#origin);
  }

  protected override report(outcome: DragEnd['outcome']): void {
    const { dropped = 'Dropped.', returned = 'Put back.' } = this.source.value.messages ?? {};
    this.engine.announce(outcome === 'dropped' ? dropped : returned);
  }

  #targetOf(node: CCNode): Target | undefined {
    const target = dropTargets.hostedBy(node);
    return target && this.accepts(target) ? target : undefined;
  }

  readonly #restrict = (node: CCNode, said: Semantics | undefined): Semantics | undefined => {
    const target = this.#targetOf(node);
    const holdsTarget = (): boolean => [...dropTargets.running.keys()].some((other) => other.hasAncestor(node));
    const quiet = { hold: undefined, takeKey: undefined, setFocused: undefined, turn: undefined, neighbors: undefined };
    if (target || (node === this.#origin && !this.isRecycled)) {
      const activate = (): void => this.end(target ? 'dropped' : 'cancelled', target);
      const stop = asStop(said, holdsControl(node) || holdsTarget());
      return { ...stop, ...quiet, isEnabled: true, skipsTab: false, activate };
    }
    if (said?.isEnabled === undefined) return said?.turn || said?.takeKey ? { ...said, ...quiet } : said;
    return {
      ...said,
      ...quiet,
      isEnabled: false,
      scrolling: said.scrolling && holdsTarget() ? said.scrolling : undefined,
    };
  };
}

/** Lets Enter, Space and a gamepad's A pick a node up: at once, or by being held if a press does something else. */
export function withPickup(node: CCNode, said: Semantics | undefined): Semantics | undefined {
  const source = draggables.hostedBy(node) ?? (said?.hold && draggables.around(node));
  if (!source || Carry.current || said?.isEnabled === false || keepsItsTouches(node)) return said;
  const pickUp = (): void => {
    const now = draggables.running.get(source.node);
    if (now && !Carry.current && presentEngine().input.reach.includes(bodyOf(node)))
      guard(() => new KeyCarry(now, node).start());
  };
  const stop = asStop(
    said,
    holdsControl(node) || [...draggables.running.keys()].some((other) => other !== node && isWithin(other, node)),
  );
  const hint = source.value.messages?.hint ?? `${stop.hold ? 'Hold' : 'Press'} Enter to pick it up.`;
  const states = { ...stop.states, description: hint };
  if (!stop.hold) return { ...stop, states, activate: pickUp };
  const hold = (isHeld: boolean): void => {
    stop.hold!(isHeld);
    if (isHeld) animate(node, new Tween('a held key', HOLD_TAG, HOLD, (t) => t === 1 && pickUp()));
    else stopAnimating(node, HOLD_TAG);
  };
  return { ...stop, states, hold };
}
