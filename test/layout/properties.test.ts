import { AxisAlignment, AxisLayout, type CCNode, SpacerNode } from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, laidOut } from './support.js';

const SLACK = 1e-5;
const int = (min, max) => fc.integer({ min, max });
const tenths = (min, max) => int(min, max).map((value) => value / 10);
const alignment = fc.constantFrom(...Object.values(AxisAlignment));
const limits = fc.record({ min: tenths(1, 10), max: tenths(10, 15) });
const some = (model) => fc.record(model, { requiredKeys: [] });

const anyCase = fc.record({
  axis: fc.constantFrom('row' as const, 'column' as const),
  size: fc.tuple(int(0, 400), int(0, 400)),
  settings: some({
    gap: int(0, 20),
    axisAlignment: alignment,
    crossAxisAlignment: alignment,
    crossAxisLineAlignment: alignment,
    axisReverse: fc.boolean(),
    crossAxisReverse: fc.boolean(),
    autoScale: fc.boolean(),
    defaultScaleLimits: limits,
    growCrossAxis: fc.boolean(),
    crossAxisOverflow: fc.boolean(),
    autoGrowAxis: fc.option(int(0, 200), { freq: 2 }),
  }),
  children: fc.array(
    fc.record({
      size: fc.tuple(int(1, 90), int(1, 90)),
      anchor: fc.tuple(tenths(0, 10), tenths(0, 10)),
      scale: fc.constantFrom(1, 0.5, 1.5, -1),
      kind: fc.constantFrom('plain', 'plain', 'plain', 'plain', 'hidden', 'spacer'),
      options: fc.option(
        some({
          autoScale: fc.boolean(),
          scaleLimits: limits,
          relativeScale: tenths(5, 15),
          prevGap: int(0, 30),
          nextGap: int(0, 30),
          breakLine: fc.boolean(),
          sameLine: fc.boolean(),
          scalePriority: int(-1, 2),
          crossAxisAlignment: alignment,
        }),
        { freq: 2 },
      ),
    }),
    { maxLength: 10 },
  ),
});

function build({ axis, size, settings, children }, changes = {}) {
  const nodes = children.map((child) => {
    if (child.kind === 'spacer') return new SpacerNode();
    const node = box(child.size[0], child.size[1], child.options);
    node.setAnchorPoint(child.anchor[0], child.anchor[1]);
    node.setScale(child.scale);
    node.setVisible(child.kind !== 'hidden');
    return node;
  });
  const layout = new AxisLayout(axis, { ...settings, ...changes });
  const container = laidOut(size[0], size[1], layout, nodes);
  const along = (node: CCNode) => {
    const { x, y, width, height } = node.boundingBox();
    return axis === 'row' ? { start: x, length: width } : { start: y, length: height };
  };
  const shown = (nodes as CCNode[]).filter((node) => node.isVisible());
  return { container, layout, shown, along, room: along(container).length };
}

const holds = (rule) => fc.assert(fc.property(anyCase, rule), { seed: 6, numRuns: 400 });
const state = (container: CCNode) => [container, ...container.getChildren()].map((node) => node.boundingBox());
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

test('a second run changes nothing', () => {
  holds((sample) => {
    const { container } = build(sample);
    const first = state(container);
    container.updateLayout();
    expect(state(container)).toEqual(first);
    expect(first.flatMap(Object.values).every(Number.isFinite)).toBe(true);
  });
});

test('a line keeps its order, however full', () => {
  holds((sample) => {
    const { shown, along, layout } = build(sample, { growCrossAxis: false });
    const middles = shown.map(along).map(({ start, length }) => start + length / 2);
    if (layout.getAxisReverse()) middles.reverse();
    middles.slice(1).forEach((middle, i) => expect(middle).toBeGreaterThanOrEqual(middles[i] - SLACK));
  });
});

test('where a line has room for its children at their least, they stay inside it and none overlap', () => {
  let cases = 0;
  holds((sample) => {
    const { shown, along, room, layout } = build(sample, { growCrossAxis: false });
    const least = sample.children.map(({ kind, size, scale, options }) => {
      const isScaled = options?.autoScale ?? layout.getAutoScale();
      const min = (options?.scaleLimits?.min ?? layout.getDefaultMinScale()) * (options?.relativeScale ?? 1);
      return kind === 'plain' ? size[sample.axis === 'row' ? 0 : 1] * (isScaled ? min : Math.abs(scale)) : 0;
    });
    if (total(least) > room) return;
    cases++;
    let edge = 0;
    for (const { start, length } of (layout.getAxisReverse() ? shown.reverse() : shown).map(along)) {
      expect(start).toBeGreaterThanOrEqual(edge - SLACK);
      edge = start + length;
    }
    expect(edge).toBeLessThanOrEqual(room + SLACK);
  });
  expect(cases).toBeGreaterThan(200);
});

test('wrapped children never overlap, and the container holds them all', () => {
  holds((sample) => {
    const children = sample.children.map((child) => ({ ...child, options: { ...child.options, sameLine: false } }));
    const size = sample.size.map((side) => Math.max(side, 210));
    const { container, shown } = build({ ...sample, size, children }, { growCrossAxis: true, crossAxisOverflow: true });
    const boxes = shown.map((node) => node.boundingBox());
    boxes.forEach((a, i) => {
      const margins = [
        a.x,
        a.y,
        container.getContentWidth() - a.x - a.width,
        container.getContentHeight() - a.y - a.height,
      ];
      expect(Math.min(...margins)).toBeGreaterThan(-SLACK);
      for (const b of boxes.slice(0, i)) {
        const apart = Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
        expect(apart).toBeGreaterThan(-SLACK);
      }
    });
  });
});

test('nothing shrinks more than it must: a line with a shrunk child is full', () => {
  let cases = 0;
  holds((sample) => {
    const changes = { growCrossAxis: false, crossAxisOverflow: true, axisAlignment: 'start', axisReverse: false };
    const roomy = build({ ...sample, size: [1e5, 1e5] }, changes);
    const { shown, along, room } = build(sample, changes);
    if (shown.every((node, i) => node.getScale() === roomy.shown[i].getScale())) return;
    cases++;
    const last = along(shown.at(-1)!);
    expect(last.start + last.length).toBeGreaterThan(room - SLACK);
  });
  expect(cases).toBeGreaterThan(30);
});

test('hiding a child is the same as removing it', () => {
  holds((sample) => {
    const without = { ...sample, children: sample.children.filter((child) => child.kind !== 'hidden') };
    const [a, b] = [build(sample), build(without)].map(({ shown }) => shown.map((node) => node.boundingBox()));
    expect(a).toEqual(b);
  });
});
