import { ccc3, CCLayer, CCLayerColor, CCNode, ccp, CCScene, CCSprite } from 'cocopix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage();
const ids = (parent) => parent.getChildren().map((child) => child.getID());

function named(id, ...children) {
  const node = CCNode.create();
  node.setID(id);
  for (const child of children) node.addChild(child);
  return node;
}

describe('properties', () => {
  test.each([
    [CCNode, 0, false, 0],
    [CCScene, 0.5, true, 480],
    [CCLayer, 0.5, true, 480],
    [CCLayerColor, 0.5, true, 480],
    [CCSprite, 0.5, false, 0],
  ])('%o starts with the defaults of Cocos2d', (Type, anchor, ignores, width) => {
    const node = new Type();
    expect(node.getAnchorPoint()).toEqual(ccp(anchor, anchor));
    expect(node.isIgnoreAnchorPointForPosition()).toBe(ignores);
    expect(node.getContentWidth()).toBe(width);
    expect([node.getTag(), node.getZOrder(), node.getScale(), node.isVisible(), node.isRunning()]).toEqual([
      -1,
      0,
      1,
      true,
      false,
    ]);
  });

  test('changing an object that went in or came out leaves the node alone', () => {
    const node = box(10, 20);
    const [position, color] = [ccp(1, 2), ccc3(1, 2, 3)];
    node.setPosition(position);
    node.setColor(color);
    position.x = color.r = node.getPosition().y = node.getColor().g = node.getContentSize().width = 99;
    node.getChildren().push(CCNode.create());
    expect([node.getPosition(), node.getColor(), node.getContentWidth()]).toEqual([ccp(1, 2), ccc3(1, 2, 3), 10]);
    expect(node.getChildren()).toEqual([]);
  });

  test.each([
    ['setPosition', [5, NaN]],
    ['setPosition', [5]],
    ['setPosition', [null]],
    ['setPosition', [{ x: 5 }]],
    ['setPositionX', [Infinity]],
    ['setScale', [2, NaN]],
    ['setScaleY', [undefined]],
    ['setRotation', ['90']],
    ['setSkewX', [NaN]],
    ['setAnchorPoint', [1, NaN]],
    ['setContentSize', [5, -1]],
    ['setOpacity', [NaN]],
    ['setColor', [0xff0000]],
    ['setZOrder', [NaN]],
    ['setID', [3]],
    ['schedule', [null]],
    ['runAction', [{}]],
  ])('%s(%j) names the node and changes nothing', (method, args) => {
    const node = named('hero');
    stage.scene.addChild(named('level', node));
    const state = () => [node.nodeToParentTransform(), node.getContentSize(), node.getColor(), node.getOpacity()];
    const before = state();
    expect(() => node[method](...args)).toThrow(/^CCScene > CCNode#level > CCNode#hero: .* must be /);
    expect(state()).toEqual(before);
  });

  test('the AR conversions measure from the anchor point', () => {
    const node = box(100, 50);
    node.setAnchorPoint(0.5, 0.5);
    node.setPosition(200, 100);
    node.setScale(2);
    expect(node.convertToWorldSpaceAR(ccp(10, 0))).toEqual(ccp(220, 100));
    expect(node.convertToNodeSpaceAR(ccp(220, 100))).toEqual(ccp(10, 0));
  });

  test('colour and opacity cascade to children added later, but not from a sprite or a colour layer', () => {
    for (const [parent, opacity] of [
      [CCNode.create(), 64],
      [new CCSprite(), 128],
      [CCLayerColor.create(), 128],
    ] as const) {
      parent.setOpacity(128);
      parent.setColor(0, 255, 255);
      const child = CCNode.create();
      child.setOpacity(128);
      parent.addChild(named('between', child));
      expect([child.getOpacity(), child.getDisplayedOpacity()]).toEqual([128, opacity]);
      expect(child.getDisplayedColor().r).toBe(opacity === 64 ? 0 : 255);
    }
  });

  test('a sprite gains a container only with a child', () => {
    const sprite = new CCSprite();
    const alone = sprite.view;
    sprite.addChild(CCNode.create());
    expect(sprite.view.children).toContain(alone);
    expect(sprite.getChildrenCount()).toBe(1);
  });

  test('user objects are kept by key, and null deletes one', () => {
    const node = CCNode.create();
    node.setUserObject(0);
    node.setUserObject('__proto__', 'kept');
    expect([node.getUserObject(), node.getUserObject('__proto__'), node.getUserObject('other')]).toEqual([
      0,
      'kept',
      null,
    ]);
    node.setUserObject('__proto__', null);
    expect(node.getUserObject('__proto__')).toBeNull();
  });
});

describe('the tree', () => {
  test('a second parent, a cycle or a bad z is refused, and the tree stays as it was', () => {
    const leaf = named('leaf');
    const [root, other, free] = [named('root', named('middle', leaf)), named('other'), named('free')];
    expect(() => other.addChild(leaf, 5, 7)).toThrow(/CCNode#leaf to CCNode#other: it already has a parent/);
    expect(() => leaf.addChild(root)).toThrow(expect.objectContaining({ code: 'node-cycle' }));
    expect(() => other.addChild(other)).toThrow(expect.objectContaining({ code: 'node-cycle' }));
    expect(() => other.addChild(null!)).toThrow('a child must be a CCNode, not null');
    expect(() => other.addChild(free, NaN, 7)).toThrow('z-order');
    expect(() => other.addChildAtPosition(leaf, 'top')).toThrow('already has a parent');
    expect(() => other.insertBefore(free, leaf)).toThrow('is not a child of');
    expect([leaf.getZOrder(), leaf.getTag(), free.getTag(), leaf.getLayoutOptions()]).toEqual([0, -1, -1, null]);
    expect([other.getChildrenCount(), root.getParent(), leaf.hasAncestor(root)]).toEqual([0, null, true]);
  });

  test('whatever is done to the children, they are listed and drawn by z and then arrival', () => {
    const operation = fc.tuple(
      fc.constantFrom('add', 'remove', 'reorder', 'before', 'after', 'swap', 'grow', 'draw'),
      fc.nat(7),
      fc.nat(7),
      fc.integer({ min: -2, max: 2 }),
    );
    const holds = fc.property(fc.array(operation, { maxLength: 60, size: 'max' }), (operations) => {
      const parent = new CCSprite();
      stage.scene.addChild(parent);
      const own = parent.view;
      const nodes = Array.from({ length: 8 }, () => new CCSprite());
      let model: CCNode[] = [];
      let hasReordered = false;
      for (const [kind, i, j, z] of operations) {
        const [node, other] = [nodes[i], nodes[j]];
        const isIn = model.includes(node);
        const without = model.filter((each) => each !== node);
        if (kind === 'add' || kind === 'reorder') {
          if (isIn) node.setZOrder(z);
          else {
            // Within one frame a reordered child stays above those added; the recorded cases cover that.
            if (hasReordered) stage.step();
            parent.addChild(node, z);
          }
          hasReordered = isIn;
          model = [...without, node].sort((a, b) => a.getZOrder() - b.getZOrder());
        } else if (kind === 'remove') {
          node.removeFromParent();
          model = without;
        } else if ((kind === 'before' || kind === 'after') && without.includes(other)) {
          parent[kind === 'before' ? 'insertBefore' : 'insertAfter'](node, other);
          model = without.toSpliced(without.indexOf(other) + (kind === 'after' ? 1 : 0), 0, node);
        } else if (kind === 'swap' && isIn && model.includes(other)) {
          parent.swapChildIndices(node, other);
          model = model.map((each) => (each === node ? other : each === other ? node : each));
        } else if (kind === 'grow') node.addChild(CCNode.create());
        else if (kind === 'draw') stage.step();
      }
      stage.step();
      const behind = model.filter((node) => node.getZOrder() < 0).length;
      const drawn = model.map((node) => node.view).toSpliced(behind, 0, own);
      const actual = parent.view === own ? [own] : parent.view.children;
      expect(actual.map((view) => view.uid)).toEqual(drawn.map((view) => view.uid));
      expect(parent.getChildren().map((node) => nodes.indexOf(node as CCSprite))).toEqual(
        model.map((node) => nodes.indexOf(node as CCSprite)),
      );
      parent.removeFromParent();
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });

  test('with null, insertBefore goes behind all and insertAfter in front', () => {
    const parent = named('parent');
    parent.insertAfter(named('a'), null);
    parent.addChild(named('b'), 3);
    parent.insertAfter(named('front'), null);
    parent.insertBefore(named('back'), null);
    expect(ids(parent)).toEqual(['back', 'a', 'b', 'front']);
  });

  test('children are found by tag, ID and class', () => {
    const deep = named('x');
    const parent = named('parent', named('a', deep), named('x'), new CCSprite(), new CCSprite());
    const [, shallow, first, last] = parent.getChildren();
    first.setTag(4);
    expect(parent.getChildByIDRecursive('x')).toBe(shallow);
    expect([parent.getChildByTag(4) === first, parent.getChildByType(CCSprite, -1) === last]).toEqual([true, true]);
    expect(parent.getChildByType(CCSprite, 2)).toBeNull();
    parent.removeChildByID('x');
    parent.removeChildByTag(4);
    parent.removeChildByTag(99);
    expect(parent.getChildByIDRecursive('x')).toBe(deep);
    expect([parent.getChildByID('x'), parent.getChildrenCount()]).toEqual([null, 2]);
  });

  test('querySelector goes breadth first, backtracks, and refuses other syntax', () => {
    const [far, near] = [named('ok'), named('ok')];
    const root = named('root', named('menu', named('row', far)), named('side', named('menu', near)));
    expect(root.querySelector('menu ok')).toBe(far);
    expect(root.querySelector('menu > ok')).toBe(near);
    expect([root.querySelector('> ok'), root.querySelector('root'), root.querySelector('Menu')]).toEqual([
      null,
      null,
      null,
    ]);
    for (const query of ['', 'a >> b', 'a >', '#a', 'a, b', null]) {
      expect(() => root.querySelector(query!)).toThrow(expect.objectContaining({ code: 'invalid-query' }));
    }
  });
});
