import { CCNode, PagedLayer, ScrollLayer } from 'cocopix';
import { describe, expect, it } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';
import { addLayer, numbers, wheel } from './support.js';

const stage = useStage({ skin: true });
const MIDDLE = { x: 200, y: 150 };
const pagesOf = (count) => numbers(count).map(() => CCNode.create());

describe('the wheel over a PagedLayer', () => {
  /** What a trackpad sends for one swipe, an event a frame: a short rise, and a long fall in whole numbers. */
  const swipe = (peak = 90) => numbers(80).map((i) => Math.ceil(peak * (i < 5 ? (i + 1) / 6 : 0.955 ** (i - 5))));

  function pageAfter(turns: number[], framesApart = 1) {
    const layer = PagedLayer.create(pagesOf(9), { page: 2 });
    stage.scene.addChild(layer);
    for (const turn of turns) {
      if (turn) wheel(stage, MIDDLE, 0, turn);
      stage.step(1 / 60, framesApart);
    }
    stage.step(0.1, 10);
    return layer.getPage() - 2;
  }

  it.each([12, 90, 600])('turns one page for a whole swipe that peaks at %i', (peak) => {
    expect(pageAfter(swipe(peak))).toBe(1);
  });

  it('turns one page though a busy browser merges some of its events', () => {
    const turns = swipe();
    const merged = turns.slice(30, 38).reduce((sum, turn) => sum + turn);
    expect(pageAfter(turns.toSpliced(30, 8, ...numbers(7).fill(0), merged))).toBe(1);
  });

  it('turns another for a swipe that begins before the first has faded, in either direction', () => {
    expect(pageAfter([...swipe().slice(0, 50), ...swipe()])).toBe(2);
    expect(pageAfter([...swipe().slice(0, 50), ...swipe().map((turn) => -turn)])).toBe(0);
  });

  it("turns a page for each single notch of a mouse's wheel, and goes on while that is kept turning", () => {
    expect(pageAfter([100, 100, 100], 40)).toBe(3);
    expect(pageAfter(numbers(20).fill(100), 6)).toBeGreaterThan(2);
  });
});

describe('the wheel over a sideways scroller', () => {
  function addStrip(parent) {
    const strip = ScrollLayer.create({ width: 200, height: 100 }, { axis: 'horizontal' });
    strip.contentLayer.setContentWidth(1000);
    parent.addChild(strip);
    return strip;
  }

  function turn(over, y, x) {
    stage.step();
    wheel(stage, centreOf(over), y, x);
    stage.step(0.1, 10);
  }

  it('in a list moves the list up and down, and the strip sideways', () => {
    const list = addLayer(stage.scene);
    const strip = addStrip(list.contentLayer);
    strip.setPositionY(850);
    turn(strip, 30, 2);
    expect([list.getScrollOffset(), strip.getScrollOffset()]).toEqual([30, 0]);
    turn(strip, 2, 40);
    expect([list.getScrollOffset(), strip.getScrollOffset()]).toEqual([30, 40]);
  });

  it('in a list turns no page', () => {
    const list = addLayer(stage.scene);
    const pages = PagedLayer.create(pagesOf(3), { width: 200, height: 100 });
    pages.setPositionY(850);
    list.contentLayer.addChild(pages);
    turn(pages, 30, 0);
    expect([list.getScrollOffset(), pages.getPage()]).toEqual([30, 0]);
  });

  it('moves it with a vertical turn too, where nothing around it can scroll', () => {
    const list = ScrollLayer.create({ width: 200, height: 100 });
    stage.scene.addChild(list);
    const strip = addStrip(list.contentLayer);
    turn(strip, 30, 0);
    expect(strip.getScrollOffset()).toBe(30);
  });
});
