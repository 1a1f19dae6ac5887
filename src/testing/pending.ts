import { CCAction } from '../actions/action.js';
import { CCRepeatForever } from '../actions/repeat.js';
import { CCSpeed } from '../actions/time.js';
import type { Engine } from '../director/engine.js';
import type { RunnableAction } from '../scene/time/action-list.js';
import type { CCNode } from '../scene/node.js';
import { TaskScheduler } from '../tasks/scheduler.js';
import type { PendingTaskInfo } from '../tasks/scheduling/pending-list.js';
import { Motion } from '../widgets/motion.js';
import { ModalLayer } from '../widgets/popups/modal-layer.js';
import { nodesOnStage, treeOf } from './sight.js';

/** What keeps a screen from being settled. */
export interface Pending {
  readonly lines: string[];
  /** Whether some of it, such as a download, needs real time and not just frames. */
  readonly needsRealTime: boolean;
}

function isEndless(action: RunnableAction<CCNode>): boolean {
  if (action instanceof Motion) return action.name === undefined;
  if (action instanceof CCSpeed) return action.getSpeed() === 0 || isEndless(action.getInnerAction());
  return action instanceof CCRepeatForever || action.isDone === CCAction.prototype.isDone;
}

/** The transition and the finite actions that are playing. */
function pendingMotion({ stage: { scheduler }, switcher, isPaused }: Engine): string[] {
  const isFrozen = isPaused || scheduler.getTimeScale() === 0;
  const running = [...(isFrozen ? [] : scheduler.$actions), ...scheduler.$widgetActions];
  const lines = (running as unknown as { action: RunnableAction<CCNode> }[])
    .filter(({ action }) => !isEndless(action))
    .map(({ action }) =>
      action instanceof CCAction
        ? `${action.constructor.name} on ${String(action.getTarget())}`
        : (action as Motion).name!,
    );
  return switcher.isTransitioning ? ['a scene transition', ...lines] : lines;
}

/** The IDs of the tasks that wait for the player to answer a popup. */
function questions({ stack }: Engine): number[] {
  const nodes = [...nodesOnStage(), ...stack.scenes.flatMap(treeOf)];
  return nodes.flatMap((node) => (node instanceof ModalLayer ? (node.pendingQuestion?.id ?? []) : []));
}

/** Leaves out the `excused` tasks, and all that wait only for them. */
function without(tasks: PendingTaskInfo[], excused: Set<number>): PendingTaskInfo[] {
  for (let count = -1; count !== excused.size;) {
    count = excused.size;
    for (const { id, parents } of tasks) {
      if (parents.length > 0 && parents.every((parent) => excused.has(parent.id))) excused.add(id);
    }
  }
  return tasks.filter(({ id }) => !excused.has(id));
}

function describe({ id, name, kind, owners }: PendingTaskInfo): string {
  const task = name === `#${id}` ? `an unnamed task (${kind})` : `the task "${name}" (${kind})`;
  return owners.length > 0 ? `${task} of ${owners.join(', ')}` : task;
}

export function pendingOn(engine: Engine, isIgnored: (task: PendingTaskInfo) => boolean): Pending {
  const scheduler = TaskScheduler.get();
  const all = scheduler.getPendingTasks();
  const byId = new Map(all.map((task) => [task.id, task]));
  const ignored = new Set(all.filter(isIgnored).map(({ id }) => id));
  // What an ignored task waits for, such as the delay in its loop, goes with it.
  for (const id of ignored) for (const parent of byId.get(id)?.parents ?? []) ignored.add(parent.id);
  // With nothing left to deliver, a task whose sources have all ended is waiting for its node to run again.
  const paused = all.filter(
    ({ parents }) => scheduler.isIdle() && parents.length > 0 && !parents.some(({ id }) => byId.has(id)),
  );
  const tasks = without(all, new Set([...ignored, ...questions(engine), ...paused.map(({ id }) => id)]));
  const lines = [...pendingMotion(engine), ...tasks.map(describe)];
  if (lines.length === 0 && ignored.size === 0 && !scheduler.isIdle()) lines.push('results that wait for delivery');
  const needsRealTime = tasks.some(
    ({ kind, parents }) => parents.length === 0 && !['delay', 'coroutine'].includes(kind),
  );
  return { lines, needsRealTime };
}
