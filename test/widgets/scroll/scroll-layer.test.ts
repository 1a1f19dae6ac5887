import {
  CCMenu,
  CCMenuItem,
  CCNode,
  ColumnLayout,
  ListView,
  MDTextArea,
  PagedLayer,
  Scrollbar,
  ScrollLayer,
} from 'cocopix';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';
import { addButton, addLayer, drag, numbers, wheel } from './support.js';

const stage = useStage({ skin: true });
const MIDDLE = { x: 200, y: 150 };
const topOf = (node) => node.convertToWorldSpace({ x: 0, y: node.getContentHeight() }).y;

describe('ScrollLayer', () => {
  it('starts at the top and stays there as a layout grows its content, which it lays out once', () => {
    const layer = ScrollLayer.create({ width: 200, height: 200 });
    const layout = new ColumnLayout({ axisReverse: true, gap: 0, autoGrowAxis: 0 });
    layer.contentLayer.setLayout(layout);
    stage.scene.addChild(layer);
    const apply = vi.spyOn(layout, 'apply');
    const rows = numbers(500).map(() => addButton(layer.contentLayer, 0, 0, null));
    rows[499].setVisible(false);
    stage.step();
    expect(apply).toHaveBeenCalledTimes(1);
    expect(topOf(rows[0])).toBeCloseTo(200);
    expect(layer.getMaxScrollOffset()).toBeCloseTo(499 * 30 - 200);
    layer.scrollToBottom();
    expect(topOf(rows[498])).toBeCloseTo(30);
    expect(rows.filter((row) => !row.isVisible())).toEqual([rows[499]]);
    for (const row of rows.slice(2)) row.removeFromParent();
    stage.step();
    expect([layer.getScrollOffset(), topOf(rows[0])]).toEqual([0, 200]);
  });

  it('keeps the content under the finger under any anchor, scale and rotation, on either axis', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(fc.boolean(), between(0, 1), between(0.4, 2), between(0, 360), (isVertical, anchor, scale, angle) => {
        const layer = addLayer(stage.scene, { axis: isVertical ? 'vertical' : 'horizontal' });
        layer.setAnchorPoint(anchor, anchor);
        layer.setScale(scale);
        layer.setRotation(angle);
        const from = centreOf(layer);
        const to = layer.convertToWorldSpace(isVertical ? { x: 100, y: 190 } : { x: 10, y: 100 });
        drag(stage, from, { x: to.x - from.x, y: to.y - from.y });
        layer.removeFromParent();
        expect(layer.getScrollOffset()).toBeCloseTo(90 - 8 / scale);
      }),
      { seed: 6, numRuns: 30 },
    );
  });

  it.each([100, 330])('flings %i points along the same path at any frame rate', (distance) => {
    const paths = [20, 60, 240].map((fps) => {
      const layer = addLayer(stage.scene);
      drag(stage, MIDDLE, { y: distance }, { fps, rest: false });
      const path = numbers(30).map(() => (stage.step(1 / fps, fps / 10), layer.getScrollOffset()));
      expect(layer.isScrolling()).toBe(false);
      layer.removeFromParent();
      return path;
    });
    expect(paths[0][29]).toBeGreaterThan(distance * 2);
    expect(Math.max(...paths[0]) > 800).toBe(distance === 330);
    for (const path of paths) path.forEach((offset, index) => expect(offset).toBeCloseTo(paths[0][index], 0));
  });

  it('resists past an end, springs back exactly and then draws nothing, also while paused', () => {
    const layer = addLayer(stage.scene);
    stage.scene.addChild(Scrollbar.create(layer));
    stage.director.pause();
    drag(stage, MIDDLE, { y: -108 });
    expect(layer.getScrollOffset()).toBeGreaterThan(-60);
    expect(layer.getScrollOffset()).toBeLessThan(-30);
    stage.step(0.1, 10);
    expect(layer.getScrollOffset()).toBe(0);
    const { draws } = stage.director.$engine;
    stage.step(0.1, 5);
    expect(stage.director.$engine.draws).toBe(draws);
  });

  it('never passes an end without overscroll', () => {
    const offsets: number[] = [];
    addLayer(stage.scene, { overscroll: false, onScroll: (offset) => offsets.push(offset) });
    drag(stage, MIDDLE, { y: -50 });
    drag(stage, MIDDLE, { y: 600 }, { rest: false });
    stage.step(0.05, 30);
    expect([Math.min(0, ...offsets), Math.max(...offsets)]).toEqual([0, 800]);
  });

  it('stops at a tap while it moves, and presses nothing until the next', () => {
    const layer = addLayer(stage.scene);
    const onTap = vi.fn();
    const button = addButton(layer.contentLayer, 100, 500, onTap, 200, 1000);
    const selected = vi.spyOn(button, 'selected');
    drag(stage, MIDDLE, { y: 100 }, { rest: false });
    stage.step(0.1);
    selected.mockClear();
    const offset = layer.getScrollOffset();
    stage.tap(MIDDLE);
    stage.step(0.1, 5);
    expect([layer.getScrollOffset(), selected.mock.calls, onTap.mock.calls]).toEqual([offset, [], []]);
    stage.tap(MIDDLE);
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  it('lets a shaky tap through, and takes a drag from a menu at any depth', () => {
    const layer = addLayer(stage.scene);
    const onTap = vi.fn();
    const item = CCMenuItem.create(onTap);
    item.setContentSize(200, 400);
    const [holder, menu] = [CCNode.create(), CCMenu.create(item)];
    menu.setPosition(100, 800);
    holder.addChild(menu);
    layer.contentLayer.addChild(holder);
    drag(stage, MIDDLE, { y: 5 });
    expect([onTap.mock.calls.length, layer.getScrollOffset()]).toEqual([1, 0]);
    drag(stage, MIDDLE, { y: 48 });
    expect([onTap.mock.calls.length, item.isSelected()]).toEqual([1, false]);
    expect(layer.getScrollOffset()).toBeCloseTo(40);
  });

  it('gives each drag to the scroller on its axis, which keeps it', () => {
    const outer = addLayer(stage.scene);
    const inner = addLayer(outer.contentLayer, { axis: 'horizontal' });
    inner.setPosition(0, 800);
    stage.down(MIDDLE);
    stage.move({ x: 172, y: 160 });
    stage.up({ x: 172, y: 240 });
    expect([inner.getScrollOffset(), outer.getScrollOffset()]).toEqual([20, 0]);
    drag(stage, MIDDLE, { x: -20, y: 58 });
    expect(inner.getScrollOffset()).toBe(20);
    expect(outer.getScrollOffset()).toBeCloseTo(50);
  });

  it('passes the wheel and drags on only while it has nothing to scroll', () => {
    const outer = addLayer(stage.scene);
    const inner = addLayer(outer.contentLayer);
    inner.setPosition(0, 800);
    wheel(stage, MIDDLE, 900);
    wheel(stage, MIDDLE, 10);
    expect([inner.getScrollOffset(), outer.getScrollOffset()]).toEqual([800, 0]);
    inner.contentLayer.setContentHeight(100);
    wheel(stage, MIDDLE, 10);
    drag(stage, MIDDLE, { y: 28 });
    expect(outer.getScrollOffset()).toBeCloseTo(30);
    outer.contentLayer.setContentHeight(200);
    expect(wheel(stage, MIDDLE, 10)).toBe(false);
  });

  it('follows the first finger only, and survives being removed in mid-drag', () => {
    const layer = addLayer(stage.scene);
    stage.down(MIDDLE, 1);
    stage.down(MIDDLE, 2);
    stage.move({ x: 200, y: 240 }, 2);
    expect(layer.getScrollOffset()).toBe(0);
    stage.move({ x: 200, y: 60 }, 1);
    layer.removeFromParent();
    stage.scene.addChild(layer);
    expect([layer.getScrollOffset(), layer.isScrolling()]).toEqual([0, false]);
    drag(stage, MIDDLE, { y: 28 });
    expect(layer.getScrollOffset()).toBeCloseTo(20);
  });

  it('scrolls a node into view through nested scrollers, as little as it must', () => {
    const outer = addLayer(stage.scene);
    const inner = addLayer(outer.contentLayer, { axis: 'horizontal' });
    inner.setPosition(0, 100);
    const button = addButton(inner.contentLayer, 700, 100, null);
    outer.scrollIntoView(button, true);
    stage.step(0.1);
    expect(outer.isScrolling()).toBe(true);
    stage.step(0.1, 3);
    expect(centreOf(button)).toEqual({ x: 260, y: 65 });
    outer.scrollBy(50);
    outer.scrollIntoView(button);
    expect(centreOf(button)).toEqual({ x: 260, y: 115 });
    expect(() => outer.scrollIntoView(stage.scene)).toThrow(/must be a node inside it/);
  });

  it('takes a move of its content as scrolling, and refuses bad input', () => {
    const layer = addLayer(stage.scene);
    layer.contentLayer.setPositionY(0);
    expect(layer.getScrollOffset()).toBe(800);
    expect(() => layer.scrollTo(NaN)).toThrow(/ScrollLayer: the offset must be a finite number/);
    expect(() => addLayer(stage.scene, { axis: 'up' as never })).toThrow(/the axis must be/);
    expect(() => ScrollLayer.create({ width: -1, height: 1 })).toThrow(/ScrollLayer: the width/);
    expect(() => ScrollLayer.create(undefined as never)).toThrow(/ScrollLayer: the size/);
  });
});

