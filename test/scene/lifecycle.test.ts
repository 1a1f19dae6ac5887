import { CCMoveBy, CCNode, ccp } from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LoggingNode } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage();

test('hooks are entered parent first, in the order of Cocos2d', () => {
  const log = [];
  const parent = new LoggingNode('p', log);
  parent.addChild(new LoggingNode('c', log));
  expect(log).toEqual([]);
  stage.scene.addChild(parent);
  expect(log.splice(0)).toEqual(['p enter', 'c enter', 'p settle', 'c settle']);
  parent.removeFromParent();
  expect(log).toEqual(['p leave', 'c leave', 'p exit', 'c exit', 'p cleanup', 'c cleanup']);
  expect([parent.getChildrenCount(), parent.isRunning()]).toEqual([1, false]);
});

test('removal without cleanup pauses actions, and with it ends them', () => {
  const node = CCNode.create();
  node.runAction(CCMoveBy.create(1, ccp(100, 0)));
  stage.step(0.1, 3);
  stage.scene.addChild(node);
  stage.step(0.1, 3);
  node.removeFromParent(false);
  stage.step(0.1, 3);
  stage.scene.addChild(node);
  stage.step(0.1);
  expect(node.getPositionX()).toBeCloseTo(30);
  node.removeFromParent();
  expect(node.numberOfRunningActions()).toBe(0);
});

test('a hook that throws or forgets super is reported, and its children still run', () => {
  class Forgetful extends CCNode {
    override onEnter() {}
    override onExit() {
      throw new Error('oops');
    }
  }
  const [node, child] = [new Forgetful(), CCNode.create()];
  node.addChild(child);
  stage.scene.addChild(node);
  expect(child.isRunning()).toBe(true);
  expect(stage.takeWarnings()).toEqual([expect.stringContaining('Forgetful overrides onEnter without calling super')]);
  node.removeFromParent();
  expect([child.isRunning(), node.getParent()]).toEqual([false, null]);
  expect(stage.takeErrors()).toEqual([new Error('oops')]);
});

test('whatever hooks do to the tree, each node enters and exits in turn, and runs exactly while it is in the scene', () => {
  const HOOKS = ['onEnter', 'onEnterTransitionDidFinish', 'onExitTransitionDidStart', 'onExit', 'cleanup'] as const;
  const edit = fc.record({ node: fc.nat(5), to: fc.integer({ min: -2, max: 5 }), cleanup: fc.boolean() });
  const trap = fc.record({ node: fc.nat(5), hook: fc.constantFrom(...HOOKS), isBefore: fc.boolean(), edit });
  const many = { maxLength: 25, size: 'max' } as const;
  const holds = fc.property(fc.array(edit, many), fc.array(trap, many), (edits, traps) => {
    const armed = new Set(traps);
    const logs = Array.from({ length: 6 }, () => [] as string[]);
    const nodes = logs.map((log) => new LoggingNode('', log));
    function apply({ node: index, to, cleanup }) {
      const [node, parent] = [nodes[index], to === -1 ? stage.scene : nodes[to]];
      node.removeFromParent(cleanup);
      if (parent && !node.getParent() && parent !== node && !parent.hasAncestor(node)) parent.addChild(node);
    }
    function spring(index, hook, isBefore) {
      for (const each of armed) {
        if (each.node === index && each.hook === hook && each.isBefore === isBefore && armed.delete(each))
          apply(each.edit);
      }
    }
    nodes.forEach((node, index) => {
      for (const hook of HOOKS) {
        node[hook] = () => {
          logs[index].push(hook);
          spring(index, hook, true);
          CCNode.prototype[hook].call(node);
          spring(index, hook, false);
        };
      }
    });
    for (const each of edits) {
      apply(each);
      expect(nodes.map((node) => node.isRunning())).toEqual(nodes.map((node) => node.hasAncestor(stage.scene)));
    }
    armed.clear();
    stage.scene.removeAllChildren();
    for (const log of logs) {
      const visits = log.filter((hook) => hook !== 'cleanup').map((hook) => HOOKS.indexOf(hook as never));
      expect(visits.join('')).toMatch(/^(01?23)*$/);
    }
  });
  fc.assert(holds, { seed: 2, numRuns: 3000 });
});
