import { type Receiver, Subscription } from '../core/subscription.js';
import { requireCore, TaskCore, type Work } from '../core/task-core.js';
import { invalidArgument } from '../errors.js';
import type { TaskOptions } from '../types.js';

const NAMES_SHOWN = 3;
const LONGEST_NAME = 40;

/** Bounded, so that nesting does not make names grow. */
function nameAfter(kind: string, sources: TaskCore[]): string | undefined {
  const shown = sources.slice(0, NAMES_SHOWN);
  if (shown.every(({ label }) => label === undefined)) return undefined;
  const names = shown.map(({ name }) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}...` : name));
  if (sources.length > shown.length) names.push(`${sources.length - shown.length} more`);
  return `${kind}(${names.join(', ')})`;
}

/** The work of a task that waits for many. */
class Group implements Work, Receiver {
  readonly kind: string;
  readonly target: TaskCore;
  readonly inputs: TaskCore[];
  done = 0;
  readonly #subscriptions: Subscription[];
  readonly #onEnd: (group: Group, source: TaskCore) => void;

  constructor(
    kind: string,
    tasks: Iterable<unknown>,
    options: string | TaskOptions | undefined,
    onEnd: (group: Group, source: TaskCore) => void,
  ) {
    const call = `Task.${kind}`;
    if (typeof tasks?.[Symbol.iterator] !== 'function' || '$core' in Object(tasks)) {
      throw invalidArgument(call, 'an array of tasks', tasks);
    }
    this.kind = kind;
    this.#onEnd = onEnd;
    this.inputs = Array.from(tasks, (task) => requireCore(`Each item of ${call}`, task));
    this.target = TaskCore.create(options, this.inputs[0]?.scheduler, nameAfter(kind, this.inputs));
    this.#subscriptions = this.inputs.map((input) => new Subscription(input, this, this.target.scheduler));
    this.target.setWork(this);
  }

  sources(): TaskCore[] {
    return this.inputs.filter((input) => input.isPending);
  }

  stop(): void {
    for (const subscription of this.#subscriptions) subscription.close();
  }

  onEnd(source: TaskCore): void {
    this.done++;
    this.#onEnd(this, source);
  }
}

export function all(tasks: Iterable<unknown>, options?: string | TaskOptions): TaskCore {
  const group = new Group('all', tasks, options, ({ target, inputs, done }, source) => {
    if (source.status === 'failed') return target.copyEnd(source);
    target.postProgress({ done, total: inputs.length });
    if (done < inputs.length) return;
    target.finish(inputs.map((input) => (input.status === 'finished' ? input.outcome : null)));
  });
  if (group.inputs.length === 0) group.target.finish([]);
  return group.target;
}

export function race(tasks: Iterable<unknown>, options?: string | TaskOptions): TaskCore {
  const group = new Group('race', tasks, options, ({ target, inputs, done }, source) => {
    if (source.status === 'finished' || source.status === 'failed' || done === inputs.length) target.copyEnd(source);
  });
  if (group.inputs.length === 0) group.target.shallowCancel();
  return group.target;
}
