import { Button, CCNode, CheckBox, drawnShape, ProgressBar, setTheme, Slider, valueForState } from 'cocopix';
import { plainColors, plainTheme } from 'cocopix/skin';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast } from '../support/contrast.js';
import { useStage } from '../support/stage.js';
import { labelsIn, WIDGETS } from './support.js';

// No skin is loaded in this file.
const stage = useStage();

test.each(Object.entries(WIDGETS))(
  'a %s needs nothing to be loaded, under a global theme or that of its scene',
  (_, make) => {
    stage.scene.setTheme(plainTheme());
    const widget = make();
    stage.scene.addChild(widget);
    setTheme(plainTheme());
    stage.scene.addChild(make());
    stage.step();
    expect(labelsIn(widget).filter((label) => label.getFntFile() === 'sans-serif')).toEqual([]);
  },
);

// A list needs its font only as it builds a row.
test.each(Object.entries(WIDGETS).filter(([name]) => name !== 'ListView'))(
  'with no theme and no skin, a %s names the key that it lacks',
  (_, make) => {
    expect(make).toThrow(/It is the theme's \w+, which/);
  },
);

test('a widget that goes on stage with no theme to dress it says what it lacks', () => {
  CCNode.create().setTheme(plainTheme());
  stage.scene.addChild(Slider.create());
  expect(stage.takeErrors().map(String)).toEqual([
    expect.stringMatching(/theme's sliderThumb, which CCScene > Slider needs/),
  ]);
});

test('a widget needs only the art and fonts that it shows', () => {
  const shape = drawnShape({ fill: { r: 9, g: 9, b: 9 } });
  setTheme({
    button: { normal: shape, font: 'serif' },
    checkBox: { normal: shape },
    progress: { track: shape, fill: shape },
  });
  for (const widget of [Button.create('A'), CheckBox.create(), ProgressBar.create()]) stage.scene.addChild(widget);
  expect(() => CheckBox.create('Label')).toThrow("It is the theme's labelFont");
  expect(() => ProgressBar.create().showProgressLabel(true)).toThrow("It is the theme's labelFont");
});

/** The colour of a drawn shape's middle, from the last part of its mesh but a border. */
function fillOf(shape) {
  const { tint } = shape.drawAt(40, 40, 1, false).parts.find(({ alpha }) => alpha === 1);
  return { r: tint >> 16, g: (tint >> 8) & 255, b: tint & 255 };
}

test('with any accent, text has a contrast of 4.5 and the outlines of controls one of 3', () => {
  const byte = fc.nat(255);
  const STATES = [{}, { isHovered: true }, { isPressed: true }, { isFocused: true }];
  fc.assert(
    fc.property(fc.constantFrom('light', 'dark'), fc.record({ r: byte, g: byte, b: byte }), (mode, accent) => {
      const [colors, theme] = [plainColors({ mode, accent }), plainTheme({ mode, accent })];
      const { background, surface, fill, text, mutedText, danger, border } = colors;
      const inks = [text, mutedText, colors.accent, danger, ...Object.values(theme.text!.tagColors!)];
      const pairs = inks.flatMap((ink) => [background, surface, fill].map((ground) => [ink, ground]));
      const { button, tab, textInput, toast, progress } = theme;
      for (const look of [button!, button!.variants!.secondary, button!.variants!.danger, tab!, textInput!]) {
        for (const state of STATES.flatMap((each) => [each, { ...each, isSelected: true }])) {
          const art = valueForState(look, state);
          pairs.push([valueForState(look.textColor, state)!, art ? fillOf(art) : background]);
        }
      }
      pairs.push([toast!.textColor!, fillOf(toast!.background)], [text, fillOf(progress!.variants!.solid.fill)]);
      expect(Math.min(...pairs.map(([ink, ground]) => contrast(ink, ground)))).toBeGreaterThanOrEqual(4.5);
      expect(Math.min(contrast(border, background), contrast(border, surface))).toBeGreaterThanOrEqual(3);
    }),
    { seed: 16, numRuns: 200 },
  );
});

test('an accent that is readable stays as it is', () => {
  expect(plainColors({ accent: { r: 120, g: 0, b: 90 } }).accent).toEqual({ r: 120, g: 0, b: 90 });
});

test('a wrong option is refused', () => {
  expect(() => plainTheme({ dark: true } as never)).toThrow('plainTheme: each option must be one of mode,');
  expect(() => plainTheme({ accent: '#f00' } as never)).toThrow('plainTheme: the accent must be a colour');
});
