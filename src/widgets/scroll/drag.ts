import type { CCTouch } from '../../scene/stage/touch.js';

/** A fling has the speed of the finger's last so many seconds. */
const WINDOW = 0.08;

/** One touch that a scroller follows. Its speed is read off the frames, so a hand-stepped clock gives the same. */
export class Drag {
  readonly touch: CCTouch;
  /** Whether it has gone far enough to scroll. */
  isScrolling = false;
  /** How far it has pulled the offset. */
  distance = 0;
  readonly #samples = [{ time: 0, distance: 0 }];

  constructor(touch: CCTouch) {
    this.touch = touch;
  }

  /** Points a second. */
  get speed(): number {
    const [first, last] = [this.#samples[0]!, this.#samples.at(-1)!];
    return last.time > first.time ? (last.distance - first.distance) / (last.time - first.time) : 0;
  }

  tick(dt: number): void {
    const samples = this.#samples;
    const time = samples.at(-1)!.time + dt;
    samples.push({ time, distance: this.distance });
    while (time - samples[1]!.time >= WINDOW) samples.shift();
  }
}
