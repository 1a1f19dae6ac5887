import {
  Button,
  ccc3,
  CCNode,
  ccp,
  CheckBox,
  FLAlertLayer,
  ListView,
  Notification,
  Popup,
  ProgressBar,
  setTheme,
  Slider,
  TabBar,
  TextInput,
} from 'cocopix';
import { plainTheme } from 'cocopix/skin';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { labelsIn, looksOf, WIDGETS } from './support.js';

const stage = useStage({ skin: true });
const RED = ccc3(200, 0, 0);

function shown(make, parent = CCNode.create()) {
  const widget = make();
  parent.addChild(widget);
  stage.scene.addChild(parent);
  stage.step(0, 2);
  return widget;
}

describe.each(Object.entries(WIDGETS))('a %s', (_, make) => {
  test('that is restyled is as one made in that theme, and comes back exactly', () => {
    const widget = shown(make);
    const usual = looksOf(widget);
    setTheme(plainTheme({ mode: 'dark' }));
    const made = looksOf(shown(make));
    setTheme(null);
    stage.step(0);
    expect(looksOf(widget)).toEqual(usual);
    widget.getParent().setTheme(plainTheme({ mode: 'dark' }));
    stage.step(0, 2);
    expect(looksOf(widget)).toEqual(made);
    expect(made).not.toEqual(usual);
    widget.getParent().setTheme(null);
    stage.step(0, 2);
    expect(looksOf(widget)).toEqual(usual);
  });
});

test('text, values, the focus and scroll positions stay', () => {
  const field = shown(() => TextInput.create(100, '', { text: 'Hello' }));
  const slider = shown(() => Slider.create({ value: 0.3 }));
  const tabs = shown(() => TabBar.create(['A', 'B'], null, { selected: 1 }));
  const list = shown(() => new ListView(Array.from({ length: 50 }, (_, i) => i)));
  list.scrollTo(400);
  field.focus();
  field.setSelection(1, 3);
  stage.step();
  stage.scene.setTheme(plainTheme());
  stage.step();
  expect([field.getString(), field.isFocused(), field.getSelection()]).toEqual(['Hello', true, { start: 1, end: 3 }]);
  expect([slider.getValue(), tabs.getSelectedIndex(), list.getScrollOffset()]).toEqual([0.3, 1, 400]);
  expect(labelsIn(list).map((label) => label.getString())).toContain('10');
});

test('a drag goes on through a change of theme', () => {
  const slider = shown(() => Slider.create({ width: 200 }));
  slider.setPosition(240, 160);
  stage.down(ccp(240, 160));
  stage.scene.setTheme(plainTheme());
  stage.move(ccp(400, 160));
  expect([slider.isDragging(), slider.getValue()]).toEqual([true, 1]);
});

test('what a user has done to a part stays, unless the new look says otherwise', () => {
  const box = shown(() => CheckBox.create('Music'));
  const popup = Popup.create(200, 100).show();
  const bar = shown(() => ProgressBar.create());
  box.label.setColor(RED);
  popup.background.setColor(RED);
  popup.closeButton.setPosition(50, 50);
  bar.setContentSize(77, 9);
  stage.scene.setTheme({ button: { height: 40 }, progress: { width: 300 } });
  expect([box.label.getColor(), popup.background.getColor()]).toEqual([RED, RED]);
  expect([popup.closeButton.getPosition(), bar.getContentWidth()]).toEqual([ccp(50, 50), 77]);
  stage.scene.setTheme({ checkBox: { textColor: ccc3(0, 0, 9) } });
  expect(box.label.getColor()).toEqual(ccc3(0, 0, 9));
});

test('whatever is themed and moved, a button has the look of the nearest node that gives one', () => {
  const index = fc.nat(4);
  const step = fc.oneof(
    fc.record({ node: index, height: fc.option(fc.integer({ min: 30, max: 60 })) }),
    fc.record({ node: index, into: index }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
      const buttons = Array.from({ length: 5 }, () => Button.create('A'));
      const usual = buttons[0].getContentHeight();
      const nodes = buttons.map((button) => {
        const node = CCNode.create();
        node.addChild(button);
        return node;
      });
      const heights = new Map();
      for (const each of steps) {
        const node = nodes[each.node];
        if ('height' in each) {
          node.setTheme(each.height ? { button: { height: each.height } } : null);
          heights.set(node, each.height);
        } else if (each.into !== each.node && !nodes[each.into].hasAncestor(node)) {
          node.removeFromParent();
          nodes[each.into].addChild(node);
        }
      }
      const expected = (node) => (node ? (heights.get(node) ?? expected(node.getParent())) : usual);
      expect(buttons.map((button) => button.getContentHeight())).toEqual(nodes.map(expected));
    }),
    { seed: 16 },
  );
});

test('changes add up, and a null group goes back to the skin under any global theme', () => {
  const usual = Button.create('A').getContentSize();
  setTheme({ button: { height: 50 } });
  const button = shown(() => Button.create('A'));
  button.setTheme({ button: { minWidth: 90 } });
  button.setTheme({ button: { textColor: RED } });
  expect([button.getContentSize(), labelsIn(button)[0].getColor()]).toEqual([{ width: 90, height: 50 }, RED]);
  button.setTheme({ button: null });
  expect(button.getContentSize()).toEqual(usual);
  button.setTheme({ button: { minWidth: 80 } });
  expect(button.getContentSize()).toEqual({ width: 80, height: usual.height });
});

test('a theme with missing art is refused whole, and the error names the key', () => {
  const [box, button] = [shown(WIDGETS.CheckBox), shown(WIDGETS.Button)];
  const before = looksOf(stage.scene);
  const change = () => stage.scene.setTheme({ checkBox: { size: 50 }, button: { height: 70, hover: 'typo.png' } });
  expect(change).toThrow(/"typo.png".*the theme's button.hover, which .*Button/);
  expect(looksOf(stage.scene)).toEqual(before);
  expect([box.getTheme().checkBox, button.getTheme().button]).toEqual([undefined, undefined]);
});

test("popups and toasts have their scene's theme", () => {
  stage.scene.setTheme({ titleFont: 'bigFont.fnt', labelFont: 'chatFont.fnt' });
  expect(FLAlertLayer.create('A', 'B').show().titleLabel.getFntFile()).toBe('bigFont.fnt');
  const { label } = Notification.create('A').show();
  expect(label.getFntFile()).toBe('chatFont.fnt');
  stage.scene.setTheme(null);
  stage.step();
  expect(label.getFntFile()).toBe('bigFont.fnt');
});
