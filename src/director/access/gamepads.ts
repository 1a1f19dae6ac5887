import type { InputRouter } from '../../input/router.js';
import type { KeyDetails } from '../../scene/stage/delegates.js';

/** What the buttons of the standard mapping stand for. */
const BUTTONS = {
  Enter: 0,
  Escape: 1,
  previous: 4,
  next: 5,
  ArrowUp: 12,
  ArrowDown: 13,
  ArrowLeft: 14,
  ArrowRight: 15,
};
/** How far the stick goes before it counts, and how far back before it no longer does. */
const [PUSHED, RELEASED] = [0.5, 0.35];
/** Seconds before a held direction repeats, and between repeats. */
const [DELAY, INTERVAL] = [0.4, 0.11];

function detailsOf(key: string, repeat = false): KeyDetails {
  return { code: `Gamepad${key}`, repeat, shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
}

/** Turns what is held on any gamepad into keys. */
export class Gamepads {
  readonly #input: InputRouter;
  /** For each key that is held, the seconds until it repeats. */
  readonly #held = new Map<string, number>();
  #connected = 0;

  constructor(input: InputRouter) {
    this.#input = input;
  }

  /** A button that is down while the pads are not `isMeant` for the game does nothing until it is pressed again. */
  poll(pads: readonly (Gamepad | null)[], dt: number, isMeant: boolean): void {
    const { keyboard, navigation } = this.#input;
    const connected = pads.filter((pad): pad is Gamepad => pad?.connected === true);
    const keys = new Set(connected.flatMap((pad) => this.#read(pad)));
    if (!isMeant && connected.length > 0) keyboard.releaseAll();
    // Pulling the plug is not letting go of the button.
    if (connected.length < this.#connected && this.#held.has('Enter') && !keys.has('Enter')) navigation.cancel();
    this.#connected = connected.length;
    for (const key of this.#held.keys()) {
      if (!keys.has(key) && this.#held.delete(key)) keyboard.up(key, detailsOf(key));
    }
    for (const key of keys) {
      const wait = this.#held.get(key);
      const isDue = wait === undefined || (key.startsWith('Arrow') && wait <= dt);
      this.#held.set(key, wait === undefined ? DELAY : isDue ? INTERVAL : wait - dt);
      if (!isMeant) this.#held.set(key, Infinity);
      else if (isDue) this.#press(key, wait !== undefined);
    }
  }

  #press(key: string, isRepeat: boolean): void {
    const { focus, keyboard, navigation } = this.#input;
    // A gamepad cannot type, so going back is not spent on ending a field's editing.
    if (key === 'Escape') focus.endEditing();
    if (key === 'previous' || key === 'next') {
      if (focus.isSteered) navigation.turn(key === 'next' ? 1 : -1);
    } else if (!keyboard.down(key, detailsOf(key, isRepeat)) && key === 'Enter' && focus.isSteered) focus.show();
  }

  #read({ buttons, axes: [x = 0, y = 0], mapping }: Gamepad): string[] {
    // Pedals and throttles rest at the end of an axis.
    if (mapping !== 'standard') return [];
    const keys = Object.entries(BUTTONS).flatMap(([key, index]) => (buttons[index]?.pressed ? [key] : []));
    const pushes = Object.entries({ ArrowLeft: -x, ArrowRight: x, ArrowUp: -y, ArrowDown: y });
    // The direction that is held has a head start, so that a diagonal does not flicker.
    const [[key, push]] = pushes
      .map(([each, value]) => [each, value + (this.#held.has(each) ? PUSHED - RELEASED : 0)] as const)
      .sort((a, b) => b[1] - a[1]) as [[string, number]];
    return push > PUSHED ? [...keys, key] : keys;
  }
}
