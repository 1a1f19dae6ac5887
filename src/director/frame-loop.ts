import { TaskScheduler } from '../tasks/scheduler.js';
import type { Surface } from './surface.js';

/** The most game time that one frame may pass, so that a hitch does not make things jump. */
const LONGEST_FRAME = 0.1;
/** The game time of the first frame after a sleep. */
const USUAL_FRAME = 1 / 60;
/** With no frame for this long, the browser is taken to have stopped them, as it does for a frame out of sight. */
const STALL_MS = 250;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** What a loop runs. */
export interface Frames {
  step(dt: number, realDt: number): void;
  /** Real seconds until another frame is needed, if nothing wakes the loop before. */
  untilNeeded(): number;
  /** Counts seconds that have passed in sleep. */
  skip(seconds: number): void;
}

/**
 * Runs frames in real time, and sleeps while none is needed. While the browser gives no frames, it leaves the task
 * scheduler to poll itself on a timer.
 */
export class FrameLoop {
  readonly #frames: Frames;
  readonly #surface: Surface;
  readonly #page: Document | undefined;
  /** Stops the frames, or while the loop sleeps its alarm. */
  #cancel: () => void = () => {};
  #detachDriver: (() => void) | undefined;
  /** While it sleeps, the seconds for which it meant to. */
  #sleep: number | undefined;
  /** Whether it has been woken since the last frame began. */
  #isWanted = false;
  /** The time up to which game time has been counted. There is none while the page is hidden. */
  #last: number | undefined;
  #hasSlept = false;
  #hasRun = false;

  constructor(surface: Surface, frames: Frames) {
    this.#frames = frames;
    this.#surface = surface;
    this.#page = surface.renderer?.canvas.ownerDocument;
    this.#page?.addEventListener('visibilitychange', this.#onVisibility);
    this.#start();
    if (!this.#page?.hidden) this.#drive();
  }

  /** Asks for another frame. Call it before changing how time runs, as it counts the time slept so far. */
  readonly wake = (): void => {
    this.#isWanted = true;
    const planned = this.#sleep;
    if (planned === undefined) return;
    this.#sleep = undefined;
    this.#cancel();
    this.#start();
    this.#hasSlept = true;
    this.#skipTo(performance.now(), planned);
  };

  stop(): void {
    this.#cancel();
    this.#sleep = undefined;
    this.#isWanted = true;
    this.#page?.removeEventListener('visibilitychange', this.#onVisibility);
    this.#release();
  }

  readonly #onVisibility = (): void => {
    this.wake();
    this.#last = undefined;
    if (this.#page!.hidden) this.#release();
  };

  #start(): void {
    const stopFrames = this.#surface.startFrames((now) => this.#frame(now));
    const watch = setInterval(() => this.#checkStall(), STALL_MS);
    this.#cancel = () => {
      stopFrames();
      clearInterval(watch);
    };
  }

  #frame(now: number): void {
    if (this.#page?.hidden) return;
    if (this.#hasSlept) this.#skipTo(now, 0);
    const realDt = Math.max(0, (now - (this.#last ?? now)) / 1000);
    const dt = this.#hasSlept && this.#last !== undefined ? USUAL_FRAME : Math.min(realDt, LONGEST_FRAME);
    this.#last = now;
    this.#hasRun = true;
    this.#isWanted = this.#hasSlept = false;
    this.#drive();
    this.#frames.step(dt, realDt);
    // The loop of a hosting application is its own.
    if (!this.#isWanted && !this.#surface.isShared) this.#sleepFor(this.#frames.untilNeeded());
  }

  /** It wakes a frame early, so that what is due runs in the frame in which it would have run without sleep. */
  #sleepFor(seconds: number): void {
    if (seconds < 3 * USUAL_FRAME) return;
    this.#cancel();
    this.#sleep = seconds;
    const alarm =
      seconds < Infinity && setTimeout(this.wake, Math.min((seconds - USUAL_FRAME) * 1000, LONGEST_TIMEOUT));
    this.#cancel = () => clearTimeout(alarm || undefined);
  }

  /** Counts the time up to one frame before `now`. Much more than `planned` means that the device has been suspended. */
  #skipTo(now: number, planned: number): void {
    if (this.#last === undefined) return;
    const slept = (now - this.#last) / 1000 - USUAL_FRAME;
    if (slept <= 0) return;
    this.#last += slept * 1000;
    this.#frames.skip(Math.min(slept, planned + LONGEST_FRAME));
  }

  #checkStall(): void {
    if (!this.#hasRun) this.#release();
    this.#hasRun = false;
  }

  #drive(): void {
    this.#detachDriver ??= TaskScheduler.get().$attachDriver({ handStepped: false, wake: this.wake });
  }

  #release(): void {
    this.#detachDriver?.();
    this.#detachDriver = undefined;
  }
}
