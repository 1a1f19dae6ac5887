// Never run: types.test.ts compiles it.
import type { CCNode } from 'cocopix';
import {
  Err,
  EventChannel,
  EventListener,
  makeTaskSelector,
  makeTaskSequence,
  Ok,
  type Result,
  Task,
  type TaskCount,
  type TaskEvent,
} from 'cocopix/tasks';
import type { WorkerPool } from 'cocopix/worker';
import type { sample } from '../workers/sample.worker.js';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [Actual]): void;
};

declare const count: Task<number, string>;
declare const text: Task<string, boolean>;
declare const parsed: Result<Date, string>;
declare const node: CCNode;
declare const pool: WorkerPool<typeof sample>;
declare const flag: boolean;

// @ts-expect-error The check itself can fail.
typeOf(count).is<Task<number, unknown>>();

typeOf(Task.run(() => Number())).is<Task<number>>();
typeOf(Task.run(async () => (flag ? String() : Task.Cancel))).is<Task<string>>();
typeOf(Task.run((progress: (value: number) => void) => String(progress(1)))).is<Task<string, number>>();
typeOf(Task.immediate()).is<Task<void>>();
typeOf(Task.fromPromise(Promise.resolve(flag))).is<Task<boolean>>();
typeOf(Task.retry(() => count)).is<Task<number, string>>();
typeOf(await count).is<number>();
typeOf(count.getResult()).is<Result<number> | undefined>();
export const empty: Task<number, string>[] = [Task.null(), Task.cancelled(), Task.failed('no')];
// @ts-expect-error The value has the wrong type.
void Task.runWithCallback<number>((finish) => finish('one'));

typeOf(count.map(String)).is<Task<string, string>>();
typeOf(count.map((n) => (n ? [n] : Task.Cancel), Number)).is<Task<number[], number>>();
typeOf(count.chain(() => text)).is<Task<string, boolean>>();
// @ts-expect-error A plain value needs map.
void count.chain((n) => n);
typeOf(count.onSuccess(() => parsed)).is<Task<Date, string>>();
typeOf(count.onSuccess((n) => (n ? Ok(n) : Err('zero')))).is<Task<number, string>>();
typeOf(count.onFail(() => text)).is<Task<number | string, string | boolean>>();
typeOf(count.onCancel(async () => null)).is<Task<number | null, string>>();
typeOf(count.onFinish((result) => result)).is<Task<number, string>>();
typeOf(Task.all([count, text])).is<Task<[number | null, string | null], TaskCount>>();
typeOf(Task.all([count].slice())).is<Task<(number | null)[], TaskCount>>();
typeOf(Task.all(new Set([count]))).is<Task<(number | null)[], TaskCount>>();
typeOf(Task.race([count, text])).is<Task<number | string>>();

if (parsed.isOk()) typeOf(parsed.value).is<Date>();
else typeOf(parsed.error).is<string>();

function* steps() {
  const n = yield* count;
  typeOf(n).is<number>();
  yield n;
  return n ? yield* text : Task.Cancel;
}
typeOf(Task.coroutine(steps)).is<Task<string, number>>();
typeOf(node.runTask(steps)).is<Task<string, number>>();

node.listen(count, {
  onResult: (value) => typeOf(value).is<number>(),
  onProgress: (value) => typeOf(value).is<string>(),
  onFailed: (error) => typeOf(error).is<Error>(),
});
// @ts-expect-error The callback takes the wrong type.
node.listen(count, (value: string) => value);

const listener = new EventListener<TaskEvent<number, string>>(node);
listener.setFilter(count);
listener.bind((event) => {
  typeOf(event.getValue()).is<number | undefined>();
  if (event.kind === 'finished') typeOf(event.getValue()).is<number>();
  if (event.kind === 'progress') typeOf(event.getProgress()).is<string>();
  if (event.kind === 'failed') typeOf(event.getError()).is<Error>();
});
// @ts-expect-error Another kind of task.
listener.setFilter(text);
// @ts-expect-error Another kind of event.
listener.setFilter(new EventChannel<number>());

typeOf(pool.run('sum', 10)).is<Task<number, number>>();
typeOf(pool.run('waitForCancel', '')).is<Task<void, string>>();
typeOf(pool.run('identify')).is<Task<number>>();
// @ts-expect-error No such function.
void pool.run('product', 10);
// @ts-expect-error The argument has the wrong type.
void pool.run('sum', '10');

const sequence = makeTaskSequence(
  (name: string) => name,
  (_name: unknown, times: number) => [times],
);
typeOf(sequence('a', 1)).is<number[]>();
// @ts-expect-error The first step needs a string.
sequence(1, 1);
// @ts-expect-error The second step needs a number too.
sequence('a');

const strict = makeTaskSelector({ sequence, length: (name: string) => name.length });
typeOf(strict('length', 'a', 1)).is<number[] | number>();
// @ts-expect-error With no fallback, only the cases are keys.
strict('other', 'a', 1);
const nested = makeTaskSelector({ inner: makeTaskSequence(() => {}, strict) }, () => null);
typeOf(nested('anything', 'sequence', 'a', 1)).is<number[] | number | null>();
// @ts-expect-error The inner selector has no such key.
nested('inner', 'other', 'a', 1);
typeOf(Task.run(makeTaskSequence((progress: (value: number) => void) => progress(1), Date.now))).is<
  Task<number, number>
>();
typeOf(
  makeTaskSequence(
    (a: string) => a,
    (b: string) => b.length,
  ),
).is<(a: string) => number>();
