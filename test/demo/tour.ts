import type { Page } from 'playwright';
import { expect } from 'vitest';
import { expectText, PATIENCE, waitFor } from './support.js';

/** The tour is as long as many tests together. */
export const TOUR_TIMEOUT = 360_000;

/** Presses a key or its gamepad button. `next` goes to the next tab or page. It is held while `during` runs. */
export type Press = (key: string, during?: () => Promise<unknown>) => Promise<unknown>;

/** Runs in the page: the name of the element with the DOM focus, and how far it is from the one named `name`. */
function look(name: string) {
  // A grid's cell is named by what it holds.
  const nameOf = (element: Element) =>
    (element.role === 'gridcell' ? element.firstElementChild : element)?.ariaLabel ?? element.textContent;
  const active = document.activeElement!;
  const from = active.getBoundingClientRect();
  // Only one tab of a bar, or cell of a grid, is a stop for Tab, though the arrows reach them all.
  const stops = '[tabindex="0"], [role="tab"], [role="radio"], [role="gridcell"]';
  const target = [...document.querySelectorAll(stops)].find((element) => nameOf(element) === name);
  const to = target?.getBoundingClientRect() ?? from;
  const [x, y] = [to.x - from.x + (to.width - from.width) / 2, to.y - from.y + (to.height - from.height) / 2];
  return { isThere: active.matches(stops) && nameOf(active) === name, at: nameOf(active), x, y };
}

/** Heads for a control with the arrows as a player would, trying another way where one has led nowhere. */
async function reach(page: Page, press: Press, name: string): Promise<void> {
  await page
    .getByLabel(name, { exact: true })
    .or(page.getByText(name, { exact: true }))
    .first()
    .waitFor({ state: 'attached' });
  const visits: (string | null)[] = [];
  while (visits.length < 40) {
    const { isThere, at, x, y } = await page.evaluate(look, name);
    if (isThere) return;
    const ways = Object.entries({ ArrowDown: y, ArrowUp: -y, ArrowRight: x, ArrowLeft: -x }).sort(
      (a, b) => b[1] - a[1],
    );
    // A scroller keeps the focus until it has reached its end.
    if (at === 'Scrolling area') await press(y > 0 ? 'ArrowDown' : 'ArrowUp');
    else await press(ways[visits.filter((each) => each === at).length % 4]![0]);
    visits.push(at);
  }
  throw new Error(`"${name}" was not reached: ${visits.join(' > ')}`);
}

/** Visits every screen and tab of the demo, and uses something on each. */
export async function tour(page: Page, press: Press, type?: (text: string) => Promise<void>): Promise<void> {
  const use = async (name: string) => {
    await reach(page, press, name);
    await press('Enter');
  };
  const open = async (name: string, id: string) => {
    await use(name);
    await waitFor(page, id);
  };
  const close = async (id: string, opener?: string) => {
    await press('Escape');
    await waitFor(page, id, false);
    if (opener) await expect.poll(async () => (await page.evaluate(look, opener)).isThere, PATIENCE).toBe(true);
  };
  const turnTo = async (...tabs: string[]) => {
    for (const name of tabs) {
      await (type ? use(name) : press('next'));
      await page.getByRole('tab', { name, selected: true }).waitFor();
    }
  };
  const read = (expression: string) => page.evaluate(expression);

  await open('Open settings', 'settings');
  if (type) {
    await reach(page, press, 'Name');
    await type('Ada');
    await expectText(page, 'settings name', 'Ada');
    await press('Tab');
  }
  await reach(page, press, 'Music volume');
  const volume = (await read(`find('music-volume').getValue()`)) as number;
  await press('ArrowLeft');
  expect(await read(`find('music-volume').getValue()`)).toBeCloseTo(volume - 0.05);
  await use('Mute music');
  await page.getByRole('checkbox', { name: 'Mute music', checked: true }).waitFor();
  await close('settings', 'Open settings');

  await open('Open profile', 'profile');
  await reach(page, press, 'Delete');
  for (let i = 0; i < 5; i++) await press('ArrowDown');
  expect(await read(`find('comments').getScrollOffset()`)).toBeGreaterThan(0);
  await open('Delete', 'confirm');
  await use('Delete');
  await expectText(page, 'count', '99,999 comments');
  await close('profile', 'Open profile');

  await open('Open Shop', 'shop');
  await use('Free coins');
  await expectText(page, 'coins', '125');
  await use('Sort');
  await page.getByRole('option', { name: 'Highest price' }).waitFor();
  await press('ArrowDown');
  await press('Enter');
  await page.waitForFunction(`find('hats').getItem(0).hat.id === 'crown'`);
  await use('Helmet, 120 coins');
  await use('Buy for 120');
  await expectText(page, 'coins', '5');
  await reach(page, press, 'Helmet, owned');
  await press('Enter', () => page.getByText(/^Picked up/).waitFor({ state: 'attached' }));
  await press('Enter');
  await waitFor(page, 'mascot wears-viking');
  await use('Take off');
  await waitFor(page, 'mascot wears-viking', false);
  await use('Close');
  await waitFor(page, 'shop', false);

  await open('Open Widgets', 'widgets');
  await use('Default');
  await page.getByRole('status').getByText('Tapped').waitFor({ state: 'attached' });
  await turnTo('Values', 'Status', 'Text');
  await close('widgets', 'Open Widgets');

  await open('Open Actions', 'actions');
  await turnTo('Easings', 'Scenes', 'Sound');
  await close('actions');

  await open('Open Tasks', 'tasks');
  await use('Worker');
  await expectText(page, 'tasks status', '50,000,005,000,000');
  await turnTo('Search');
  await close('tasks');

  await open('Open Fonts', 'fonts');
  await use('Spiel starten');
  await page.getByRole('status').getByText('Drachenhöhle').waitFor({ state: 'attached' });
  await close('fonts');

  await open('Open Sheets', 'sheets');
  await reach(page, press, 'Pick files');
  await close('sheets');

  await open('View source', 'source lines');
  await reach(page, press, 'Scrolling area');
  await press('ArrowDown');
  expect(await read(`find('lines').getScrollOffset()`)).toBeGreaterThan(0);
  await close('source');

  await open('Play', 'levels');
  await press('next');
  expect(await read(`find('pages').getPage()`)).toBe(1);
  await use((await read(`import('/demo/app/levels.ts').then(({ levels }) => 'Play ' + levels[1].name)`)) as string);
  await waitFor(page, 'score');
  await press(type ? 'Space' : 'Enter');
  expect(await read('director.isNavigationEnabled()')).toBe(false);
  await press('Escape');
  await open('Quit', 'levels');
  await open('Back', 'main-menu');
}
