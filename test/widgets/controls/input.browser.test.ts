import { Button, CCNode, CheckBox, CircleButtonSprite, RadioGroup, Slider, TabBar } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { grab, mouse, touch } from '../../support/browser.js';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const isGreen = ([r, g, b]: number[]) => g > 150 && g > r + 20 && g > b + 60;

/** Under a turned and unevenly scaled parent, with an odd anchor and a scale of its own. */
function nest<T extends CCNode>(node: T): T {
  const parent = new CCNode();
  parent.setPosition(120, 130);
  parent.setRotation(-20);
  parent.setScale(1.3, 0.9);
  node.setAnchorPoint(0.1, 0.2);
  node.setScale(0.85);
  parent.addChild(node);
  stage.scene.addChild(parent);
  stage.step();
  return node;
}

test('a round button is drawn where it takes clicks', async () => {
  const clicked = vi.fn();
  const button = nest(new Button(new CircleButtonSprite('GJ_lock_001.png'), clicked));
  const rim = button.convertToWorldSpace({ x: 7, y: 24 });
  expect(isGreen(grab().at(rim))).toBe(true);
  await mouse.click(button.convertToWorldSpace({ x: -4, y: 24 }));
  await mouse.click(rim);
  expect(clicked).toHaveBeenCalledTimes(1);
});

test('a click on the label of a check box draws the tick', async () => {
  const changed = vi.fn();
  const box = nest(new CheckBox('Music', changed));
  const tick = () => grab().bounds((...rgb) => isGreen(rgb));
  expect(tick()).toBeNull();
  await mouse.click(centreOf(box.label));
  expect(changed.mock.calls.map(([isChecked]) => isChecked)).toEqual([true]);
  expect(tick()).not.toBeNull();
});

test.each([
  [RadioGroup, { x: 11, y: 14 }],
  [TabBar, { x: 12, y: 8 }],
])('a finger moves the green of a %o', async (Group, spot) => {
  const picked = vi.fn();
  const group = nest(new Group(['A', 'B', 'C'], picked));
  const greens = () => {
    const picture = grab();
    return group.items.map((item) => isGreen(picture.at(item.convertToWorldSpace(spot))));
  };
  expect(greens()).toEqual([true, false, false]);
  await touch('touchStart', centreOf(group.items[2]));
  await touch('touchEnd');
  stage.step(0.5);
  expect([greens(), picked.mock.calls.map(([index]) => index)]).toEqual([[false, false, true], [2]]);
});

test('the mouse drags a slider, and the fill follows', async () => {
  const [onChange, onCommit] = [vi.fn(), vi.fn()];
  const slider = nest(new Slider({ max: 10, step: 1, onChange, onCommit }));
  const at = (value) => slider.convertToWorldSpace({ x: 15 + value * 20, y: 15 });
  await mouse.move(at(5));
  expect(stage.director.canvas.style.cursor).toBe('pointer');
  await mouse.down(at(0));
  await mouse.move(at(3));
  await mouse.move(at(7));
  await mouse.up(at(7));
  expect([onChange, onCommit].map((heard) => heard.mock.calls.map(([value]) => value))).toEqual([[3, 7], [7]]);
  const picture = grab();
  expect([1, 5, 9].map((value) => picture.at(at(value))[2] > 200)).toEqual([true, true, false]);
  slider.setEnabled(false);
  await mouse.click(at(1));
  expect([slider.getValue(), grab().at(at(5))[2] < 160]).toEqual([7, true]);
});

test('a finger taps the track of an upright slider', async () => {
  const slider = new Slider({ max: 10, step: 1 });
  slider.setRotation(-90);
  stage.scene.addChildAtPosition(slider, 'center');
  await touch('touchStart', { x: 240, y: 220 });
  await touch('touchEnd');
  expect(slider.getValue()).toBe(8);
});
