import {
  Button,
  CCLabelBMFont,
  CCLayer,
  CCMenu,
  CCMenuItemSpriteExtra,
  CCNode,
  CCScene,
  CCSprite,
  CCTransitionFade,
  CheckBox,
  FLAlertLayer,
  ListView,
  ScrollLayer,
  Slider,
  TextInput,
} from 'cocopix';
import { describe, expect, test, vi } from 'vitest';
import { put, rows, start, withID } from './support.js';

class Shield extends CCLayer {
  claims = true;
  readonly heard: string[] = [];

  constructor(priority: number) {
    super();
    this.setTouchPriority(priority);
    this.setTouchEnabled(true);
  }

  override ccTouchBegan = () => this.claims;
  override ccTouchEnded = () => void this.heard.push('ended');
  override ccTouchCancelled = () => void this.heard.push('cancelled');
}

async function withButton() {
  const ui = await start();
  const onTap = vi.fn();
  const holder = put(ui, withID('holder', CCNode.create()), 0, 0);
  return { ui, onTap, holder, button: put(ui, Button.create('Play', onTap), 240, 160, holder) };
}

describe('a tap is refused', () => {
  test('on a disabled, hidden, off-screen or removed button', async () => {
    const { ui, onTap, holder, button } = await withButton();
    button.setEnabled(false);
    expect(() => ui.tap('Play')).toThrow('Cannot tap "Play": it is disabled.');
    button.setEnabled(true);
    button.setVisible(false);
    expect(() => ui.tap('Play')).toThrow('Cannot tap "Play": it is hidden.');
    button.setVisible(true);
    holder.setVisible(false);
    expect(() => ui.tap('Play')).toThrow('it is inside the hidden CCScene > CCNode#holder.');
    holder.setVisible(true);
    button.setPosition(700, 160);
    expect(() => ui.tap(button)).toThrow('it is off screen, at (700, 160) in a window of 480x320.');
    expect(() => ui.tap({ x: -1, y: 5 })).toThrow('Cannot tap (-1, 5): it is off screen');
    button.removeFromParent();
    expect(() => ui.tap(button)).toThrow('Cannot tap Button: it is not in the running scene.');
    expect(onTap).not.toHaveBeenCalled();
  });

  test('under a popup or another button', async () => {
    const { ui, onTap } = await withButton();
    FLAlertLayer.create('Wait', 'Not yet.').show();
    expect(() => ui.tap('Play')).toThrow('Cannot tap "Play": it is behind the popup CCScene > FLAlertLayer.');
    ui.tap('OK');
    put(ui, withID('ad', Button.create('Advert', onTap)));
    expect(() => ui.tap('Play')).toThrow('CCScene > Button#ad comes first and swallows the touch');
    expect(onTap).not.toHaveBeenCalled();
  });

  test("when a game's own layer swallows it, and only then", async () => {
    const { ui, onTap } = await withButton();
    const shield = put(ui, new Shield(-500), 0, 0);
    expect(() => ui.tap('Play')).toThrow(
      'Cannot tap "Play": it is covered by CCScene > Shield, which swallowed the touch.',
    );
    expect(shield.heard).toEqual(['cancelled']);
    shield.claims = false;
    ui.tap('Play');
    shield.claims = true;
    shield.setSwallowsTouches(false);
    ui.tap('Play');
    expect(onTap).toHaveBeenCalledTimes(2);
  });

  test("when the button's own parent, or a delegate that is no node, swallows it", async () => {
    const ui = await start();
    const shield = put(ui, new Shield(-500), 0, 0);
    put(ui, Button.create('Play'), 240, 160, shield);
    expect(() => ui.tap('Play')).toThrow('covered by CCScene > Shield');
    class Tutorial {
      ccTouchBegan = () => true;
    }
    ui.director.getTouchDispatcher().addTargetedDelegate(new Tutorial(), -900);
    expect(() => ui.tap('Play')).toThrow('covered by Tutorial');
  });

  test("on a game's own layer only if another takes the touch first", async () => {
    const ui = await start();
    const card = put(ui, new Shield(0), 0, 0);
    put(ui, CCLabelBMFont.create('Card', 'bigFont.fnt'), 240, 160, card);
    ui.tap('Card');
    expect(card.heard).toEqual(['ended']);
    put(ui, withID('top', new Shield(0)), 0, 0);
    expect(() => ui.tap('Card')).toThrow('covered by CCScene > Shield#top');
  });

  test('on what is clipped, but not on the part that shows', async () => {
    const ui = await start();
    const onTap = vi.fn();
    const scroll = put(ui, ScrollLayer.create({ width: 200, height: 100 }), 100, 150);
    scroll.contentLayer.setContentSize(200, 400);
    scroll.scrollToTop();
    put(ui, Button.create('Far', onTap), 100, 220, scroll.contentLayer);
    const half = put(ui, Button.create('Half', onTap), 100, 297, scroll.contentLayer);
    expect(() => ui.tap('Far')).toThrow('Cannot tap "Far": it is clipped');
    ui.tap('Half');
    expect(onTap).toHaveBeenCalledOnce();
    half.setEnabled(false);
    expect(() => ui.tap('Half')).toThrow('it is disabled');
  });

  test('during a transition', async () => {
    const { ui } = await withButton();
    ui.show(CCTransitionFade.create(1, CCScene.create()));
    expect(() => ui.tap('Play')).toThrow('a scene transition is running. Await settle() first.');
  });

  test('on a plain label, and in a disabled menu', async () => {
    const ui = await start();
    put(ui, CCLabelBMFont.create('Title', 'bigFont.fnt'), 100, 50);
    expect(() => ui.tap('Title')).toThrow('Cannot tap "Title": it takes no touches');
    const menu = put(ui, CCMenu.create());
    const item = put(ui, CCMenuItemSpriteExtra.create(new CCSprite('GJ_infoIcon_001.png'), vi.fn()), 0, 0, menu);
    menu.setEnabled(false);
    expect(() => ui.tap(item)).toThrow('its menu is disabled');
  });
});

test('dragging and typing are refused in the same way', async () => {
  const ui = await start();
  put(ui, Slider.create(), 240, 250).setEnabled(false);
  put(ui, TextInput.create(100, 'Name', { enabled: false }));
  const box = put(ui, CheckBox.create('Music'), 240, 50);
  expect(() => ui.drag(Slider, { x: 50, y: 0 })).toThrow('Cannot drag CCScene > Slider: it is disabled.');
  expect(() => ui.type('Name', 'x')).toThrow('Cannot type into "Name": it is disabled.');
  expect(() => ui.type('Music', 'x')).toThrow('Cannot type into "Music": it is not a TextInput.');
  expect(box.isChecked()).toBe(false);
});

test('the wheel is refused on a covered list, and where nothing hears it', async () => {
  const ui = await start();
  const list = put(ui, withID('below', ListView.create(rows(100))), 50, 50);
  FLAlertLayer.create('Wait', 'Not yet.').show();
  expect(() => ui.wheel(list, 100)).toThrow(
    'Cannot scroll CCScene > ListView#below: it is behind the popup CCScene > FLAlertLayer.',
  );
  ui.press('Escape');
  put(ui, withID('above', ListView.create(rows(100))), 50, 50);
  expect(() => ui.wheel(list, 100)).toThrow('it is covered by CCScene > ListView#above, which took the wheel.');
  await ui.settle();
  expect(list.getScrollOffset()).toBe(0);
  put(ui, Button.create('Play'), 240, 20);
  expect(() => ui.wheel('Play', 100)).toThrow('nothing there hears the wheel');
});
