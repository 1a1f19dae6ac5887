import { CCMenu, type CCNode, CCSprite, CheckBox, RadioGroup, setTheme, TabBar } from 'cocopix';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });

function add<T extends CCNode>(node: T): T {
  stage.scene.addChildAtPosition(node, 'center');
  return node;
}

const shownFrames = (node: CCNode): unknown[] =>
  node
    .getChildren()
    .flatMap((child) =>
      child.isVisible() ? (child instanceof CCSprite ? [child.displayFrame()] : shownFrames(child)) : [],
    );

describe('CheckBox', () => {
  test('flips on a tap of its box or label, and says the new state', () => {
    const heard: unknown[] = [];
    const box = add(new CheckBox('Music', (isChecked, sender) => heard.push([isChecked, sender.isChecked()])));
    stage.tap(box.convertToWorldSpace({ x: 10, y: 15 }));
    stage.tap(centreOf(box.label));
    box.setChecked(true);
    expect(heard).toEqual([
      [true, true],
      [false, false],
    ]);
    box.setCallback((isChecked) => heard.push(isChecked));
    box.activate();
    expect(heard[2]).toBe(false);
  });

  test('does nothing while it or its menu is disabled', () => {
    const box = new CheckBox('Music', null, { checked: true });
    const menu = new CCMenu(box);
    stage.scene.addChild(menu);
    menu.setEnabled(false);
    stage.tap(centreOf(box));
    menu.setEnabled(true);
    box.setEnabled(false);
    stage.tap(centreOf(box));
    box.activate();
    expect([box.isChecked(), box.label.getDisplayedColor().r < 200]).toEqual([true, true]);
    box.setEnabled(true);
    stage.tap(centreOf(box));
    expect(box.isChecked()).toBe(false);
  });

  test('its box alone swells while held, and is not left swollen by a clean-up', () => {
    const box = add(new CheckBox('Music'));
    const [mark] = box.getChildren();
    stage.down(centreOf(box));
    stage.step(0.3, 2);
    expect([mark.getScale(), box.getScale()]).toEqual([1.2, 1]);
    stage.cancel();
    box.cleanup();
    expect(mark.getScale()).toBe(1);
  });

  test('follows its label up to maxWidth', () => {
    const box = new CheckBox('', null, { maxWidth: 120 });
    expect(box.getContentWidth()).toBe(35);
    box.setString('Show the progress bar while playing');
    expect(box.getContentWidth()).toBeCloseTo(120);
  });

  test('takes art from the theme or an option', () => {
    setTheme({ checkOff: 'GJ_lock_001.png' });
    const box = new CheckBox('', null, { on: 'GJ_starsIcon_001.png' });
    expect(shownFrames(box)[0]).toBe(new CCSprite('GJ_lock_001.png').displayFrame());
    box.setChecked(true);
    expect(shownFrames(box)[0]).toBe(new CCSprite('GJ_starsIcon_001.png').displayFrame());
  });
});

describe.each([RadioGroup, TabBar])('$name', (Group) => {
  function make(options = {}) {
    const picked = vi.fn();
    const group = add(new Group(['A', 'Bee', 'C', 'D'], picked, options));
    return { group, picks: () => picked.mock.calls.map(([index]) => index) };
  }

  test('calls back only when the player picks another', () => {
    const { group, picks } = make();
    for (const index of [0, 2, 2, 1]) stage.tap(centreOf(group.items[index]));
    group.setSelectedIndex(3);
    expect([picks(), group.getSelectedIndex()]).toEqual([[2, 1], 3]);
  });

  test('adjust skips what cannot be chosen, and stops at the ends', () => {
    const { group, picks } = make({ selected: -1 });
    group.items[1].setEnabled(false);
    for (const steps of [1, 1, 0, 5, 1, -2, -1]) group.adjust(steps);
    expect(picks()).toEqual([0, 2, 3, 0]);
  });

  test('a disabled group takes no input, and afterwards its items are as they were', () => {
    const { group, picks } = make();
    group.items[1].setEnabled(false);
    group.setEnabled(false);
    stage.tap(centreOf(group.items[2]));
    group.adjust(1);
    group.setEnabled(true);
    expect([picks(), group.items.map((item) => item.isEnabled())]).toEqual([[], [true, false, true, true]]);
  });

  test('has its size at once, and closes up round a hidden item', () => {
    const { group } = make();
    const area = () => group.getContentWidth() * group.getContentHeight();
    const first = area();
    stage.step();
    expect(area()).toBe(first);
    group.items[0].setVisible(false);
    stage.step();
    expect(area() / first).toBeCloseTo(0.75, 1);
  });

  test('refuses an index that it lacks', () => {
    const { group } = make();
    expect(() => group.setSelectedIndex(4)).toThrow('a whole number from -1 to 3, not 4');
    expect(() => new Group('AB' as never)).toThrow('an array of strings');
    expect([group.getSelectedIndex(), new Group([]).getSelectedIndex()]).toEqual([0, -1]);
  });
});

test('radio buttons run top to bottom with their marks in line', () => {
  const [a, b] = new RadioGroup(['A', 'A longer one']).items.map((item) => item.boundingBox());
  expect(a.x).toBeCloseTo(b.x);
  expect(a.y).toBeGreaterThan(b.y + b.height);
});
