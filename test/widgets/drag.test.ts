import * as cc from 'cocopix';
import { makeDraggable, makeDropTarget } from 'cocopix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useDriver } from '../support/driver.js';
import { box } from '../support/probes.js';
import { centreOf } from '../support/stage.js';

const it = useDriver();
const carried = () => it.ui.findAll({ id: 'carried' });
const marks = () => it.ui.findAll({ id: 'drop-mark' }).filter((mark) => mark.isVisible());

function scene(source = box(), targetOptions = {}) {
  const log: string[] = [];
  const target = it.put(box(60, 60).set({ id: 'head' }), 350, 140);
  if (!source.getParent()) it.put(source, 50, 140);
  makeDraggable(source, { data: 'hat', onStart: () => log.push('start'), onEnd: ({ outcome }) => log.push(outcome) });
  makeDropTarget(target, { onDrop: (data) => void log.push(`drop ${data as string}`), ...targetOptions });
  return { source, target, log };
}

/** Starts a drag and carries it to a point. */
function carry(source, to) {
  it.down(centreOf(source));
  it.ui.advance(0.4);
  it.move(to);
}

/** Two lists of numbers, whose rows can be dragged onto each other. */
function lists(count = 100) {
  const log: string[] = [];
  const made = [0, 1].map((side) => {
    const updateRow = (row, item) => {
      row.addChildAtPosition(cc.TextArea.create(`${item}`), 'center');
      makeDraggable(row, { data: item, onEnd: ({ outcome }) => log.push(outcome) });
      makeDropTarget(row, { onDrop: (data) => log.push(`${data as number} on ${item}`) });
    };
    const items = Array.from({ length: count }, (_, index) => 1000 * side + index);
    return it.put(
      new cc.ListView(items, {
        width: 100,
        height: 160,
        createRow: () => box(),
        updateRow: (row, item) => (row.removeAllChildren(), updateRow(row, item)),
      }),
      50 + 200 * side,
      80,
    );
  });
  return { left: made[0], right: made[1], log };
}

