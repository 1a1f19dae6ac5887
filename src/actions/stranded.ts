import { warn } from '../diagnostics/warn.js';
import { lifeOf } from '../scene/kit.js';
import type { TaskCore } from '../tasks/core/task-core.js';
import type { CCNode } from '../scene/node.js';
import { CCScene } from '../scene/scene.js';

/** Seconds for which a node may be out of every scene before a wait for it looks like a mistake. */
const PATIENCE = 1;

/** A node in a scene that is covered, or is still being built, will run later. */
function isStranded(node: CCNode): boolean {
  if (node.isRunning()) return false;
  let root = node;
  while (root.getParent()) root = root.getParent()!;
  return lifeOf(root).isCleaned || !(root instanceof CCScene);
}

/** Warns if a pending task needs a node to run, and that node is in no scene and is not added to one soon. */
export function warnIfStranded(task: TaskCore, node: CCNode): void {
  if (!isStranded(node)) return;
  const stop = task.scheduler.$after(PATIENCE, () => {
    if (!isStranded(node)) return;
    const problem = `Something waits for "${task.name}", but ${node.toString()} is not in a scene, so it cannot end.`;
    warn('waits-for-removed-node', `${problem} Add the node again, or cancel the task.`);
  });
  task.atEnd(stop);
}
