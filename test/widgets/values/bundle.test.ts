import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The folders of `widgets/values/` that leave any code in a bundle of these exports. */
async function foldersIn(names: string) {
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
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, file]) => file.bytesInOutput > 0);
  return [...new Set(used.flatMap(([file]) => /widgets\/values\/(\w+)\//.exec(file)?.[1] ?? []))];
}

test('a bundle holds only the value controls that it imports', async () => {
  expect(await foldersIn('CheckBox, Slider, Popup, TextInput, Stepper')).toEqual(['stepper']);
  expect(await foldersIn('Switch')).toEqual(['switch']);
});