describe('by pointer', () => {
  test('a drop tells the target what and where, and then the source', () => {
    const heard: unknown[] = [];
    const { source, target } = scene(box(), {
      onDrop: (...args) => heard.push(args),
      onHover: (...args) => heard.push(args),
    });
    makeDraggable(source, { data: 'hat', onEnd: (end) => heard.push(end) });
    it.ui.dragTo(source, { x: 360, y: 150 });
    expect(heard).toEqual([
      [true, 'hat'],
      [false, 'hat'],
      ['hat', { source, point: { x: 10, y: 10 } }],
      { data: 'hat', outcome: 'dropped', target },
    ]);
    expect([carried(), source.getOpacity(), source.getPosition()]).toEqual([[], 255, { x: 50, y: 140 }]);
  });

  test.each([
    ['over nothing', {}, { x: 200, y: 30 }, 1],
    ['on a target that does not accept it', { accepts: (data) => data !== 'hat' }, { x: 380, y: 170 }, 0],
    ['on one that returns false', { onDrop: () => false }, { x: 380, y: 170 }, 1],
  ])('let go %s, it is refused and glides back', (_name, options, to, marked) => {
    const { source, log } = scene(box(), options);
    carry(source, to);
    expect([carried()[0]!.getPosition(), marks().length, source.getOpacity()]).toEqual([to, marked, 89]);
    it.up(to);
    it.ui.step(6);
    const { x } = carried()[0]!.getPosition();
    expect([log, x > 70 && x < to.x - 50]).toEqual([['start', 'refused'], true]);
    it.ui.advance(0.2);
    expect([carried(), source.getOpacity()]).toEqual([[], 255]);
  });

  test('a draggable button is still tapped, is not pressed by a drag, and stays put while it is disabled', () => {
    let taps = 0;
    const { source, target, log } = scene(cc.Button.create('Hat', () => taps++));
    it.ui.tap(source);
    it.ui.drag(source, { x: 10, y: 0 });
    it.ui.dragTo(source, target);
    (source as cc.Button).setEnabled(false);
    it.ui.dragTo(centreOf(source), target);
    expect([taps, log]).toEqual([1, ['start', 'refused', 'start', 'drop hat', 'dropped']]);
  });

  test('a slider inside it keeps its own drags', () => {
    const [card, slider] = [box(120, 80), cc.Slider.create({ width: 100 })];
    card.addChildAtPosition(slider, 'center');
    const { log } = scene(card);
    it.ui.drag(slider, { x: 60, y: 0 });
    expect([log, slider.getValue()]).toEqual([[], 1]);
  });

  test('in a list a quick finger scrolls, while a sideways one, a rested one and the mouse drag', () => {
    const { left, log } = lists();
    it.ui.drag('2', { x: 0, y: 40 });
    expect([log, left.getScrollOffset() > 30]).toEqual([[], true]);
    left.scrollTo(0);
    it.ui.drag('1', { x: 200, y: 0 });
    it.ui.dragTo('1', '2');
    it.ui.hover('2');
    it.ui.drag('2', { x: 0, y: 40 });
    expect([log, left.getScrollOffset()]).toEqual([
      ['1 on 1001', 'dropped', '1 on 2', 'dropped', '2 on 1', 'dropped'],
      0,
    ]);
  });

  test('a list scrolls at its edge, and the drag outlives the reuse of its row', () => {
    const { left, right, log } = lists();
    const row = left.getRow(1);
    carry(row, { x: 100, y: 82 });
    it.ui.advance(1.5);
    const offset = left.getScrollOffset();
    it.move({ x: 100, y: 160 });
    it.ui.advance(0.5);
    expect([offset > 300, left.getScrollOffset(), right.getScrollOffset(), row.getOpacity()]).toEqual([
      true,
      offset,
      0,
      255,
    ]);
    it.up({ x: 100, y: 160 });
    expect(log).toEqual([`1 on ${Math.floor((offset + 80) / 40)}`, 'dropped']);
  });

  test('a target that is clipped away, or covered by a button, takes nothing', () => {
    const { left, right, log } = lists();
    right.scrollTo(20);
    it.put(cc.Button.create('Over'), 300, 160);
    for (const y of [245, 160]) it.ui.dragTo(left.getRow(1), { x: 300, y });
    expect(log).toEqual(['refused', 'refused']);
  });

  test('a long press shows its tooltip, and a move then still drags it', () => {
    const { source, target, log } = scene(cc.Button.create('Hat'));
    cc.addTooltip(source, 'Tip');
    it.down(centreOf(source));
    it.ui.advance(0.7);
    expect(it.ui.texts()).toContain('Tip');
    it.move(centreOf(target));
    expect(it.ui.texts()).not.toContain('Tip');
    it.up(centreOf(target));
    expect(log).toEqual(['start', 'drop hat', 'dropped']);
  });

  test('a cell is picked up and dropped while its item changes in every frame', () => {
    const { target, log } = scene();
    const updateCell = (cell, item) => makeDraggable(cell, { data: item.id });
    const items = () => Array.from({ length: 50 }, (_, id) => ({ id }));
    const grid = it.put(new cc.GridView(items(), { width: 80, height: 80, key: ({ id }) => id, updateCell }), 340, 10);
    grid.schedule(() => grid.setItems(items()));
    it.ui.dragTo(grid.getCell(0), target);
    expect(log).toEqual(['drop 0']);
  });

  test('a disabled button takes no drop, and a drop-down that a second finger opens cancels the drag', () => {
    const { source, target, log } = scene();
    const [button, dropdown] = [
      it.put(cc.Button.create('Bin').set({ enabled: false })),
      it.put(cc.Dropdown.create(['A']), 240, 290),
    ];
    makeDropTarget(button);
    it.ui.dragTo(source, button);
    carry(source, centreOf(target));
    it.down(centreOf(dropdown), 1);
    it.up(centreOf(dropdown), 1);
    expect([log, dropdown.isOpen()]).toEqual([['start', 'refused', 'start', 'cancelled'], true]);
  });

  test('a preview of its own is carried, and one that throws starts no drag', () => {
    const { source, target, log } = scene();
    makeDraggable(source, { data: 'cap', preview: (data) => cc.TextArea.create(data) });
    carry(source, centreOf(target));
    expect(it.ui.texts()).toEqual(['cap']);
    it.up(centreOf(target));
    makeDraggable(source, { preview: () => 'cap' as never });
    expect(() => it.ui.dragTo(source, target)).toThrow('what preview returns must be a node');
    expect([log, carried(), source.getOpacity()]).toEqual([['drop cap'], [], 255]);
  });
});

