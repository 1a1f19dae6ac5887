import { catchRejection, report, reportThrow } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import { EVERYTHING, type Hearing, INPUT, NOTHING } from './hearing.js';
import { CLEANED, ENTERING, EXITING, LEAVING, NODE_STATES, type NodeState, OFFSTAGE, SETTLED } from './node-states.js';
import type { NodeHooks } from '../hooks.js';
import type { Stage } from '../stage/stage.js';

/** A hook, with the bit that stands for it. Each has a call of its own, which is faster than looking up its name. */
interface Hook {
  readonly name: string;
  readonly bit: number;
  readonly call: (node: NodeHooks) => unknown;
}

const ENTER: Hook = { name: 'onEnter', bit: 1, call: (node) => node.onEnter() };
const SETTLE: Hook = { name: 'onEnterTransitionDidFinish', bit: 2, call: (node) => node.onEnterTransitionDidFinish() };
const LEAVE: Hook = { name: 'onExitTransitionDidStart', bit: 4, call: (node) => node.onExitTransitionDidStart() };
const EXIT: Hook = { name: 'onExit', bit: 8, call: (node) => node.onExit() };
const CLEAN: Hook = { name: 'cleanup', bit: 16, call: (node) => node.cleanup() };

/** What a lifecycle needs of its node's body. */
interface Living {
  readonly hooks: NodeHooks;
  readonly life: Lifecycle;
  readonly parent: Living | undefined;
  readonly stage: Stage | undefined;
  readonly activity: { followState(): void; stopAll(): void } | undefined;
  children(): readonly Living[];
  setStage(stage: Stage | undefined): void;
  attach(stage: Stage): void;
  detach(stage: Stage): void;
}

/**
 * Takes one node on and off stage. Each hook is called once a visit, in order, whatever the hooks do to the tree.
 * The plain methods call a hook; those named `base` are what the hook does unless it is overridden.
 */
export class Lifecycle {
  /** Keeps it from entering with its parent, should a hook take the parent off stage and on again meanwhile. */
  isBeingRemoved = false;
  readonly #body: Living;
  #state: NodeState = OFFSTAGE;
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

  constructor(body: Living) {
    this.#body = body;
  }

  /** What may reach the node now. */
  get hears(): Hearing {
    return this.#body.stage ? NODE_STATES[this.#state].hears & this.#allowed : NOTHING;
  }

  /** Whether it keeps input from itself and its descendants, as a popup does while it plays its exit. */
  get keepsInputOut(): boolean {
    return (this.#limit & INPUT) === 0;
  }

  get isCleaned(): boolean {
    return this.#state === CLEANED;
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
    this.#move(OFFSTAGE);
    this.#body.activity?.followState();
    for (const child of this.#body.children()) child.life.revive();
  }

  enter(stage: Stage): void {
    if (this.isBeingRemoved) return;
    // A node that is added again from its own onExit enters once that has returned.
    if (this.#state === EXITING) this.#destination = stage;
    this.revive();
    if (!this.#move(ENTERING)) return;
    this.#destination = stage;
    if (this.#call(ENTER)) this.baseEnter();
  }

  baseEnter(): void {
    this.#owed &= ~ENTER.bit;
    const body = this.#body;
    const stage = this.#destination;
    if (this.#state !== ENTERING || !stage) return;
    this.#destination = undefined;
    body.setStage(stage);
    this.#allowed = this.#allowedNow();
    this.#body.activity?.followState();
    try {
      body.attach(stage);
    } catch (error) {
      report(error);
    }
    for (const child of this.#body.children()) {
      if (child.parent === body && body.stage) child.life.enter(body.stage);
    }
  }

  settle(): void {
    if (!this.#body.stage || !this.#move(SETTLED)) return;
    if (this.#call(SETTLE)) this.baseSettle();
  }

  baseSettle(): void {
    this.#owed &= ~SETTLE.bit;
    for (const child of this.#body.children()) {
      if (child.parent === this.#body && this.#state === SETTLED) child.life.settle();
    }
  }

  leave(): void {
    if (!this.#move(LEAVING)) return;
    if (this.#call(LEAVE)) this.baseLeave();
  }

  baseLeave(): void {
    this.#owed &= ~LEAVE.bit;
    for (const child of this.#body.children()) {
      if (child.parent === this.#body && this.#state === LEAVING) child.life.leave();
    }
  }

  exit(): void {
    this.leave();
    if (!this.#move(EXITING)) return;
    this.#destination = undefined;
    if (this.#call(EXIT)) this.baseExit();
    this.#move(OFFSTAGE);
    const stage = this.#destination && this.#body.parent?.stage;
    this.#destination = undefined;
    if (!stage) return this.#isCleanedEarly ? this.#stopAllBelow() : undefined;
    this.enter(stage);
    this.settle();
  }

  baseExit(): void {
    this.#owed &= ~EXIT.bit;
    const body = this.#body;
    const { stage } = body;
    if (this.#state !== EXITING || !stage) return;
    body.setStage(undefined);
    this.#body.activity?.followState();
    try {
      body.detach(stage);
    } catch (error) {
      report(error);
    }
    for (const child of this.#body.children()) if (child.parent === body) child.life.exit();
  }

  clean(): void {
    if (this.#isCleaning) return;
    this.#isCleaning = true;
    if (this.#call(CLEAN)) this.baseClean();
    this.#isCleaning = false;
    this.#body.hooks.afterCleanup();
  }

  baseClean(): void {
    this.#owed &= ~CLEAN.bit;
    this.#isCleanedEarly = this.#state === EXITING;
    this.#stopAll();
    for (const child of this.#body.children()) if (child.parent === this.#body) child.life.clean();
    // The user has called `cleanup` directly.
    if (!this.#isCleaning) this.#body.hooks.afterCleanup();
  }

  #stopAll(): void {
    if (this.#move(CLEANED)) this.#body.activity?.followState();
    this.#body.activity?.stopAll();
    this.#body.hooks.stopOwnWork();
  }

  #stopAllBelow(): void {
    this.#isCleanedEarly = false;
    this.#stopAll();
    for (const child of this.#body.children()) child.life.#stopAllBelow();
  }

  /** Returns whether the move is allowed, and so was made. */
  #move(to: NodeState): boolean {
    const { from, orFrom } = NODE_STATES[to];
    if (this.#state !== from && this.#state !== orFrom) return false;
    this.#state = to;
    return true;
  }

  #allowedNow(): Hearing {
    const parent = this.#body.parent;
    return parent ? this.#limit & parent.life.#allowed : this.#limit;
  }

  #inherit(): void {
    const allowed = this.#allowedNow();
    if (allowed === this.#allowed || !this.#body.stage) return;
    this.#allowed = allowed;
    this.#body.activity?.followState();
    for (const child of this.#body.children()) child.life.#inherit();
  }

  /** Returns whether the base method has still to be run. */
  #call({ name, bit, call }: Hook): boolean {
    this.#owed |= bit;
    try {
      catchRejection(call(this.#body.hooks));
      if (this.#owed & bit) {
        warn('missing-super', `${this.#body.hooks.toString()} overrides ${name} without calling super.${name}().`);
      }
    } catch (error) {
      reportThrow(error);
    }
    return (this.#owed & bit) !== 0;
  }
}
