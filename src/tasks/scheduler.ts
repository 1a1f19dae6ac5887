import { CocopixError } from '../diagnostics/errors.js';
import { Alarm } from './scheduling/alarm.js';
import { Deadline } from './scheduling/deadline.js';
import { type Job, JobQueue } from './scheduling/job-queue.js';
import { PendingList, type PendingTaskInfo } from './scheduling/pending-list.js';
import { Timers } from './scheduling/timers.js';

/** How often a scheduler that polls itself ticks a polled source. */
const TICK_MS = 16;
/** The share of the budget that delivery gets after the coroutines have spent it, so their progress is not late. */
const AFTER_COROUTINES = 1 / 8;

let shared: TaskScheduler | undefined;

/** A director that polls the default scheduler. */
interface Driver {
  readonly handStepped: boolean;
  /** Called between polls when there is new work, as the director may be asleep. */
  readonly wake?: () => void;
}

/** Where, under what name and when a task was made. Tasks that are made together share one, which keeps them small. */
export interface Origin {
  readonly scheduler: TaskScheduler;
  readonly label: string | undefined;
  /** Milliseconds of real time. */
  readonly time: number;
}

/** Options of `new TaskScheduler`. */
export interface TaskSchedulerOptions {
  /** Milliseconds that one poll may take. 4 by default. */
  budget?: number;
}

/**
 * Delivers what tasks have to tell. Listeners and mappers run only inside `poll`.
 * `TaskScheduler.get()` is polled for you; one made with `new` is polled by hand.
 */
export class TaskScheduler {
  /** While true, each new task records the call stack that made it, for `getPendingTasks` and error messages. */
  debug = false;

  /** @internal Counts polls as they start. */
  $pollCount = 0;
  /** @internal */
  readonly $pending = new PendingList();
  /** @internal The end of the current poll's budget. */
  readonly $deadline = new Deadline();

  #budget = 4;
  readonly #ready = new JobQueue();
  /** Jobs that waited for their node, and so are older than any in `#ready`. */
  readonly #resumed = new JobQueue();
  /** Coroutines with more to do. They get the time that delivery leaves. */
  readonly #background = new JobQueue();
  readonly #timers = new Timers();
  readonly #tickers = new Set<() => void>();
  #atNextPoll: (() => void)[] = [];
  /** Progress that waits for the end of the poll, as a later value may yet replace it. */
  readonly #held: { release(): void }[] = [];
  #isPolling = false;
  #lastOrigin: Origin | undefined;

  /** Only the default scheduler has one. */
  #alarm: Alarm | undefined;
  readonly #drivers = new Set<Driver>();
  #isDrivenInRealTime = false;
  #pollsItself = false;
  #wakeDriver: (() => void) | undefined;
  #awaited = 0;

  constructor({ budget }: TaskSchedulerOptions = {}) {
    if (budget !== undefined) this.budget = budget;
  }

  /** The default scheduler. The director polls it once a frame; with no director it polls itself. */
  static get(): TaskScheduler {
    if (shared) return shared;
    const scheduler = (shared = new TaskScheduler());
    scheduler.#alarm = new Alarm(() => scheduler.poll());
    scheduler.#chooseMode();
    return scheduler;
  }

  /** Milliseconds that one poll may take. A poll always delivers at least one event; `Infinity` delivers all. */
  get budget(): number {
    return this.#budget;
  }

  set budget(milliseconds: number) {
    if (typeof milliseconds !== 'number' || !(milliseconds >= 0)) {
      throw new CocopixError('invalid-argument', `A budget must be 0 or more milliseconds, not ${milliseconds}.`);
    }
    this.#budget = milliseconds;
  }

