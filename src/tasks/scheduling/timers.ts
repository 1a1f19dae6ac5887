import { Heap, type HeapEntry } from './heap.js';
import type { Job, JobQueue } from './job-queue.js';

/** Sixty steps of 1/60 must make a second. */
const ROUNDING = 1e-9;

interface Entry extends HeapEntry {
  readonly timer: Timer;
}

class Timer implements Job {
  next: Job | undefined;
  callback: (() => void) | undefined;
  readonly stepped: Entry;
  readonly real: Entry;

  constructor(callback: () => void, order: number, steppedDue: number, realDue: number) {
    this.callback = callback;
    this.stepped = { due: steppedDue, order, index: -1, timer: this };
    this.real = { due: realDue, order, index: -1, timer: this };
  }

  run(): void {
    this.callback?.();
  }
}

/**
 * Timers on two clocks, in seconds: one that is stepped, and one that follows real time while it is switched on.
 * A timer ends when either has run its whole length. They are never added up, so a test that waits a moment for
 * a download still needs exactly `step(1)` for a one-second delay.
 */
export class Timers {
  readonly #stepped = new Heap<Entry>();
  readonly #real = new Heap<Entry>();
  #steppedTime = 0;
  #realTime = 0;
  #realSince: number | undefined;
  #count = 0;

  followRealTime(follow: boolean): void {
    if (follow === (this.#realSince !== undefined)) return;
    this.#realTime = this.#realNow();
    this.#realSince = follow ? performance.now() : undefined;
  }

  step(seconds: number): void {
    this.#steppedTime += seconds;
  }

  /** Returns a function that stops the timer. */
  add(seconds: number, callback: () => void): () => void {
    const timer = new Timer(callback, this.#count++, this.#steppedTime + seconds, this.#realNow() + seconds);
    this.#stepped.add(timer.stepped);
    this.#real.add(timer.real);
    return () => {
      timer.callback = undefined;
      this.#remove(timer);
    };
  }

  /** Real seconds to the next timer's end; Infinity if there is none. */
  untilNext(): number {
    const next = this.#real.top;
    return next ? Math.max(0, next.due - this.#realNow()) : Infinity;
  }

  moveDueTo(queue: JobQueue): void {
    if (!this.#stepped.top) return;
    this.#move(this.#stepped, this.#steppedTime, queue);
    this.#move(this.#real, this.#realNow(), queue);
  }

  #move(heap: Heap<Entry>, now: number, queue: JobQueue): void {
    for (let entry; (entry = heap.top) && entry.due <= now + ROUNDING;) {
      this.#remove(entry.timer);
      queue.push(entry.timer);
    }
  }

  #remove(timer: Timer): void {
    this.#stepped.delete(timer.stepped);
    this.#real.delete(timer.real);
  }

  #realNow(): number {
    return this.#realTime + (this.#realSince === undefined ? 0 : (performance.now() - this.#realSince) / 1000);
  }
}
