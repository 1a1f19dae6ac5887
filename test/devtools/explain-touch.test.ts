import {
  Button,
  CCClippingRectangleNode,
  CCLayer,
  CCLayerColor,
  CCMenu,
  CCMenuItemSpriteExtra,
  CCNode,
  CCScene,
  CCTransitionFade,
  ccc3,
  FLAlertLayer,
  ScrollLayer,
  Slider,
  TextInput,
} from 'cocopix';
import { openInspector } from 'cocopix/devtools';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { explainTouch, whyUntouchable } from '../../src/widgets/explain-touch.js';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const point = { x: 100, y: 100 };
const square = () => CCLayerColor.create(ccc3(255, 0, 0), 40, 40);
const reasonFor = (target, at = point) => explainTouch(at).missed.find((miss) => miss.target === target)?.reason;

function add<T extends CCNode>(node: T, parent: CCNode = stage.scene, id = ''): T {
  node.setID(id);
  node.setPosition(point);
  parent.addChild(node);
  return node;
}
const button = (parent?: CCNode, id?: string) =>
  add(
    Button.create(square(), () => {}),
    parent,
    id,
  );

function menuItem() {
  const menu = CCMenu.create();
  menu.setPosition(0, 0);
  stage.scene.addChild(menu);
  return {
    menu,
    item: add(
      CCMenuItemSpriteExtra.create(square(), () => {}),
      menu,
    ),
  };
}

function expectMiss(node: CCNode, reason: string, at = point) {
  expect(reasonFor(node, at)).toBe(reason);
  expect(whyUntouchable(node, at)).toBe(reason);
  expect(explainTouch(at).receiver).not.toBe(node);
}

test('the upper of two buttons swallows the touch', () => {
  const [lower, upper] = [button(), button(stage.scene, 'upper')];
  expect(explainTouch(point).receiver).toBe(upper);
  expect(whyUntouchable(upper, point)).toBeUndefined();
  expectMiss(lower, 'CCScene > Button#upper comes first and swallows the touch');
  expectMiss(upper, 'the point is outside its box', { x: 10, y: 10 });
  expectMiss(upper, 'the point is outside the window', { x: -10, y: 10 });
});

test('hidden, itself or by an ancestor', () => {
  const holder = CCNode.create();
  stage.scene.addChild(holder);
  const node = button(holder);
  holder.setVisible(false);
  expectMiss(node, 'it is inside the hidden CCScene > CCNode');
  node.setVisible(false);
  expectMiss(node, 'it is hidden');
});

test('disabled, whatever the control', () => {
  for (const control of [button(), add(Slider.create()), add(TextInput.create(100)), menuItem().item]) {
    control.setEnabled(false);
    expectMiss(control, 'it is disabled');
  }
});

test('the state of its menu', () => {
  const { menu, item } = menuItem();
  expect(explainTouch(point)).toMatchObject({ receiver: item, missed: [] });
  expectMiss(menu, 'it has no enabled item at that point', { x: 10, y: 10 });
  menu.setTouchEnabled(false);
  expectMiss(item, 'its menu has touches switched off');
  menu.setEnabled(false);
  expectMiss(item, 'its menu is disabled');
});

test('not in a menu, even under something that swallows', () => {
  const item = add(CCMenuItemSpriteExtra.create(square(), () => {}));
  button();
  expectMiss(item, 'it is not a direct child of a CCMenu');
  expect(stage.takeWarnings()).toHaveLength(1);
});

test('clipped', () => {
  const clip = CCClippingRectangleNode.create({ width: 90, height: 200 });
  stage.scene.addChild(clip);
  const node = button(clip);
  expectMiss(node, 'it is clipped away at that point');
  expect(explainTouch({ x: 85, y: 100 }).receiver).toBe(node);
});

test('behind a popup, as are delegates that are not nodes', () => {
  const node = button();
  const delegate = { ccTouchBegan: () => true };
  stage.director.getTouchDispatcher().addTargetedDelegate(delegate);
  FLAlertLayer.create('Title', 'Text', 'OK').show();
  expectMiss(node, 'it is behind the popup CCScene > FLAlertLayer');
  expect(reasonFor(delegate)).toBe('it is behind the popup CCScene > FLAlertLayer');
});

