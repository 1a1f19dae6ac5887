import { report } from '../../diagnostics/report.js';
import type { Roster, Ticking } from './roster.js';

/** What a node needs of an action. Extend `CCAction` to get one. */
export interface RunnableAction<N> {
  getTag(): number;
  step(dt: number): void;
  isDone(): boolean;
  /** @internal Set by a widget's own motion while it needs no frames. */
  readonly isResting?: boolean;
  /** @internal Takes the node as its target. If this throws, the action has not started. */
  $begin(target: N): void;
  /** @internal Called once for each `$begin`, after the action has left the node's list. */
  $end(isFinished: boolean): void;
}

class Running<N> implements Ticking {
  slot = -1;
  isOver = false;
  readonly action: RunnableAction<N>;
  readonly #list: ActionList<N>;

  constructor(action: RunnableAction<N>, list: ActionList<N>) {
    this.action = action;
    this.#list = list;
  }

  get isResting(): boolean {
    return this.action.isResting === true;
  }

  tick(dt: number): void {
    try {
      this.action.step(dt);
      if (!this.isOver && this.action.isDone()) this.#list.end(this, true);
    } catch (error) {
      report(error);
      this.#list.end(this, false);
    }
  }
}

/** The actions of one node. Only while they run does anything outside the node refer to them. */
export class ActionList<N> {
  readonly #running: Running<N>[] = [];
  #roster: Roster | undefined;

  get size(): number {
    return this.#running.length;
  }

  /** Moves the actions onto a roster, or with none pauses them. */
  runOn(roster: Roster | undefined): void {
    if (roster === this.#roster) return;
    for (const running of this.#running) {
      this.#roster?.remove(running);
      roster?.add(running);
    }
    this.#roster = roster;
  }

  start(action: RunnableAction<N>, target: N): void {
    action.$begin(target);
    const running = new Running(action, this);
    this.#running.push(running);
    this.#roster?.add(running);
  }

  withTag(tag: number): RunnableAction<N> | undefined {
    return this.#running.find(({ action }) => action.getTag() === tag)?.action;
  }

  stop(action: RunnableAction<N> | null | undefined): void {
    const running = this.#running.find((each) => each.action === action);
    if (running) this.end(running, false);
  }

  stopAll(): void {
    if (this.#running.length > 0) for (const running of this.#running.slice()) this.end(running, false);
  }

  end(running: Running<N>, isFinished: boolean): void {
    if (running.isOver) return;
    running.isOver = true;
    this.#running.splice(this.#running.indexOf(running), 1);
    this.#roster?.remove(running);
    try {
      running.action.$end(isFinished);
    } catch (error) {
      report(error);
    }
  }
}
