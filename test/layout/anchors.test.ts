import {
  AnchorLayout,
  AnchorLayoutOptions,
  CCMoveBy,
  CCMoveTo,
  ccp,
  CCScene,
  FLAlertLayer,
  SceneManager,
} from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { box } from './support.js';

const stage = useStage({ skin: true });

function anchored(parent, anchor = 'center') {
  const child = box(10, 10);
  parent.addChildAtPosition(child, anchor);
  return child;
}

test('a child keeps the move that an action gave it, and its distance from the anchor through a resize', () => {
  const star = anchored(stage.scene);
  star.runAction(CCMoveBy.create(0.2, 100, 0));
  stage.step(0.1, 4);
  stage.scene.addChild(box(1));
  FLAlertLayer.create('Hello', '').show();
  stage.step();
  expect(star.getPosition()).toEqual(ccp(340, 160));
  stage.director.setDesignResolutionSize(900, 600);
  expect(star.getPosition()).toEqual(ccp(550, 300));
});

test('a slide-in ends at its anchor, also if the window is resized on the way', () => {
  const banner = anchored(stage.scene);
  banner.setPositionY(-100);
  banner.runAction(CCMoveTo.create(0.4, 240, 160));
  stage.step(0.1, 2);
  expect(banner.getPositionY()).toBeCloseTo(-35);
  stage.director.setDesignResolutionSize(900, 600);
  stage.step(0.1, 4);
  expect(banner.getPosition()).toEqual(ccp(450, 300));
});

test('a child that is added to another parent loses its anchor, and one that is added to the same parent keeps it', () => {
  const [first, second] = [box(100, 100), box(200, 200)];
  for (const panel of [first, second]) stage.scene.addChild(panel);
  const [moved, back] = [anchored(first), anchored(first), anchored(second)];
  for (const child of [moved, back]) child.removeFromParent();
  second.addChild(moved);
  moved.setPosition(30, 30);
  stage.step();
  for (const panel of [first, second]) panel.setContentSize(400, 400);
  first.addChild(back);
  stage.step();
  expect([moved.getPosition(), moved.getLayoutOptions(), back.getPosition()]).toEqual([
    ccp(30, 30),
    null,
    ccp(200, 200),
  ]);
});

test('options that were set by hand go with the child, and may be shared', () => {
  const [options, panel, children] = [new AnchorLayoutOptions('top-right'), box(100, 100), [box(1), box(1)]];
  for (const parent of [stage.scene, panel]) parent.setLayout(new AnchorLayout());
  stage.scene.addChild(panel);
  for (const child of children) {
    child.setLayoutOptions(options);
    stage.scene.addChild(child);
  }
  stage.step();
  children[1].removeFromParent();
  panel.addChild(children[1]);
  stage.step();
  expect(children.map((child) => child.getPosition())).toEqual([ccp(480, 320), ccp(100, 100)]);
});

test('a node that is kept across scenes keeps its anchor', () => {
  const badge = anchored(stage.scene, 'top-right');
  badge.setPositionX(470);
  SceneManager.get().keepAcrossScenes(badge);
  stage.director.replaceScene(new CCScene());
  stage.step();
  stage.director.setDesignResolutionSize(900, 600);
  expect(badge.getPosition()).toEqual(ccp(890, 600));
});

test('after any moves, resizes and frames, a child is as far from its anchor as it was last put', () => {
  const step = fc.tuple(fc.constantFrom('move', 'resize', 'sibling', 'anchor', 'frame'), fc.nat(300), fc.nat(300));
  const holds = fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
    const panel = box(100, 100);
    stage.scene.addChild(panel);
    const child = anchored(panel, 'top');
    let distance = ccp(0, 0);
    const anchor = () => ccp(panel.getContentWidth() / 2, panel.getContentHeight());
    for (const [kind, x, y] of steps) {
      if (kind === 'move') child.setPosition(x, y);
      if (kind === 'move') distance = ccp(x - anchor().x, y - anchor().y);
      if (kind === 'anchor') child.updateAnchoredPosition('top', (distance = ccp(x, y)));
      if (kind === 'resize') panel.setContentSize(x, y);
      if (kind === 'sibling') panel.addChild(box(x));
      if (kind === 'frame') stage.step();
    }
    stage.step();
    expect(child.getPosition()).toEqual(ccp(anchor().x + distance.x, anchor().y + distance.y));
    panel.removeFromParent();
  });
  fc.assert(holds, { seed: 14, numRuns: 300 });
});
