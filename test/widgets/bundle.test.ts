import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const OPTIONAL = /\/(stack|grid|dropdown|tooltip|drag|stepper|switch|color|particles|render-texture)\/|\/(tiled)[-/]/;

/** The optional parts that leave any code in a bundle of these exports. */
async function foldersIn(names: string) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${names} } from './src/index.ts';`,
      resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    external: ['pixi.js'],
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, file]) => file.bytesInOutput > 0);
  return [...new Set(used.flatMap(([file]) => OPTIONAL.exec(file)?.slice(1).find(Boolean) ?? []))].sort();
}

test.each([
  ['CCDirector, Button, CheckBox, Slider, Popup, TextInput, ListView', []],
  ['Stepper, Row, Dropdown, TiledSprite', ['dropdown', 'stack', 'stepper', 'tiled']],
  ['Switch, GridView, addTooltip', ['grid', 'switch', 'tooltip']],
  ['makeDraggable', ['drag']],
])('a bundle of %s holds no other optional part', async (names, parts) => {
  expect(await foldersIn(names)).toEqual(parts);
});
