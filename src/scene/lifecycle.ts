import { catchRejection, report, reportThrow } from '../diagnostics/report.js';
import { warn } from '../diagnostics/warn.js';
import { EVERYTHING, type Hearing, NOTHING } from './hearing.js';
import { NODE_STATES, type NodeStateName } from './node-states.js';
import type { NodeView } from './node-view.js';
import type { Stage } from './stage.js';

const HOOKS = { onEnter: 1, onEnterTransitionDidFinish: 2, onExitTransitionDidStart: 4, onExit: 8, cleanup: 16 };
type Hook = keyof typeof HOOKS;

interface Living extends Record<Hook, () => void> {
  readonly $view: NodeView;
  readonly $life: Lifecycle;
  $attach(stage: Stage): void;
  $detach(stage: Stage): void;
  $clean(): void;
  $cleaned(): void;
  $stateChanged(): void;
  toString(): string;
}

/**
 * Takes one node on and off stage. Each hook is called once a visit, in order, whatever the hooks do to the tree.
 * The plain methods call a hook; those named `base` are what the hook does unless it is overridden.
 */
export class Lifecycle {
  /** Keeps it from entering with its parent, should a hook take the parent off stage and on again meanwhile. */
  isBeingRemoved = false;
  readonly #node: Living;
  #state: NodeStateName = 'offstage';
  /** What a scene or a popup lets through to itself and its descendants. */
  #limit = EVERYTHING;
  /** That, less what the nodes around it keep out. */
  #allowed = EVERYTHING;
  #destination: Stage | undefined;
  /** The hooks that have been called and have not yet reached their base method. */
  #owed = 0;
  #isCleaning = false;
  /** Set if it was cleaned up from inside its own `onExit`, which is too early for its state to follow. */
  #isCleanedEarly = false;

  constructor(node: Living) {
    this.#node = node;
  }

  /** What may reach the node now. */
  get hears(): Hearing {
    return this.#node.$view.stage ? NODE_STATES[this.#state].hears & this.#allowed : NOTHING;
  }

  get isCleaned(): boolean {
    return this.#state === 'cleaned';
  }

  /** Keeps all but `hearing` from the node and its descendants. */
  limitTo(hearing: Hearing): void {
    this.#limit = hearing;
    this.#inherit();
  }

  /** The node is in use again, so that it and its descendants wait for the stage as new nodes do. */
  revive(): void {
    this.#isCleanedEarly = false;
    if (!this.isCleaned) return;
    this.#move('offstage');
    this.#node.$stateChanged();
    for (const child of this.#children()) child.$life.revive();
  }

  enter(stage: Stage): void {
    if (this.isBeingRemoved) return;
    // A node that is added again from its own onExit enters once that has returned.
    if (this.#state === 'exiting') this.#destination = stage;
    this.revive();
    if (!this.#move('entering')) return;
    this.#destination = stage;
    if (this.#call('onEnter')) this.baseEnter();
  }

  baseEnter(): void {
    this.#owed &= ~HOOKS.onEnter;
    const view = this.#node.$view;
    const stage = this.#destination;
    if (this.#state !== 'entering' || !stage) return;
    this.#destination = undefined;
    view.setStage(stage);
    this.#allowed = this.#allowedNow();
    this.#node.$stateChanged();
    try {
      this.#node.$attach(stage);
    } catch (error) {
      report(error);
    }
    for (const child of this.#children()) {
      if (child.$view.parent === view && view.stage) child.$life.enter(view.stage);
    }
  }

  settle(): void {
    if (!this.#node.$view.stage || !this.#move('settled')) return;
    if (this.#call('onEnterTransitionDidFinish')) this.baseSettle();
  }

  baseSettle(): void {
    this.#owed &= ~HOOKS.onEnterTransitionDidFinish;
    for (const child of this.#children()) {
      if (child.$view.parent === this.#node.$view && this.#state === 'settled') child.$life.settle();
    }
  }

  leave(): void {
    if (!this.#move('leaving')) return;
    if (this.#call('onExitTransitionDidStart')) this.baseLeave();
  }

  baseLeave(): void {
    this.#owed &= ~HOOKS.onExitTransitionDidStart;
    for (const child of this.#children()) {
      if (child.$view.parent === this.#node.$view && this.#state === 'leaving') child.$life.leave();
    }
  }

  exit(): void {
    this.leave();
    if (!this.#move('exiting')) return;
    this.#destination = undefined;
    if (this.#call('onExit')) this.baseExit();
    this.#move('offstage');
    const stage = this.#destination && this.#node.$view.parent?.stage;
    this.#destination = undefined;
    if (!stage) return this.#isCleanedEarly ? this.#stopAllBelow() : undefined;
    this.enter(stage);
    this.settle();
  }

  baseExit(): void {
    this.#owed &= ~HOOKS.onExit;
    const view = this.#node.$view;
    const { stage } = view;
    if (this.#state !== 'exiting' || !stage) return;
    view.setStage(undefined);
    this.#node.$stateChanged();
    try {
      this.#node.$detach(stage);
    } catch (error) {
      report(error);
    }
    for (const child of this.#children()) if (child.$view.parent === view) child.$life.exit();
  }

  clean(): void {
    if (this.#isCleaning) return;
    this.#isCleaning = true;
    if (this.#call('cleanup')) this.baseClean();
    this.#isCleaning = false;
    this.#node.$cleaned();
  }

  baseClean(): void {
    this.#owed &= ~HOOKS.cleanup;
    this.#isCleanedEarly = this.#state === 'exiting';
    this.#stopAll();
    for (const child of this.#children()) if (child.$view.parent === this.#node.$view) child.$life.clean();
    // The user has called `cleanup` directly.
    if (!this.#isCleaning) this.#node.$cleaned();
  }

  #stopAll(): void {
    if (this.#move('cleaned')) this.#node.$stateChanged();
    this.#node.$clean();
  }

  #stopAllBelow(): void {
    this.#isCleanedEarly = false;
    this.#stopAll();
    for (const child of this.#children()) child.$life.#stopAllBelow();
  }

  /** Returns whether the move is allowed, and so was made. */
  #move(to: NodeStateName): boolean {
    if (!NODE_STATES[to].from.includes(this.#state)) return false;
    this.#state = to;
    return true;
  }

  #allowedNow(): Hearing {
    const parent = this.#node.$view.parent?.node as Living | undefined;
    return parent ? this.#limit & parent.$life.#allowed : this.#limit;
  }

  #inherit(): void {
    const allowed = this.#allowedNow();
    if (allowed === this.#allowed || !this.#node.$view.stage) return;
    this.#allowed = allowed;
    this.#node.$stateChanged();
    for (const child of this.#children()) child.$life.#inherit();
  }

  #children(): readonly Living[] {
    return this.#node.$view.childNodes() as readonly Living[];
  }

  /** Returns whether the base method has still to be run. */
  #call(hook: Hook): boolean {
    const bit = HOOKS[hook];
    this.#owed |= bit;
    try {
      catchRejection(this.#node[hook]());
      if (this.#owed & bit) {
        warn('missing-super', `${String(this.#node)} overrides ${hook} without calling super.${hook}().`);
      }
    } catch (error) {
      reportThrow(error);
    }
    return (this.#owed & bit) !== 0;
  }
}
