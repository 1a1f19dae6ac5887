export { CocopixError } from '../diagnostics/errors.js';
export { type ErrorHandler, setErrorHandler } from '../diagnostics/report.js';

export { makeTaskSelector, makeTaskSequence, type TaskSelector } from './compose.js';
export { TaskCancelledError } from './errors.js';
export { EventChannel, ListenerResult } from './events/event-channel.js';
export type { EventFilter } from './events/event-filter.js';
export { EventListener } from './events/event-listener.js';
export type { TaskEvent } from './events/task-event.js';
export { Err, Ok, type Result } from './result.js';
export { TaskScheduler, type TaskSchedulerOptions } from './scheduler.js';
export type { PendingTaskInfo } from './scheduling/pending-list.js';
export type { TaskOwner } from './scope.js';
export { Task } from './task.js';
export type {
  CoroutineBody,
  ListenArguments,
  PollSource,
  RetryOptions,
  TaskBody,
  TaskCallbackBody,
  TaskCancel,
  TaskCount,
  TaskFinish,
  TaskListener,
  TaskOptions,
  TaskWait,
} from './types.js';
