import { CCAction } from '../actions/action.js';
import { CCRepeatForever } from '../actions/repeat.js';
import { CCSpeed } from '../actions/time.js';
import type { Engine } from '../director/engine.js';
import type { RunnableAction } from '../scene/action-list.js';
import type { CCNode } from '../scene/node.js';
import { TaskScheduler } from '../tasks/scheduler.js';

function isEndless(action: RunnableAction<CCNode>): boolean {
  if (action instanceof CCSpeed) return isEndless(action.getInnerAction());
  return action instanceof CCRepeatForever || action.isDone === CCAction.prototype.isDone;
}

/** The transition and the finite actions that are playing. */
export function pendingMotion({ stage: { scheduler }, switcher, isPaused }: Engine): string[] {
  const running = [...(isPaused ? [] : scheduler.$actions), ...scheduler.$widgetActions];
  const lines = (running as unknown as { action: RunnableAction<CCNode> }[])
    .filter(({ action }) => !isEndless(action))
    .map(({ action }) =>
      action instanceof CCAction ? `${action.constructor.name} on ${String(action.getTarget())}` : 'scrolling',
    );
  return switcher.isTransitioning ? ['a scene transition', ...lines] : lines;
}

/** The pending tasks, but for the `ignored` ones and all that wait only for them. */
export function pendingTasks(ignored: (task: { id: number; name: string }) => boolean): string[] {
  const tasks = TaskScheduler.get().getPendingTasks();
  const skipped = new Set(tasks.filter(ignored).map(({ id }) => id));
  for (const id of skipped) {
    for (const task of tasks) {
      if (task.parents.some((parent) => parent.id === id) && task.parents.every((parent) => skipped.has(parent.id)))
        skipped.add(task.id);
    }
  }
  return tasks
    .filter(({ id }) => !skipped.has(id))
    .map(({ name, owners }) => `the task "${name}"${owners.length > 0 ? ` of ${owners.join(', ')}` : ''}`);
}
