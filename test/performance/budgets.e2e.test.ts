import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { fetchedScript } from '../../bench/size/measure.mjs';
import { bundle, serve } from '../../bench/support.mjs';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/entry-points.mjs';
import { usePages } from '../support/page.js';

declare const cc, game, start;

const pages = usePages();

describe('a sprite, a label and a button fetch no more JavaScript than in plain PixiJS', () => {
  const sizes = {};

  beforeAll(async () => {
    const browser = await launchBrowser();
    try {
      for (const name of ['cocopix', 'cocopix-in-main', 'pixi']) sizes[name] = await fetchedScript(browser, name);
    } finally {
      await browser.close();
    }
  }, 120_000);

  // This target is missed, and docs/performance.md says by how much. Remove `.fails` once it is met.
  test.fails.each([
    ['in an async function, as the PixiJS page is written', 'cocopix-in-main'],
    ['with top-level await', 'cocopix'],
  ])('%s', (_, name) => {
    expect(sizes[name]).toBeLessThanOrEqual(sizes['pixi']);
  });

  test('and while that is missed, the excess is no more than the manual says', () => {
    const stated = /As an `async` function *\| ([\d.]+) kB/.exec(readFileSync(`${root}docs/performance.md`, 'utf8'))!;
    expect(sizes['cocopix-in-main']).toBeGreaterThan(50_000);
    expect(sizes['cocopix-in-main']).toBeLessThan(1000 * Number(stated[1]) + 100);
  });
});

test("a bundle without PixiJS's filters draws a filtered node plainly, and says what to import", async () => {
  const server = await serve(await bundle(`${root}test/performance/filtered.js`));
  const page = await pages.newPage();
  const warnings: string[] = [];
  page.removeAllListeners('console');
  page.on('console', (message) => warnings.push(message.text()));
  await page.goto(server.url);
  await page.waitForFunction('globalThis.pixel');
  server.close();
  expect(await page.evaluate('pixel')).toEqual([255, 0, 0, 255]);
  expect(warnings.filter((text) => text.includes("import 'pixi.js/filters'"))).toHaveLength(1);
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

/** What a heap snapshot holds of the page's own data. Compiled code grows for as long as the engine optimises. */
async function liveData(devtools) {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const live = { objects: 0, bytes: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at]];
    if (type === 'object' || type === 'closure') live.objects++;
    if (!['code', 'hidden', 'native'].includes(type)) live.bytes += nodes[at + fields.indexOf('self_size')];
  }
  return live;
}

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
    return { counts: { textures, nodes, jsEventListeners }, ...(await liveData(devtools)) };
  }
  // The first rounds compile code and fill pools.
  const before = await after(300);
  const end = await after(1000);
  expect(end.counts).toEqual(before.counts);
  // One object kept from every tenth round would show, and so would a list that grows.
  expect(end.objects - before.objects).toBeLessThan(100);
  expect(end.bytes - before.bytes).toBeLessThan(100_000);
});