describe('by keys and gamepad', () => {
  test('Enter picks it up and leads to a target, the focus stops nowhere else, and Enter drops', () => {
    const { source, target, log } = scene();
    const slider = it.put(cc.Slider.create({ width: 100, value: 0.5 }), 200, 160);
    it.press('Tab', 'Enter');
    const stops = ['ArrowLeft', 'Tab'].map((key) => (it.press(key), it.ui.focused()));
    it.press('Enter');
    expect([stops, log, slider.getValue(), it.ui.focused()]).toEqual([
      [source, target],
      ['start', 'drop hat', 'dropped'],
      0.5,
      source,
    ]);
    it.press('Tab');
    expect(it.ui.focused()).toBe(slider);
  });

  test('a button is pressed by a short A and picked up by a long one, and B puts it back', () => {
    let taps = 0;
    const { source, target, log } = scene(cc.Button.create('Hat', () => taps++));
    it.pad('ArrowDown', 'Enter');
    it.ui.press('Enter', { code: 'GamepadEnter', seconds: 0.6 });
    expect(it.ui.focused()).toBe(target);
    it.pad('Escape');
    it.ui.advance(1);
    expect([taps, log, it.ui.focused()]).toEqual([1, ['start', 'cancelled'], source]);
  });

  test('the arrows carry a row far down its list, and across to another', () => {
    const { log } = lists();
    it.press('Tab', 'Enter', ...Array(12).fill('ArrowDown'), 'Enter');
    it.press('Enter', 'ArrowRight', 'Enter');
    expect(log).toEqual(['0 on 12', 'dropped', '12 on 1003', 'dropped']);
  });

  test('a cell of a grid is carried out to a target without scrolling the grid, or to another cell', () => {
    const { log } = scene(it.put(box(), -99, -99));
    let areSlots = false;
    const updateCell = (cell, item) => {
      makeDraggable(cell, { data: item });
      makeDropTarget(cell, areSlots ? { onDrop: (data) => log.push(`${data as number} on ${item}`) } : null);
    };
    const grid = it.put(new cc.GridView([...Array(99).keys()], { width: 220, height: 150, updateCell }), 20, 80);
    it.press('Tab', 'ArrowRight', 'Space', 'ArrowLeft', 'ArrowDown', 'ArrowRight', 'Space');
    expect([log, grid.getScrollOffset()]).toEqual([['drop 1'], 0]);
    areSlots = true;
    grid.refresh();
    it.press('Space', ...Array(5).fill('ArrowDown'), 'ArrowRight', 'Space');
    expect(log.at(-1)).toBe('1 on 17');
  });
});

const MISHAPS = {
  'its node is removed': ({ source }) => source.removeFromParent(),
  'it is made undraggable': ({ source }) => makeDraggable(source, null),
  'the scene is emptied': () => it.ui.director.getRunningScene()?.removeAllChildren(),
  'a popup opens': () => cc.Popup.create(50, 50).show(),
  'the scene is replaced': () => it.ui.director.replaceScene(cc.CCTransitionFade.create(0.1, cc.CCScene.create())),
  'the scene is covered': () => it.ui.director.pushScene(cc.CCScene.create()),
  'Escape is pressed': () => it.press('Escape'),
};

