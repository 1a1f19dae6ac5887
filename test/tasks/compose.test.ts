import { makeTaskSelector, makeTaskSequence, Task } from 'cocopix/tasks';
import { expect, test } from 'vitest';

test.each([0, 1, 2, 3, 4, 5, 6, 7, 20_000])('a sequence of %i steps runs each once, in order', (length) => {
  const calls: unknown[] = [];
  const steps = Array.from({ length }, (_, index) => (a: string, b: number) => {
    calls.push(`${index}${a}${b}`);
    return index;
  });
  expect(makeTaskSequence(...steps)('x', 2)).toBe(length === 0 ? undefined : length - 1);
  expect(calls).toEqual(steps.map((_, index) => `${index}x2`));
});

test('a step that throws ends the sequence', () => {
  const calls: number[] = [];
  const sequence = makeTaskSequence(
    () => JSON.parse('{'),
    () => calls.push(1),
  );
  expect(sequence).toThrow(SyntaxError);
  expect(calls).toEqual([]);
});

test.each([0, 1, 5, 6, 7, 30])('a selector of %i cases finds each, and gives any other key to the fallback', (size) => {
  for (const keyOf of [(index: number) => index, (index: number) => `key${index}`]) {
    const keys = Array.from({ length: size }, (_, index) => keyOf(index));
    const cases = Object.fromEntries(keys.map((key) => [key, (text: string) => `${key} ${text}`]));
    const select = makeTaskSelector(cases, (text: string) => `other ${text}`);
    for (const key of keys) expect([select(key, 'a'), select(String(key), 'b')]).toEqual([`${key} a`, `${key} b`]);
    for (const key of ['', 'constructor', '__proto__', 'toString', NaN, -1, undefined as never]) {
      expect(select(key, 'a')).toBe('other a');
    }
  }
});

test('a selector takes symbols as keys, and keeps the cases that it was given', () => {
  const key = Symbol('key');
  const cases = { [key]: () => 1, b: () => 2 };
  const select = makeTaskSelector(cases);
  cases.b = () => 3;
  expect([select(key), select('b')]).toEqual([1, 2]);
});

test('with no fallback, an unknown key is an error that lists the known ones', () => {
  const select = makeTaskSelector({ xml: () => 1, json: () => 2 });
  expect(() => select('csv' as never)).toThrow(/no step for "csv", only for xml, json/);
});

test('they nest in each other', () => {
  const log: string[] = [];
  const note = (text: string) => log.push(text);
  const shout = makeTaskSequence(note, (text: string) => text.toUpperCase());
  const byTone = makeTaskSelector({ loud: shout }, (text: string) => text);
  const say = makeTaskSelector({ say: makeTaskSequence((tone: PropertyKey) => note(String(tone)), byTone) });
  expect([say('say', 'loud', 'a'), say('say', 'soft', 'b')]).toEqual(['A', 'b']);
  expect(log).toEqual(['loud', 'a', 'soft']);
});

test("they serve as a task's body, signal included", async () => {
  let signal: AbortSignal | undefined;
  const body = makeTaskSequence(
    (progress: (value: number) => void) => progress(0.5),
    (_progress: unknown, _hasBeenCancelled: unknown, given: AbortSignal) => new Promise(() => (signal = given)),
  );
  Task.run(body).cancel();
  expect(signal?.aborted).toBe(true);
  expect(await Task.run(makeTaskSelector({ one: () => 1, two: () => 2 }).pick('two'))).toBe(2);
});

test('what is not a step is refused at once', () => {
  expect(() => makeTaskSequence(() => 1, 2 as never)).toThrow('Step 2 of makeTaskSequence takes a function, not 2.');
  expect(() => makeTaskSelector({ a: null } as never)).toThrow('Case "a" of makeTaskSelector');
  expect(() => makeTaskSelector(new Map() as never)).toThrow('a plain object of steps');
  expect(() => makeTaskSelector({}, 1 as never)).toThrow('The fallback');
});
