import axe from 'axe-core';
import {
  Button,
  CCClippingRectangleNode,
  CCLabelBMFont,
  CCLayer,
  CCLayerColor,
  CCNode,
  CCSprite,
  ccc3,
  FLAlertLayer,
  Task,
} from 'cocopix';
import { openInspector } from 'cocopix/devtools';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { devtools, keyboard, mouse, touch } from '../support/browser.js';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const MARKUP = '<img src=x><b>';
const root = () => document.querySelector('cocopix-inspector')!.shadowRoot!;
const part = <T extends Element = HTMLElement>(selector: string) => root().querySelector<T>(selector)!;
const field = (name: string) => part<HTMLInputElement>(`[aria-label="${name}"]`);
const rows = () => [...root().querySelectorAll('[role=treeitem]')].map((row) => row.textContent);
const selected = () => part('[role=treeitem][aria-selected=true]')?.textContent;
const shown = () => part('.body').innerText;
const until = <T>(read: () => T) => expect.poll(read, { timeout: 10_000 });

async function click(target: Element) {
  target.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = target.getBoundingClientRect();
  await mouse.click(stage.director.convertToGL({ x: x + width / 2, y: y + height / 2 }));
}
const openTab = (name: string) =>
  click([...root().querySelectorAll('[role=tab]')].find((tab) => tab.textContent === name)!);

async function pick(point) {
  await click(field('Pick'));
  await mouse.click(point);
}

async function enter(name: string, value: string) {
  field(name).focus();
  field(name).select();
  await (value ? keyboard.type(value) : keyboard.press('Delete'));
  await keyboard.press('Enter');
}

function add<T extends CCNode>(node: T, id: string, x = 100, y = 100, parent: CCNode = stage.scene): T {
  node.setID(id);
  node.setPosition(x, y);
  parent.addChild(node);
  return node;
}
const square = (size = 40) => CCLayerColor.create(ccc3(255, 0, 0), size, size);

