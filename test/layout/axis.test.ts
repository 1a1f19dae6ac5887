import { AxisAlignment, AxisLayout, AxisLayoutOptions, CCLayer, ColumnLayout, RowLayout, SpacerNode } from 'cocopix';
import { describe, expect, test } from 'vitest';
import { bottoms, box, laidOut, lefts, scales } from './support.js';

const three = () => [box(10), box(20), box(30)];

describe('along the line', () => {
  test.each([
    ['start', [0, 15, 40]],
    ['center', [25, 40, 65]],
    ['end', [50, 65, 90]],
    ['even', [15, 50, 85]],
    ['between', [0, 40, 90]],
  ] as const)('%s', (axisAlignment, expected) => {
    expect(lefts(laidOut(120, 50, new RowLayout({ axisAlignment }), three()))).toEqual(expected);
  });

  test('a column runs bottom to top unless reversed', () => {
    const column = (layout) => bottoms(laidOut(50, 40, layout, [box(10), box(10), box(10)]));
    expect(column(ColumnLayout.create())).toEqual([0, 15, 30]);
    expect(column(ColumnLayout.create().setAxisReverse(true))).toEqual([30, 15, 0]);
  });

  test('even gives equal margins where equal slots would overlap', () => {
    expect(lefts(laidOut(100, 10, new RowLayout({ axisAlignment: 'even' }), [box(80), box(10)]))).toEqual([2.5, 87.5]);
  });

  test('the larger of two set gaps holds, also when reversed', () => {
    const children = () => [box(10, 10, { nextGap: 1 }), box(10, 10, { nextGap: 7 }), box(10, 10, { prevGap: 20 })];
    const layout = new RowLayout().setAxisAlignment(AxisAlignment.Start);
    expect(lefts(laidOut(100, 10, layout, children()))).toEqual([0, 11, 41]);
    expect(lefts(laidOut(100, 10, layout.setAxisReverse(true), children()))).toEqual([41, 30, 0]);
  });

  test('anchors, mirroring and ignored anchors make no difference to where a box lands', () => {
    const layer = new CCLayer();
    layer.setContentSize(30, 10);
    const children = [box(10), box(20), layer];
    children[0].setAnchorPoint(1, 0.3);
    children[1].setScaleX(-1);
    const row = laidOut(70, 10, new RowLayout(), children);
    expect([lefts(row), bottoms(row), scales(row)]).toEqual([
      [0, 15, 40],
      [0, 0, 0],
      [1, -1, 1],
    ]);
  });

  test('a set length replaces the size and is not scaled', () => {
    const row = laidOut(120, 10, new RowLayout({ gap: 0 }), [box(10, 10, { length: 40 }), box(100)]);
    expect([lefts(row), scales(row)]).toEqual([
      [0, 40],
      [0.8, 0.8],
    ]);
  });

  test('spacers share the spare room, and give it back', () => {
    const row = laidOut(130, 10, new RowLayout({ gap: 0 }), [
      box(10),
      new SpacerNode(),
      box(10),
      new SpacerNode(4),
      box(10),
    ]);
    expect(lefts(row)).toEqual([0, 10, 30, 40, 120]);
    row.setContentWidth(30);
    row.updateLayout();
    expect([lefts(row), scales(row)]).toEqual([
      [0, 10, 10, 20, 20],
      [1, 1, 1, 1, 1],
    ]);
  });

  test('hidden children take no room unless asked', () => {
    const children = three();
    children[1].setVisible(false);
    const row = laidOut(100, 10, new RowLayout({ axisAlignment: 'start' }), children);
    expect(lefts(row)[2]).toBe(15);
    row.getLayout<RowLayout>()!.ignoreInvisibleChildren(false);
    row.updateLayout();
    expect(lefts(row)[2]).toBe(40);
  });
});

describe('scale', () => {
  test('is exactly what fits, gaps included', () => {
    const row = laidOut(150, 10, new RowLayout({ gap: 10 }), [box(100), box(90)]);
    expect([scales(row), lefts(row)]).toEqual([
      [0.75, 0.75],
      [0, 82.5],
    ]);
  });

  test('belongs to the layout unless autoScale is off', () => {
    const children = [box(10), box(10, 10, { autoScale: false }), box(10, 10, { relativeScale: 0.5 })];
    for (const child of children) child.setScale(3);
    expect(scales(laidOut(100, 10, new RowLayout(), children))).toEqual([1, 3, 0.5]);
  });

  test('a child at its least leaves the rest to the others', () => {
    const children = [box(100, 10, { scaleLimits: { min: 0.9, max: null } }), box(100)];
    expect(scales(laidOut(160, 10, new RowLayout({ gap: 0 }), children))).toEqual([0.9, 0.7]);
  });

  test('a higher priority shrinks first', () => {
    const at = (width) =>
      scales(laidOut(width, 10, new RowLayout({ gap: 0 }), [box(100), box(100, 10, { scalePriority: 1 })]));
    expect([at(180), at(145)]).toEqual([
      [1, 0.8],
      [0.8, 0.65],
    ]);
  });

  test('children that cannot shrink lose their gaps, and then overlap inside the container', () => {
    const at = (width) => lefts(laidOut(width, 10, new RowLayout({ autoScale: false }), [box(20), box(20), box(20)]));
    expect([at(64), at(50)]).toEqual([
      [0, 22, 44],
      [0, 15, 30],
    ]);
  });

  test('fits the thickness when the container keeps its own', () => {
    const row = laidOut(200, 32, new RowLayout({ crossAxisOverflow: false }), [box(10, 40), box(10, 20)]);
    expect([scales(row), row.getContentHeight()]).toEqual([[0.8, 0.8], 32]);
  });
});

