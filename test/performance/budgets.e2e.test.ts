import { expect, test } from 'vitest';
import { fetchedScript } from '../../bench/size/measure.mjs';
import { launchBrowser } from '../../scripts/browser.mjs';
import { usePages } from '../support/page.js';

declare const cc, game, start;

const pages = usePages();

test('a sprite, a label and a button fetch no more JavaScript than in plain PixiJS', async () => {
  const browser = await launchBrowser();
  try {
    const ours = await fetchedScript(browser, 'cocopix');
    expect(ours).toBeGreaterThan(50_000);
    expect(ours).toBeLessThanOrEqual(await fetchedScript(browser, 'pixi'));
  } finally {
    await browser.close();
  }
});

test('a typical popup takes at most 3 draw calls, with the scene behind it', async () => {
  const page = await pages.open();
  const calls = await page.evaluate(async () => {
    await start({ autoStart: false });
    const gl = game.director.canvas.getContext('webgl2');
    const settings = cc.Popup.create(300, 200, { title: 'Settings' });
    const controls = [
      cc.CheckBox.create('Music'),
      cc.Slider.create(),
      cc.Button.create('Save'),
      cc.TextArea.create('<cg>Hi</c>'),
    ];
    for (const control of controls) settings.mainLayer.addChild(control);
    return [cc.FLAlertLayer.create('Title', 'Some <cg>text</c>.', 'No', 'Yes'), settings].map((popup) => {
      let count = 0;
      gl.drawElements = gl.drawArrays = () => count++;
      popup.show();
      game.director.step();
      popup.close();
      return count;
    });
  });
  expect(Math.min(...calls)).toBeGreaterThan(0);
  expect(Math.max(...calls)).toBeLessThanOrEqual(3);
});

test('after 1,000 rounds of popups and scene changes, the heap, the textures and the DOM are where they began', async () => {
  const page = await pages.open('', { viewport: { width: 48, height: 32 } });
  const devtools = await page.context().newCDPSession(page);
  await page.evaluate(async () => {
    await start({ autoStart: false });
    const gl = game.director.canvas.getContext('webgl2');
    const [create, remove] = [gl.createTexture.bind(gl), gl.deleteTexture.bind(gl)];
    game.textures = 0;
    gl.createTexture = () => (game.textures++, create());
    gl.deleteTexture = (texture) => (game.textures--, remove(texture));
  });
  async function after(rounds) {
    const textures = await page.evaluate(async (count) => {
      const { director } = game;
      for (let round = 0; round < count; round++) {
        const scene = cc.CCScene.create();
        scene.addChild(cc.Button.create(`Round ${round}`));
        const Transition = round % 10 === 0 ? cc.CCTransitionCrossFade : cc.CCTransitionFade;
        director.replaceScene(Transition.create(0, scene));
        director.step();
        director.step();
        const popup = cc.Popup.create(200, 100, { title: 'Title' });
        const field = cc.TextInput.create(100, 'Name');
        popup.mainLayer.addChild(field);
        popup.mainLayer.addChild(cc.ListView.create(['a', 'b']));
        popup.listen(cc.Task.delay(100), () => {});
        popup.show();
        field.focus();
        director.step();
        popup.close();
        if (round % 50 === 0) await new Promise((resolve) => setTimeout(resolve));
      }
      director.replaceScene(cc.CCScene.create());
      director.step();
      await cc.Task.delay(1);
      director.step();
      return game.textures;
    }, rounds);
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return { counts: { textures, nodes, jsEventListeners }, usedSize };
  }
  // The first rounds compile code and fill pools.
  const before = await after(300);
  const end = await after(1000);
  expect(end.counts).toEqual(before.counts);
  // Room for compiled code. A single node kept from each round would take more.
  expect(end.usedSize - before.usedSize).toBeLessThan(300_000);
});
