import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The source files that add code to a bundle of these names. */
async function filesFor(names: string): Promise<string> {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './src/nodes/index.ts';`, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs)
    .filter((file) => inputs[file].bytesInOutput > 0)
    .join('\n');
}

test('nodes that are not used stay out of a bundle', async () => {
  const unused = /clipping|shapes|gradient|progress|pixi-node|game-object|label-ttf|system-text|text-canvas/;
  expect(await filesFor('CCSprite, CCLabelBMFont')).not.toMatch(unused);
  expect(await filesFor('CCSprite, CCLabelBMFont')).not.toMatch(/field-shader|alpha-test/);
  expect(await filesFor('CCSprite')).not.toMatch(/cutout|nodes\/text/);
  expect(await filesFor('CCDrawNode')).toMatch(unused);
});
