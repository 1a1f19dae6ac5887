// A still game asks the browser for nothing. The page's clock is Playwright's, so no test here depends on real time.
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, pixi, game, start, asked;

const pages = usePages();

/** A game that has come to rest. `pass` lets time go by, and gives how often the browser has called the page. */
async function openGame(prepare = () => {}) {
  const page = await pages.open('<style>body { margin: 0 }</style>', { viewport: { width: 480, height: 320 } });
  await page.clock.install();
  await page.evaluate(async () => {
    Object.assign(globalThis, { asked: { calls: 0 } });
    for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
      const real = globalThis[name];
      globalThis[name] = (callback, delay) => real((...args) => (asked.calls++, callback(...args)), delay);
    }
    await start();
    game.log = [];
  });
  await page.evaluate(prepare);
  await page.clock.pauseAt((await page.evaluate('Date.now()')) + 5000);
  async function pass(ms) {
    await page.clock.runFor(ms);
    return page.evaluate(() => [asked.calls, (asked.calls = 0)][0]);
  }
  // This clock gives a frame every 16 ms. Each test starts just before one, so that its times are the same in every run.
  await pass(2014 - (Math.floor(await page.evaluate('performance.now()')) % 16));
  const draws = () => page.evaluate('game.director.$engine.draws');
  return { page, pass, draws, log: () => page.evaluate('game.log') };
}

test('a still scene asks for no frame and runs no timer, also with a popup, a list, a field and a toast in it', async () => {
  const { pass } = await openGame(() => {
    const popup = cc.Popup.create(300, 200, { title: 'Settings' });
    const spinner = cc.LoadingSpinner.create(30);
    spinner.setVisible(false);
    const parts = [cc.ListView.create(['a', 'b']), cc.TextInput.create(100, 'Name'), cc.Slider.create(), spinner];
    for (const part of [...parts, cc.CCLabelTTF.create('Hi', 'serif', 12)]) popup.mainLayer.addChild(part);
    popup.show();
    cc.Notification.create('Saved', 'success', 0).show();
  });
  expect(await pass(60_000)).toBe(0);
});

const WAKERS = {
  'a setter': () => game.button.setPositionX(200),
  'a new child': () => game.scene.addChild(cc.CCLabelBMFont.create('New', 'bigFont.fnt')),
  'an action': () => game.button.runAction(cc.CCMoveBy.create(0.3, 10, 0)),
  'a timer': () => game.button.scheduleOnce(() => game.button.setScale(2), 0.5),
  'a finished task': () => game.button.listen(cc.Task.immediate(2), (scale) => game.button.setScale(scale)),
  'a delay': () => game.button.listen(cc.Task.delay(0.5), () => game.button.setScale(2)),
  'a promise': () => void game.button.wait(Promise.resolve()).then(() => game.button.setScale(2)),
  'a store': () => game.post(2),
  'a shape': () => game.shape.drawDot(cc.ccp(5, 5), 4, cc.ccc3(0, 0, 255)),
  "a progress timer's sprite": () => game.progress.getSprite().setColor(0, 0, 255),
  'a layout option': () => game.button.setLayoutOptions(cc.AnchorLayoutOptions.create('top')),
  'a spinner that is shown for a while': () => {
    game.spinner.setVisible(true);
    game.scene.scheduleOnce(() => game.spinner.setVisible(false), 0.5);
  },
  'a change of scene': () => game.director.replaceScene(cc.CCTransitionFade.create(0.3, cc.CCScene.create())),
  'a popup': () => cc.FLAlertLayer.create('Title', 'Text', 'OK').show(),
  'invalidate()': () => game.director.invalidate(),
};

test('each kind of change wakes it to draw, and then it sleeps again', async () => {
  const { page, pass, draws } = await openGame(() => {
    const store = { subscribe: (hear) => ((game.post = hear)(1), () => {}) };
    game.button.watch(store, (value) => game.button.setRotation(value));
    game.scene.addChild((game.shape = cc.CCDrawNode.create()));
    game.scene.addChild((game.progress = cc.CCProgressTimer.create(new cc.CCSprite('GJ_infoIcon_001.png'))));
    game.scene.addChild((game.spinner = cc.LoadingSpinner.create(30)));
    game.progress.setPercentage(50);
    game.spinner.setVisible(false);
  });
  for (const [name, change] of Object.entries(WAKERS)) {
    await page.evaluate('game.button.setScale(1)');
    await pass(1000);
    const before = await draws();
    await page.evaluate(`void (${change.toString()})()`);
    await pass(1500);
    expect([name, (await draws()) > before, await pass(10_000)]).toEqual([name, true, 0]);
  }
});

