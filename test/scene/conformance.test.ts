import { CCMenu, CCMenuItem, CCNode } from 'cocopix';
import { expect, test } from 'vitest';
import recorded from '../support/cocos-2.2.3.json' with { type: 'json' };
import { applyRecorded } from '../support/probes.js';

const furthest = (actual: number[], wanted: number[]) => Math.max(...wanted.map((v, i) => Math.abs(v - actual[i])));

test.each(recorded.transforms)('transform %# matches Cocos2d', ({ chain, point, toWorld, toNode, boundingBox }) => {
  const nodes = chain.map((each) => applyRecorded(CCNode.create(), each));
  nodes.slice(1).forEach((node, i) => nodes[i].addChild(node));
  const node = nodes.at(-1);
  const given = { x: point[0], y: point[1] };
  expect(furthest(Object.values(node.convertToWorldSpace(given)), toWorld)).toBeLessThan(0.01);
  expect(furthest(Object.values(node.convertToNodeSpace(given)), toNode)).toBeLessThan(0.01);
  expect(furthest(Object.values(node.boundingBox()), boundingBox)).toBeLessThan(0.01);
});

test.each(recorded.menus)('menu alignment %# matches Cocos2d', ({ call, padding, items, positions }) => {
  const menu = CCMenu.create();
  for (const { size, scale } of items) {
    const item = CCMenuItem.create();
    item.setContentSize(size[0], size[1]);
    item.setScale(scale);
    menu.addChild(item);
  }
  menu[call](padding);
  const actual = menu.getChildren().flatMap((item) => Object.values(item.getPosition()));
  expect(furthest(actual, positions.flat())).toBeLessThan(0.01);
});

test.each(recorded.order)('order %# matches Cocos2d', ({ ops, backToFront }) => {
  const parent = CCNode.create();
  const children: CCNode[] = [];
  for (const [call, number, z] of ops) parent[call]((children[number] ??= CCNode.create()), z);
  expect(parent.getChildren().map((child) => children.indexOf(child))).toEqual(backToFront);
});
