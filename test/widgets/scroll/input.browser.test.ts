import { CCLayerColor, CCNode, ListView, PagedLayer, Scrollbar } from 'cocopix';
import { describe, expect, it, vi } from 'vitest';
import { grab, mouse, touch } from '../../support/browser.js';
import { centreOf, useStage } from '../../support/stage.js';
import { addButton, addLayer, numbers } from './support.js';

const stage = useStage({ skin: true });
const MIDDLE = { x: 200, y: 150 };
const finger = {
  down: (point) => touch('touchStart', point),
  async move(point) {
    const heard = new Promise((resolve) => addEventListener('pointermove', resolve, { once: true }));
    await touch('touchMove', point);
    await heard;
  },
  up: (_point) => touch('touchEnd'),
};

describe.each([
  ['mouse', mouse],
  ['finger', finger],
])('with a real %s', (_, hand) => {
  async function tap(point) {
    await hand.down(point);
    await hand.up(point);
  }
  async function drag(from, to) {
    await hand.down(from);
    await hand.move(to);
    await hand.up(to);
  }

  it('a drag from a button scrolls and releases it, and the next tap works', async () => {
    const layer = addLayer(stage.scene);
    const [holder, onTap] = [CCNode.create(), vi.fn()];
    layer.contentLayer.addChild(holder);
    const button = addButton(holder, 100, 900, onTap);
    await hand.down(MIDDLE);
    expect(button.isSelected()).toBe(true);
    await hand.move({ x: 200, y: 198 });
    expect(button.isSelected()).toBe(false);
    await hand.up({ x: 200, y: 198 });
    expect(layer.getScrollOffset()).toBeCloseTo(40, 0);
    expect(onTap).not.toHaveBeenCalled();
    await tap(centreOf(button));
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  it('a button takes no touch where it is scrolled out', async () => {
    const layer = addLayer(stage.scene);
    const onTap = vi.fn();
    addButton(layer.contentLayer, 100, 900, onTap);
    layer.scrollTo(100);
    await tap({ x: 200, y: 258 });
    expect(onTap).not.toHaveBeenCalled();
    await tap({ x: 200, y: 242 });
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  it('a drag moves only the topmost scroller, even over a button of the one beneath', async () => {
    const [lower, upper] = [addLayer(stage.scene), addLayer(stage.scene)];
    addButton(lower.contentLayer, 100, 900, null);
    await drag(MIDDLE, { x: 200, y: 198 });
    expect([lower, upper].map((layer) => Math.round(layer.getScrollOffset()))).toEqual([0, 40]);
  });

  it('a swipe and an arrow turn pages, and the scroll bar scrolls', async () => {
    const pager = PagedLayer.create(numbers(3).map(() => CCNode.create()));
    stage.scene.addChild(pager);
    await drag({ x: 400, y: 160 }, { x: 100, y: 160 });
    await tap(centreOf(pager.nextButton));
    expect(pager.getPage()).toBe(2);
    const layer = addLayer(stage.scene);
    stage.scene.addChild(Scrollbar.create(layer));
    stage.step();
    await drag({ x: 308, y: 230 }, { x: 308, y: 150 });
    expect(Math.abs(layer.getScrollOffset() - 400)).toBeLessThan(3);
  });
});

it('the wheel moves only the topmost scroller, and is left to the page where there is none', async () => {
  const [lower, upper] = [addLayer(stage.scene), addLayer(stage.scene)];
  const used = await mouse.wheel(MIDDLE, { x: 0, y: 100 });
  await vi.waitFor(() => expect(used.defaultPrevented).toBe(true));
  expect(lower.getScrollOffset()).toBe(0);
  expect(upper.getScrollOffset()).toBeCloseTo(used.deltaY / 2);
  const unused = await mouse.wheel({ x: 20, y: 20 }, { x: 0, y: -100 });
  await mouse.move(MIDDLE);
  expect(unused.defaultPrevented).toBe(false);
});

it('draws its content only inside the viewport', () => {
  const layer = addLayer(stage.scene);
  layer.contentLayer.addChild(CCLayerColor.create({ r: 255, g: 0, b: 0 }, 900, 1000));
  layer.scrollTo(300);
  expect(grab().bounds()).toEqual({ x: 100, y: 50, width: 200, height: 200 });
});

it('draws the far end of 100,000 rows exactly as the start, in alternating colours', () => {
  const list = ListView.create(numbers(100_000).map(() => 'Row'));
  stage.scene.addChild(list);
  const start = grab();
  expect([200, 160].map((y) => start.at({ x: 300, y }))).toEqual([
    [0xa1, 0x58, 0x2c],
    [0xc2, 0x72, 0x3e],
  ]);
  const [near, far] = [0, 99_980 * 40].map((base) => (list.scrollTo(base + 10.125), grab().data));
  expect(near.some((value, index) => value !== start.data[index])).toBe(true);
  expect(near.findIndex((value, index) => value !== far[index])).toBe(-1);
});
