import type { Page, Route } from 'playwright';
import UPNG from 'upng-js';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { centreOf, click, expectText, openDemo, PATIENCE, ready, waitFor } from './support.js';

const pages = usePages();
const SERVER = '**/sold-out-hats.json';

const stored = (page: Page) => page.evaluate(`JSON.parse(localStorage['cocopix-demo'] ?? '{}')`);
const expectToast = (page: Page, text: string) =>
  page.getByRole('status').getByText(text).waitFor({ state: 'attached' });

async function openWith(record: string): Promise<Page> {
  const page = await pages.newPage({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce' });
  await page.addInitScript((text) => (localStorage['cocopix-demo'] ??= text), record);
  await page.goto('/#shop');
  await ready(page);
  return page;
}

/** Keeps the server from answering. Gives its requests as they come. */
async function holdServer(page: Page): Promise<Route[]> {
  const requests: Route[] = [];
  await page.route(SERVER, (route) => void requests.push(route));
  return requests;
}

async function sortBy(page: Page, name: string): Promise<void> {
  await click(page, 'sort');
  await page.getByRole('option', { name }).click();
}

async function buy(page: Page, id: string, price: number): Promise<void> {
  await click(page, `hat-${id}`);
  await expectText(page, 'action', `Buy for ${price}`);
  await click(page, 'action');
}

async function dragToMascot(page: Page, id: string): Promise<void> {
  await page.mouse.move(...(await centreOf(page, `hat-${id}`)));
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(page, 'mascot')), { steps: 4 });
  await page.mouse.up();
}

test('the hats scroll, are sorted, and have tooltips', async () => {
  const page = await openDemo(pages);
  await click(page, 'open-shop');
  const firstHats = () => page.evaluate(`find('hats').getItems().slice(0, 2).map(({ hat }) => hat.id)`);
  const [x, y] = await centreOf(page, 'hat-fez');
  /** Whether the purple gap between two cells above the fez is covered by something dark. */
  const isCovered = async () => {
    const shot = await page.screenshot({ clip: { x: x + 30, y: y - 40, width: 1, height: 1 } });
    return new Uint8Array(UPNG.toRGBA8(UPNG.decode(shot))[0])[2]! < 60;
  };
  await page.mouse.move(x + 100, y - 150);
  await expect.poll(isCovered, PATIENCE).toBe(false);
  await page.mouse.move(x, y);
  await expect.poll(isCovered, PATIENCE).toBe(true);
  const description = await page.getByRole('gridcell', { name: 'Fez' }).getAttribute('aria-describedby');
  expect(await page.locator(`#${description}`).textContent()).toBe('Fez: Mind the tassel.');

  expect(await firstHats()).toEqual(['party', 'cap']);
  await sortBy(page, 'Name');
  await expect.poll(firstHats, PATIENCE).toEqual(['beanie', 'bow']);
  await sortBy(page, 'Highest price');
  await expect.poll(firstHats, PATIENCE).toEqual(['crown', 'wizard']);

  await page.mouse.move(...(await centreOf(page, 'hat-crown')));
  await page.mouse.wheel(0, 500);
  await page.waitForFunction(`find('hats').getScrollOffset() > 0 && !find('hats').isScrolling()`);
  await click(page, 'hat-cap');
  await expectText(page, 'chosen', 'Cap');
});

test('a hat is refused until it is bought, and is then worn, also after a reload', async () => {
  const page = await openDemo(pages, 'shop');
  await dragToMascot(page, 'fez');
  await expectToast(page, 'Buy the Fez first.');
  expect(await page.evaluate(`!!find('wears-fez')`)).toBe(false);

  await buy(page, 'fez', 30);
  await expectToast(page, 'The Fez is yours!');
  await expectText(page, 'coins', '70');
  await dragToMascot(page, 'fez');
  await waitFor(page, 'mascot wears-fez');

  await page.reload();
  await ready(page);
  await waitFor(page, 'mascot wears-fez');
  await expectText(page, 'coins', '70');
  await sortBy(page, 'Mine first');
  await page.waitForFunction(`find('hats').getItem(0).hat.id === 'fez'`);
  await page.evaluate(`location.hash = 'levels'`);
  await waitFor(page, 'pages wears-fez');
});

