import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { openDemo } from './support.js';
import { type Press, tour, TOUR_TIMEOUT } from './tour.js';

const pages = usePages();

test('the whole demo is played by keyboard alone', { timeout: TOUR_TIMEOUT }, async () => {
  const page = await openDemo(pages, '', { viewport: { width: 300, height: 200 } });
  const press: Press = async (name, during) => {
    const key = name === 'next' ? 'PageDown' : name;
    await page.keyboard.down(key);
    await during?.();
    await page.keyboard.up(key);
    await page.evaluate('new Promise(requestAnimationFrame)');
  };
  await tour(page, press, async (text) => {
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
  });
  expect(await page.evaluate(`JSON.parse(localStorage['cocopix-demo'])`)).toMatchObject({
    name: 'Ada',
    musicMuted: true,
  });
});
