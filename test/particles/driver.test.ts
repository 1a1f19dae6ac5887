import { existsSync } from 'node:fs';
import { ccp, CCParticleSystemQuad, loadAssets } from 'cocopix';
import { expect, test } from 'vitest';
import { corpusFolder, NO_CORPUS } from '../fixtures/files.js';
import { put, start } from '../testing/support.js';

test('settling does not wait for an endless system, but does for code that waits for a burst', async () => {
  const ui = await start({ skin: false });
  const endless = put(ui, CCParticleSystemQuad.create());
  await ui.settle();
  const scene = endless.getParent()!;
  const heard: unknown[] = [];
  const burst = CCParticleSystemQuad.burst(scene, ccp(0, 0), { life: 0.3 });
  void scene.wait(burst).then(() => heard.push(burst.getParent()));
  await ui.settle({ realSeconds: 0 });
  expect([heard, endless.isActive()]).toEqual([[null], true]);
});

test("other people's files load from disk and play", async ({ skip }) => {
  skip(!existsSync(`${corpusFolder}more/particles`), NO_CORPUS);
  const ui = await start({ skin: false, root: `${corpusFolder}more` });
  const names = ['bg-stars.plist', 'falling-gem.plist', 'taken-gem.plist'];
  await loadAssets(names.map((name) => `particles/${name}`));
  const systems = names.map((name) => put(ui, CCParticleSystemQuad.create(name)));
  expect(systems.map((system) => system.getTexture().getPixelsWide())).toEqual([10, 64, 64]);
  expect(systems.map((system) => system.getEmissionRate())).toEqual([10, 100, Infinity]);
  ui.advance(0.5);
  expect(systems.map((system) => system.isBlendAdditive() && system.getParticleCount() > 0)).toEqual([
    true,
    true,
    true,
  ]);
  ui.advance(1.5);
  expect(systems.map((system) => system.asTask().isFinished())).toEqual([false, false, true]);
});
