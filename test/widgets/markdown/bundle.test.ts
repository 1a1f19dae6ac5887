import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function parserBytes(names) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${names} } from './src/index.ts';`,
      resolveDir: fileURLToPath(new URL('../../..', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    external: ['pixi.js'],
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return inputs.reduce((sum, [file, { bytesInOutput }]) => sum + (/marked|markdown/.test(file) ? bytesInOutput : 0), 0);
}

it('leaves Markdown and its parser out of a bundle that does not use them', async () => {
  expect(await parserBytes('FLAlertLayer, ListView, TextArea')).toBe(0);
  expect(await parserBytes('MDTextArea')).toBeGreaterThan(10_000);
});
