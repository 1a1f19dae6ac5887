import type { CCNode } from '../../scene/node.js';
import type { Emitter } from './emitter.js';

/** A shorter wait for the next particle is not worth a timer. */
const SHORTEST_NAP = 0.05;
/** As in Cocos2d, particles are updated after the nodes that may move their emitter. */
const PRIORITY = 1;

/** Has a system updated only while it has particles, so that the director can sleep between them and after them. */
export class Pacer {
  readonly #node: CCNode;
  readonly #emitter: Emitter;
  #isResting = true;
  /** The seconds for which the timer was set, and the emission rate then. */
  #napLength = 0;
  #napRate = 0;

  constructor(node: CCNode, emitter: Emitter) {
    this.#node = node;
    this.#emitter = emitter;
  }

  /** Asks for an update in the next frame. A nap is cut short and not dropped, so that its time still counts. */
  wake(): void {
    if (this.#node.isScheduled(this.#endNap)) this.#node.schedule(this.#endNap, 0);
    else this.restart();
  }

  /** Asks for an update in the next frame, and forgets any nap. */
  restart(): void {
    if (!this.#isResting) return;
    this.#isResting = false;
    this.#node.unschedule(this.#endNap);
    this.#node.scheduleUpdateWithPriority(PRIORITY);
  }

  /** Call after each update. */
  plan(): void {
    const seconds = this.#emitter.untilBusy;
    if (seconds < SHORTEST_NAP) return this.restart();
    this.stop();
    this.#napLength = seconds;
    this.#napRate = this.#emitter.rate;
    if (seconds < Infinity) this.#node.schedule(this.#endNap, seconds, 0);
  }

  stop(): void {
    this.#isResting = true;
    this.#node.unscheduleUpdate();
    this.#node.unschedule(this.#endNap);
  }

  readonly #endNap = (seconds: number): void => {
    const idle = Math.min(seconds, this.#napLength);
    this.#emitter.idle(idle, this.#napRate);
    this.#node.update(seconds - idle);
    // A timer that is set from within a timer would miss a frame, so the next update plans the next nap.
    if (this.#node.isRunning()) this.restart();
  };
}
