import {
  ccc3,
  ccc4,
  CCLayerColor,
  CCNode,
  ccp,
  CCScene,
  CCSprite,
  CCTransitionCrossFade,
  CCTransitionFade,
  TextArea,
} from 'cocopix';
import { expect, test } from 'vitest';
import { grab } from '../support/browser.js';
import recorded from '../support/cocos-2.2.3.json' with { type: 'json' };
import { applyRecorded } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const [BLACK, RED, GREEN, BLUE] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const near = (wanted) => wanted.map((value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 2));

function square([r, g, b], side = 100) {
  return CCLayerColor.create(ccc3(r, g, b), side, side);
}

test('each recorded transform is drawn where the maths says', () => {
  for (const { chain } of recorded.transforms) {
    const nodes = chain.map((each, i) => applyRecorded(i === chain.length - 1 ? square(RED) : CCNode.create(), each));
    const [holder, leaf] = [CCNode.create(), nodes.at(-1)];
    nodes.forEach((node, i) => (nodes[i - 1] ?? holder).addChild(node));
    const { width, height } = leaf.getContentSize();
    const at = (u, v) => leaf.convertToWorldSpace(ccp(u * width, v * height));
    // A green corner tells the four turns and mirrorings apart.
    const corner = square(GREEN);
    corner.setContentSize(width / 2, height / 2);
    leaf.addChild(corner);
    const reach = Math.max(
      ...[at(0, 0), at(1, 0)].map(({ x, y }) => Math.hypot(x - at(0.5, 0.5).x, y - at(0.5, 0.5).y)),
    );
    holder.setScale(110 / reach);
    holder.setPosition(240 - at(0.5, 0.5).x, 160 - at(0.5, 0.5).y);
    stage.scene.addChild(holder);
    const picture = grab();
    const probes = [
      [0.25, 0.25],
      [0.75, 0.25],
      [0.25, 0.75],
      [0.75, 0.75],
      [1.2, 0.5],
      [0.5, -0.2],
    ];
    expect(probes.map(([u, v]) => picture.at(at(u, v)))).toEqual([GREEN, RED, RED, RED, BLACK, BLACK]);
    holder.removeFromParent();
  }
});

test('children are drawn by z around their parent, also after a reorder or a removal', () => {
  const [parent, green, blue] = [square(RED), square(GREEN), square(BLUE)];
  const top = () => grab().at(ccp(50, 50));
  stage.scene.addChild(parent);
  parent.addChild(green, -1);
  expect(top()).toEqual(RED);
  parent.addChild(blue);
  expect(top()).toEqual(BLUE);
  green.setZOrder(0);
  expect(top()).toEqual(GREEN);
  green.removeFromParent();
  expect(top()).toEqual(BLUE);
  blue.setVisible(false);
  expect(top()).toEqual(RED);
});

test('a sprite looks the same once it has a child, which it does not fade', () => {
  const sprite = new CCSprite('GJ_playBtn2_001.png');
  sprite.setPosition(200, 150);
  sprite.setRotation(30);
  sprite.setSkewX(10);
  sprite.setOpacity(128);
  stage.scene.addChild(sprite);
  const before = grab().data;
  sprite.addChild(CCNode.create());
  const after = grab().data;
  expect(before.some((value, i) => Math.abs(value - after[i]) > 1)).toBe(false);
  sprite.addChild(square(RED, 10));
  expect(grab().at(sprite.convertToWorldSpace(ccp(5, 5)))).toEqual(RED);
});

test('a plain node fades and tints what is in it', () => {
  const holder = CCNode.create();
  holder.setOpacity(128);
  holder.setColor(255, 0, 255);
  holder.addChild(CCLayerColor.create(ccc4(200, 200, 100, 255)));
  stage.scene.addChild(holder);
  expect(grab().at(ccp(50, 50))).toEqual(near([100, 0, 50]));
});

test('nested colour tags colour their own words', () => {
  const area = TextArea.create('MM <cr>MM <c-0000ff>MM</c> MM</c> MM', { scale: 2 });
  stage.scene.addChildAtPosition(area, 'center');
  const picture = grab();
  const [white, red, blue] = [[255, 255, 255], [255, 90, 90], BLUE].map((color) =>
    picture.bounds((...pixel) => pixel.join() === color.join())!,
  );
  for (const [outer, inner] of [
    [white, red],
    [red, blue],
  ]) {
    expect(inner.x - outer.x).toBeGreaterThan(40);
    expect(outer.x + outer.width - inner.x - inner.width).toBeGreaterThan(40);
  }
});

test.each([
  [CCTransitionFade, [[127, 0, 0], BLACK, [0, 0, 127]]],
  [
    CCTransitionCrossFade,
    [
      [191, 0, 64],
      [127, 0, 127],
      [64, 0, 191],
    ],
  ],
])('%o blends whole scenes', (Transition, quarters) => {
  const next = CCScene.create();
  next.addChild(square(BLUE));
  // The green must never show through the red.
  for (const color of [GREEN, RED]) stage.scene.addChild(square(color));
  stage.director.replaceScene(Transition.create(1, next));
  expect(grab().at(ccp(50, 50))).toEqual(RED);
  for (const color of quarters) {
    stage.step(0.25);
    const picture = grab();
    expect([picture.at(ccp(99, 99)), picture.at(ccp(101, 101))]).toEqual([near(color), BLACK]);
  }
  stage.step(0.25, 2);
  expect(grab().at(ccp(50, 50))).toEqual(BLUE);
});
