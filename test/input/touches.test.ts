import { Button, CCClippingRectangleNode, CCLayer, CCMenu, CCNode, ccp, CCScene, Popup } from 'cocopix';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { box, item, TouchProbe } from '../support/probes.js';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const HERE = ccp(10, 10);
let log: string[];
beforeEach(() => void (log = []));

function probe(id, parent: CCNode = stage.scene, z = 0, priority = 0) {
  const layer = new TouchProbe(id, log, priority);
  layer.claims = false;
  parent.addChild(layer, z);
  return layer;
}

function asked() {
  stage.tap(HERE);
  return log.splice(0).map((event) => event.replace(' began', ''));
}

test('a lower priority goes first, and of equals what is drawn on top', () => {
  const parent = probe('parent');
  probe('child', parent);
  probe('behind', parent, -1);
  const low = probe('low', stage.scene, -5);
  probe('urgent', stage.scene, -9, -1);
  expect(asked()).toEqual(['urgent', 'child', 'parent', 'behind', 'low']);
  low.setZOrder(5);
  parent.setVisible(false);
  expect(asked()).toEqual(['urgent', 'low']);
});

test('a swallowed touch goes no further, and others are shared with standard delegates', () => {
  class Standard extends CCLayer {
    override ccTouchesBegan([touch]) {
      log.push(`standard ${touch.getID()}`);
    }
    override ccTouchesEnded([touch]) {
      log.push(`from ${touch.getStartLocation().x} by ${touch.getDelta().x}`);
    }
  }
  const standard = new Standard();
  standard.setTouchEnabled(true);
  stage.scene.addChild(standard, 9);
  const top = probe('top');
  top.claims = true;
  expect(asked()).toEqual(['top', 'top ended']);
  top.setSwallowsTouches(false);
  stage.down(HERE, 4);
  stage.up(ccp(15, 10), 4);
  expect(log).toEqual(['top began', 'standard 4', 'top moved', 'top ended', 'from 10 by 5']);
});

test('any object can be a delegate, and changing its priority keeps its touch', () => {
  const dispatcher = stage.director.getTouchDispatcher();
  const delegate = { ccTouchBegan: () => log.push('object') > 0, ccTouchEnded: () => void log.push('ended') };
  probe('layer');
  dispatcher.addTargetedDelegate(delegate, 1, true);
  stage.down(HERE);
  dispatcher.setPriority(-1, delegate);
  stage.up(HERE);
  expect(log.splice(0)).toEqual(['layer began', 'object', 'ended']);
  expect(asked()).toEqual(['object', 'ended']);
  dispatcher.setDispatchEvents(false);
  expect(asked()).toEqual([]);
  expect(() => dispatcher.addTargetedDelegate({} as never)).toThrow('ccTouchBegan');
});

test.each([
  ['removed', (layer) => layer.removeFromParent()],
  ['switched off', (layer) => layer.setTouchEnabled(false)],
  ['hidden', (layer) => layer.setVisible(false)],
  ['covered by a popup', () => Popup.create(100, 100).show()],
  ['left by its scene', () => stage.director.pushScene(CCScene.create())],
])('a touch is cancelled once when its layer is %s', (_name, change) => {
  const layer = probe('layer');
  layer.claims = true;
  stage.down(HERE);
  change(layer);
  stage.step();
  expect(log).toEqual(['layer began', 'layer cancelled']);
  stage.up(ccp(20, 20));
  expect(log).toHaveLength(2);
});

test('with three popups only the top one gets input, buttons added later included', () => {
  probe('greedy', stage.scene, 0, -9999).claims = true;
  const popups = [0, 1, 2].map(() => Popup.create(200, 200).show());
  stage.step(1, 2);
  popups.forEach((popup, i) =>
    popup.mainLayer.addChildAtPosition(
      Button.create(box(), () => log.push(`${i}`)),
      'center',
    ),
  );
  for (const popup of popups.toReversed()) {
    stage.tap(HERE);
    stage.tap(ccp(240, 160));
    popup.close();
  }
  expect(log).toEqual(['2', '1', '0']);
});

test('a touch outside any clip around a button misses it', () => {
  const [outer, inner] = [100, 300].map((width) => CCClippingRectangleNode.create({ width, height: 100 }));
  const menu = CCMenu.create(item('half', log));
  menu.setPosition(100, 50);
  inner.addChild(menu);
  outer.addChild(inner);
  stage.scene.addChild(outer);
  stage.tap(ccp(110, 50));
  expect(log).toEqual([]);
  stage.tap(ccp(90, 50));
  expect(log).toEqual(['half']);
});