test('a transition, the dispatcher being off, and the notification node', () => {
  const node = button();
  const above = Button.create(square(), () => {});
  stage.director.setNotificationNode(above);
  expectMiss(above, 'it is above the scene, where nothing gets input');
  stage.director.replaceScene(CCTransitionFade.create(1, CCScene.create()));
  stage.step();
  expectMiss(node, 'a scene transition is running');
  stage.director.getTouchDispatcher().setDispatchEvents(false);
  expectMiss(node, 'touches are switched off by setDispatchEvents(false)');
});

test("users' handlers are listed and never called", () => {
  const began = vi.fn<() => boolean>(() => true);
  class Board extends CCLayer {
    override ccTouchBegan = began;
  }
  class OwnMenu extends CCMenu {
    override ccTouchBegan = began;
  }
  const [board, menu, plain] = [Board.create(), OwnMenu.create(), CCLayer.create()];
  for (const layer of [board, menu, plain]) stage.scene.addChild(layer);
  expectMiss(board, 'it has touches switched off: call setTouchEnabled(true)');
  board.setTouchEnabled(true);
  plain.setTouchEnabled(true);
  expect(explainTouch(point)).toEqual({ receiver: undefined, asked: [menu, board], listeners: [plain], missed: [] });
  button(board);
  expect(reasonFor(board)).toBe('CCScene > Board > Button comes first and swallows the touch');
  expect(reasonFor(plain)).toMatch(/swallows/);
  expect(began).not.toHaveBeenCalled();
});

test('a menu that does not swallow lets the touch go on', () => {
  const lower = button();
  const { menu, item } = menuItem();
  menu.setSwallowsTouches(false);
  expect(explainTouch(point)).toMatchObject({ listeners: [item], receiver: lower });
});

test('a part is reached through its control, and a container through a control in it', () => {
  const scroll = ScrollLayer.create({ width: 200, height: 200 });
  stage.scene.addChild(scroll);
  const node = button(scroll);
  const part = node.getChildren()[0]!;
  expect(whyUntouchable(part, centreOf(part))).toBeUndefined();
  expect(whyUntouchable(scroll, point)).toBeUndefined();
  expect(explainTouch({ x: 10, y: 10 }).receiver).toBe(scroll);
  scroll.removeChild(node);
  scroll.removeFromParent();
  add(node).setEnabled(false);
  expect(whyUntouchable(part, point)).toBe('it is part of CCScene > Button, and it is disabled');
});

test('the receiver is what a tap fires, and every other control has a reason', () => {
  const place = fc.integer({ min: 70, max: 130 });
  const spec = fc.record({
    x: place,
    y: place,
    z: fc.integer({ min: -1, max: 1 }),
    inMenu: fc.boolean(),
    state: fc.nat(4),
  });
  const check = (specs, x, y) => {
    stage.scene.removeAllChildren();
    const { menu, item } = menuItem();
    item.removeFromParent();
    const fired: object[] = [];
    const nodes = specs.map(({ z, inMenu, state, ...at }) => {
      const node = Button.create(square(), () => fired.push(node));
      node.setPosition(at);
      node.setEnabled(state !== 0);
      node.setVisible(state !== 1);
      (inMenu ? menu : stage.scene).addChild(node, z);
      return node;
    });
    const { receiver, missed } = explainTouch({ x, y });
    stage.tap({ x, y });
    expect(fired).toEqual(receiver ? [receiver] : []);
    for (const node of nodes) expect(missed.some(({ target }) => target === node)).toBe(node !== receiver);
  };
  fc.assert(fc.property(fc.array(spec, { maxLength: 6 }), place, place, check), { seed: 1, numRuns: 60 });
});

test('the inspector imports in Node, and says why it cannot open there', () => {
  expect(openInspector).toThrow('needs a browser page');
});