test('picking, by mouse or finger, presses nothing and explains the touch', async () => {
  const pressed = vi.fn<() => void>();
  add(Button.create(square(), pressed), 'lower');
  add(Button.create(square(), pressed), 'upper');
  openInspector();
  await openTab('Touch');
  await pick({ x: 100, y: 100 });
  expect(shown()).toMatch(/Goes to\s+Button#upper\s+takes and swallows it/);
  expect(shown()).toMatch(/Button#lower\s+CCScene > Button#upper comes first/);
  await click(field('Pick'));
  await touch('touchStart', { x: 105, y: 105 });
  await touch('touchEnd', { x: 105, y: 105 });
  await until(shown).toContain('(105.0, 105.0)');
  expect(pressed).not.toHaveBeenCalled();
  await mouse.click({ x: 100, y: 100 });
  expect(pressed).toHaveBeenCalledOnce();
  FLAlertLayer.create('Title', 'Text', 'OK').show();
  await until(shown).toMatch(/Button#upper.*\s+it is behind the popup/);
});

test('picking finds what is drawn: no empty layer, clear pixel, clipped part or child behind its parent', async () => {
  const back = add(square(150), 'back', 20, 20);
  add(square(), 'behind', 0, 0, back).setZOrder(-1);
  const round = add(new CCSprite('GJ_infoIcon_001.png'), 'round');
  add(square(60), 'clipped', 0, 0, add(CCClippingRectangleNode.create({ width: 10, height: 10 }), 'clip', 20, 20));
  add(square(200), 'clear', 0, 0).setOpacity(0);
  add(square(200), 'hidden', 0, 0).setVisible(false);
  add(CCLayer.create(), 'empty', 0, 0);
  openInspector();
  for (const [point, id] of [
    [centreOf(round), '#round'],
    [round.convertToWorldSpace({ x: 1, y: 1 }), '#back'],
    [{ x: 25, y: 25 }, '#clipped'],
    [{ x: 45, y: 45 }, '#back'],
  ]) {
    await pick(point);
    expect(selected()).toContain(id);
  }
  await pick({ x: 250, y: 20 });
  expect(selected()).toBeUndefined();
});

test('the outline follows a turned and skewed node frame by frame, and the panel steps aside', async () => {
  const node = add(square(), 'box', 400, 200);
  openInspector();
  await pick(centreOf(node));
  expect(part('.panel').getBoundingClientRect().right).toBeLessThan(480);
  node.setRotation(90);
  node.setSkewX(45);
  stage.step();
  const numbers = (name) =>
    part(name)
      .getAttribute('d')!
      .match(/-?[\d.]+/g)!
      .map(Number);
  // Two pixels a point, y down, about the centre at (840, 200).
  expect(numbers('.bounds')).toEqual([800, 120, 800, 200, 880, 280, 880, 200]);
  expect(numbers('.anchor').slice(0, 2)).toEqual([840, 200]);
});

test('every property can be edited', async () => {
  const node = add(
    Button.create('Go', () => {}),
    'go',
  );
  openInspector();
  await enter('Find', '#go');
  const values = {
    ID: 'a',
    Text: 'Hi',
    'Position x': '5',
    'Position y': '6',
    Width: '70',
    Height: '8',
    'Anchor x': '1',
    'Anchor y': '0',
    'Scale x': '2',
    'Scale y': '3',
    'Skew x': '4',
    'Skew y': '9',
    Rotation: '-7',
    'Z order': '2',
    Colour: '#f80',
    Opacity: '9',
  };
  for (const [name, value] of Object.entries(values)) await enter(name, value);
  await keyboard.press('Shift+ArrowUp');
  await click(field('Visible'));
  await click(field('Enabled'));
  expect([node.getID(), node.getString(), node.isVisible(), node.isEnabled()]).toEqual(['a', 'Hi', false, false]);
  expect([node.getPosition(), node.getAnchorPoint()]).toEqual([
    { x: 5, y: 6 },
    { x: 1, y: 0 },
  ]);
  expect([node.getContentSize(), node.getColor()]).toEqual([{ width: 70, height: 8 }, ccc3(255, 136, 0)]);
  expect([node.getScaleX(), node.getScaleY(), node.getSkewX(), node.getSkewY()]).toEqual([2, 3, 4, 9]);
  expect([node.getRotation(), node.getZOrder(), node.getOpacity()]).toEqual([-7, 2, 19]);
});

test('a bad value shows its error and changes nothing', async () => {
  const node = add(square(), 'box');
  openInspector();
  await pick(centreOf(node));
  for (const [name, value, error] of [
    ['Position x', '', 'Position x must be a number, not "".'],
    ['Width', '-1', 'Width must be a number from 0 up, not "-1".'],
    ['Opacity', '300', 'Opacity must be a number from 0 to 255, not "300".'],
    ['Colour', 'red', 'Colour must be like #ff8800 or #f80, not "red".'],
  ]) {
    await enter(name!, value!);
    expect(part('[role=alert]').textContent).toBe(error);
  }
  expect([node.getPositionX(), node.getContentWidth(), node.getOpacity(), node.getColor().g]).toEqual([
    100, 40, 255, 0,
  ]);
  await keyboard.press('Escape');
  expect([field('Colour').value, part('[role=alert]').textContent]).toEqual(['#ff0000', '']);
});

test('it works by keyboard alone, and the game hears none of it', async () => {
  const heard: string[] = [];
  const layer = add(CCLayer.create(), 'game', 0, 0);
  layer.keyDown = (key) => void heard.push(key);
  layer.setKeyboardEnabled(true);
  const node = add(square(10), 'box', 245, 155, layer);
  window.focus();
  expect(openInspector()).toBe(openInspector());
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  await press('Enter', 'Escape', 'Enter', 'ArrowRight', 'Enter');
  expect(selected()).toContain('#box');
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowLeft', 'ArrowLeft');
  expect(rows()).toEqual(['CCScene', 'CCLayer#game(1)']);
  await press('ArrowRight', 'ArrowDown', 'Tab');
  expect(root().activeElement).toBe(field('ID'));
  node.removeFromParent();
  await until(shown).toContain('has left the stage');
  await press('a', 'Escape');
  expect(heard).toEqual([]);
  await press('b');
  expect(heard).toEqual(['b']);
});

test('the tree is live, keeps selection and folding, and makes few rows of 10,000', async () => {
  const many = add(CCNode.create(), 'many');
  for (let i = 0; i < 10_000; i++) add(CCNode.create(), `n${i}`, 0, 0, many);
  stage.director.setNotificationNode(CCNode.create());
  openInspector();
  expect(rows().slice(0, 3)).toEqual(['CCScene', 'CCNode#many(10,000)', 'CCNodenotification node']);
  await click(root().querySelectorAll('.twisty')[1]!);
  await keyboard.press('End');
  await keyboard.press('ArrowUp');
  expect(selected()).toBe('CCNode#n9999');
  expect(rows().length).toBeLessThan(30);
  expect(shown()).toMatch(/10,003 nodes · rows [\d,]+–10,003 of 10,003/);
  many.getChildByID('n9998')!.removeFromParent();
  await until(rows).not.toContain('CCNode#n9998');
  expect(selected()).toBe('CCNode#n9999');
  await enter('Find', 'n5000');
  expect(rows()).toEqual(['CCNode#n5000']);
});

test('tasks, textures and names show as text, with no inline style, and axe finds no fault', async () => {
  const label = add(CCLabelBMFont.create(MARKUP, 'bigFont.fnt'), MARKUP);
  label.listen(
    Task.runWithCallback(() => {}, MARKUP),
    () => {},
  );
  openInspector();
  await pick(centreOf(label));
  const { source } = new CCSprite('GJ_infoIcon_001.png').getTexture().pixiTexture;
  const expected = {
    Nodes: `CCLabelBMFont#${MARKUP}`,
    Touch: 'No handler gets it.',
    Tasks: /1 pending task\s+<img src=x><b>\s+\d+\.\d s\s+Owned by CCScene > CCLabelBMFont#<img src=x><b>/,
    Textures: new RegExp(`[KM]iB\\s+${source.pixelWidth} × ${source.pixelHeight} pixels`),
  };
  for (const [tab, text] of Object.entries(expected)) {
    await openTab(tab);
    expect(shown()).toMatch(text);
    expect(root().querySelector('img, b, style, [style]')).toBeNull();
    const { violations } = await axe.run(root().host);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([]);
  }
});

test('frame time is the work in a frame, and still frames are told from drawn ones', async () => {
  let now = performance.now();
  stage.scene.schedule(() => (now += 3));
  stage.step(); // A timer's first frame only starts it.
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  openInspector();
  for (let i = 0; i < 4; i++, now += 17) stage.step();
  await until(shown).toMatch(/Work 3.00 ms a frame, worst 3.0\s+20.0 ms apart · still, none drawn/);
  stage.director.invalidate();
  stage.step();
  await until(shown).toContain('1 of 5 drawn');
  now += 2000;
  await until(shown).toContain('No frames are running');
  clock.mockRestore();
});

test('it keeps no removed node alive', async () => {
  const ref = new WeakRef(
    add(
      Button.create(square(), () => {}),
      'doomed',
    ),
  );
  openInspector();
  await pick({ x: 100, y: 100 });
  await openTab('Touch');
  await click(part('li button'));
  await click(field('Fold'));
  ref.deref()!.removeFromParent();
  stage.step();
  await until(async () => {
    await devtools('HeapProfiler.collectGarbage');
    return ref.deref() === undefined;
  }).toBe(true);
});

test('closing, in any way, leaves no element, timer or hook', async () => {
  const engine = stage.director.$engine;
  const hooks = engine.onDestroy.size;
  const [started, stopped] = [vi.spyOn(window, 'setInterval'), vi.spyOn(window, 'clearInterval')];
  const first = openInspector();
  const timer = started.mock.results[0]!.value;
  await userEvent.click(page.getByRole('button', { name: 'Close' }));
  expect([first.isOpen(), Object.hasOwn(engine, 'step'), engine.onDestroy.size]).toEqual([false, false, hooks]);
  expect(stopped).toHaveBeenCalledWith(timer);
  openInspector().close();
  expect(document.querySelector('cocopix-inspector')).toBeNull();
  const last = openInspector();
  first.close();
  expect(last.isOpen()).toBe(true);
  stage.director.destroy();
  expect([last.isOpen(), document.querySelector('cocopix-inspector')]).toEqual([false, null]);
  expect(openInspector).toThrow('There is no director');
});
