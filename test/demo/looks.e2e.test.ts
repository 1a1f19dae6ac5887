import UPNG from 'upng-js';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { openDemo, PATIENCE, waitFor } from './support.js';

const pages = usePages();

test('the gallery switches among its looks, keeps what was typed, and leaves the menu as it was', async () => {
  const page = await openDemo(pages, 'widgets');
  /** The panel beside the title. */
  const panel = async () => {
    const shot = await page.screenshot({ clip: { x: 120, y: 30, width: 1, height: 1 } });
    return Array.from(new Uint8Array(UPNG.toRGBA8(UPNG.decode(shot))[0]).subarray(0, 3));
  };
  await page.getByRole('tab', { name: 'Values' }).click();
  const field = page.getByRole('textbox', { name: 'Digits only' });
  await field.click();
  await page.keyboard.type('42');
  const classic = await panel();
  for (const [name, color] of Object.entries({ Light: [255, 255, 255], Classic: classic, Dark: [30, 34, 44] })) {
    await page.getByRole('radio', { name }).click();
    await expect.poll(panel, PATIENCE).toEqual(color);
    expect(await field.inputValue()).toBe('42');
  }
  await page.keyboard.press('Escape');
  await waitFor(page, 'widgets', false);
  expect(await page.evaluate('director.getRunningScene().getTheme() === cc.getTheme()')).toBe(true);
});

test("the gallery's colour picker tints its swatch", async () => {
  const page = await openDemo(pages, 'widgets');
  await page.getByRole('tab', { name: 'Values' }).click();
  await page.mouse.move(240, 160);
  await page.mouse.wheel(0, 2000);
  await page.getByRole('button', { name: 'Pick a colour' }).click();
  await page.getByRole('dialog', { name: 'Select Color' }).getByRole('textbox').fill('2040FF');
  await page.getByRole('button', { name: 'OK', exact: true }).click();
  await page.getByRole('dialog', { name: 'Select Color' }).waitFor({ state: 'detached' });
  expect(await page.evaluate(`find('swatch').getColor()`)).toEqual({ r: 32, g: 64, b: 255 });
});