test('a purchase ends in a burst of stars, which removes itself', async () => {
  const page = await openDemo(pages, 'shop', { viewport: { width: 300, height: 200 } });
  const requests = await holdServer(page);
  await click(page, 'action');
  await expect.poll(() => requests.length, PATIENCE).toBe(1);
  await page.evaluate('director.setMotionReduced(false)');
  await Promise.all([page.waitForFunction(`find('stars')?.getParticleCount() > 0`), requests[0]!.continue()]);
  await waitFor(page, 'stars', false);
});

test('a purchase that fails says why and costs nothing', async () => {
  const page = await openDemo(pages, 'shop');
  await sortBy(page, 'Highest price');
  await page.waitForFunction(`find('hats').getItem(0).hat.id === 'crown'`);
  await buy(page, 'halo', 90);
  await expectToast(page, 'The Halo is sold out. Nothing was paid.');
  await buy(page, 'viking', 120);
  await expectToast(page, 'You have 100 of the 120 coins. Nothing was paid.');
  await page.route(SERVER, (route) => route.fulfill({ body: 'Closed for lunch' }), { times: 1 });
  await buy(page, 'top', 80);
  await expectToast(page, 'The shop did not answer. Nothing was paid.');

  await click(page, 'free-coins');
  await expectText(page, 'coins', '125');
  await buy(page, 'viking', 120);
  await expectText(page, 'coins', '5');
  expect(await stored(page)).toMatchObject({ coins: 5, ownedHats: ['viking'] });
});

test('impatient taps buy once, even within one frame', async () => {
  const page = await openDemo(pages, 'shop');
  const requests = await holdServer(page);
  await page.mouse.dblclick(...(await centreOf(page, 'action')));
  await expect.poll(() => requests.length, PATIENCE).toBe(1);
  await click(page, 'action');
  await requests[0]!.continue();
  await expectText(page, 'coins', '90');

  await click(page, 'hat-cap');
  await expectText(page, 'action', 'Buy for 15');
  await page.evaluate(`find('action').activate(), find('action').activate()`);
  await expect.poll(() => requests.length, PATIENCE).toBeGreaterThan(1);
  await requests[1]!.continue();
  await expectText(page, 'action', 'Wear');
  expect(requests).toHaveLength(2);
  expect(await stored(page)).toMatchObject({ coins: 75, ownedHats: ['party', 'cap'] });
});

test('closing the shop calls a purchase off, and the hat can be bought later', async () => {
  const page = await openDemo(pages);
  const requests = await holdServer(page);
  await click(page, 'open-shop');
  await buy(page, 'fez', 30);
  await expect.poll(() => requests.length, PATIENCE).toBe(1);
  await expectText(page, 'action', 'Buying...');
  await Promise.all([page.waitForEvent('requestfailed'), click(page, 'shop close-button')]);
  await waitFor(page, 'shop', false);

  await page.unroute(SERVER);
  await click(page, 'open-shop');
  await expectText(page, 'coins', '100');
  await buy(page, 'fez', 30);
  await expectText(page, 'action', 'Wear');
  expect(await stored(page)).toMatchObject({ coins: 70, ownedHats: ['fez'] });
});

test('a record without a purse keeps all its values, also after a purchase', async () => {
  const record =
    '{"version":1,"name":"Ada","mascot":7,"musicVolume":0.25,"effectsVolume":0.1,"musicMuted":true,"effectsMuted":true,"lessMotion":true,"best":[9,0,4,12]}';
  const { version, ...values } = JSON.parse(record);
  const page = await openWith(record);
  expect(await page.evaluate(`import('/demo/app/save.ts').then(({ saved }) => saved)`)).toMatchObject(values);
  await buy(page, 'cap', 15);
  await expectText(page, 'coins', '85');
  expect(await stored(page)).toEqual({ version, ...values, coins: 85, ownedHats: ['cap'], wornHat: null });
});

test.for([
  ['"coins":-5,"ownedHats":"fez","wornHat":"fez"', { coins: 125, ownedHats: [], wornHat: null }],
  ['"coins":7.5,"ownedHats":["fez",3,"fez","gone"],"wornHat":"gone"', { coins: 32, ownedHats: ['fez'], wornHat: null }],
  ['"coins":99990,"ownedHats":["fez"],"wornHat":"fez"', { coins: 99_999, ownedHats: ['fez'], wornHat: 'fez' }],
] as const)('the purse is checked as it is read: %s', async ([fields, expected]) => {
  const page = await openWith(`{"version":1,"name":"Ada",${fields}}`);
  await click(page, 'free-coins');
  await expectText(page, 'coins', `${expected.coins}`);
  expect(await stored(page)).toMatchObject({ name: 'Ada', ...expected });
});
