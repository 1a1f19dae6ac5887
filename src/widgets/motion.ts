import type { CCNode } from '../scene/node.js';
import type { RunnableAction } from '../scene/time/action-list.js';

/** The base of a widget's own motion, for `animate`. It is far less code than a `CCAction`, which users combine. */
export abstract class Motion implements RunnableAction<CCNode> {
  /** What a test that waits for it calls it. Nothing waits for a motion with no name. */
  readonly name: string | undefined;
  isResting = false;
  readonly #tag: number;

  /** On one node, a motion takes the place of any other with its tag. */
  constructor(name?: string, tag = -1) {
    this.name = name;
    this.#tag = tag;
  }

  abstract step(dt: number): void;

  isDone(): boolean {
    return false;
  }

  getTag(): number {
    return this.#tag;
  }

  $begin(): void {}

  $end(): void {}
}

/**
 * Calls a function once a frame until it is stopped. If the function returns false it has nothing to do for now, and
 * lets the director sleep until something else wakes it.
 */
export class EachFrame extends Motion {
  readonly #callback: (dt: number) => boolean | void;

  constructor(callback: (dt: number) => boolean | void) {
    super();
    this.#callback = callback;
  }

  step(dt: number): void {
    this.isResting = this.#callback(dt) === false;
  }
}

/** Calls a function with how far it has come, from 0 in its first frame to 1 in its last. */
export class Tween extends Motion {
  readonly #show: (t: number) => void;
  readonly #duration: number;
  #elapsed: number | undefined;

  constructor(name: string, tag: number, duration: number, show: (t: number) => void) {
    super(name, tag);
    this.#duration = duration;
    this.#show = show;
  }

  step(dt: number): void {
    this.#elapsed = this.#elapsed === undefined ? 0 : this.#elapsed + dt;
    this.#show(this.isDone() ? 1 : this.#elapsed / this.#duration);
  }

  /** Ten steps of 0.1 add up to a little less than 1. */
  override isDone(): boolean {
    return (this.#elapsed ?? 0) >= this.#duration - 1e-9;
  }
}
