import { TaskScope } from '../../tasks/scope.js';
import type { NodeHooks } from '../hooks.js';
import type { Stage } from '../stage/stage.js';
import { ActionList, type RunnableAction } from '../time/action-list.js';
import { TimerList } from '../time/timer-list.js';
import { type Hearing, RESULTS, TIME } from './hearing.js';
import type { Watch } from './watch.js';

interface Owner<N> {
  readonly node: N;
  readonly hooks: NodeHooks;
  readonly stage: Stage | undefined;
  readonly life: { readonly hears: Hearing; readonly isCleaned: boolean };
}

/** What one node has started. Each part is made on first use, and runs only while the node may hear it. */
export class Activity<N> {
  actions: ActionList<N> | undefined;
  timers: TimerList | undefined;
  readonly #owner: Owner<N>;
  /** A widget's own motion, which no pause and no `stopAllActions` stops. */
  #motion: ActionList<N> | undefined;
  #tasks: TaskScope | undefined;
  #watches: Set<Watch> | undefined;
  #isPaused = false;

  constructor(owner: Owner<N>) {
    this.#owner = owner;
  }

  get tasks(): TaskScope {
    if (!this.#tasks) {
      this.#tasks = new TaskScope(() => this.#owner.hooks.toString());
      this.followState();
    }
    return this.#tasks;
  }

  ensureTimers(): TimerList {
    this.timers ??= new TimerList(this.#owner.hooks);
    this.#followTime();
    return this.timers;
  }

  runAction(action: RunnableAction<N>): void {
    (this.actions ??= new ActionList()).start(action, this.#owner.node);
    this.#followTime();
  }

  /** Runs a motion in place of any that has its tag. */
  runMotion(action: RunnableAction<N>): void {
    this.stopMotion(action.getTag());
    (this.#motion ??= new ActionList()).start(action, this.#owner.node);
    this.#followTime();
  }

  stopMotion(tag: number): void {
    this.#motion?.stop(this.#motion.withTag(tag));
  }

  /** Returns a function that ends the watch. */
  watch(watch: Watch): () => void {
    (this.#watches ??= new Set()).add(watch);
    watch.runOn(this.#owner.stage?.watches);
    return () => {
      this.#watches!.delete(watch);
      watch.runOn(undefined);
    };
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#followTime();
  }

  /** Called when what the node may hear has changed. */
  followState(): void {
    const { hears, isCleaned } = this.#owner.life;
    this.#followTime();
    this.#tasks?.setState(hears & RESULTS ? 'open' : isCleaned ? 'ended' : 'held');
    if (this.#watches) for (const watch of this.#watches) watch.runOn(this.#owner.stage?.watches);
  }

  /** Ends everything but the watches. */
  stopAll(): void {
    // Coroutines go first, as their finally blocks may start actions and timers.
    this.#tasks?.clear();
    this.actions?.stopAll();
    this.#motion?.stopAll();
    this.timers?.clear();
    this.setPaused(false);
  }

  #followTime(): void {
    const scheduler = this.#owner.life.hears & TIME ? this.#owner.stage!.scheduler : undefined;
    this.actions?.runOn(this.#isPaused ? undefined : scheduler?.$actions);
    this.timers?.runOn(this.#isPaused ? undefined : scheduler);
    this.#motion?.runOn(scheduler?.$widgetActions);
  }
}