describe.each([
  ['pointer', ({ source, target }) => carry(source, centreOf(target)), () => it.up({ x: 380, y: 170 })],
  ['keys', () => it.press('Tab', 'Enter'), () => it.press('Enter')],
])('a drag by %s ends once', (_name, start, finish) => {
  test.each(Object.entries(MISHAPS))('when %s', (_what, mishap) => {
    const parts = scene();
    start(parts);
    mishap(parts);
    it.ui.advance(0.5);
    expect([parts.log, carried(), parts.source.getOpacity()]).toEqual([['start', 'cancelled'], [], 255]);
  });

  test('when its target is removed', () => {
    const parts = scene();
    start(parts);
    parts.target.removeFromParent();
    finish();
    expect(parts.log).toEqual(['start', expect.stringMatching(/refused|cancelled/)]);
  });

  test('when the drop removes everything, or throws', () => {
    const parts = scene(box(), { onDrop: () => MISHAPS['the scene is emptied']() });
    start(parts);
    finish();
    const second = scene(box(), { onDrop: () => expect.unreachable('No room') });
    start(second);
    expect(finish).toThrow('No room');
    expect([parts.log, second.log]).toEqual([
      ['start', 'dropped'],
      ['start', 'refused'],
    ]);
  });

  test('when the director is destroyed', () => {
    const parts = scene();
    start(parts);
    it.ui.director.destroy();
    expect(parts.log).toEqual(['start', 'cancelled']);
  });
});

test('whatever the player and the game do, in callbacks too, each drag ends once and leaves nothing behind', () => {
  const points = [
    { x: 70, y: 160 },
    { x: 70, y: 60 },
    { x: 380, y: 170 },
    { x: 200, y: 20 },
  ];
  const action = fc.tuple(
    fc.constantFrom('down', 'move', 'move', 'up', 'key', 'key', 'wait', 'mishap', 'arm'),
    fc.nat(27),
    fc.nat(1),
  );
  const holds = fc.property(fc.array(action, { minLength: 10, maxLength: 25 }), (actions) => {
    it.ui.director.popToRootScene();
    it.ui.show(cc.CCScene.create());
    const { source, target } = scene();
    const other = it.put(cc.Button.create('Hat'), 70, 60);
    let open = 0;
    let armed: (() => void) | undefined;
    const fire = () => [armed, (armed = undefined)][0]?.();
    const count = (by) => () => (expect((open += by)).toBe(Math.max(0, by)), fire());
    for (const node of [source, other]) makeDraggable(node, { onStart: count(1), onEnd: count(-1) });
    makeDropTarget(target, { onDrop: fire, onHover: fire });
    const mishaps = Object.values(MISHAPS).slice(0, -1);
    for (const [kind, number, finger] of actions) {
      const mishap = () => mishaps[number % mishaps.length]!({ source });
      if (kind === 'key')
        it.ui.press(['Tab', 'Enter', 'Enter', 'Escape', 'ArrowRight'][number % 5]!, { seconds: finger * 0.55 });
      else if (kind === 'wait') it.ui.step(number);
      else if (kind === 'mishap') mishap();
      else if (kind === 'arm') armed = mishap;
      else it[kind](points[number % 4], finger);
    }
    armed = undefined;
    for (const finger of [0, 1]) it.up(points[3], finger);
    it.ui.tap(points[3]!);
    it.ui.advance(0.3);
    expect([open, carried(), source.getOpacity(), other.getOpacity()]).toEqual([0, [], 255, 255]);
  });
  fc.assert(holds, { seed: 17, numRuns: 150 });
});

test.each([
  [() => makeDraggable('hat' as never), 'makeDraggable: the first argument must be a node, not "hat"'],
  [
    () => makeDraggable(box(), { onDrop() {} } as never),
    'has no option "onDrop". It has data, messages, preview, onStart, onEnd',
  ],
  [() => makeDropTarget(box(), { accepts: 'hat' as never }), 'accepts must be a function, not "hat"'],
])('bad input is refused: %#', (make, message) => expect(make).toThrow(message));
