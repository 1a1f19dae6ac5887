import { catchRejection, guard, report } from '../../diagnostics/report.js';
import { coreOf, type TaskCore, type Work } from '../core/task-core.js';
import { CANCEL, type PollSource, type TaskBody, type TaskCallbackBody, type TaskFinish } from '../types.js';
import { adopt, isThenable, settleFrom } from './link.js';

const PLAIN_ARROW = /^(?:async\s*)?(?:\([\w$,\s]*\)|[\w$]+)\s*=>/;
let lastPlainArrow = '';

/**
 * How many arguments a body could read. An AbortSignal costs many times what a task does, so none is made for a body
 * that cannot read it. `length` alone misses rest and default parameters and `arguments`; it is trusted only for an
 * arrow function with plain parameters.
 */
function countReadable(body: (...args: never[]) => unknown): number {
  const source = Function.prototype.toString.call(body);
  if (source !== lastPlainArrow) {
    if (!PLAIN_ARROW.test(source)) return Infinity;
    lastPlainArrow = source;
  }
  return body.length;
}

const WORK_WITHOUT_SIGNAL: Work = { kind: 'run', stop() {} };

function bodyWork(controller: AbortController | undefined): Work {
  if (!controller) return WORK_WITHOUT_SIGNAL;
  return { kind: 'run', stop: (reason) => reason !== 'ended' && controller.abort() };
}

function abortOnCancel(task: TaskCore, controller: AbortController): void {
  task.atEnd(() => {
    if (task.status === 'cancelled') controller.abort();
  });
}

export function run(task: TaskCore, body: TaskBody<unknown, unknown>): TaskCore {
  const controller = countReadable(body) > 2 ? new AbortController() : undefined;
  try {
    const returned = body(
      (value) => task.postProgress(value),
      () => task.status === 'cancelled',
      controller?.signal as AbortSignal,
    );
    if (returned !== CANCEL && !isThenable(returned)) task.finish(returned);
    else if (coreOf(returned)) {
      if (controller) abortOnCancel(task, controller);
      adopt(task, returned);
    } else {
      task.setWork(bodyWork(controller));
      if (returned === CANCEL) task.shallowCancel();
      else settleFrom(task, returned);
    }
  } catch (error) {
    task.fail(error);
  }
  return task;
}

/** A throw that comes too late to fail the task is still a fault, unless cancelling caused it. */
function failOrReport(task: TaskCore, error: unknown): void {
  if (task.isPending) task.fail(error);
  else if (task.status !== 'cancelled') report(error);
}

export function runWithCallback(task: TaskCore, body: TaskCallbackBody<unknown, unknown>): TaskCore {
  const readable = countReadable(body);
  const controller = readable > 3 ? new AbortController() : undefined;
  task.setWork(bodyWork(controller));
  try {
    // These two live as long as the work does, and bound functions take less memory than closures do.
    const finish = task.settle.bind(task) as { (value: unknown): void; fail: (error: unknown) => void };
    finish.fail = task.fail.bind(task);
    // Most bodies take only `finish`, so the other callbacks are not made for them.
    const returned =
      readable <= 1
        ? (body as (finish: TaskFinish<unknown>) => unknown)(finish)
        : body(
            finish,
            (value) => task.postProgress(value),
            () => task.status === 'cancelled',
            controller?.signal as AbortSignal,
          );
    if (returned instanceof Promise) returned.catch((error: unknown) => failOrReport(task, error));
  } catch (error) {
    failOrReport(task, error);
  }
  return task;
}

export function fromPoll(task: TaskCore, source: PollSource<unknown, unknown>): TaskCore {
  let endedItself = false;
  const finish = (value: unknown): void => {
    endedItself = true;
    task.settle(value);
  };
  finish.fail = (error: unknown): void => {
    endedItself = true;
    task.fail(error);
  };
  const progress = (value: unknown): void => task.postProgress(value);
  const onThrow = (error: unknown): void => (task.isPending ? task.fail(error) : report(error));
  const stopTicking = task.scheduler.$everyPoll(() => {
    try {
      if (task.isPending) catchRejection(source.tick(finish, progress), onThrow);
    } catch (error) {
      onThrow(error);
    }
  });
  task.setWork({
    kind: 'poll',
    stop(reason) {
      stopTicking();
      if (reason !== 'ended' && !endedItself) guard(() => source.cancel?.());
    },
  });
  return task;
}

export function cancelOn(task: TaskCore, signal: AbortSignal): void {
  if (signal.aborted) task.cancel();
  if (!task.isPending) return;
  const cancel = (): void => task.cancel();
  signal.addEventListener('abort', cancel);
  task.atEnd(() => signal.removeEventListener('abort', cancel));
}