describe('Scrollbar', () => {
  it('stays beside its scroller, shows its place, and moves it', () => {
    const layer = addLayer(stage.scene);
    const bar = Scrollbar.create(layer);
    stage.scene.addChild(bar);
    stage.step();
    expect(bar.boundingBox()).toEqual({ x: 304, y: 50, width: 8, height: 200 });
    expect(bar.thumb.boundingBox()).toMatchObject({ y: 160, height: 40 });
    drag(stage, { x: 308, y: 245 }, { x: 60, y: -40 });
    expect(layer.getScrollOffset()).toBeCloseTo(200);
    stage.tap({ x: 308, y: 110 });
    expect(layer.getScrollOffset()).toBeCloseTo(600);
    layer.contentLayer.setContentHeight(10);
    stage.step();
    expect(bar.thumb.isVisible()).toBe(false);
  });
});

describe('PagedLayer', () => {
  function addPages(options = {}, count = 3) {
    const [pages, heard] = [numbers(count).map(() => CCNode.create()), [] as number[]];
    const pager = PagedLayer.create(pages, { onPageChange: (page) => heard.push(page), ...options });
    stage.scene.addChild(pager);
    stage.step();
    return { pager, pages, heard };
  }

  it('turns at a long drag or a flick, and not at a short slow one', () => {
    const { pager, pages, heard } = addPages();
    for (const [x, rest] of [
      [-100, true],
      [-300, true],
      [-60, false],
      [-300, false],
      [60, false],
    ] as const) {
      drag(stage, { x: 380, y: 160 }, { x }, { rest });
      stage.step(0.1, 5);
    }
    expect(heard).toEqual([1, 2, 1]);
    expect(centreOf(pages[1])).toEqual({ x: 240, y: 160 });
    expect(pager.dots.getChildren().map((dot) => dot.getColor().r)).toEqual([125, 255, 125]);
  });

  it('counts quick taps on an arrow, and hides it at the end', () => {
    const { pager, heard } = addPages();
    expect(pager.previousButton!.isVisible()).toBe(false);
    for (let i = 0; i < 3; i++) {
      stage.tap(centreOf(pager.nextButton));
      stage.step(0.05);
    }
    stage.step(0.5);
    expect([heard, pager.nextButton!.isVisible(), pager.getScrollOffset()]).toEqual([[1, 2], false, 960]);
  });

  it.each([2, 3])('loops %i pages in both directions', (count) => {
    const { pager, pages, heard } = addPages({ loop: true }, count);
    pager.previousPage();
    stage.step(0.1);
    expect(centreOf(pages[count - 1]).x).toBeCloseTo(centreOf(pages[0]).x - 480);
    stage.step(0.5);
    wheel(stage, MIDDLE, 30);
    wheel(stage, MIDDLE, 30);
    stage.step(0.5);
    expect([heard, centreOf(pages[0]).x, pager.getScrollOffset()]).toEqual([[count - 1, 0], 240, 0]);
  });

  it('stays on its page through a resize, and finds a node on another page', () => {
    const { pager, pages } = addPages({ page: 1 });
    pager.setContentSize(300, 200);
    stage.step();
    expect(centreOf(pages[1])).toEqual({ x: 150, y: 100 });
    pager.scrollIntoView(addButton(pages[2], 0, 0, null));
    expect(pager.getPage()).toBe(2);
    pager.scrollIntoView(pages[0]);
    expect(pager.getPage()).toBe(0);
    expect(() => pager.setPage(3)).toThrow(/from 0 to 2, not 3/);
    expect(() => pager.setPages([pages[0], pages[0]])).toThrow(/each page/);
    pager.setPages([]);
    pager.nextPage();
    expect([pager.getPage(), pages[0].getParent()]).toEqual([0, null]);
  });
});

it('leaves nothing behind after each is made, flung and removed 100 times', () => {
  const { input, stage: shared } = stage.director.$engine;
  const count = () =>
    [[...input.touches.$handlers.all()], input.wheel, shared.beforeDraw, shared.windowFollowers].map(
      (each) => [...each].length,
    );
  const before = count();
  const makers = [
    () => addLayer(CCNode.create()),
    () => ListView.create(numbers(50)),
    () => PagedLayer.create([CCNode.create(), CCNode.create()]),
  ];
  const moved = vi.fn();
  for (let i = 0; i < 100; i++) {
    const holder = CCNode.create();
    stage.scene.addChild(holder);
    holder.addChild(MDTextArea.create('[a](b)'));
    for (const make of makers) {
      const scroller = make();
      scroller.removeFromParent();
      holder.addChild(scroller);
      holder.addChild(Scrollbar.create(scroller));
      scroller.scrollToBottom(true);
      scroller.setScrollCallback(moved);
    }
    stage.step();
    holder.removeFromParent();
  }
  expect(moved).toHaveBeenCalledTimes(300);
  stage.step(0.1, 2);
  expect(moved).toHaveBeenCalledTimes(300);
  expect(count()).toEqual(before);
});
