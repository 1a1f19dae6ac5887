import { Task } from 'cocopix/tasks';
import { expect, test } from 'vitest';

test('a task can be mapped, chained, gathered and awaited with no director', async () => {
  const sum = Task.coroutine(function* () {
    yield* Task.delay(0.001);
    yield 1;
    return yield* Task.run(async () => 2).map((n) => n + 1);
  });
  expect(await Task.all([sum.chain((n) => Task.immediate(n * 2)), Task.cancelled()])).toEqual([6, null]);
});
