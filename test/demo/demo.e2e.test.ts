import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { click, expectText, openDemo, PATIENCE, ready, tap, waitFor } from './support.js';

const pages = usePages();
const SUM = '50,000,005,000,000';

test.for([
  ['a mouse', click, { viewport: { width: 480, height: 320 } }],
  ['touch', tap, { viewport: { width: 240, height: 480 }, hasTouch: true, isMobile: true }],
] as const)('%s leads from the loading screen to a popup and back', async ([, press, options]) => {
  const page = await pages.newPage(options);
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/icons-sheet-*.json', (route) => held.then(() => route.continue()));
  await page.route('**/menu-loop.wav', () => {}); // The music never comes, and the menu must not wait for it.
  await page.goto('/');
  const progress = () => page.evaluate(`document.querySelector('progress').value`);
  await expect.poll(progress, PATIENCE).toBeGreaterThan(0);
  expect(await progress()).toBeLessThan(1);
  release();
  await ready(page);

  await press(page, 'open-settings');
  await waitFor(page, 'settings');
  expect(page.url()).toMatch(/#settings$/);
  await press(page, 'settings close-button');
  await waitFor(page, 'settings', false);
  await press(page, 'play');
  await waitFor(page, 'levels');
  await page.goBack();
  await waitFor(page, 'main-menu');
});

test('every route opens, as does every tab, and Escape goes up one level', async () => {
  const page = await openDemo(pages, 'no-such-route');
  await waitFor(page, 'main-menu');
  const paths = await page.evaluate<string[]>(`import('/demo/app/routes.ts').then(({ routes }) => [...routes.keys()])`);
  expect(paths).toContain('tasks/source');
  for (const path of paths) {
    const id = path.replaceAll('/', '-') || 'main-menu';
    await page.evaluate(`location.hash = '${path}'`);
    await waitFor(page, path.endsWith('source') ? `${id} lines` : id);
    await page.evaluate(`for (const tab of find('${id} tabs')?.items ?? []) (tab.activate(), director.step(0))`);
  }
  await page.evaluate(`location.hash = 'tasks/source'`);
  for (const id of ['tasks-source', 'tasks']) {
    await waitFor(page, id);
    await page.keyboard.press('Escape');
    await waitFor(page, id, false);
  }
  expect(await page.title()).toBe('Main menu - cocopix');
});

test('settings take effect, and outlast a reload and a turn of the screen', async () => {
  const page = await openDemo(pages, 'settings');
  await click(page, 'name');
  await page.keyboard.type('<cr>Cube');
  await click(page, 'music-mute');
  await click(page, 'effects-volume');
  await page.reload();
  await ready(page);
  await page.setViewportSize({ width: 320, height: 480 });
  await page.waitForFunction(`find('settings')?.mainLayer.getContentWidth() < 320`);
  await expectText(page, 'name', '<cr>Cube');
  const sound = await page.evaluate(`import('/src/audio/index.ts').then(({ SimpleAudioEngine }) =>
    [SimpleAudioEngine.get().isBackgroundMusicMuted(), SimpleAudioEngine.get().getEffectsVolume()])`);
  expect(sound).toEqual([true, 0.5]);
});

test.for([
  ['corrupt', `localStorage.setItem('cocopix-demo', '{"version":1,')`],
  ['of wrong types', `localStorage.setItem('cocopix-demo', '{"version":1,"name":7,"mascot":99,"musicVolume":"x"}')`],
  ['blocked', `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked'); } })`],
])('storage that is %s does no harm', async ([, script]) => {
  const page = await pages.newPage({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce' });
  await page.addInitScript(script);
  await page.goto('/#settings');
  await ready(page);
  await click(page, 'music-mute');
  const values = await page.evaluate(`[find('music-volume').getValue(), find('music-mute').isChecked()]`);
  expect(values).toEqual([0.5, true]);
});

test('a level can be played and paused, and keeps its best score', async () => {
  const page = await openDemo(pages, 'levels');
  await click(page, 'play-sky-steps');
  await waitFor(page, 'levels-1');
  const pass = (seconds) => page.evaluate(`for (let i = 0; i < ${seconds * 10}; i++) find('levels-1').update(0.1)`);
  await page.keyboard.press('Space');
  await page.keyboard.press('Escape');
  await waitFor(page, 'paused');
  await pass(11);
  await expectText(page, 'score', '0');
  await click(page, 'paused button-1');
  await page.waitForFunction(`find('score').getString() !== '0'`);
  await pass(11);
  await expectText(page, 'result title', 'New best!');
  const score = Number(await page.evaluate(`find('score').getString()`));
  expect(await page.evaluate(`JSON.parse(localStorage.getItem('cocopix-demo')).best[0]`)).toBe(score);
  expect(await page.evaluate(`JSON.parse(localStorage.getItem('cocopix-demo')).coins`)).toBe(100 + score);
  await click(page, 'result button-1');
  await waitFor(page, 'levels');
});

test('a comment can be posted, liked and deleted, and stays text', async () => {
  const page = await openDemo(pages, 'profile');
  await click(page, 'comment');
  await page.keyboard.type('<cr>hi</c>\n');
  await expectText(page, 'count', '100,001 comments');
  await page.evaluate(`find('comments').getRow(0).setID('first')`);
  await expectText(page, 'first text', '<cr>hi</c>');
  await click(page, 'first like');
  await expectText(page, 'first likes', '1');
  await click(page, 'first delete');
  await click(page, 'confirm button-2');
  await expectText(page, 'count', '100,000 comments');
  expect(await page.evaluate(`find('comments').getItem(0).author`)).toBe('TurboCube1');
});

test('the sum is right both ways, and Cancel and closing stop it', async () => {
  const page = await openDemo(pages, 'tasks');
  const sums = () =>
    page.evaluate(`cc.TaskScheduler.get().getPendingTasks().filter(({ name }) => name === 'sum').length`);
  const setBudget = (ms) => page.evaluate(`cc.TaskScheduler.get().budget = ${ms}`);
  await click(page, 'worker');
  await expectText(page, 'status', SUM);

  await setBudget(0.5); // So that a fast machine does not finish first.
  await click(page, 'coroutine');
  await click(page, 'cancel');
  await expectText(page, 'status', 'Cancelled');
  expect(await sums()).toBe(0);

  await click(page, 'coroutine');
  await setBudget(200);
  await expectText(page, 'status', SUM);

  await setBudget(0.5);
  await click(page, 'coroutine');
  expect(await sums()).toBe(1);
  await page.keyboard.press('Escape');
  await waitFor(page, 'tasks', false);
  await page.evaluate(`for (let i = 0; i < 3; i++) director.step(0)`);
  expect(await sums()).toBe(0);
});

test('a dropped sheet or font is shown, and one without its image says so', async () => {
  const page = await openDemo(pages, 'sheets');
  await expectText(page, 'status', '36 frames, 1 image');
  async function drop(...names: string[]) {
    const files = names.map((name) => [name, [...readFileSync(`src/skin/art/${name}`)]]);
    await page.evaluate(`{
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of ${JSON.stringify(files)}) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      director.canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }`);
  }
  const frames = readFileSync('src/skin/art/GJ_GameSheet03.plist', 'utf8').match(/\.png<\/key>/g)!.length;
  await drop('GJ_GameSheet03.plist', 'GJ_GameSheet03.png');
  await expectText(page, 'status', `${frames} frames, 1 image`);
  await drop('goldFont.fnt', 'goldFont.png');
  await expectText(page, 'status', '1 font, 1 image');
  await drop('GJ_GameSheet03.plist');
  await waitFor(page, 'error');
  expect(await page.evaluate(`find('error').getString()`)).toContain('GJ_GameSheet03.png');
});

test('a transition plays and comes back to the gallery, and the inspector opens from the URL', async () => {
  const page = await openDemo(pages, 'actions');
  await page.evaluate(`find('tabs').items[2].activate()`);
  await click(page, 'slideinl');
  await waitFor(page, 'actions', false);
  await waitFor(page, 'actions');
  expect(await page.evaluate('director.sceneCount()')).toBe(1);

  await page.goto('/?inspect');
  await page.getByText('main-menu').first().waitFor();
});