test('random touches and tree changes never leave a touch unended or an item stuck, and the next tap works', () => {
  const KINDS = [
    'remove',
    'add',
    'hide',
    'show',
    'disable',
    'enable',
    'popup',
    'close',
    'reorder',
    'step',
    'throw',
  ] as const;
  const change = fc.tuple(fc.constantFrom(...KINDS), fc.nat(8));
  const gesture = fc.tuple(fc.constantFrom('down', 'down', 'move', 'up', 'cancel'), fc.nat(2), fc.nat(5));
  const many = { maxLength: 40, size: 'max' } as const;
  const holds = fc.property(
    fc.array(fc.oneof(gesture, gesture, change), many),
    fc.array(change),
    (script, inCallbacks) => {
      const pending = [...inCallbacks];
      const root = CCNode.create();
      const open = new Set<unknown>();
      const faults: string[] = [];
      const meddle = () => pending.length > 0 && apply(pending.shift()!, true);
      const items = [0, 1, 2, 3].map((i) => item(`item ${i}`, log, 50 + 50 * i, 50));
      const button = Button.create(box(), () => log.push('button'));
      button.setPosition(250, 50);
      const menus = [CCMenu.create(items[0], items[1]), CCMenu.create(items[2], items[3])];
      const layers = [-200, 0].map((priority) => {
        const layer = new TouchProbe('', [], priority);
        const held = new Set();
        open.add(held);
        layer.setSwallowsTouches(false);
        layer.ccTouchBegan = (touch) => (held.add(touch), meddle(), true);
        layer.ccTouchMoved = (touch) => void (held.has(touch) || faults.push('moved after its end'), meddle());
        layer.ccTouchEnded = layer.ccTouchCancelled = (touch) =>
          void (held.delete(touch) || faults.push('ended twice'), meddle());
        return layer;
      });
      for (const menu of menus) menu.setPosition(0, 0);
      for (const node of [...menus, button, ...layers]) root.addChild(node);
      const nodes = [...items, button, ...menus, ...layers];
      const homes = nodes.map((node) => node.getParent()!);
      const pressables = [...items, button];
      for (const each of pressables) each.setCallback(meddle);
      stage.scene.addChild(root);
      const popups: Popup[] = [];
      function apply([kind, index], isInCallback = false) {
        const node = nodes[index];
        if (kind === 'remove') node.removeFromParent();
        else if (kind === 'add' && !node.getParent()) homes[index].addChild(node);
        else if (kind === 'hide' || kind === 'show') node.setVisible(kind === 'show');
        else if (kind === 'disable' || kind === 'enable')
          node[index < 7 ? 'setEnabled' : 'setTouchEnabled'](kind === 'enable');
        else if (kind === 'popup') popups.push(Popup.create(50, 50).show());
        else if (kind === 'close') popups.pop()?.close();
        else if (kind === 'reorder') node.setZOrder(index % 3);
        else if (kind === 'step' && !isInCallback) stage.step();
        else if (kind === 'throw' && isInCallback) throw new Error('meddling');
      }
      for (const step of script) {
        if (step.length === 2) apply(step);
        else if (step[0] === 'cancel') stage.cancel(step[1]);
        else stage[step[0]](ccp(50 + 50 * step[2], 50), step[1]);
      }
      pending.length = 0;
      for (const id of [0, 1, 2]) stage.up(ccp(0, 300), id);
      stage.step(0.5, 3);
      expect(faults).toEqual([]);
      expect([...open]).toEqual([new Set(), new Set()]);
      expect(pressables.map((each) => [each.isSelected(), each.getScale()])).toEqual(pressables.map(() => [false, 1]));
      expect(stage.takeErrors().filter((error) => (error as Error).message !== 'meddling')).toEqual([]);

      for (const popup of popups) popup.close();
      nodes.forEach((_node, index) => ['add', 'show', 'enable'].forEach((kind) => apply([kind, index])));
      let taps = 0;
      for (const each of pressables) {
        each.setCallback(() => taps++);
        stage.tap(centreOf(each));
      }
      expect(taps).toBe(5);
      root.removeFromParent();
    },
  );
  fc.assert(holds, { seed: 4, numRuns: 1500 });
});
