import type * as PixiSound from '@pixi/sound';
import { warn } from '../diagnostics/warn.js';
import { importWithContext } from './early-context.js';
import { useAsLimiter } from './limiter.js';

type Library = Pick<typeof PixiSound, 'Filter' | 'Sound' | 'sound'>;

/** What sounds are played with. */
export interface Device {
  readonly pixi: Library;
  readonly context: AudioContext;
  /** The gain at which a sound comes out as loud as its file is. */
  readonly unity: number;
}

/** Which of these lets audio start depends on the browser and on the kind of pointer. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

async function importLibrary(): Promise<Library> {
  const { Filter, Sound, sound } = await import('@pixi/sound');
  return { Filter, Sound, sound };
}

/**
 * The way to the speakers: it opens at the first gesture, closes while the tab is hidden, and reopens at a gesture
 * after the system has closed it.
 */
export class Output {
  readonly #onOpen: () => void;
  #listeners: AbortController | undefined;
  /** It is made at the first gesture, and becomes that of @pixi/sound once there is a sound. */
  #context: AudioContext | undefined;
  #import: Promise<Library> | undefined;
  #pixi: Library | undefined;
  #device: Device | undefined;
  #link: 'none' | 'importing' | 'failed' = 'none';
  #isAllowed = false;
  #isWanted = false;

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

  /**
   * Starts the context now or inside the next gesture, even if there is no sound yet. Safari would not let it start
   * later, when a sound has arrived.
   */
  prepare(): void {
    if (typeof AudioContext === 'undefined' || typeof document === 'undefined') return;
    const signal = this.#listen();
    if (!this.isNear) return;
    try {
      this.#context ??= new AudioContext();
    } catch (error) {
      return this.#fail(`the browser gave no audio context. ${String(error)}`);
    }
    this.#resume();
    if (this.#isWanted && !this.#device && this.#link === 'none') void this.#connect(this.#context, signal);
  }

  /** Opens the output if the browser allows that, and otherwise as soon as it does. */
  open(): void {
    this.#isWanted = true;
    this.prepare();
  }

  /** Opens the output without waiting for a gesture. */
  force(): void {
    this.#isAllowed = true;
    this.open();
  }

  /** The context stays: there is one a page, which belongs to @pixi/sound and which the app may be using too. */
  release(): void {
    this.#listeners?.abort();
    if (this.#device && document.hidden) this.#resume();
    this.#listeners = this.#device = undefined;
    this.#link = 'none';
    this.#isWanted = false;
  }

  /** Adding a listener again does nothing, so each call only adds those of new iframes. */
  #listen(): AbortSignal {
    const { signal } = (this.#listeners ??= new AbortController());
    const options = { capture: true, passive: true, signal };
    // The canvas may be in an iframe of this origin, whose events do not reach this window.
    const frames = [...document.querySelectorAll('iframe')].map((frame) => frame.contentDocument?.defaultView);
    for (const view of [window, ...frames]) {
      for (const type of GESTURES) view?.addEventListener(type, this.#onGesture, options);
    }
    document.addEventListener('visibilitychange', this.#onVisibilityChange, options);
    return signal;
  }

  readonly #onGesture = (event: Event): void => {
    if (!navigator.userActivation && event.isTrusted) this.#isAllowed = true;
    if (this.#link === 'failed') this.#link = 'none';
    if (!this.device) this.prepare();
  };

  readonly #onVisibilityChange = (): void => (document.hidden ? this.#suspend() : this.prepare());

  /** Importing @pixi/sound starts its context, at which a browser warns unless there has been a gesture. */
  async #connect(early: AudioContext, signal: AbortSignal): Promise<void> {
    this.#link = 'importing';
    try {
      const pixi = (this.#pixi = await (this.#import ??= importWithContext(early, importLibrary)));
      const { sound } = pixi;
      const { audioContext: context, compressor } = sound.context as PixiSound.webaudio.WebAudioContext;
      this.#context = context;
      if (signal.aborted) return;
      // Its own pause follows the focus, and so would silence a game that is in plain view.
      const pausedOnBlur = !sound.disableAutoPause;
      sound.disableAutoPause = true;
      if (pausedOnBlur && sound.context.paused) sound.resumeAll();
      signal.addEventListener('abort', () => (sound.disableAutoPause = !pausedOnBlur));
      context.addEventListener('statechange', () => this.#onStateChange(), { signal });
      this.#device = { pixi, context, unity: useAsLimiter(compressor, signal) };
      if (!document.hidden) this.#resume();
    } catch (error) {
      if (!this.#pixi) this.#import = undefined;
      if (signal.aborted) return;
      this.#fail(`"@pixi/sound" did not load. Is it installed? ${String(error)}`);
    }
    this.#onStateChange();
  }

  #fail(reason: string): void {
    this.#link = 'failed';
    warn('no-audio', `There is no sound, as ${reason}`);
  }

  #onStateChange(): void {
    if (this.#device?.context.state !== 'running') return;
    if (document.hidden) this.#suspend();
    else this.#onOpen();
  }

  // A refusal of either is no fault: the next gesture tries again.
  #suspend(): void {
    this.#context?.suspend().catch(() => {});
  }

  #resume(): void {
    if (this.#pixi?.sound.context?.paused) return;
    this.#context?.resume().then(
      () => this.#onStateChange(),
      () => {},
    );
  }
}
