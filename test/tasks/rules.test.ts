import { isDeepStrictEqual } from 'node:util';
import { CCDirector, CCNode, CCScene, Task } from 'cocopix';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { type Edge, Model, type ModelTask } from './model.js';
import { collectErrors, manual, scheduler, statusOf, stopClock } from './support.js';

const takeErrors = collectErrors();
let director: CCDirector;

beforeEach(async () => {
  director = await CCDirector.create({ autoStart: false });
  director.runWithScene(new CCScene());
  director.step(0);
});
afterEach(() => director.destroy());

const NODES = 3;
const FAILURE = new Error('planned');
const WEIGHTS = {
  make: 6,
  finish: 3,
  fail: 1,
  progress: 4,
  cancel: 1,
  shallowCancel: 1,
  map: 2,
  chain: 2,
  onFail: 1,
  onCancel: 1,
  all: 1,
  race: 1,
  coroutine: 2,
  listen: 7,
  stop: 2,
  add: 4,
  remove: 2,
  detach: 1,
  push: 1,
  pop: 1,
  poll: 6,
};
type Move = [name: keyof typeof WEIGHTS, a: number, b: number];
const names = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array<Move[0]>(weight).fill(name as Move[0]));
const moves = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(59), fc.nat(59)), { maxLength: 70, size: 'max' });

type AnyTask = Task<unknown, unknown>;
interface Entry extends Partial<Omit<ReturnType<typeof manual>, 'task'>> {
  task: AnyTask;
  model: ModelTask;
  latest?: number;
  /** The first end that it was seen to have. */
  end?: string;
  wasHeard?: boolean;
}
interface Hearer {
  entry: Entry;
  edge: Edge;
  log: unknown[];
  stop: () => void;
  isDropped: boolean;
  progressFrame?: number;
}

/** Plays each move on the library and on the model. Every callback checks the rules as it runs. */
class World {
  readonly model = new Model();
  readonly entries: Entry[] = [];
  readonly hearers: Hearer[] = [];
  readonly broken: string[] = [];
  /** Runs inside each listener. */
  onHeard = (): void => {};
  readonly #nodes = Array.from({ length: NODES }, () => new CCNode());
  readonly #scenes = [director.getRunningScene()!];
  #frame = 0;
  #isInFrame = false;
  #isInMove = false;
  #count = 0;

