import { expect, test } from 'vitest';
import { problemsIn } from '../support/compile.js';

test('the types of tasks are inferred as types/inference.ts expects', () => {
  expect(problemsIn(new URL('types/inference.ts', import.meta.url))).toEqual([]);
});
