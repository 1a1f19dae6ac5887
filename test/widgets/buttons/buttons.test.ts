import {
  Button,
  ButtonSprite,
  CCMenu,
  type CCNode,
  CCSprite,
  CircleBaseColor,
  CircleButtonSprite,
  setTheme,
  TabBaseColor,
  TabButtonSprite,
} from 'cocopix';
import { expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });

function expectInside(part: CCNode) {
  const { x, y, width, height } = part.boundingBox();
  const size = part.getParent()!.getContentSize();
  expect(Math.min(width, height)).toBeGreaterThan(0);
  expect(Math.min(x, y, size.width - x - width, size.height - y - height)).toBeGreaterThan(-0.5);
}

test.each(['goldFont.fnt', 'bigFont.fnt', 'chatFont.fnt'])('a caption in %s stays on its panel', (font) => {
  for (const options of [{}, { width: 60 }, { maxWidth: 70 }, { minWidth: 300 }, { height: 20 }, { scale: 0.4 }]) {
    const sprite = new ButtonSprite('Quite a caption', { font, ...options });
    expectInside(sprite.label!);
    expect(sprite.background.getContentSize()).toEqual(sprite.getContentSize());
    expect(sprite.getContentWidth()).toBeCloseTo(
      options.width ?? options.maxWidth ?? options.minWidth ?? sprite.label!.getScaledContentWidth() + 20,
    );
  }
});

test('the short forms of Geometry Dash work, and the long ones say what to use', () => {
  expect(ButtonSprite.create('OK', 0.5).label!.getScale()).toBeCloseTo(0.5);
  const sprite = ButtonSprite.create('OK', 'bigFont.fnt', 'GJ_button_02.png', 0.8);
  expect([sprite.label!.getFntFile(), sprite.label!.getScale()]).toEqual(['bigFont.fnt', expect.closeTo(0.8)]);
  expect(() => new ButtonSprite('OK', 100, true as never)).toThrow('options, such as { width, font, background }');
  expect(() => new ButtonSprite('OK', { width: -1 })).toThrow('ButtonSprite: width');
});

test('a mirrored icon stays mirrored', () => {
  for (const Sprite of [ButtonSprite, CircleButtonSprite]) {
    const arrow = new CCSprite('GJ_arrow_01_001.png');
    arrow.setScaleX(-1);
    expect(new Sprite(arrow).getChildren()).toContain(arrow);
    expect(arrow.getScaleX()).toBe(-arrow.getScaleY());
    expectInside(arrow);
  }
});

test('a button takes taps all over a new caption, alone or in a menu', () => {
  const tapped = vi.fn();
  const [alone, item] = [new Button('A', tapped), new Button('A', tapped)];
  alone.setPosition(240, 50);
  stage.scene.addChild(alone);
  stage.scene.addChild(new CCMenu(item));
  for (const button of [alone, item]) {
    const beside = { x: centreOf(button).x + 60, y: centreOf(button).y };
    stage.tap(beside);
    expect(tapped).not.toHaveBeenCalled();
    button.setString('A much longer one');
    stage.tap(beside);
    expect(tapped.mock.calls.splice(0).map(([sender]) => sender === button)).toEqual([true]);
  }
});

test('a circle comes in every colour and any size, with its top fitted', () => {
  const frames = Object.values(CircleBaseColor).map((color) =>
    new CircleButtonSprite('GJ_lock_001.png', color).background.displayFrame(),
  );
  expect(new Set(frames).size).toBe(7);
  const circle = new CircleButtonSprite('GJ_playBtn2_001.png', { size: 100 });
  expect([circle.background.getScaledContentWidth(), circle.getTopNode().getScaledContentHeight()]).toEqual([
    expect.closeTo(100),
    expect.closeTo(65),
  ]);
  circle.setTopRelativeScale(0.5);
  circle.setTopOffset({ x: 3, y: 0 });
  expect([circle.getTopNode().getScaledContentHeight(), circle.getTopNode().getPositionX()]).toEqual([
    expect.closeTo(32.5),
    expect.closeTo(53),
  ]);
  expect(() => new CircleButtonSprite('GJ_lock_001.png', 'red' as never)).toThrow('one of green, pink');
});

test('a tab shrinks a long caption', () => {
  for (const color of Object.values(TabBaseColor)) {
    const tab = new TabButtonSprite('Top', color);
    tab.setString('The most liked levels');
    expectInside(tab.label);
    expect(tab.getContentSize()).toEqual(tab.background.getOriginalSize());
  }
});

test('fonts come from the theme', () => {
  setTheme({ buttonFont: 'chatFont.fnt', labelFont: 'goldFont.fnt' });
  expect([new ButtonSprite('A').label!.getFntFile(), new TabButtonSprite('A').label.getFntFile()]).toEqual([
    'chatFont.fnt',
    'goldFont.fnt',
  ]);
});
