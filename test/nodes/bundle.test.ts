import { expect, test } from 'vitest';
import { bundledFiles } from '../support/bundle.js';

/** The source files that add code to a bundle of these names. */
async function filesFor(names: string): Promise<string> {
  const files = await bundledFiles(names, './src/nodes/index.ts', { packages: 'external' });
  return files.map(([file]) => file).join('\n');
}

test('nodes that are not used stay out of a bundle', async () => {
  const unused = /clipping|shapes|gradient|progress|pixi-node|game-object|label-ttf|system-text|text-canvas/;
  expect(await filesFor('CCSprite, CCLabelBMFont')).not.toMatch(unused);
  expect(await filesFor('CCSprite, CCLabelBMFont')).not.toMatch(/field-shader|alpha-test/);
  expect(await filesFor('CCSprite')).not.toMatch(/cutout|nodes\/text/);
  expect(await filesFor('CCDrawNode')).toMatch(unused);
});
