import { catchRejection, reportThrow } from '../../diagnostics/report.js';
import type { CCScheduler, Prioritised, Waiting } from './scheduler.js';

/** A scheduled function. It gets the seconds since its last call. */
export type TimerCallback = (dt: number) => unknown;

/** Ten steps of 0.1 add up to a little less than 1. */
const ROUNDING = 1e-9;

let lastSequence = 0;

class Update implements Prioritised {
  slot = -1;
  readonly sequence = ++lastSequence;
  readonly priority: number;
  readonly #target: { update(dt: number): void };

  constructor(target: { update(dt: number): void }, priority: number) {
    this.#target = target;
    this.priority = priority;
  }

  tick(dt: number): void {
    try {
      catchRejection(this.#target.update(dt));
    } catch (error) {
      reportThrow(error);
    }
  }
}

class Timer implements Waiting {
  slot = -1;
  interval: number;
  #delay: number;
  #repeatsLeft: number;
  /** Below zero until the first tick, which only arms the timer. */
  #elapsed = -1;
  readonly #callback: TimerCallback;
  readonly #list: TimerList;

  constructor(list: TimerList, callback: TimerCallback, interval: number, repeat: number, delay: number) {
    this.#list = list;
    this.#callback = callback;
    this.interval = interval;
    this.#repeatsLeft = repeat;
    this.#delay = delay;
  }

  get remaining(): number {
    return this.#elapsed < 0 ? 0 : Math.max(0, (this.#delay || this.interval) - this.#elapsed);
  }

  skip(seconds: number): void {
    if (this.#elapsed >= 0) this.#elapsed += seconds;
  }

  tick(dt: number): void {
    const isArmed = this.#elapsed >= 0;
    const elapsed = (this.#elapsed = isArmed ? this.#elapsed + dt : 0);
    if (!isArmed || elapsed + ROUNDING < (this.#delay || this.interval)) return;
    this.#elapsed = this.#delay > 0 ? Math.max(0, elapsed - this.#delay) : 0;
    this.#delay = 0;
    // Removed first, so that the last call may schedule the same function again.
    if (--this.#repeatsLeft < 0) this.#list.remove(this.#callback);
    try {
      catchRejection(this.#callback.call(this.#list.owner, elapsed));
    } catch (error) {
      reportThrow(error);
    }
  }
}

/** The update and the timers of one node. */
export class TimerList {
  readonly owner: { update(dt: number): void };
  readonly #timers = new Map<TimerCallback, Timer>();
  #update: Update | undefined;
  #scheduler: CCScheduler | undefined;

  constructor(owner: { update(dt: number): void }) {
    this.owner = owner;
  }

  /** Moves them onto a scheduler, or with none pauses them. */
  runOn(scheduler: CCScheduler | undefined): void {
    if (scheduler === this.#scheduler) return;
    for (const timer of this.#timers.values()) {
      this.#scheduler?.$timers.remove(timer);
      scheduler?.$timers.add(timer);
    }
    if (this.#update) {
      this.#scheduler?.$updates.remove(this.#update);
      scheduler?.$updates.add(this.#update);
    }
    this.#scheduler = scheduler;
  }

  startUpdate(priority: number): void {
    if (this.#update?.priority === priority) return;
    this.stopUpdate();
    this.#update = new Update(this.owner, priority);
    this.#scheduler?.$updates.add(this.#update);
  }

  stopUpdate(): void {
    if (this.#update) this.#scheduler?.$updates.remove(this.#update);
    this.#update = undefined;
  }

  has(callback: TimerCallback): boolean {
    return this.#timers.has(callback);
  }

  add(callback: TimerCallback, interval: number, repeat: number, delay: number): void {
    const known = this.#timers.get(callback);
    if (known) {
      this.#scheduler?.$timers.add(known); // It is on the roster already, but may now be due sooner.
      known.interval = interval;
      return;
    }
    const timer = new Timer(this, callback, interval, repeat, delay);
    this.#timers.set(callback, timer);
    this.#scheduler?.$timers.add(timer);
  }

  remove(callback: TimerCallback): void {
    const timer = this.#timers.get(callback);
    if (timer) this.#scheduler?.$timers.remove(timer);
    this.#timers.delete(callback);
  }

  clear(): void {
    this.stopUpdate();
    for (const callback of this.#timers.keys()) this.remove(callback);
  }
}
