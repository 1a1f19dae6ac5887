import { report } from '../diagnostics/report.js';
import { warn } from '../diagnostics/warn.js';
import type { NodeView } from './node-view.js';
import type { Stage } from './stage.js';

const HOOKS = { onEnter: 1, onEnterTransitionDidFinish: 2, onExitTransitionDidStart: 4, onExit: 8, cleanup: 16 };
type Hook = keyof typeof HOOKS;
type Phase = 'idle' | 'entered' | 'settled' | 'leaving' | 'exiting';

interface Living extends Record<Hook, () => void> {
  readonly $view: NodeView;
  readonly $life: Lifecycle;
  $attach(stage: Stage): void;
  $detach(stage: Stage): void;
  $clean(): void;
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
  #phase: Phase = 'idle';
  #destination: Stage | undefined;
  /** The hooks that have been called and have not yet reached their base method. */
  #owed = 0;
  #isCleaning = false;

  constructor(node: Living) {
    this.#node = node;
  }

  enter(stage: Stage): void {
    if (this.isBeingRemoved) return;
    // A node that is added again from its own onExit enters once that has returned.
    if (this.#phase === 'exiting') this.#destination = stage;
    if (this.#phase !== 'idle') return;
    this.#phase = 'entered';
    this.#destination = stage;
    if (this.#call('onEnter')) this.baseEnter();
  }

  baseEnter(): void {
    this.#owed &= ~HOOKS.onEnter;
    const view = this.#node.$view;
    const stage = this.#destination;
    if (this.#phase !== 'entered' || !stage) return;
    this.#destination = undefined;
    view.setStage(stage);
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
    if (this.#phase !== 'entered' || !this.#node.$view.stage) return;
    this.#phase = 'settled';
    if (this.#call('onEnterTransitionDidFinish')) this.baseSettle();
  }

  baseSettle(): void {
    this.#owed &= ~HOOKS.onEnterTransitionDidFinish;
    for (const child of this.#children()) {
      if (child.$view.parent === this.#node.$view && this.#phase === 'settled') child.$life.settle();
    }
  }

  leave(): void {
    if (this.#phase !== 'entered' && this.#phase !== 'settled') return;
    this.#phase = 'leaving';
    if (this.#call('onExitTransitionDidStart')) this.baseLeave();
  }

  baseLeave(): void {
    this.#owed &= ~HOOKS.onExitTransitionDidStart;
    for (const child of this.#children()) {
      if (child.$view.parent === this.#node.$view && this.#phase === 'leaving') child.$life.leave();
    }
  }

  exit(): void {
    this.leave();
    if (this.#phase !== 'leaving') return;
    this.#phase = 'exiting';
    this.#destination = undefined;
    if (this.#call('onExit')) this.baseExit();
    this.#phase = 'idle';
    const stage = this.#destination && this.#node.$view.parent?.stage;
    this.#destination = undefined;
    if (!stage) return;
    this.enter(stage);
    this.settle();
  }

  baseExit(): void {
    this.#owed &= ~HOOKS.onExit;
    const view = this.#node.$view;
    const { stage } = view;
    if (this.#phase !== 'exiting' || !stage) return;
    view.setStage(undefined);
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
  }

  baseClean(): void {
    this.#owed &= ~HOOKS.cleanup;
    this.#node.$clean();
    for (const child of this.#children()) if (child.$view.parent === this.#node.$view) child.$life.clean();
  }

  #children(): readonly Living[] {
    return this.#node.$view.childNodes() as readonly Living[];
  }

  /** Returns whether the base method has still to be run. */
  #call(hook: Hook): boolean {
    const bit = HOOKS[hook];
    this.#owed |= bit;
    try {
      this.#node[hook]();
      if (this.#owed & bit) {
        warn('missing-super', `${String(this.#node)} overrides ${hook} without calling super.${hook}().`);
      }
    } catch (error) {
      report(error);
    }
    return (this.#owed & bit) !== 0;
  }
}
