import type * as PixiSound from '@pixi/sound';
import { warn } from '../diagnostics/warn.js';

/** What sounds are played with. */
export interface Device {
  readonly pixi: Pick<typeof PixiSound, 'Filter' | 'Sound' | 'sound'>;
  readonly context: AudioContext;
}

/** Which of these lets audio start depends on the browser and on the kind of pointer. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

/**
 * The way to the speakers: it opens at the first gesture, closes while the tab is hidden, and reopens at a gesture
 * after the system has closed it.
 */
export class Output {
  readonly #onOpen: () => void;
  #listeners: AbortController | undefined;
  #device: Device | undefined;
  #link: 'none' | 'importing' | 'failed' = 'none';
  #isAllowed = false;

  constructor(onOpen: () => void) {
    this.#onOpen = onOpen;
  }

  /** The device, while what is played on it would be heard. */
  get device(): Device | undefined {
    return this.#device?.context.state === 'running' && !document.hidden ? this.#device : undefined;
  }

  /** Whether the output is open or may be so in a moment. */
  get isNear(): boolean {
    if (typeof AudioContext === 'undefined' || document.hidden || this.#link === 'failed') return false;
    return this.#isAllowed || navigator.userActivation?.hasBeenActive === true;
  }

  /** Opens the output if the browser allows that, and otherwise as soon as it does. */
  open(): void {
    if (typeof AudioContext === 'undefined') return;
    const { signal } = (this.#listeners ??= this.#listen());
    if (!this.isNear) return;
    if (this.#device) this.#resume(this.#device);
    else if (this.#link === 'none') void this.#connect(signal);
  }

  /** Opens the output without waiting for a gesture. */
  force(): void {
    this.#isAllowed = true;
    this.open();
  }

  /** The context stays: there is one a page, which belongs to @pixi/sound and which the app may be using too. */
  release(): void {
    this.#listeners?.abort();
    if (this.#device && document.hidden) this.#resume(this.#device);
    this.#listeners = this.#device = undefined;
    this.#link = 'none';
  }

  #listen(): AbortController {
    const listeners = new AbortController();
    const options = { capture: true, passive: true, signal: listeners.signal };
    const onGesture = (event: Event): void => {
      if (!navigator.userActivation && event.isTrusted) this.#isAllowed = true;
      if (this.#link === 'failed') this.#link = 'none';
      if (!this.device) this.open();
    };
    for (const type of GESTURES) window.addEventListener(type, onGesture, options);
    document.addEventListener('visibilitychange', () => (document.hidden ? this.#suspend() : this.open()), options);
    return listeners;
  }

  /** Importing @pixi/sound starts its context, at which a browser warns unless there has been a gesture. */
  async #connect(signal: AbortSignal): Promise<void> {
    this.#link = 'importing';
    try {
      const { Filter, Sound, sound } = await import('@pixi/sound');
      if (signal.aborted) return;
      const device = { pixi: { Filter, Sound, sound }, context: sound.context.audioContext };
      // Its own pause follows the focus, and so would silence a game that is in plain view.
      const pausedOnBlur = !sound.disableAutoPause;
      sound.disableAutoPause = true;
      if (pausedOnBlur && sound.context.paused) sound.resumeAll();
      signal.addEventListener('abort', () => (sound.disableAutoPause = !pausedOnBlur));
      device.context.addEventListener('statechange', () => this.#onStateChange(), { signal });
      this.#device = device;
      if (!document.hidden) this.#resume(device);
    } catch (error) {
      if (signal.aborted) return;
      this.#link = 'failed';
      warn('no-audio', `There is no sound, as "@pixi/sound" did not load. Is it installed? ${String(error)}`);
    }
    this.#onStateChange();
  }

  #onStateChange(): void {
    if (this.#device?.context.state !== 'running') return;
    if (document.hidden) this.#suspend();
    else this.#onOpen();
  }

  // A refusal of either is no fault: the next gesture tries again.
  #suspend(): void {
    this.#device?.context.suspend().catch(() => {});
  }

  #resume({ context, pixi }: Device): void {
    if (pixi.sound.context?.paused) return;
    context.resume().then(
      () => this.#onStateChange(),
      () => {},
    );
  }
}
