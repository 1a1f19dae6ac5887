import { Button, CCNode, FLAlertLayer, ListView, loadAssets, Task } from 'cocopix';
import { createTestDriver, type TestDriver } from 'cocopix/testing';
import { afterEach, beforeEach, expect, test } from 'vitest';

let ui: TestDriver;
beforeEach(async () => void (ui = await createTestDriver({ root: 'test/testing' })));
afterEach(() => ui.destroy());

test('throws what a callback throws, and says why a tap fails', () => {
  const button = Button.create('Play', () => JSON.parse('{'));
  button.setPosition(200, 100);
  button.setID('play');
  ui.show(button);
  expect(ui.find({ selector: 'play' })).toBe(button);
  expect(() => ui.tap('Play')).toThrow(SyntaxError);
  expect(() => ui.tap('Pley')).toThrow(/Visible texts:\s+"Play"/);
  button.setEnabled(false);
  expect(() => ui.tap('Play')).toThrow('disabled');
  button.setVisible(false);
  expect(() => ui.tap('Play')).toThrow('hidden');
});

test('scrolls a list', async () => {
  const list = ui.show(ListView.create(Array.from({ length: 100 }, (_, i) => `Row ${i}`)));
  list.setPosition(50, 50);
  expect(ui.texts()).toContain('Row 0');
  ui.drag(list, { x: 0, y: 100 });
  await ui.settle();
  expect(ui.texts()).not.toContain('Row 0');
  ui.wheel(list, -5000);
  await ui.settle();
  expect(ui.texts()).toContain('Row 0');
  expect(() => ui.find(/Row/)).toThrow(/\d+ nodes have/);
});

test('settles while a question is open, and names a task that goes on', async () => {
  ui.show(CCNode.create()).runTask(function* () {
    yield* FLAlertLayer.create('Shop', 'Buy?', 'No', 'Yes').ask();
    yield* Task.delay(1000);
  }, 'buy');
  await ui.settle();
  ui.tap('Yes');
  await expect(ui.settle({ seconds: 1, realSeconds: 0 })).rejects.toThrow('the task "buy"');
});

test('reads files from the root folder', async () => {
  await expect(loadAssets(['missing.png'])).rejects.toThrow('not found');
  ui = await createTestDriver({ skin: false });
  const { readdirSync } = await import('node:fs');
  const sheet = readdirSync('public/sheets').find((name) => name.endsWith('.plist'));
  const load = loadAssets([`sheets/${sheet}`]);
  await ui.settle();
  expect(load.isPending()).toBe(false);
  await load;
});
