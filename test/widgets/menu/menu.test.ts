import {
  Button,
  CCLabelBMFont,
  CCMenu,
  CCMenuItem,
  CCMenuItemLabel,
  CCMenuItemSprite,
  CCMenuItemSpriteExtra,
  CCMenuItemToggler,
  CCNode,
  ccp,
  ButtonSprite,
} from 'cocopix';
import { beforeEach, describe, expect, test } from 'vitest';
import { box, item, TouchProbe } from '../../support/probes.js';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const MIDDLE = ccp(240, 160);
let log;
beforeEach(() => void (log = []));

function menuOf(...items) {
  const menu = CCMenu.create(...items);
  stage.scene.addChild(menu);
  return menu;
}

describe('routing', () => {
  test('an item at (0, 0) is in the middle of the window, and a miss passes through', () => {
    stage.scene.addChild(new TouchProbe('layer', log));
    menuOf(item('a', log), null);
    stage.tap(MIDDLE);
    stage.tap(ccp(261, 160));
    expect(log).toEqual(['a', 'layer began', 'layer ended']);
  });

  test('a held touch slides between the items of its menu, and never to another menu', () => {
    const [a, b, foreign] = [item('a', log), item('b', log, 100), item('foreign', log, -100)];
    menuOf(a, b);
    menuOf(foreign);
    stage.down(MIDDLE);
    stage.move(centreOf(foreign));
    expect([a.isSelected(), foreign.isSelected()]).toEqual([false, false]);
    stage.move(centreOf(b));
    expect(b.isSelected()).toBe(true);
    stage.up(centreOf(b));
    stage.down(MIDDLE);
    stage.up(centreOf(foreign));
    expect(log).toEqual(['b']);
  });

  test('of overlapping items the upper one wins, unless it is hidden or disabled', () => {
    const [low, hidden, disabled] = [item('low', log), item('hidden', log), item('disabled', log)];
    menuOf(low, hidden, disabled);
    stage.tap(MIDDLE);
    disabled.setEnabled(false);
    stage.tap(MIDDLE);
    hidden.setVisible(false);
    stage.tap(MIDDLE);
    expect(log).toEqual(['disabled', 'hidden', 'low']);
  });

  test('an item that is not a direct child of a menu is dead, with a warning', () => {
    const holder = CCNode.create();
    holder.addChild(item('lost', log));
    menuOf(holder);
    stage.tap(MIDDLE);
    expect(log).toEqual([]);
    expect(stage.takeWarnings()).toEqual([
      expect.stringMatching(/#lost takes no touches, as its parent is not a CCMenu/),
    ]);
  });

  describe.each([
    ['menu item', () => menuOf(item('a', log)).getChildren()[0] as CCMenuItem],
    [
      'Button',
      () => {
        const button = Button.create(box(), () => log.push('a'));
        stage.scene.addChildAtPosition(button, 'center');
        return button;
      },
    ],
  ])('a held %s', (_kind, make) => {
    test.each([
      ['disabled', (held) => held.setEnabled(false), (held) => held.setEnabled(true)],
      ['hidden', (held) => held.setVisible(false), (held) => held.setVisible(true)],
      ['removed', (held) => held.removeFromParent(), (held, parent) => parent.addChild(held)],
    ])('that is %s loses its pressed look and does not fire, even if that is undone', (_name, change, undo) => {
      const held = make();
      const parent = held.getParent();
      stage.down(MIDDLE);
      stage.step(0.1, 2);
      change(held);
      stage.step(0.5, 2);
      expect([held.isSelected(), held.getScale()]).toEqual([false, 1]);
      undo(held, parent);
      stage.up(ccp(241, 160));
      expect(log).toEqual([]);
      stage.tap(MIDDLE);
      expect(log).toEqual(['a']);
    });

    test('keeps a second finger from firing it twice', () => {
      make();
      for (const id of [1, 2]) stage.down(MIDDLE, id);
      for (const id of [2, 1]) stage.up(MIDDLE, id);
      expect(log).toEqual(['a']);
    });
  });

  test('the hit area follows rotation, and setSizeMult enlarges it alone', () => {
    const bar = CCMenuItemSpriteExtra.create(box(100, 10), () => log.push('hit'));
    bar.setRotation(90);
    menuOf(bar);
    for (const point of [ccp(280, 160), ccp(240, 200), ccp(249, 160)]) stage.tap(point);
    expect(log).toHaveLength(1);
    bar.setSizeMult(2);
    stage.tap(ccp(249, 160));
    expect([log.length, bar.getContentWidth()]).toEqual([2, 100]);
  });
});

describe('items', () => {
  test('a press bounces to 1.26 times the scale that was set, and returns to it', () => {
    const pressed = item('a', log);
    pressed.setScale(0.5, 2);
    menuOf(pressed);
    stage.down(MIDDLE);
    stage.step(0.15, 2);
    expect(pressed.getScaleX()).toBeCloseTo(0.5 * (1 + 0.26 * 0.765625));
    stage.step(0.15);
    expect([pressed.getScaleX(), pressed.getScaleY(), pressed.getScaledContentWidth()]).toEqual([0.63, 2.52, 20]);
    pressed.setScale(3);
    pressed.setCallback(() => log.push(pressed.getScale()));
    stage.up(MIDDLE);
    stage.step(0.5, 2);
    expect([log, pressed.getScale()]).toEqual([[3], 3]);
  });

  test('the bounce works in a paused game', () => {
    const pressed = item('a', log);
    menuOf(pressed);
    stage.director.pause();
    stage.down(MIDDLE);
    stage.step(0.3, 2);
    expect(pressed.getScale()).toBe(1.26);
  });

  test('an item is as large as its scaled picture, and follows a new caption', () => {
    const sprite = ButtonSprite.create('OK');
    sprite.setScale(0.5);
    const button = CCMenuItemSpriteExtra.create(sprite, null);
    const narrow = button.getContentWidth();
    sprite.setString('Something longer');
    expect(button.getContentWidth()).toBeGreaterThan(narrow);
    expect(sprite.boundingBox()).toEqual({ x: 0, y: 0, ...button.getContentSize() });
    expect(() => CCMenuItemSpriteExtra.create(null!, null)).toThrow('the sprite must be a node');
  });

  test('a disabled item is greyed without losing its colour', () => {
    const disabled = item('a', log);
    disabled.setColor(255, 0, 0);
    disabled.setEnabled(false);
    disabled.activate();
    expect([disabled.getColor().r, disabled.getNormalImage().getDisplayedColor().r, log]).toEqual([255, 140, []]);
    disabled.setEnabled(true);
    expect(disabled.getNormalImage().getDisplayedColor().r).toBe(255);
  });

  test('CCMenuItemSprite shows one picture for each state', () => {
    const images = [box(), box(), box()];
    const sprite = CCMenuItemSprite.create(images[0], images[1], images[2], (sender) => log.push(sender === sprite));
    const shown = () => images.map((image) => image.isVisible());
    menuOf(sprite);
    expect(shown()).toEqual([true, false, false]);
    stage.down(MIDDLE);
    expect(shown()).toEqual([false, true, false]);
    stage.up(MIDDLE);
    sprite.setEnabled(false);
    expect([shown(), log]).toEqual([[false, false, true], [true]]);
    sprite.setDisabledImage(null);
    expect([images[0].isVisible(), images[0].getDisplayedColor().r]).toEqual([true, 140]);
  });

  test('CCMenuItemLabel grows to 1.2 in 0.1 s, follows its text and greys', () => {
    const label = CCLabelBMFont.create('Go', 'bigFont.fnt');
    const text = CCMenuItemLabel.create(label, null);
    menuOf(text);
    text.setString('Go on');
    expect(text.getContentSize()).toEqual(label.getContentSize());
    stage.down(MIDDLE);
    stage.step(0.05, 2);
    expect(text.getScale()).toBeCloseTo(1.1);
    text.setEnabled(false);
    expect(label.getDisplayedColor()).toEqual({ r: 126, g: 126, b: 126 });
  });

  test('a toggler flips first, and its callback gets the new state and may overrule it', () => {
    const toggler = CCMenuItemToggler.createWithStandardSprites((isOn, sender) => {
      log.push([isOn, sender.isToggled(), sender.onSprite.isVisible()]);
      if (log.length === 3) sender.toggle(false);
    });
    menuOf(toggler);
    for (let i = 0; i < 3; i++) stage.tap(MIDDLE);
    expect(log).toEqual([true, false, true].map((state) => [state, state, state]));
    toggler.setClickable(false);
    stage.tap(MIDDLE);
    expect([toggler.isOn(), log.length]).toEqual([false, 4]);
  });
});

test('rows and columns are centred, and counts that do not add up are refused', () => {
  const menu = menuOf(...['a', 'b', 'c'].map((id) => item(id, log)));
  const positions = () => menu.getChildren().map((child) => Object.values(child.getPosition()));
  menu.alignItemsInColumns(2, 1);
  expect(positions()).toEqual([
    [-80, 22.5],
    [80, 22.5],
    [0, -22.5],
  ]);
  menu.alignItemsInRows(2, 1);
  expect(positions()).toEqual([
    [-25, 25],
    [-25, -25],
    [25, 0],
  ]);
  menu.alignItemsHorizontally();
  expect(() => menu.alignItemsInRows(2, 2)).toThrow('has 3 items');
  expect(positions()).toEqual([
    [-45, 0],
    [0, 0],
    [45, 0],
  ]);
});