  /**
   * Moves delays and timeouts on by `dt` seconds, cancels tasks that have lost their last listener, and delivers
   * what is ready until the budget is spent. Called from a listener, it only moves time on.
   */
  poll(dt = 0): void {
    if (!Number.isFinite(dt) || dt < 0) {
      throw new CocopixError('invalid-argument', `poll takes 0 or more seconds, not ${dt}.`);
    }
    // A frame's seconds include time from before a timer was set, so the real clock is the more exact one.
    if (!this.#isDrivenInRealTime) this.#timers.step(dt);
    if (this.#isPolling) return;
    this.#isPolling = true;
    try {
      this.#runPoll();
    } finally {
      this.#isPolling = false;
      this.#setAlarm();
    }
  }

  /** Whether a poll now would have nothing to deliver or resume. Running delays and pending tasks do not count. */
  isIdle(): boolean {
    const hasJobs = !this.#ready.isEmpty || !this.#resumed.isEmpty || !this.#background.isEmpty;
    return !hasJobs && this.#atNextPoll.length === 0 && this.#held.length === 0;
  }

  /** The tasks of this scheduler that have not ended, oldest first. */
  getPendingTasks(): PendingTaskInfo[] {
    return this.$pending.describe();
  }

  /** @internal Says that a director polls this scheduler. Returns a function that takes it back. */
  $attachDriver(options: Driver): () => void {
    const driver = { ...options };
    this.#drivers.add(driver);
    this.#chooseMode();
    return () => {
      if (this.#drivers.delete(driver)) this.#chooseMode();
    };
  }

  /** @internal Real seconds until a poll has something to do: 0 for the next frame, and Infinity for never. */
  $untilDue(): number {
    return this.isIdle() && this.#tickers.size === 0 ? this.#timers.untilNext() : 0;
  }

  /** @internal */
  $enqueue(job: Job): void {
    this.#ready.push(job);
    this.#wake();
  }

  /** @internal */
  $resume(job: Job): void {
    this.#resumed.push(job);
    this.#wake();
  }

  /** @internal */
  $inBackground(job: Job): void {
    this.#background.push(job);
    this.#wake();
  }

  /** @internal Holds progress back until the end of the poll if the poll could bring more. Returns whether it did. */
  $hold(progress: { release(): void }): boolean {
    if (!this.#isPolling && this.#background.isEmpty) return false;
    this.#held.push(progress);
    return true;
  }

  /** @internal Runs `callback`, which must not throw, as the next poll starts, whatever the budget. */
  $atNextPoll(callback: () => void): void {
    this.#atNextPoll.push(callback);
    this.#wake();
  }

  /** @internal Runs `tick`, which must not throw, as each poll starts. Returns a function that stops it. */
  $everyPoll(tick: () => void): () => void {
    this.#tickers.add(tick);
    this.#wake();
    return () => void this.#tickers.delete(tick);
  }

  /** @internal Runs `callback`, which must not throw, in a poll. Returns a function that stops the timer. */
  $after(seconds: number, callback: () => void): () => void {
    const stop = this.#timers.add(seconds, callback);
    this.#wake();
    return () => {
      stop();
      this.#wake();
    };
  }

  /** @internal Counts the awaits in progress. */
  $countAwait(change: 1 | -1): void {
    this.#awaited += change;
    if (this.#awaited === (change === 1 ? 1 : 0)) this.#chooseMode();
  }

  /** @internal The origin of a task that is made now. The clock is slow to read, so one reading serves a whole burst. */
  $origin(label: string | undefined): Origin {
    const last = this.#lastOrigin;
    if (last && last.label === label) return last;
    if (!last) void Promise.resolve().then(this.#endBurst);
    return (this.#lastOrigin = { scheduler: this, label, time: last?.time ?? performance.now() });
  }

  readonly #endBurst = (): void => (this.#lastOrigin = undefined);

  #runPoll(): void {
    this.$pollCount++;
    this.$deadline.start(this.#budget);
    if (this.#atNextPoll.length > 0) {
      const callbacks = this.#atNextPoll;
      this.#atNextPoll = [];
      for (const callback of callbacks) callback();
    }
    if (this.#tickers.size > 0) for (const tick of Array.from(this.#tickers)) tick();
    this.#timers.moveDueTo(this.#ready);

    let canDeliver = this.#deliver();
    let canCompute = true;
    do {
      // One coroutine always gets a turn, so that a flood of events cannot starve them.
      for (let job; canCompute && (job = this.#background.shift());) {
        job.run();
        canCompute = !this.$deadline.hasPassed();
        if (!canCompute) this.$deadline.extend(this.#budget * AFTER_COROUTINES);
        canDeliver = this.#deliver();
        canCompute &&= canDeliver;
      }
      if (this.#held.length === 0) break;
      for (const progress of this.#held.splice(0)) progress.release();
      canDeliver &&= this.#deliver();
      canCompute &&= canDeliver;
    } while (canDeliver);
    if (this.#ready.isEmpty) this.$pending.weaken(this.$deadline);
  }

  /** Returns whether time is left. */
  #deliver(): boolean {
    for (let job; (job = this.#resumed.shift() ?? this.#ready.shift());) {
      job.run();
      if (this.$deadline.hasPassed()) return false;
    }
    return true;
  }

  #chooseMode(): void {
    if (!this.#alarm) return;
    this.#isDrivenInRealTime = [...this.#drivers].some((driver) => !driver.handStepped);
    this.#wakeDriver = [...this.#drivers].find((driver) => driver.wake)?.wake;
    this.#pollsItself = !this.#isDrivenInRealTime && (this.#drivers.size === 0 || this.#awaited > 0);
    this.#timers.followRealTime(this.#isDrivenInRealTime || this.#pollsItself);
    if (!this.#isPolling) this.#setAlarm();
  }

  #wake(): void {
    if (this.#isPolling) return;
    if (!this.#pollsItself) this.#wakeDriver?.();
    else if (!this.#alarm!.isImmediate) this.#alarm!.set(0);
  }

  #setAlarm(): void {
    if (!this.#pollsItself) this.#alarm?.set(Infinity);
    else if (!this.isIdle()) this.#alarm!.set(0);
    else this.#alarm!.set(Math.min(this.#timers.untilNext() * 1000, this.#tickers.size > 0 ? TICK_MS : Infinity));
  }
}
