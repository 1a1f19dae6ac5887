import {
  ArtPanel,
  ArtSprite,
  Button,
  ButtonSprite,
  ccc3,
  CCMenu,
  CCMenuItemSpriteExtra,
  ccp,
  CheckBox,
  drawnShape,
  getTheme,
  setTheme,
  Slider,
  valueForState,
} from 'cocopix';
import { CCSprite } from 'cocopix';
import { expect, test } from 'vitest';
import { setSoundPlayer } from '../../src/widgets/sounds.js';
import { centreOf, useStage } from '../support/stage.js';
import { labelsIn, treeOf } from './support.js';

const stage = useStage({ skin: true });
const [RED, BLUE, WHITE] = [ccc3(200, 0, 0), ccc3(0, 0, 200), ccc3(255, 255, 255)];
const art = (n) => `GJ_button_0${n}.png`;
const panelOf = (button) => treeOf(button).find((node) => node instanceof ArtPanel);
const pictureOf = (button) =>
  [1, 2, 3, 4, 5, 6].find((n) => new CCSprite(art(n)).displayFrame() === panelOf(button).displayFrame());
const hover = (point) => stage.director.$engine.input.hover(point);

function put(node) {
  node.setPosition(240, 160);
  stage.scene.addChild(node);
  stage.step(0);
  return node;
}

test.each([
  [{ normal: 1, hover: 2 }, { isPressed: true }, 2],
  [{ normal: 1, hover: 2 }, { isFocused: true }, 2],
  [{ normal: 1, hover: 2 }, { isHovered: true, isDisabled: true }, 1],
  [{ normal: 1, hover: 2, pressed: 3, focused: 4 }, { isHovered: true, isFocused: true, isPressed: true }, 3],
  [{ normal: 1, focused: 4 }, { isHovered: true, isFocused: true }, 4],
  [{ normal: 1, disabled: 2, selected: 3 }, { isSelected: true, isDisabled: true }, 3],
  [{ normal: 1, selected: { normal: 2, hover: 3 } }, { isSelected: true, isPressed: true }, 3],
  [{ normal: 1, hover: null }, { isHovered: true }, null],
  [7, { isDisabled: true }, 7],
])('%j in the state %j is %j', (values, state, value) => {
  expect(valueForState<number | null>(values, state)).toBe(value);
});

test('a button shows the picture, text colour and offset of each state', () => {
  const [textColor, textOffset] = [
    { normal: WHITE, pressed: RED },
    { normal: ccp(0, 0), pressed: ccp(0, -3) },
  ];
  setTheme({
    button: {
      normal: art(1),
      hover: art(2),
      pressed: art(3),
      focused: art(4),
      disabled: art(5),
      textColor,
      textOffset,
    },
  });
  const button = put(Button.create('Play'));
  const [label] = labelsIn(button);
  const y = label.getPositionY();
  hover(centreOf(button));
  expect(pictureOf(button)).toBe(2);
  stage.down(centreOf(button));
  stage.step(0.1, 5);
  expect([pictureOf(button), label.getColor(), label.getPositionY(), button.getScale()]).toEqual([3, RED, y - 3, 1]);
  stage.up(centreOf(button));
  hover(undefined);
  expect([pictureOf(button), label.getColor(), label.getPositionY()]).toEqual([1, WHITE, y]);
  button.focus();
  expect(pictureOf(button)).toBe(4);
  button.setEnabled(false);
  expect([pictureOf(button), panelOf(button).getDisplayedColor()]).toEqual([5, WHITE]);
});

test('with no look for it, a disabled button is greyed, and a tint leaves the text alone', () => {
  setTheme({ button: { tint: { normal: RED, hover: BLUE } } });
  const button = put(Button.create('Play'));
  hover(centreOf(button));
  expect([panelOf(button).getDisplayedColor(), labelsIn(button)[0].getDisplayedColor()]).toEqual([BLUE, WHITE]);
  button.setEnabled(false);
  expect(labelsIn(button)[0].getDisplayedColor().g).toBe(0x8c);
});

test('a ButtonSprite in a menu item follows the states too', () => {
  setTheme({ button: { pressed: art(3) } });
  const item = CCMenuItemSpriteExtra.create(ButtonSprite.create('Play'));
  stage.scene.addChild(CCMenu.create(item));
  stage.down(centreOf(item));
  expect(pictureOf(item)).toBe(3);
});

test.each([
  [undefined, 1.26],
  ['none', 1],
  [{ scale: 0.9 }, 0.9],
] as const)('the press %j holds a button at %j', (press, scale) => {
  setTheme({ button: { press } });
  const button = put(Button.create('Play'));
  stage.down(centreOf(button));
  stage.step(0.1, 6);
  expect(button.getScale()).toBeCloseTo(scale);
  stage.up(centreOf(button));
  expect(button.getScale()).toBe(1);
});

