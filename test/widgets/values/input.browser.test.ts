import { ccc3, ccc4, type ccColor3B, ccp, ColorPickPopup, defineFont, Stepper, Switch, TextInput } from 'cocopix';
import { expect, test } from 'vitest';
import { devtools, grab, mouse, touch } from '../../support/browser.js';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const isGreen = (r, g, b) => g > 150 && g > r + 20 && g > b + 60;

function open<Color extends ccColor3B>(color: Color) {
  stage.director.setMotionReduced(true);
  const popup = ColorPickPopup.create(color).show();
  stage.step();
  const at = (id: string, across = 0.5, up = 0.5) => {
    const part = popup.getChildByIDRecursive(id)!;
    return part.convertToWorldSpace(ccp(part.getContentWidth() * across, part.getContentHeight() * up));
  };
  return { popup, at };
}

const distance = (pixel: number[], { r, g, b }: ccColor3B) =>
  Math.max(...[r, g, b].map((byte, i) => Math.abs(byte - pixel[i])));

test('a click on the label of a switch shows green behind the thumb', async () => {
  const control = Switch.create('Music');
  stage.scene.addChildAtPosition(control, 'center');
  expect(grab().bounds(isGreen)).toBeNull();
  await mouse.click(centreOf(control.label));
  stage.step(0.5, 2);
  const green = grab().bounds(isGreen)!;
  expect(green.x + green.width).toBeLessThan(centreOf(control.getChildByIDRecursive('thumb')).x);
});

test('a finger that rests on an arrow runs a stepper to its end, where the arrow goes dark', async () => {
  const stepper = Stepper.create({ max: 5 });
  stage.scene.addChildAtPosition(stepper, 'center');
  const isLitOnRight = () => grab().bounds(isGreen)!.x > centreOf(stepper).x;
  expect(isLitOnRight()).toBe(true);
  await touch('touchStart', centreOf(stepper.nextButton));
  stage.step(0.25, 10);
  await touch('touchEnd');
  expect([stepper.getValue(), isLitOnRight()]).toEqual([5, false]);
  expect(grab().bounds(isGreen)!.width).toBeLessThan(25);
});

test("a stepper's width follows a font that changes later, also for the choices that it does not show", () => {
  const make = () => Stepper.create(['i', 'iiiiiiiiiiii'], null, { font: 'stepped' });
  defineFont('stepped', { family: 'serif', size: 20 });
  const stepper = make();
  stage.scene.addChild(stepper);
  const before = stepper.getContentWidth();
  defineFont('stepped', { family: 'monospace', size: 20 });
  stage.step();
  expect(stepper.getContentWidth()).toBeGreaterThan(before + 20);
  expect(stepper.getContentWidth()).toBe(make().getContentWidth());
});

test.each(['ltr', 'rtl'] as const)('a click picks the colour that was drawn under the mouse, %s', async (direction) => {
  stage.director.setDirection(direction);
  const { popup, at } = open(ccc3(255, 0, 0));
  let picture = grab();
  for (const point of [at('hue', 0.38), at('shades', 0.3, 0.7), at('saturation', 0.5), at('value', 0.45)]) {
    const drawn = picture.at(point);
    await mouse.click(point);
    picture = grab();
    // One pixel of the hue's band spans 7 levels of a channel.
    expect(distance(drawn, popup.getPickedColor())).toBeLessThanOrEqual(8);
    expect(distance(picture.at(at('new-color')), popup.getPickedColor())).toBe(0);
  }
  expect(picture.at(at('old-color'))).toEqual([255, 0, 0]);
});

test('a clear colour shows the chequered ground, and a paste replaces the text', async () => {
  const { popup, at } = open(ccc4(255, 0, 0, 0));
  const greens = (picture = grab()) =>
    new Set([0.3, 0.4, 0.5].map((across) => picture.at(at('new-color', across, 0.4))[1]));
  expect(greens()).toContain(190);
  await mouse.click(at('hex'));
  await devtools('Input.insertText', { text: '#0080FFff' });
  expect([popup.getPickedColor(), greens()]).toEqual([ccc4(0, 128, 255, 255), new Set([128])]);
  await mouse.click(at('hue', 0));
  expect((popup.getChildByIDRecursive('hex') as TextInput).getString()).toBe('FF0000FF');
});
