import { expect, test } from 'vitest';
import { installGamepad } from '../access/fake-gamepad.js';
import { usePages } from '../support/page.js';
import { openDemo } from './support.js';
import { tour, TOUR_TIMEOUT } from './tour.js';

const pages = usePages();
const BUTTONS = { Enter: 0, Escape: 1, next: 5, ArrowUp: 12, ArrowDown: 13, ArrowLeft: 14, ArrowRight: 15 };

test('the whole demo is played by gamepad alone', { timeout: TOUR_TIMEOUT }, async () => {
  const page = await openDemo(pages, '', { viewport: { width: 300, height: 200 } });
  await page.evaluate(installGamepad);
  await page.evaluate('plug(true)');
  await page.waitForFunction('pad.polls > 0');
  const set = (key: string, isPressed: boolean) => `
    pad.buttons[${BUTTONS[key]}].pressed = ${isPressed};
    for (const seen = pad.polls; pad.polls === seen; ) await new Promise(requestAnimationFrame);`;
  const run = (steps: string) => page.evaluate(`(async () => {${steps}})()`);
  await tour(page, async (key, during) => {
    if (!during) return run(set(key, true) + set(key, false));
    await run(set(key, true));
    await during();
    return run(set(key, false));
  });
  expect(await page.evaluate(`JSON.parse(localStorage['cocopix-demo'])`)).toMatchObject({ musicMuted: true });
});
