import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { samplesOf } from '../../scripts/package-check/samples.mjs';
import { usePages } from '../support/page.js';

const pages = usePages();

/** The manual's sample that holds `words`, as the body of an async function of the page. */
function sample(file, words) {
  const { code } = samplesOf(file).find((each) => each.code.includes(words));
  return transformSync(code, { loader: 'ts' })
    .code.replace(/import (\{[^}]*\}) from "cocopix";/, 'const $1 = cc;')
    .replace(/import (\{[^}]*\}) from "cocopix\/skin";/, 'const $1 = { loadDefaultSkin: window.loadDefaultSkin };')
    .replace(/^export /gm, '');
}

const run = (page, body) => page.evaluate(`(async () => { ${body} })()`);

describe("the manual's pause sample", () => {
  test.each([
    ['its button', 'director.getRunningScene().getChildByType(cc.FLAlertLayer).button1.activate()'],
    ['a change of scene', 'director.replaceScene(cc.CCScene.create())'],
    ['the end of the director', 'director.destroy()'],
  ])('unpauses, with no error, after %s', async (_name, interrupt) => {
    const page = await pages.open();
    await run(
      page,
      `window.isPaused = false;
      const app = new pixi.Application();
      await app.init({ width: 480, height: 320 });
      document.body.append(app.canvas);
      ${sample('docs/scenes.md', 'isPaused = true')}
      window.director = director;`,
    );
    await page.waitForFunction('director.getRunningScene()');
    await page.keyboard.press('Escape');
    await page.waitForFunction('isPaused && director.getRunningScene().getChildByType(cc.FLAlertLayer)');
    await run(
      page,
      `const frames = director.getTotalFrames(); while (director.getTotalFrames() === frames) await new Promise(requestAnimationFrame); ${interrupt}`,
    );
    await page.waitForFunction('!isPaused');
    expect(await page.evaluate('isPaused')).toBe(false);
  });
});

describe("the manual's React recipe", () => {
  test.each([
    ['at once, as in strict mode', ''],
    ['while it loads', 'while (started.length === 0) await new Promise((wake) => setTimeout(wake));'],
    ['when it is running', 'while (shown.length === 0) await new Promise((wake) => setTimeout(wake));'],
  ])('gives one new director if it is unmounted and mounted in one tick, %s', async (_name, wait) => {
    const page = await pages.open('<div style="height: 200px"></div>');
    await run(
      page,
      `${sample('docs/getting-started.md', 'function mount')}
      Object.assign(window, { started: [], shown: [] });
      const start = (name) => async (director) => {
        started.push(name);
        await loadDefaultSkin();
        director.runWithScene(cc.CCScene.create());
        shown.push(name);
      };
      const parent = document.querySelector('div');
      const unmount = mount(parent, start('first'));
      ${wait}
      unmount();
      mount(parent, start('second'))();
      mount(parent, start('third'));`,
    );
    await page.waitForFunction('shown.includes("third") && cc.CCDirector.get().getRunningScene()');
    expect(await page.evaluate('[document.querySelectorAll("canvas").length, started.includes("second")]')).toEqual([
      1,
      false,
    ]);
  });
});

describe('in a real page', () => {
  async function openGame(body) {
    const page = await pages.open();
    await run(
      page,
      `window.director = await cc.CCDirector.create(); await loadDefaultSkin(); window.log = []; ${body}`,
    );
    await page.waitForFunction('director.getRunningScene()');
    return page;
  }

  test('a double click on a Back button that takes 250 ms pops one scene', async () => {
    const page = await openGame(`
      const top = cc.CCScene.create();
      const back = () => {
        for (const end = performance.now() + 250; performance.now() < end; );
        director.popScene();
      };
      top.addChildAtPosition(cc.Button.create('Back', back), 'center');
      director.runWithScene(cc.CCScene.create());
      director.pushScene(top);`);
    await page.mouse.dblclick(320, 180);
    await page.waitForFunction('director.getRunningScene().getChildrenCount() === 0');
    expect(await page.evaluate('cc.CCDirector.get().sceneCount()')).toBe(1);
  });

  test('a wait does not go on after an earlier one has removed its node, and its cancellation is no error', async () => {
    const page = await openGame(`
      const scene = cc.CCScene.create();
      director.runWithScene(scene);
      for (let count = 0; count < 8; count++) {
        const [victim, task] = [cc.CCNode.create(), cc.Task.delay(0.05)];
        scene.addChild(victim);
        (async () => {
          await scene.wait(task);
          for (let i = 0; i < count; i++) await null;
          victim.removeFromParent();
        })();
        (async () => {
          try {
            await victim.wait(task);
            log.push('next line');
          } finally {
            log.push('finally');
          }
        })();
      }`);
    await page.waitForFunction('log.length >= 8');
    expect(await page.evaluate('log')).toEqual(Array(8).fill('finally'));
  });

  test.each([
    ['after', 'change(); form.show();'],
    ['before', 'form.show(); change();'],
  ])('a field takes typing in a popup that a click shows right %s a change of scene', async (_name, steps) => {
    const page = await openGame(`
      const scene = cc.CCScene.create();
      const change = () => director.replaceScene(cc.CCScene.create());
      const open = () => {
        const form = new cc.Popup(200, 100);
        form.mainLayer.addChildAtPosition((window.field = new cc.TextInput(100)), 'center');
        field.focus();
        ${steps}
      };
      scene.addChildAtPosition(cc.Button.create('Open', open), 'center');
      director.runWithScene(scene);`);
    await page.mouse.click(320, 180);
    await page.waitForFunction('field.isFocused() && field.getParent().getScale() === 1');
    await page.keyboard.type('Ann');
    expect(await page.evaluate('field.getString()')).toBe('Ann');
  });
});
