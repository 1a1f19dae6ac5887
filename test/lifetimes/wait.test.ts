import {
  CCMoveBy,
  CCNode,
  CCScene,
  EventListener,
  FLAlertLayer,
  ListView,
  Task,
  TaskCancelledError,
  type TaskEvent,
} from 'cocopix';
import { beforeEach, describe, expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { addTo, frames, hops, turn } from './support.js';

const stage = useStage({ skin: true });
let node: CCNode;
let log: unknown[];

beforeEach(() => {
  [node, log] = [addTo(stage.scene), []];
});

function pending() {
  let finish;
  const task = Task.runWithCallback<unknown>((end) => (finish = end));
  return { task, finish };
}

/** Awaits as a user would, and logs which lines run. */
async function follow(owner, awaited) {
  try {
    log.push(await owner.wait(awaited));
  } catch (error) {
    log.push(error instanceof TaskCancelledError ? 'cancelled' : error.message);
  }
}

function cover() {
  stage.director.pushScene(new CCScene());
  stage.step();
}

describe('node.wait', () => {
  test('gives the end of a task, a promise or an action, and only after a frame', async () => {
    const failure = new Error('failed');
    const all = [
      Task.immediate(1),
      Task.failed(failure),
      Task.cancelled(),
      Promise.resolve(2),
      Promise.reject(failure),
    ];
    for (const awaited of [...all, node.runAction(CCMoveBy.create(0, 1, 0))]) void follow(node, awaited);
    await turn();
    expect(log).toEqual([]);
    await frames(stage, 4);
    expect(log).toEqual([1, 'failed', 'cancelled', 2, 'failed', undefined]);
    expect(() => node.wait(5 as never)).toThrow('wait takes a Task, a promise or a running action, not 5');
  });

  test('holds a value and a failure while the node is off stage', async () => {
    void follow(node, Task.immediate(1));
    void follow(node, Task.failed(new Error('failed')));
    // The frame that delivers them also covers the scene.
    cover();
    await frames(stage);
    expect(log).toEqual([]);
    stage.director.popScene();
    await frames(stage);
    expect(log).toEqual([1, 'failed']);
  });

  test('rejects at cleanup, and cancels a task that only it held', async () => {
    const [own, shared] = [pending().task, pending().task];
    stage.scene.listen(shared, () => {});
    void follow(node, own);
    void follow(node, shared);
    node.removeFromParent();
    await frames(stage);
    expect([log, own.isCancelled(), shared.isPending()]).toEqual([['cancelled', 'cancelled'], true, true]);
  });

  test('rejects at once on a node that has been removed, and works again once it has been added', async () => {
    const child = addTo(node);
    node.removeFromParent();
    const { task } = pending();
    await follow(child, task);
    const holder = new CCNode();
    holder.addChild(node);
    void follow(child, Task.immediate('back'));
    stage.scene.addChild(holder);
    await frames(stage);
    expect([log, task.isCancelled()]).toEqual([['cancelled', 'back'], true]);
  });

  test('does not go on if a later listener or a timer of the same frame removes the node', async () => {
    const [other, task] = [addTo(stage.scene), Task.immediate('heard')];
    void follow(node, task);
    void follow(other, task);
    stage.scene.listen(task, () => node.removeFromParent());
    stage.scene.update = () => other.removeFromParent();
    stage.scene.scheduleUpdate();
    await frames(stage);
    expect(log).toEqual(['cancelled', 'cancelled']);
  });

  test.each(['wait', 'await'])(
    'does not go on if an earlier %s removes the node, after any number of microtasks',
    async (how) => {
      for (let count = 0; count < 12; count++) {
        const [victim, task] = [addTo(stage.scene), Task.immediate()];
        void (async () => {
          await (how === 'wait' ? node.wait(task) : task);
          await hops(count);
          victim.removeFromParent();
        })();
        await hops(1);
        void follow(victim, task);
        await frames(stage, 1);
      }
      expect(log).toEqual(Array(12).fill('cancelled'));
    },
  );

  test('closes a question when the node that asked goes', async () => {
    const alert = FLAlertLayer.create('Sure?', '');
    void follow(node, alert.ask());
    await frames(stage);
    node.removeFromParent();
    await frames(stage);
    expect([log, alert.isOpen()]).toEqual([['cancelled'], false]);
  });

  test("serves a list's reused rows, each for its present item alone", async () => {
    const answers = Array.from({ length: 100 }, pending);
    const list = new ListView([...answers.keys()], {
      width: 100,
      height: 40,
      rowHeight: 20,
      createRow: () => new CCNode(),
      updateRow: async (row, item) => log.push([await row.wait(answers[item].task), row.getAbortSignal().aborted]),
    });
    stage.scene.addChild(list);
    await frames(stage);
    list.scrollToIndex(50);
    await frames(stage);
    answers.forEach(({ finish }, index) => finish(index));
    await frames(stage);
    expect(log).toEqual([
      [50, false],
      [51, false],
    ]);
  });
});

describe('node.getAbortSignal', () => {
  test('fires at cleanup and not before, and is a fresh one after the node is added again', () => {
    const child = addTo(node);
    const first = child.getAbortSignal();
    node.removeFromParent(false);
    stage.scene.addChild(node);
    expect([child.getAbortSignal(), first.aborted]).toEqual([first, false]);
    node.removeFromParent();
    expect([first.reason.name, child.getAbortSignal().aborted, node.getAbortSignal().aborted]).toEqual([
      'AbortError',
      true,
      true,
    ]);
    stage.scene.addChild(node);
    expect([child.getAbortSignal().aborted, node.getAbortSignal().aborted]).toEqual([false, false]);
  });

  test('is fresh at once after a running node has cleaned itself up', () => {
    const first = node.getAbortSignal();
    node.cleanup();
    expect([first.aborted, node.getAbortSignal().aborted]).toEqual([true, false]);
  });

  test('a task that fails with its abort is not reported', async () => {
    const signal = node.getAbortSignal();
    const task = Task.fromPromise(new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))));
    node.removeFromParent();
    await frames(stage);
    expect([task.isFailed(), stage.takeErrors()]).toEqual([true, []]);
  });
});