  play([name, a, b]: Move): void {
    if (name === 'poll' || name === 'push' || name === 'pop') {
      if (!this.#isInFrame) this.#changeScene(name);
      return;
    }
    this.#isInMove = true;
    if (name === 'add' || name === 'remove' || name === 'detach') this.#moveNode(name, a % NODES);
    else if (name === 'stop') this.#drop(this.hearers[a % this.hearers.length], true);
    else if (name === 'make' || this.entries.length === 0)
      this.entries.push({ ...manual(), model: this.model.make('manual') });
    else this.#useTask(name, a, b);
    this.#isInMove = false;
  }

  step(): void {
    this.#frame++;
    this.#isInFrame = true;
    this.model.poll();
    director.step(0);
    this.#isInFrame = false;
  }

  require(holds: unknown, rule: string): void {
    if (!holds) this.broken.push(rule);
  }

  checkEnds(): void {
    for (const entry of this.entries) {
      if (!entry.task.isPending()) entry.end ??= statusOf(entry.task);
      this.require(statusOf(entry.task) === (entry.end ?? 'pending'), 'an ended task never changes');
      if (entry.signal) this.require(entry.signal.aborted === entry.task.isCancelled(), 'cancelling stops the work');
    }
  }

  /** Pops every scene, so that what is left can be delivered. */
  uncover(): void {
    while (this.#scenes.length > 1) this.#changeScene('pop');
  }

  tidy(): void {
    this.onHeard = () => {};
    this.uncover();
    for (const node of this.#nodes) node.removeFromParent();
    for (const { task } of this.entries) task.cancel();
    for (const node of this.#nodes) node.cleanup();
    while (!scheduler.isIdle()) this.step();
    for (const { cause } of takeErrors()) this.require(cause === FAILURE, 'only planned failures are reported');
  }

  #useTask(name: Move[0], a: number, b: number): void {
    // Recent tasks are the likeliest to be pending. A coroutine is never a source: when it runs is the tree's choice.
    const pick = (list: Entry[], n: number) => list.at(-1 - (n % Math.min(list.length, 6)))!;
    const sources = this.entries.filter(({ model }) => model.kind !== 'coroutine');
    const [x, y, any] = [pick(sources, a), pick(sources, b), pick(this.entries, a)];
    const root = pick(
      this.entries.filter(({ finish }) => finish),
      a,
    );
    const { model } = this;
    const onTick = <T>(value: T) => (this.#checkCallback(), value);
    const add = (task: AnyTask, ...args: Parameters<Model['make']>) =>
      this.entries.push({ task, model: model.make(...args) });
    const value = ++this.#count;
    switch (name) {
      case 'finish':
        root.finish!(value);
        return model.end(root.model, 'finished', value);
      case 'fail':
        root.finish!.fail(FAILURE);
        return model.end(root.model, 'failed', FAILURE);
      case 'progress':
        if (root.task.isPending()) root.latest = value;
        return root.progress!(value);
      case 'cancel':
        any.task.cancel();
        return model.cancel(any.model);
      case 'shallowCancel':
        any.task.shallowCancel();
        return model.end(any.model, 'cancelled');
      case 'map':
        return void add(
          x.task.map((n) => onTick([n]), onTick),
          name,
          [x.model],
        );
      case 'chain':
        return void add(
          x.task.chain(() => onTick(y.task)),
          name,
          [x.model],
          y.model,
        );
      case 'onFail':
      case 'onCancel':
        return void add(
          x.task[name](() => onTick('recovered')),
          name,
          [x.model],
        );
      case 'all':
        return void add(Task.all([x.task, y.task]), name, [x.model, y.model]);
      case 'race':
        return void add(Task.race([x.task, y.task]), name, [x.model, y.model]);
      case 'coroutine': {
        const node = this.#nodes[b % NODES]!;
        const resumed = () => (this.#checkCallback(), this.require(node.isRunning(), 'a coroutine runs on stage'));
        const task = node.runTask(function* () {
          const result = yield* x.task;
          resumed();
          return result;
        });
        return void add(task, name, [], x.model, b % NODES);
      }
      default:
        return this.#listen(any, b % (NODES + 1) < NODES ? b % (NODES + 1) : undefined);
    }
  }

  #listen(entry: Entry, owner: number | undefined): void {
    const node = owner === undefined ? undefined : this.#nodes[owner]!;
    const hear = (end?: unknown[]) => {
      this.#checkCallback();
      this.require(node?.isRunning() ?? true, 'delivery waits while the node is not running');
      this.require(!hearer.isDropped, 'nothing is heard after stop or cleanup');
      this.require(hearer.log.length === 0, 'nothing follows the end');
      if (end) hearer.log.push(end);
      this.onHeard();
    };
    const callbacks = {
      onResult: (value: unknown) => hear(['finished', value]),
      onFailed: (error: Error) => hear(['failed', error]),
      onCancelled: () => hear(['cancelled', undefined]),
      onProgress: (value: unknown) => {
        this.require(hearer.progressFrame !== this.#frame, 'progress is heard once a poll');
        this.require(!entry.progress || value === entry.latest, 'progress is the latest value');
        hearer.progressFrame = this.#frame;
        hear();
      },
    };
    const stop = node ? node.listen(entry.task, callbacks) : entry.task.listen(callbacks);
    const edge = this.model.attach({ source: entry.model, owner, log: [] });
    const hearer: Hearer = { entry, edge, log: [], stop, isDropped: false };
    entry.wasHeard = true;
    this.hearers.push(hearer);
  }

  #checkCallback(): void {
    this.require(this.#isInFrame && !this.#isInMove, 'callbacks run on the tick');
  }

  #drop(hearer: Hearer | undefined, byHand: boolean): void {
    if (!hearer) return;
    if (byHand) hearer.stop();
    hearer.isDropped = true;
    this.model.detach(hearer.edge);
  }

  #cleaned(index: number): void {
    for (const hearer of this.hearers) if (hearer.edge.owner === index) this.#drop(hearer, false);
    this.model.cleanUp(index);
  }

  #moveNode(name: 'add' | 'remove' | 'detach', index: number): void {
    const node = this.#nodes[index]!;
    if (name !== 'add' && !node.getParent()) return;
    node.removeFromParentAndCleanup(name === 'remove');
    if (name === 'add') this.#scenes.at(-1)!.addChild(node);
    if (name === 'remove') this.#cleaned(index);
    this.model.running[index] = name === 'add';
  }

  /** A frame delivers first and switches scene afterwards. */
  #changeScene(name: 'poll' | 'push' | 'pop'): void {
    const scenes = this.#scenes;
    const next = name === 'push' ? new CCScene() : undefined;
    const pops = name === 'pop' && scenes.length > 1;
    if (next) director.pushScene(next);
    if (pops) director.popScene();
    // A scene that has left the stack hears no more results.
    if (pops) this.model.running.fill(false);
    this.step();
    if (next) scenes.push(next);
    const popped = pops ? scenes.pop() : undefined;
    this.#nodes.forEach((node, index) => {
      this.model.running[index] = node.getParent() === scenes.at(-1);
      if (node.getParent() === popped) this.#cleaned(index);
    });
  }
}