test("a widget's sound comes from its variant, its group, the button's group or the theme's name", ({
  onTestFinished,
}) => {
  const heard: string[] = [];
  setSoundPlayer((name) => heard.push(name));
  onTestFinished(() => setSoundPlayer(undefined));
  Button.create('A').activate();
  setTheme({ button: { sound: 'tap', variants: { danger: { sound: 'boom' }, quiet: { sound: null } } } });
  for (const variant of [undefined, 'danger', 'quiet']) Button.create('A', null, { variant }).activate();
  CheckBox.create('A').activate();
  setTheme({ checkBox: { sound: 'tick' } });
  CheckBox.create('A').activate();
  expect(heard).toEqual(['buttonClick.wav', 'tap', 'boom', 'tap', 'tick']);
});

test("a variant goes over its group, and a widget's own theme and options over both", () => {
  setTheme({
    button: { normal: art(1), hover: art(2), height: 44, variants: { gold: { normal: art(3), textColor: RED } } },
  });
  const button = put(Button.create('A', null, { variant: 'gold' }));
  hover(centreOf(button));
  expect([pictureOf(button), button.getContentHeight(), labelsIn(button)[0].getColor()]).toEqual([3, 44, RED]);
  button.setTheme({ button: { textColor: BLUE } });
  expect([pictureOf(button), labelsIn(button)[0].getColor()]).toEqual([3, BLUE]);
  button.setVariant(null);
  expect(pictureOf(button)).toBe(2);
  const own = Button.create('A', null, { variant: 'gold', background: art(5), height: 20 });
  expect([pictureOf(own), own.getContentHeight()]).toEqual([5, 20]);
});

test('the default skin has three variants, and an unknown one is a warning', () => {
  const buttons = ['primary', 'secondary', 'danger', 'dnager'].map((variant) =>
    put(Button.create('A', null, { variant })),
  );
  expect(buttons.map(pictureOf)).toEqual([1, 4, 6, 1]);
  expect(stage.takeWarnings()).toEqual([expect.stringContaining('"dnager"')]);
});

test('any group can pick a variant', () => {
  setTheme({ slider: { variants: { short: { width: 60 } } } });
  const slider = Slider.create();
  slider.setTheme({ slider: { variant: 'short' } });
  expect(slider.getContentWidth()).toBe(60);
});

test('an ArtSprite is scaled to its height, and its other states by as much', () => {
  const sprite = new ArtSprite(
    { normal: drawnShape({ width: 40, height: 20 }), hover: drawnShape({ width: 80, height: 40 }) },
    10,
  );
  expect(sprite.getContentSize()).toEqual({ width: 20, height: 10 });
  sprite.setControlState({ isHovered: true });
  expect(sprite.getContentSize()).toEqual({ width: 40, height: 20 });
});

test('changing an object after it was passed in changes no theme', () => {
  const textColor = ccc3(1, 2, 3);
  setTheme({ button: { textColor } });
  textColor.r = 99;
  expect(getTheme().button!.textColor).toEqual(ccc3(1, 2, 3));
});

test.each([
  [{ buton: {} }, 'A theme has no "buton"'],
  [{ button: { hovered: 'a.png' } }, `The theme's button has no "hovered". It has normal, hover,`],
  [{ button: 'a.png' }, "The theme's button must be an object"],
  [{ button: { textColor: '#fff' } }, "The theme's button.textColor must be a colour"],
  [{ button: { textColor: { hover: 0xffffff } } }, "The theme's button.textColor.hover must be a colour"],
  [{ button: { height: -1 } }, "The theme's button.height must be a number from 0 up, not -1"],
  [{ button: { normal: { fill: RED } } }, 'a drawnShape() or null, not { fill }'],
  [{ button: { normal: { picture: 'a.png', scael: 1 } } }, `The theme's button.normal has no "scael"`],
  [{ button: { variants: { gold: { size: 3 } } } }, `The theme's button.variants.gold has no "size"`],
  [
    { popup: { entrance: 'wobble' } },
    "The theme's popup.entrance must be spring, fade, zoom, slide, none or an object",
  ],
  [{ popup: { closeButtonAnchor: 'north' } }, "The theme's popup.closeButtonAnchor must be an anchor"],
  [{ tab: { padding: ccp(1, 2) } }, "The theme's tab.padding must be a number"],
])('%j is refused', (changes, message) => {
  const before = getTheme();
  expect(() => setTheme(changes as never)).toThrow(message);
  expect(() => stage.scene.setTheme(changes as never)).toThrow(message);
  expect([getTheme(), stage.scene.getTheme()]).toEqual([before, before]);
});

test('a drawn shape refuses what it cannot draw', () => {
  expect(() => drawnShape({ color: RED } as never)).toThrow('drawnShape: each key must be one of fill,');
  expect(() => drawnShape({ fill: 'red' } as never)).toThrow('drawnShape: the fill must be a colour');
  expect(() => drawnShape({ radius: NaN })).toThrow('drawnShape: radius must be');
});