test('an animated PixiJS container keeps it awake for as long as it shows', async () => {
  const { page, pass, draws } = await openGame();
  await page.evaluate(() => {
    game.scene.addChild((game.hosted = cc.CCPixiNode.create(new pixi.Container(), { animated: true })));
  });
  const before = await draws();
  await pass(500);
  expect((await draws()) - before).toBeGreaterThan(25);
  await page.evaluate('game.hosted.setVisible(false)');
  await pass(1000);
  expect(await pass(10_000)).toBe(0);
});

test('a click, a key and a resize wake it', async () => {
  const { page, pass, draws } = await openGame();
  const inputs = [
    () => page.keyboard.press('Tab'),
    () => page.mouse.move(100, 270).then(() => page.mouse.down()),
    () => page.mouse.up(),
    async () => {
      await page.setViewportSize({ width: 600, height: 320 });
      await expect.poll(() => page.evaluate('game.director.getWinSize().width')).toBe(600);
    },
  ];
  for (const input of inputs) {
    const before = await draws();
    await input();
    await pass(1500);
    expect([String(input), (await draws()) > before, await pass(10_000)]).toEqual([String(input), true, 0]);
  }
  expect(await page.evaluate('game.taps')).toBe(1);
});

test('a slow timer fires on time, with the whole interval as its dt, and the frames sleep in between', async () => {
  const { page, pass, log } = await openGame();
  await page.evaluate(() => {
    const since = performance.now();
    game.scene.schedule((dt) => game.log.push([(performance.now() - since) / 1000, dt]), 10);
  });
  expect(await pass(35_000)).toBeLessThan(40);
  const near = (seconds) => expect.closeTo(seconds, 1);
  expect(await log()).toEqual([10, 20, 30].map((at) => [near(at), near(10)]));
});

test('a timer keeps its time when the game is woken, paused or slowed while it waits', async () => {
  const { page, pass, log } = await openGame();
  await page.evaluate(() => {
    const since = performance.now();
    game.scene.scheduleOnce(() => game.log.push((performance.now() - since) / 1000), 10);
  });
  const steps = [
    'button.setScale(2)',
    'director.pause()',
    'director.resume()',
    'director.getScheduler().setTimeScale(0.5)',
  ];
  for (const step of steps) {
    await pass(2000);
    await page.evaluate(`game.${step}`);
  }
  await pass(20_000);
  // Six of its seconds pass in the first eight, and the last four take eight more.
  expect(await log()).toEqual([expect.closeTo(16, 1)]);
});

test('after a sleep the first dt is that of a usual frame, and a new timer has its whole delay ahead', async () => {
  const { page, pass, log } = await openGame();
  await pass(60_000);
  await page.evaluate(() => {
    game.scene.update = (dt) => (game.log.push(dt), game.scene.unscheduleUpdate());
    game.scene.scheduleUpdate();
  });
  await pass(60_000);
  await page.evaluate(() => game.scene.scheduleOnce(() => game.log.push('fired'), 1));
  await pass(900);
  expect(await log()).toEqual([1 / 60]);
  await pass(200);
  expect(await log()).toEqual([1 / 60, 'fired']);
});

test('a paused game sleeps although it has actions, and they go on from where they were', async () => {
  const { page, pass } = await openGame();
  await page.evaluate(() => void game.button.runAction(cc.CCMoveBy.create(2, 200, 0)));
  await pass(1000);
  await page.evaluate('game.director.pause()');
  await pass(1000);
  expect(await pass(10_000)).toBe(0);
  await page.evaluate('game.director.resume()');
  await pass(500);
  expect(Math.abs((await page.evaluate('game.button.getPositionX()')) - 250)).toBeLessThan(6);
});
