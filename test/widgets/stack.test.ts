import { signal } from '@preact/signals-core';
import * as cc from 'cocopix';
import { Column, Row } from 'cocopix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const round = (value) => Math.round(value * 1000) / 1000 + 0;
const boxOf = (node) => Object.values(node.boundingBox()).map(round);
const boxes = (node) =>
  node
    .getChildren()
    .filter((child) => child.getID() !== 'background')
    .map(boxOf);
const sizeOf = (node) => Object.values(node.getContentSize()).map(round);
const grown = (node, grow = 1) => node.set({ layoutOptions: { grow } });
const shown = (node) => (stage.scene.addChild(node), stage.step(), node);

test('a column runs down and a row runs across, and both hug their children from the start', () => {
  const column = Column.create({ gap: 5, padding: { x: 2, top: 10 } }, [box(40, 20), false, box(20, 10), null]);
  expect([sizeOf(column), boxes(column)]).toEqual([
    [44, 45],
    [
      [2, 15, 40, 20],
      [12, 0, 20, 10],
    ],
  ]);
  const row = Row.create([box(40, 20), box(20, 10)]);
  expect([sizeOf(row), boxes(row), sizeOf(Row.create())]).toEqual([
    [60, 20],
    [
      [0, 0, 40, 20],
      [40, 5, 20, 10],
    ],
    [0, 0],
  ]);
});

test.each([
  ['start', [0, 20]],
  ['center', [30, 50]],
  ['end', [60, 80]],
  ['space-between', [0, 80]],
  ['space-around', [15, 65]],
  ['space-evenly', [20, 60]],
] as const)('justify %s', (justify, places) => {
  expect(boxes(Row.create({ width: 100, justify }, [box(20, 5), box(20, 5)])).map(([x]) => x)).toEqual(places);
});

test.each([
  ['start', 30, 10],
  ['center', 15, 10],
  ['end', 0, 10],
  ['stretch', 0, 40],
] as const)('align %s, for all or for one child', (align, y, height) => {
  expect(boxes(Row.create({ height: 40, align }, [box(20, 10)]))).toEqual([[0, y, 20, height]]);
  expect(boxes(Row.create({ height: 40 }, [box(20, 10).set({ layoutOptions: { align } })]))).toEqual([
    [0, y, 20, height],
  ]);
});

test('children that do not fit wrap, or else stick out at the end, and are never scaled', () => {
  const three = () => [box(40, 10), box(40, 20), box(40, 10)];
  const wrapped = Row.create({ width: 90, gap: 10, wrap: true, align: 'start' }, three());
  expect([sizeOf(wrapped), boxes(wrapped)]).toEqual([
    [90, 40],
    [
      [0, 30, 40, 10],
      [50, 20, 40, 20],
      [0, 0, 40, 10],
    ],
  ]);
  expect(boxes(Row.create({ width: 90, justify: 'end' }, three())).map(([x, , width]) => [x, width])).toEqual([
    [0, 40],
    [40, 40],
    [80, 40],
  ]);
  expect(sizeOf(Column.create({ height: 30, wrap: true }, three()))).toEqual([80, 30]);
});