describe('task.finally', () => {
  const never = () => Task.delay(1000);
  const ENDS = {
    'a value': [() => Task.immediate(1), (task) => task, 'finished'],
    'a failure': [() => Task.failed(new Error('no')), (task) => task, 'failed'],
    'a cancelled source': [() => Task.cancelled(), (task) => task, 'cancelled'],
    cancel: [never, (task) => (task.cancel(), task), 'cancelled'],
    shallowCancel: [never, (task) => (task.shallowCancel(), task), 'cancelled'],
    'the removal of its node': [never, (task) => (node.scheduleOnce(() => node.removeFromParent()), task), 'cancelled'],
    'a timeout': [never, (task) => task.timeout(0.1), 'cancelled'],
    'a lost race': [never, (task) => Task.race([task, Task.immediate()]), 'cancelled'],
  } as const;

  test.each(Object.entries(ENDS))(
    'runs once, on the tick, after %s, and passes the end on',
    (_name, [make, use, end]) => {
      const task = make().finally(() => log.push('finally'));
      node.listen(use(task), { onFailed() {} });
      expect(log).toEqual([]);
      stage.step(0.1, 6);
      const status = task.isFinished() ? 'finished' : task.isFailed() ? 'failed' : task.isCancelled() && 'cancelled';
      expect([log, status]).toEqual([['finally'], end]);
    },
  );

  test('passes on the value and the progress, also if its callback throws', () => {
    const source = Task.runWithCallback<string, number>((finish, progress) => [progress(1), finish('value')]);
    const task = source.finally(() => {
      throw new Error('oops');
    });
    node.listen(task, { onResult: (value) => log.push(value), onProgress: (value) => log.push(value) });
    stage.step();
    expect([log, stage.takeErrors()]).toEqual([[1, 'value'], [new Error('oops')]]);
  });
});

describe('a failure that waits for a covered scene', () => {
  const WAYS = {
    onFailed: (owner, task) => owner.listen(task, { onFailed: () => log.push('heard') }),
    wait: (owner, task) => owner.wait(task).catch((error) => error.message === 'lost' && log.push('heard')),
    'a derived task': (owner, task) => owner.listen(task.map(String), { onFailed: () => log.push('heard') }),
    'an EventListener'(owner, task) {
      const listener = new EventListener<TaskEvent<unknown>>(owner);
      listener.bind(() => log.push('heard'));
      listener.setFilter(task);
    },
    'a coroutine': (owner, task) =>
      owner.runTask(function* () {
        try {
          yield* task;
        } catch {
          log.push('heard');
        }
      }),
  };

  test.each(Object.entries(WAYS))(
    'through %s goes to the error handler, once, if the node is removed',
    async (_name, hear) => {
      const { task, finish } = pending();
      hear(node, task);
      cover();
      finish.fail(new Error('lost'));
      await frames(stage);
      expect(stage.takeErrors()).toEqual([]);
      node.removeFromParent();
      await frames(stage);
      expect([log, stage.takeErrors().map((error) => (error as Error).cause)]).toEqual([[], [new Error('lost')]]);
    },
  );

  test.each([WAYS.onFailed, WAYS.wait, WAYS['a coroutine']])(
    'is not reported if another node hears it',
    async (hear) => {
      const { task, finish } = pending();
      for (const owner of [node, stage.scene]) hear(owner, task);
      cover();
      finish.fail(new Error('lost'));
      await frames(stage);
      node.removeFromParent();
      stage.director.popScene();
      await frames(stage);
      expect([log, stage.takeErrors()]).toEqual([['heard'], []]);
    },
  );
});
