const LONGEST_TIMEOUT = 2 ** 31 - 1;

export interface HostTimers {
  setTimeout: typeof setTimeout;
  clearTimeout: typeof clearTimeout;
  setImmediate?: (callback: () => void) => unknown;
  clearImmediate?: (handle: unknown) => void;
}

let pinned: HostTimers | undefined;

/** Makes alarms use these timers, whatever a test fakes later. With none, they use the global ones of the moment. */
export function pinTimers(timers: HostTimers | undefined): void {
  pinned = timers;
}

/** One host timer. It exists only while it is set, so an idle scheduler keeps no process alive. */
export class Alarm {
  /** Whether it is set to ring with no delay. */
  isImmediate = false;
  readonly #callback: () => void;
  #clear: (() => void) | undefined;

  constructor(callback: () => void) {
    this.#callback = callback;
  }

  /** Replaces the earlier setting. Infinity switches the alarm off. */
  set(milliseconds: number): void {
    this.#clear?.();
    this.#clear = undefined;
    this.isImmediate = milliseconds === 0;
    if (milliseconds === Infinity) return;
    const { setImmediate, clearImmediate, setTimeout, clearTimeout } = pinned ?? (globalThis as HostTimers);
    if (milliseconds === 0 && setImmediate && clearImmediate) {
      const handle = setImmediate(this.#callback);
      this.#clear = () => clearImmediate(handle);
    } else {
      const handle = setTimeout(this.#callback, Math.min(Math.ceil(milliseconds), LONGEST_TIMEOUT));
      this.#clear = () => clearTimeout(handle);
    }
  }
}