describe('growing and stretching', () => {
  test('share the room, follow a resize both ways, and end when the row hugs again or the child leaves', () => {
    const [a, b] = [grown(box(10, 10)), grown(box(50, 10), 2)];
    const row = shown(Row.create({ width: 130 }, [box(40, 10), a, b]));
    const widthsAt = (width) => (row.setWidth(width), stage.step(), [a.getContentWidth(), b.getContentWidth()]);
    expect([130, 340, 70, 0, 130].map(widthsAt)).toEqual([
      [30, 60],
      [100, 200],
      [10, 20],
      [10, 50],
      [30, 60],
    ]);
    a.removeFromParent();
    stage.step();
    expect([a.getContentWidth(), b.getContentWidth()]).toEqual([10, 90]);
  });

  test('a spacer pushes its neighbours apart', () => {
    expect(boxes(Row.create({ width: 100 }, [box(20, 5), cc.SpacerNode.create(), box(20, 5)]))[2]![0]).toBe(80);
  });

  test('buttons get the width of the widest, panel and all, and follow its caption', () => {
    const [short, long] = [cc.Button.create('A'), cc.Button.create('A much longer one')];
    const wide = long.getContentWidth();
    shown(Column.create({ align: 'stretch' }, [short, long]));
    expect([short.getNormalImage().getContentWidth(), short.getScale()]).toEqual([wide, 1]);
    long.setString('Less');
    stage.step();
    expect([short, long].map((each) => each.getContentWidth())).toEqual(
      Array(2).fill(cc.Button.create('Less').getContentWidth()),
    );
  });

  test.each([
    ['a text area', (text) => cc.TextArea.create(text)],
    ['a scaled label', (text) => cc.CCLabelBMFont.create(text, 'chatFont.fnt').set({ scale: 0.8 })],
  ])('%s wraps in its room, and the rows and columns round it get higher', (_name, make) => {
    const text = make('Many words that will need several lines in so little room');
    const line = text.getScaledContentHeight();
    const column = shown(
      Column.create({ width: 140, align: 'stretch' }, [Row.create([box(20, 1), grown(text)]), box(5, 5)]),
    );
    expect(text.boundingBox().x).toBeCloseTo(20);
    expect(text.getScaledContentWidth()).toBeLessThanOrEqual(120);
    expect(text.getScaledContentHeight()).toBeGreaterThan(2 * line);
    expect(column.getContentHeight()).toBeCloseTo(text.getScaledContentHeight() + 5);
    text.setString('Few');
    stage.step();
    expect(column.getContentHeight()).toBeCloseTo(line + 5);
  });

  test('a sprite keeps its size, in the middle of its room', () => {
    const sprite = new cc.CCSprite('GJ_infoIcon_001.png');
    const size = sizeOf(sprite);
    Column.create({ width: 100, align: 'stretch' }, [sprite]);
    expect([sizeOf(sprite), sprite.getPositionX()]).toEqual([size, 50]);
  });

  test('a stretched row that needs more room gets it', () => {
    const inner = Row.create([box(10, 10)]);
    const column = shown(Column.create({ align: 'stretch' }, [box(50, 10), inner]));
    inner.addChild(box(70, 10));
    stage.step();
    expect(sizeOf(column)).toEqual([80, 20]);
  });

  test('a list that fills a column keeps its rows while its neighbours change', () => {
    const list = grown(new cc.ListView(['a', 'b'], { height: 10 }));
    const head = box(10, 20);
    shown(Column.create({ width: 200, height: 120, align: 'stretch' }, [head, list]));
    const row = list.getRow(0);
    head.setContentHeight(30);
    stage.step();
    expect([boxOf(list), list.getRow(0) === row]).toEqual([[0, 0, 200, 90], true]);
  });
});

test('it follows children that are hidden, resized or replaced, and keeps its background and its badge in place', () => {
  const [a, b, c, badge] = [box(10, 10), box(20, 10), box(30, 10), box(4, 4)];
  const children = signal([a, b]);
  const row = shown(Row.create({ background: cc.ccc3(0, 0, 0) }).set({ children }));
  let exits = 0;
  b.onExit = () => (exits++, cc.CCNode.prototype.onExit.call(b));
  children.value = [c, b];
  stage.step();
  expect([boxes(row), a.getParent(), exits]).toEqual([
    [
      [0, 0, 30, 10],
      [30, 0, 20, 10],
    ],
    null,
    0,
  ]);
  row.addChildAtPosition(badge, 'top-right');
  c.setVisible(false);
  b.setContentHeight(30);
  stage.step();
  expect([sizeOf(row), sizeOf(row.getChildByID('background')), badge.getPosition()]).toEqual([
    [20, 30],
    [20, 30],
    { x: 20, y: 30 },
  ]);
  expect(row.set({ children: [] }).getChildren().at(-1)).toBe(badge);
  row.removeAllChildren();
  expect(row.getChildren().map((child) => child.getID())).toEqual(['background']);
});

test('it is the content of a popup or a scroller, or the row of a list, with no sizes given', () => {
  const content = Column.create([box(100, 50)]);
  const popup = cc.Popup.create({ content }).show();
  const before = popup.mainLayer.getContentHeight();
  content.addChild(box(10, 30));
  const column = Column.create({ align: 'stretch' }, [box(10, 70), box(10, 70)]);
  const layer = shown(cc.ScrollLayer.create({ width: 80, height: 100 }, { content: column }));
  expect([popup.mainLayer.getContentHeight() - before, layer.getMaxScrollOffset(), boxOf(column)]).toEqual([
    30,
    40,
    [0, 0, 80, 140],
  ]);
  column.addChild(box(10, 60));
  layer.setContentWidth(120);
  stage.step();
  expect([layer.getMaxScrollOffset(), boxes(column)[2]]).toEqual([100, [0, 0, 120, 60]]);

  const updateRow = (row, height) => row.setChildren([box(10, height)]);
  const list = shown(new cc.ListView([15, 70], { rowHeight: 'auto', createRow: () => Column.create(), updateRow }));
  expect([0, 1].map((index) => sizeOf(list.getRow(index)))).toEqual([
    [358, 15],
    [358, 70],
  ]);
});

