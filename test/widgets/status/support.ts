import { Task, type TaskFinish } from 'cocopix';

/** A task that the test moves on and ends. */
export function byHand() {
  let controls!: { finish: TaskFinish<unknown>; progress: (value) => void };
  const task = Task.runWithCallback<unknown, number>((finish, progress) => (controls = { finish, progress }));
  return { task, ...controls };
}