describe('across', () => {
  const squares = (count) => Array.from({ length: count }, () => box(20, 20));

  test('the container takes the thickness, and children align in the line', () => {
    const children = [box(10, 30), box(10), box(10, 10, { crossAxisAlignment: 'start' })];
    const row = laidOut(100, 99, new RowLayout({ crossAxisLineAlignment: 'end' }), children);
    expect([bottoms(row), row.getContentHeight()]).toEqual([[0, 20, 0], 30]);
  });

  test('rows wrap downwards and columns leftwards, counting the gap', () => {
    const rows = laidOut(69, 0, new RowLayout({ growCrossAxis: true }), squares(3));
    expect([bottoms(rows), scales(rows)]).toEqual([
      [25, 25, 0],
      [1, 1, 1],
    ]);
    expect(lefts(laidOut(0, 45, new ColumnLayout({ growCrossAxis: true }), squares(3)))).toEqual([25, 25, 0]);
    const reversed = new ColumnLayout({ growCrossAxis: true, crossAxisReverse: true });
    expect(lefts(laidOut(0, 45, reversed, squares(3)))).toEqual([0, 0, 25]);
  });

  test('breakLine and sameLine', () => {
    const children = [box(20, 20, { breakLine: true }), box(30, 20), box(30, 20, { sameLine: true })];
    const row = laidOut(52, 0, new RowLayout({ growCrossAxis: true }), children);
    expect([bottoms(row), scales(row)]).toEqual([
      [21, 0, 0],
      [1, 0.8, 0.8],
    ]);
  });

  test.each([
    ['start', [25, 0]],
    ['center', [52.5, 27.5]],
    ['end', [80, 55]],
    ['even', [65, 15]],
    ['between', [80, 0]],
  ] as const)('lines at %s', (crossAxisAlignment, expected) => {
    const layout = new RowLayout({ growCrossAxis: true, crossAxisOverflow: false, crossAxisAlignment });
    expect(bottoms(laidOut(20, 100, layout, squares(2)))).toEqual(expected);
  });

  test('too many lines shrink and wrap again', () => {
    const grid = laidOut(48, 35, new RowLayout({ gap: 0, growCrossAxis: true, crossAxisOverflow: false }), squares(6));
    expect(scales(grid)).toEqual(Array(6).fill(0.8));
    expect(new Set(bottoms(grid)).size).toBe(2);
  });
});

describe('growing', () => {
  test('autoGrowAxis follows the children, from its least length up', () => {
    expect(laidOut(5, 5, new RowLayout({ autoGrowAxis: 0 }), three()).getContentWidth()).toBe(70);
    expect(laidOut(5, 5, new RowLayout({ autoGrowAxis: 90 }), three()).getContentWidth()).toBe(90);
  });

  test('a container with no length follows its children until it is given one', () => {
    const row = laidOut(0, 0, new RowLayout(), three());
    row.addChild(box(25));
    row.updateLayout();
    expect(row.getContentSize()).toEqual({ width: 100, height: 10 });
    row.setContentWidth(80);
    row.updateLayout();
    expect([row.getContentWidth(), scales(row)[0]]).toEqual([80, 0.8]);
  });
});

describe('settings', () => {
  test('each has a setter that chains and a getter, which agree with the constructor', () => {
    const capital = (name) => name[0].toUpperCase() + name.slice(1);
    const ofLayout = {
      gap: 9,
      axisAlignment: 'end',
      crossAxisAlignment: 'even',
      crossAxisLineAlignment: 'start',
      axisReverse: true,
      crossAxisReverse: true,
      autoScale: false,
      growCrossAxis: true,
      crossAxisOverflow: false,
      autoGrowAxis: 7,
    };
    const ofChild = {
      autoScale: false,
      relativeScale: 2,
      length: 3,
      prevGap: 4,
      nextGap: 5,
      breakLine: true,
      sameLine: true,
      scalePriority: 6,
      crossAxisAlignment: 'end',
    };
    for (const [Class, settings] of [
      [RowLayout, ofLayout],
      [AxisLayoutOptions, ofChild],
    ] as const) {
      for (const [name, value] of Object.entries(settings)) {
        expect(new Class()[`get${capital(name)}`]()).not.toBe(value);
        expect(new Class()[`set${capital(name)}`](value)[`get${capital(name)}`]()).toBe(value);
        expect(new Class({ [name]: value })[`get${capital(name)}`]()).toBe(value);
      }
    }
  });

  test('a wrong one is refused by name, and changes nothing', () => {
    const layout = new RowLayout();
    expect(() => layout.setGap(NaN)).toThrow('RowLayout: gap must be a finite number, not NaN');
    expect(() => layout.setAxisAlignment('left' as never)).toThrow('one of start, center, end, even, between');
    expect(() => layout.setDefaultScaleLimits(2, 1)).toThrow('at most its max');
    expect(() => new RowLayout({ wrap: true } as never)).toThrow('RowLayout has no "wrap"');
    expect(() => new AxisLayout('x' as never)).toThrow('one of row, column');
    expect(() => new AxisLayoutOptions().setLength(-1)).toThrow('AxisLayoutOptions: length');
    expect(() => new SpacerNode(-1)).toThrow('SpacerNode: grow');
    expect([layout.getGap(), layout.getDefaultMinScale(), layout.getDefaultMaxScale()]).toEqual([5, 0.65, 1]);
  });
});