function inWorld(play: (world: World) => void): void {
  const world = new World();
  try {
    play(world);
  } finally {
    world.tidy();
  }
  if (world.broken.length > 0) throw new Error(`Broken: ${[...new Set(world.broken)].join('; ')}`);
}

test('after every move of 2,500 random games, tasks and listeners agree with the model', () => {
  let ends = 0;
  const property = fc.property(moves, (game) =>
    inWorld((world) => {
      for (const move of game) {
        world.play(move);
        world.checkEnds();
        for (const { task, model } of world.entries) {
          const expected = [model.status, model.status === 'finished' ? model.value : undefined];
          world.require(
            isDeepStrictEqual([statusOf(task), task.getFinishedValue()], expected),
            'a task ends as modelled',
          );
        }
        for (const { log, edge } of world.hearers)
          world.require(isDeepStrictEqual(log, edge.log), 'ends are heard as modelled');
      }
      ends += world.hearers.filter(({ log }) => log.length > 0).length;
    }),
  );
  fc.assert(property, { seed: 20_240_607, numRuns: 2500 });
  expect(ends).toBeGreaterThan(2000);
});

test('in 2,000 more, with a tight budget and moves made inside listeners, the rules hold and nobody is left waiting', () => {
  const spend = stopClock();
  let ends = 0;
  const property = fc.property(moves, fc.integer({ min: 0, max: 3 }), (game, budget) =>
    inWorld((world) => {
      scheduler.budget = budget;
      const left = [...game];
      let heardInFrame = 0;
      world.onHeard = () => {
        spend(1);
        // The progress and the end of one task go together, and a paused coroutine earns one more delivery.
        world.require(++heardInFrame <= budget + 4, 'a poll keeps to its budget');
        if (left.length > 0) world.play(left.shift()!);
      };
      for (let move; (move = left.shift()); heardInFrame = 0) {
        world.play(move);
        world.checkEnds();
      }
      world.onHeard = () => {};
      world.uncover();
      while (!scheduler.isIdle()) world.step();
      for (const { entry, edge, log, isDropped } of world.hearers) {
        const canHear = !isDropped && (edge.owner === undefined || world.model.running[edge.owner]);
        if (canHear) world.require(log.length === Number(!entry.task.isPending()), 'every listener hears one end');
        ends += log.length;
      }
      for (const { id, listeners } of scheduler.getPendingTasks()) {
        const entry = world.entries.find(({ task }) => task.id === id);
        world.require(listeners > 0 || !entry?.wasHeard, 'a task that lost its listeners is cancelled');
      }
    }),
  );
  fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(ends).toBeGreaterThan(1500);
});
