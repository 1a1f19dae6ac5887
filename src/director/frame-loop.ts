import { TaskScheduler } from '../tasks/scheduler.js';
import type { Surface } from './surface.js';

/** The most game time that one frame may pass, so that a hitch does not make things jump. */
const LONGEST_FRAME = 0.1;
/** With no frame for this long, the browser is taken to have stopped them, as it does for a frame out of sight. */
const STALL_MS = 250;

/** Runs frames in real time. While the browser gives none, it leaves the task scheduler to poll itself on a timer. */
export class FrameLoop {
  readonly #run: (dt: number, realDt: number) => void;
  readonly #page: Document | undefined;
  readonly #stopFrames: () => void;
  readonly #watch = setInterval(() => this.#checkStall(), STALL_MS);
  #detachDriver: (() => void) | undefined;
  #last: number | undefined;
  #hasRun = false;

  constructor(surface: Surface, run: (dt: number, realDt: number) => void) {
    this.#run = run;
    this.#page = surface.renderer?.canvas.ownerDocument;
    this.#page?.addEventListener('visibilitychange', this.#onVisibility);
    this.#stopFrames = surface.startFrames((now) => this.#frame(now));
    if (!this.#page?.hidden) this.#drive();
  }

  stop(): void {
    this.#stopFrames();
    clearInterval(this.#watch);
    this.#page?.removeEventListener('visibilitychange', this.#onVisibility);
    this.#release();
  }

  readonly #onVisibility = (): void => {
    this.#last = undefined;
    if (this.#page!.hidden) this.#release();
  };

  #frame(now: number): void {
    if (this.#page?.hidden) return;
    const realDt = Math.max(0, (now - (this.#last ?? now)) / 1000);
    this.#last = now;
    this.#hasRun = true;
    this.#drive();
    this.#run(Math.min(realDt, LONGEST_FRAME), realDt);
  }

  #checkStall(): void {
    if (!this.#hasRun) this.#release();
    this.#hasRun = false;
  }

  #drive(): void {
    this.#detachDriver ??= TaskScheduler.get().$attachDriver({ handStepped: false });
  }

  #release(): void {
    this.#detachDriver?.();
    this.#detachDriver = undefined;
  }
}
