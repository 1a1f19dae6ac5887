import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { installGamepad } from './fake-gamepad.js';
import { openGame, press, violations } from './support.js';

declare const cc, game, pad, plug;
const pages = usePages();
const PATIENT = { timeout: 30_000 };
const focused = (page) => expect.poll(() => page.evaluate(() => document.activeElement!.textContent), PATIENT);
/** The text of the element that an attribute points at. */
const linked = (locator, name) =>
  expect.poll(
    () => locator.evaluate((it, key) => document.getElementById(it.getAttribute(key))?.textContent, name),
    PATIENT,
  );

test('a drop-down is a combobox that keeps the focus, and points at its list and its lit option', async () => {
  const page = await openGame(pages, () => {
    game.put(new cc.TextArea('Town'), 150, 280);
    game.put(new cc.Dropdown(Array.from({ length: 1000 }, (_, index) => `<b>${index}`)), 260, 280);
  });
  const box = page.getByRole('combobox', { name: 'Town' });
  await box.focus();
  await press(page, 'ArrowDown', ...'<b>70'.split(''), 'ArrowDown');
  await linked(box, 'aria-activedescendant').toBe('<b>71');
  await linked(box, 'aria-controls').toContain('<b>70');
  const lit = page.getByRole('listbox').getByRole('option', { selected: true });
  expect([await lit.getAttribute('aria-posinset'), await lit.getAttribute('aria-setsize')]).toEqual(['72', '1000']);
  expect([await box.getAttribute('aria-expanded'), await violations(page)]).toEqual(['true', []]);
  await press(page, 'Enter');
  await focused(page).toBe('<b>71');
  await linked(box, 'aria-controls').toBeUndefined();

  // A screen reader clicks with no pointer, and then a mouse does the same.
  await box.evaluate((it) => it.click());
  await page.getByRole('option', { name: '<b>72' }).evaluate((it) => (it.focus(), it.click()));
  await page.getByRole('listbox').waitFor({ state: 'detached' });
  await expect.poll(() => box.evaluate((it) => it === document.activeElement), PATIENT).toBe(true);
  await box.click();
  await page.getByRole('option', { name: '<b>73' }).click();
  await expect.poll(() => box.textContent(), PATIENT).toBe('<b>73');
  expect(await violations(page)).toEqual([]);
});

function buildInventory() {
  const updateCell = (cell, item) => {
    cell.addChildAtPosition(new cc.TextArea(`Hat ${item}`), 'center');
    cc.addTooltip(cell, () => `<i>Costs ${item}`);
    cc.makeDraggable(cell, { data: item, onEnd: ({ outcome }) => game.log.push(outcome) });
  };
  game.log = [];
  game.grid = game.put(new cc.GridView([...Array(300).keys()], { width: 220, height: 140, updateCell }), 10, 170);
  const head = game.put(new cc.CCSprite('GJ_playBtn2_001.png').set({ accessibleName: 'Head' }), 400, 240);
  cc.makeDropTarget(head, { onDrop: (item) => game.log.push(item) });
}

test('a grid has rows and cells, a tooltip describes its cell, and a screen reader drags by clicking', async () => {
  const page = await openGame(pages, buildInventory);
  const grid = page.getByRole('grid');
  await grid.waitFor();
  expect([await grid.getAttribute('aria-rowcount'), await grid.getAttribute('aria-colcount')]).toEqual(['100', '3']);
  await page.getByText('Before').focus();
  await press(page, 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  await focused(page).toBe('Hat 10');
  const cell = grid.locator('[role=row][aria-rowindex="4"]').getByRole('gridcell', { name: 'Hat 10' });
  await linked(cell, 'aria-describedby').toBe('<i>Costs 10');
  expect([await cell.getAttribute('aria-colindex'), await grid.locator('[tabindex="0"]').count()]).toEqual(['2', 1]);
  expect(await violations(page)).toEqual([]);

  await cell.evaluate((it) => it.click());
  await page.getByRole('status').getByText('Picked up.').waitFor();
  await focused(page).toBe('Head');
  expect(await violations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Head' }).evaluate((it) => it.click());
  await page.getByRole('status').getByText('Dropped.').waitFor();
  await focused(page).toBe('Hat 10');
  await page.getByRole('img', { name: 'Head' }).waitFor();
  expect(await page.evaluate('game.log')).toEqual([10, 'dropped']);
});

test('a gamepad walks through a grid, and drags a cell to its target', async () => {
  const page = await openGame(pages, buildInventory, { autoStart: false });
  await page.evaluate(installGamepad);
  await page.evaluate(() => plug(true));
  await page.waitForFunction(() => (game.director.step(), pad.polls > 3));
  const log = await page.evaluate(() => {
    for (const index of [13, 13, 15, 0, 1, 0, 0]) {
      for (const pressed of [true, false]) {
        pad.buttons[index].pressed = pressed;
        game.director.step();
      }
    }
    return game.log;
  });
  expect(log).toEqual(['cancelled', 4, 'dropped']);
});
