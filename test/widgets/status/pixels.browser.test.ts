import { Button, ccp, FLAlertLayer, LazySprite, LoadingSpinner, Notification, ProgressBar } from 'cocopix';
import { expect, test } from 'vitest';
import { grab, mouse } from '../../support/browser.js';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const near = (rect) =>
  Object.fromEntries(Object.entries(rect).map(([key, value]) => [key, expect.closeTo(value as number, -0.4)]));

test.each([
  ['level', 4],
  ['solid', 1.4],
] as const)('a %s bar is filled as far as it says, under any anchor and scale', (style, rim) => {
  const bar = new ProgressBar({ style, width: 200, progress: 30, fillColor: { r: 0, g: 255, b: 0 } });
  bar.setScale(2);
  stage.scene.addChildAtPosition(bar, 'left', ccp(40, 0), ccp(0, 1));
  const fill = () => grab().bounds((r, g) => g > 100 && r < 30);
  expect(fill()).toMatchObject(near({ x: 40 + 2 * rim, width: 0.3 * 2 * (200 - 2 * rim) }));
  bar.updateProgress(0);
  expect(fill()).toBeNull();
});

test('a spinner fills its square and turns', () => {
  stage.scene.addChildAtPosition(new LoadingSpinner(100), 'center');
  const before = grab();
  const { width, height } = before.bounds()!;
  expect(Math.max(width, height)).toBeLessThanOrEqual(100);
  expect(Math.min(width, height)).toBeGreaterThan(75);
  stage.step(0.25);
  const after = grab();
  // A quarter turn clockwise takes the top to the right.
  expect(after.at(ccp(279, 160))[0]).toBeCloseTo(before.at(ccp(240, 199))[0], -1.2);
  expect(after.at(ccp(279, 160))).not.toEqual(before.at(ccp(279, 160)));
});

test('a lazy sprite draws a blob, fitted into its box', async () => {
  const context = new OffscreenCanvas(200, 100).getContext('2d')!;
  context.fillStyle = '#f00';
  context.fillRect(0, 0, 200, 100);
  const lazy = new LazySprite(80, { autoResize: true });
  stage.scene.addChildAtPosition(lazy, 'center', ccp(0, 0), ccp(0, 0));
  lazy.loadFromData(await context.canvas.convertToBlob());
  await expect.poll(() => (stage.step(), lazy.isLoaded()), { timeout: 20_000 }).toBe(true);
  const picture = grab();
  expect([picture.bounds(), picture.at(centreOf(lazy))]).toEqual([
    near({ x: 240, y: 180, width: 80, height: 40 }),
    [255, 0, 0],
  ]);
});

test('a click shows a toast, which is drawn above a later popup and leaves no trace', async () => {
  const toast = new Notification('Could not save', 'error');
  const button = new Button('Save', () => toast.show());
  stage.scene.addChildAtPosition(button, 'top', ccp(0, -30));
  await mouse.click(centreOf(button));
  button.removeFromParent();
  const alert = FLAlertLayer.create('Title', 'Text', 'OK');
  alert.show();
  stage.step(0.3, 2);
  const reds = () => grab().bounds((r, g, b) => r > 220 && g < 90 && b < 90);
  const icon = reds()!;
  expect(ccp(icon.x + icon.width / 2, 0)).toEqual(near({ ...centreOf(toast.getIcon()), y: 0 }));
  alert.removeFromParent();
  stage.step(0.5, 4);
  expect(grab().bounds()).toBeNull();
  // Only the screen readers' live region stays, empty.
  await expect.poll(() => document.querySelectorAll('[role=region] *').length, { timeout: 20_000 }).toBe(1);
  expect(document.querySelector('[role=status]')!.textContent).toBe('');
});
