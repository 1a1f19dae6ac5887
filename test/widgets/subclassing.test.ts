import * as cc from 'cocopix';
import { expect, test } from 'vitest';
import { box } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const PICTURE = 'GJ_infoIcon_001.png';
const label = () => cc.CCLabelBMFont.create('Text', 'bigFont.fnt');

/** What each node class needs to be made, where it needs anything. */
const ARGUMENTS = {
  Button: () => ['Text'],
  ButtonSprite: () => ['Text'],
  CCClippingRectangleNode: () => [{ width: 9, height: 9 }],
  CCLabelBMFont: () => ['Text', 'bigFont.fnt'],
  CCLabelTTF: () => ['Text'],
  CCLayerColor: () => [cc.ccc3(1, 2, 3), 9, 9],
  CCMenuItemLabel: () => [label()],
  CCMenuItemSprite: () => [PICTURE, PICTURE],
  CCMenuItemSpriteExtra: () => [PICTURE],
  CCMenuItemToggler: () => [PICTURE, PICTURE],
  CCProgressTimer: () => [new cc.CCSprite(PICTURE)],
  CCRenderTexture: () => [9, 9],
  CCScale9Sprite: () => ['GJ_square01.png'],
  CCSprite: () => [PICTURE],
  CCSpriteBatchNode: () => ['GJ_square01.png'],
  CheckBox: () => ['Text'],
  CircleButtonSprite: () => [PICTURE],
  ColorPickPopup: () => [cc.ccc4(1, 2, 3, 4)],
  Column: () => [{ background: 'GJ_square01.png' }, [box()]],
  Dropdown: () => [['A', 'B']],
  FLAlertLayer: () => ['Title', 'Long text\n'.repeat(40), 'No', 'Yes'],
  GameObject: () => [PICTURE],
  GridView: () => [['a', 'b']],
  LazySprite: () => [20],
  ListView: () => [[box(), box()]],
  MDPopup: () => ['Title', '# Text', 'OK'],
  MDTextArea: () => ['[Text](page)', { width: 99, height: 99 }],
  Notification: () => ['Text'],
  PagedLayer: () => [[box(), box()]],
  Popup: () => [99, 99, { title: 'Title' }],
  RadioGroup: () => [['A', 'B']],
  ScrollLayer: () => [{ width: 99, height: 99 }],
  Scrollbar: () => [cc.ScrollLayer.create({ width: 99, height: 99 })],
  TabBar: () => [['A', 'B']],
  TabButtonSprite: () => ['Text'],
  TextArea: () => ['Text'],
  TextInput: () => [99, 'Text'],
  TiledSprite: () => [PICTURE],
};
const classes = Object.entries(cc as Record<string, typeof cc.CCNode>).filter(
  ([name, Type]) => Type.prototype instanceof cc.CCNode && !/^(CCTransition|Scroller|Stack|CCPixiNode)/.test(name),
);
const argumentsOf = (name) => (ARGUMENTS[name]?.() ?? []) as [];

test.each(classes)('a subclass of %s hears of a new size, but not before its own fields exist', (name, Type) => {
  class Mine extends Type {
    readonly #widths: number[] = [];
    override onContentSizeChanged() {
      super.onContentSizeChanged();
      this.#widths.push(this.getContentWidth());
    }
    get widths() {
      return this.#widths;
    }
  }
  const node = new Mine(...argumentsOf(name));
  node.setContentSize(123, 45);
  expect(node.widths[0]).toBe(123);
});

test.each(classes)(
  '100 of %s that came and went leave no timer, action or handler, and are garbage',
  async (name, Type) => {
    const { stage: shared, input } = stage.director.$engine;
    const { $actions, $updates, $timers, $widgetActions } = shared.scheduler;
    const counts = () => [
      ...[
        $actions,
        $updates,
        $timers,
        $widgetActions,
        shared.windowFollowers,
        shared.beforeDraw,
        input.wheel,
        input.keypad,
      ].map((each) => each.size),
      [...input.touches.$handlers.all()].length,
    ];
    const menu = cc.CCMenu.create();
    stage.scene.addChild(menu);
    const before = counts();
    const gone = Array.from({ length: 100 }, () => {
      const node = new Type(...argumentsOf(name));
      menu.addChild(node);
      stage.step();
      node.removeFromParent();
      return new WeakRef(node);
    });
    stage.step();
    expect(counts()).toEqual(before);
    await expect
      .poll(() => (globalThis.gc!(), gone.filter((each) => each.deref()).length), { timeout: 10_000 })
      .toBe(0);
  },
);