test('it fills the window under a layout that copies the size', () => {
  const column = Column.create([box(), grown(box())]);
  stage.scene.addChildAtPosition(column, 'center');
  stage.scene.setLayout(cc.CopySizeLayout.create().add(column));
  stage.director.setDesignResolutionSize(600, 400);
  stage.step();
  expect([boxOf(column), boxes(column)[1]]).toEqual([
    [0, 0, 600, 400],
    [280, 0, 40, 360],
  ]);
});

test.each([
  [() => Row.create({ spacing: 2 } as never), 'Row has no option "spacing". It has gap, padding'],
  [() => Row.create({ gap: -1 }), 'Row: the gap must be'],
  [
    () => Column.create({ align: 'left' as never }),
    'Column: align must be one of start, center, end, stretch, not "left"',
  ],
  [() => Row.create({ padding: { left: 1 } as never }), 'each key of the padding must be one of'],
  [() => Row.create(['Text' as never]), 'each child must be a node, not "Text"'],
  [() => Row.create([grown(box(), -1)]), 'grow must be'],
  [() => Row.create({ background: 'nothing.png' }), '"nothing.png"'],
])('bad input is refused: %#', (make, message) => expect(make).toThrow(message));

test('a list of children with a wrong one changes nothing', () => {
  const [kept, fresh] = [box(), box()];
  const row = Row.create([kept]);
  expect(() => row.setChildren([fresh, stage.scene.getChildren()[0] ?? row])).toThrow('Cannot add');
  expect([row.getChildren(), fresh.getParent()]).toEqual([[kept], null]);
});

test('in any tree of rows and columns, siblings never overlap, a second layout changes nothing, and right-to-left is the mirror image', () => {
  const leaf = fc.record({
    width: fc.nat(40),
    height: fc.nat(40),
    scale: fc.constantFrom(1, 0.5, -2),
    anchor: fc.constantFrom(0, 0.3, 1),
    ignores: fc.boolean(),
  });
  const options = fc.record({
    gap: fc.nat(5),
    padding: fc.record({ start: fc.nat(5), top: fc.nat(5) }),
    wrap: fc.boolean(),
    align: fc.constantFrom('start', 'center', 'end', 'stretch'),
    justify: fc.constantFrom('start', 'end', 'space-around'),
    width: fc.constantFrom(0, 0, 90),
    height: fc.constantFrom(0, 0, 90),
  });
  const stackOf = (child) =>
    fc.record({
      isRow: fc.boolean(),
      options,
      children: fc.array(fc.tuple(child, fc.constantFrom(0, 0, 1)), { maxLength: 4 }),
    });
  const build = (plan) => {
    if (plan.children)
      return new (plan.isRow ? Row : Column)(
        plan.options,
        plan.children.map(([child, grow]) => grown(build(child), grow)),
      );
    const node = box(plan.width, plan.height).set({ scale: plan.scale, anchorPoint: cc.ccp(plan.anchor, plan.anchor) });
    node.ignoreAnchorPointForPosition(plan.ignores);
    return node;
  };
  const stacksIn = (node) => (node instanceof cc.Stack ? [node, ...node.getChildren().flatMap(stacksIn)] : []);
  const holds = fc.property(stackOf(fc.oneof(leaf, stackOf(fc.oneof(leaf, stackOf(leaf))))), (plan) => {
    const stacks = stacksIn(shown(build(plan)));
    const first = stacks.map(boxes);
    for (const siblings of first) {
      siblings.forEach(([x, y, width, height], index) => {
        for (const [u, v, across, down] of siblings.slice(index + 1)) {
          const overlap = Math.min(
            Math.min(x + width, u + across) - Math.max(x, u),
            Math.min(y + height, v + down) - Math.max(y, v),
          );
          expect(overlap).toBeLessThan(0.01);
        }
      });
    }
    for (const each of stacks) each.updateLayout();
    stage.step();
    expect(stacks.map(boxes)).toEqual(first);
    stage.director.setDirection('rtl');
    stage.step();
    stacks.forEach((each, at) =>
      boxes(each).forEach(([x, ...rest], index) => {
        expect(each.getContentWidth() - x - rest[1]).toBeCloseTo(first[at][index][0], 1);
        expect(rest).toEqual(first[at][index].slice(1));
      }),
    );
    stage.director.setDirection('ltr');
    stage.scene.removeAllChildren();
  });
  fc.assert(holds, { seed: 17, numRuns: 200 });
});
