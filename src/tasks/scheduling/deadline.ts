const CALLS_PER_SKIP = 128;
const MOST_SKIPS = 15;
const SLOW_MS = 0.25;

/**
 * Tells a hot loop when its time is up. Reading the clock costs more than a small step does, so after a long run
 * of small steps it reads less often, and after a slow one it reads every time again.
 */
export class Deadline {
  /** In a browser, looking up `performance` takes as long as reading the clock does. */
  #clock = performance;
  #end = 0;
  #lastRead = 0;
  #quickCalls = 0;
  #skips = 0;

  start(milliseconds: number): void {
    this.#clock = performance;
    this.#lastRead = this.#clock.now();
    this.#end = this.#lastRead + milliseconds;
    this.#quickCalls = this.#skips = 0;
  }

  /** Leaves at least this much time. */
  extend(milliseconds: number): void {
    this.#end = Math.max(this.#end, this.#clock.now() + milliseconds);
  }

  hasPassed(): boolean {
    this.#quickCalls++;
    if (this.#skips > 0) {
      this.#skips--;
      return false;
    }
    const now = this.#clock.now();
    if (now - this.#lastRead > SLOW_MS) this.#quickCalls = 0;
    this.#lastRead = now;
    if (now >= this.#end) return true;
    this.#skips = Math.min(MOST_SKIPS, Math.floor(this.#quickCalls / CALLS_PER_SKIP));
    return false;
  }
}
