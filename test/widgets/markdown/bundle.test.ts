import { expect, it } from 'vitest';
import { bundledFiles } from '../../support/bundle.js';

async function parserBytes(names) {
  const files = await bundledFiles(names);
  return files.reduce((sum, [file, bytes]) => sum + (/marked|markdown/.test(file) ? bytes : 0), 0);
}

it('leaves Markdown and its parser out of a bundle that does not use them', async () => {
  expect(await parserBytes('FLAlertLayer, ListView, TextArea')).toBe(0);
  expect(await parserBytes('MDTextArea')).toBeGreaterThan(10_000);
});
