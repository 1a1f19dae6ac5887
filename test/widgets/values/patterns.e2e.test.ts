import { expect, test } from 'vitest';
import { installGamepad } from '../../access/fake-gamepad.js';
import { openGame, press, violations } from '../../access/support.js';
import { usePages } from '../../support/page.js';

declare const cc, game, pad, plug;
const pages = usePages();

const open = (build: () => void, options = {}) => openGame(pages, build, options);
const valueOf = (locator) =>
  locator.evaluate((it) => [it.ariaValueMin, it.ariaValueNow, it.ariaValueMax, it.ariaValueText]);

test('a switch and a stepper are one named stop each, and follow their patterns', async () => {
  const page = await open(() => {
    game.put(new cc.Switch('Music'), 240, 280);
    game.put(new cc.TextArea('Quality'), 130, 230);
    game.put(new cc.Stepper(['Low', 'Medium', 'High']), 240, 230);
  });
  const stepper = page.getByRole('spinbutton', { name: 'Quality' });
  await stepper.waitFor();
  await page.getByText('Before').focus();
  await press(page, 'Tab', 'Space', 'Tab', 'ArrowUp', 'Tab');
  await page.getByRole('switch', { name: 'Music', checked: true }).waitFor();
  await expect.poll(() => valueOf(stepper)).toEqual(['0', '1', '2', 'Medium']);
  expect(await page.evaluate(() => document.activeElement!.textContent)).toBe('Count');
  expect(await violations(page)).toEqual([]);
});

test('a colour is picked with the keyboard alone, among named controls', async () => {
  const page = await open(() => void (game.answer = new cc.ColorPickPopup(cc.ccc4(255, 0, 0, 255)).ask()));
  const dialog = page.getByRole('dialog', { name: 'Select Color' });
  await dialog.getByRole('button', { name: 'OK' }).waitFor();
  for (const name of ['Hue', 'Saturation', 'Brightness', 'Opacity'])
    await dialog.getByRole('slider', { name }).waitFor();
  expect(await violations(page)).toEqual([]);
  await dialog.getByRole('textbox', { name: 'Hex' }).focus();
  await page.keyboard.type('#0f0');
  await press(page, 'Tab');
  await expect.poll(() => valueOf(dialog.getByRole('slider', { name: 'Hue' }))).toEqual(['0', '120', '360', '120°']);
  await press(page, 'Tab', 'Tab', 'PageDown', 'Tab', 'Home', 'Tab', 'Enter');
  expect(await page.evaluate(() => game.answer.getFinishedValue())).toEqual({ r: 0, g: 230, b: 0, a: 0 });
});

test('a gamepad changes a colour, passes through the field, resets it and confirms', async () => {
  const page = await open(() => {}, { autoStart: false });
  await page.evaluate(installGamepad);
  await page.evaluate(() => plug(true));
  await page.waitForFunction(() => (game.director.step(), pad.polls > 0));
  const seen = await page.evaluate(() => {
    const [A, UP, DOWN, LEFT, RIGHT] = [0, 12, 13, 14, 15];
    game.director.setMotionReduced(true);
    const popup = new cc.ColorPickPopup(cc.ccc3(255, 0, 0));
    const answer = popup.ask();
    const tap = (...indices) => {
      for (const index of indices) {
        for (const isPressed of [false, true, false]) {
          pad.buttons[index].pressed = isPressed;
          game.director.step(0.05);
        }
      }
      return Object.values(popup.getPickedColor());
    };
    return [tap(DOWN, RIGHT), tap(UP, UP, A), tap(DOWN, DOWN, DOWN, LEFT, DOWN, DOWN, A), answer.getFinishedValue()];
  });
  expect(seen).toEqual([[255, 21, 0], [255, 0, 0], [255, 5, 5], { r: 255, g: 5, b: 5 }]);
});
