// The rules of tasks, written as plainly as possible, with no budget and no thought for speed.
export type Status = 'pending' | 'finished' | 'failed' | 'cancelled';
export type Kind = 'manual' | 'map' | 'chain' | 'follow' | 'onFail' | 'onCancel' | 'all' | 'race' | 'coroutine';

export interface ModelTask {
  kind: Kind;
  status: Status;
  value?: unknown;
  inputs: ModelTask[];
  /** What a chain or a coroutine has yet to wait for. */
  later?: ModelTask;
  owner?: number;
  lostListener?: boolean;
}

/** A listener of `source`: a derived task, or a user's callbacks, which write to `log`. */
export interface Edge {
  source: ModelTask;
  target?: ModelTask;
  owner?: number;
  log?: unknown[];
}

export class Model {
  readonly tasks: ModelTask[] = [];
  /** For each node, whether it is running. */
  readonly running: boolean[] = [];
  #edges: Edge[] = [];
  #queue: Edge[] = [];

  make(kind: Kind, inputs: ModelTask[] = [], later?: ModelTask, owner?: number): ModelTask {
    const task: ModelTask = { kind, status: 'pending', inputs, later, owner };
    this.tasks.push(task);
    for (const source of inputs) this.attach({ source, target: task });
    this.#startCoroutines(task);
    return task;
  }

  attach(edge: Edge): Edge {
    this.#edges.push(edge);
    if (edge.source.status !== 'pending') this.#queue.push(edge);
    return edge;
  }

  detach(edge: Edge): void {
    if (!this.#edges.includes(edge)) return;
    this.#edges = this.#edges.filter((other) => other !== edge);
    edge.source.lostListener = true;
  }

  end(task: ModelTask, status: Status, value?: unknown): void {
    if (task.status !== 'pending') return;
    Object.assign(task, { status, value });
    this.#queue.push(...this.#edges.filter(({ source }) => source === task));
    for (const edge of this.#edges) if (edge.target === task) this.detach(edge);
  }

  cancel(task: ModelTask): void {
    const tasks = [task];
    for (const next of tasks) {
      tasks.push(...this.#edges.filter(({ target }) => target === next).map(({ source }) => source));
      this.end(next, 'cancelled');
    }
  }

  cleanUp(node: number): void {
    for (const task of this.tasks) if (task.owner === node) this.end(task, 'cancelled');
    for (const edge of this.#edges) if (edge.owner === node) this.detach(edge);
  }

  poll(): void {
    const isAbandoned = (task: ModelTask) =>
      task.status === 'pending' &&
      task.lostListener &&
      task.owner === undefined &&
      !this.#edges.some(({ source }) => source === task);
    for (let task; (task = this.tasks.find(isAbandoned));) this.end(task, 'cancelled');
    this.#startCoroutines(...this.tasks);
    const waiting: Edge[] = [];
    for (let edge; (edge = this.#queue.shift());) {
      if (!this.#edges.includes(edge)) continue;
      if (edge.owner !== undefined && !this.running[edge.owner]) waiting.push(edge);
      else this.#deliver(edge);
    }
    this.#queue = waiting;
  }

  #startCoroutines(...tasks: ModelTask[]): void {
    for (const task of tasks) {
      if (task.kind !== 'coroutine' || task.status !== 'pending' || !task.later || !this.running[task.owner!]) continue;
      this.attach({ source: task.later, target: task, owner: task.owner });
      task.later = undefined;
    }
  }

  #deliver(edge: Edge): void {
    this.detach(edge);
    const { source, target } = edge;
    const { status, value } = source;
    if (!target) return void edge.log!.push([status, value]);
    const isLast = !this.#edges.some((other) => other.target === target);
    const { kind } = target;
    if (kind === 'map' && status === 'finished') this.end(target, status, [value]);
    else if (kind === 'onFail' && status === 'failed') this.end(target, 'finished', 'recovered');
    else if (kind === 'onCancel' && status === 'cancelled') this.end(target, 'finished', 'recovered');
    else if (kind === 'chain' && status === 'finished') {
      target.kind = 'follow';
      this.attach({ source: target.later!, target });
    } else if (kind === 'all' && status !== 'failed') {
      const values = target.inputs.map((input) => (input.status === 'finished' ? input.value : null));
      if (isLast) this.end(target, 'finished', values);
    } else if (kind !== 'race' || status !== 'cancelled' || isLast) this.end(target, status, value);
  }
}
