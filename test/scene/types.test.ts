import { expect, test } from 'vitest';
import { problemsIn } from '../support/compile.js';

test('the keys and values of set are typed as types/properties.ts expects', () => {
  expect(problemsIn(new URL('types/properties.ts', import.meta.url))).toEqual([]);
});
