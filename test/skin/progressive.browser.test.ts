import * as cc from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import { expect, test, vi } from 'vitest';
import { SCREENS } from '../release/screens.js';
import { grab } from '../support/browser.js';
import { useStage } from '../support/stage.js';

const stage = useStage({ quality: 'medium', backgroundColor: cc.ccc3(36, 92, 200) });
const treeOf = (node) => [node, ...node.getChildren().flatMap(treeOf)];
const boxesIn = (node) => treeOf(node).map((each) => each.boundingBox());
const densityOf = (name) => new cc.CCSprite(name).getTexture()!.getContentScaleFactor();

/** What the released screens lack. */
function others(scene) {
  const icon = 'GJ_playBtn2_001.png';
  const clip = cc.CCClippingNode.create(new cc.CCSprite(icon)).set({ alphaThreshold: 0.5 });
  clip.addChild(new cc.CCSprite('cocopix_logo_001.png'));
  const viewed = new cc.CCSprite(icon);
  expect(viewed.view).toBeDefined();
  const nodes = [
    clip,
    viewed,
    new cc.CCSprite(icon, { x: 10, y: 10, width: 50, height: 40 }),
    new cc.TiledSprite('GJ_infoIcon_001.png', { width: 70, height: 60 }),
    new cc.ArtSprite({ picture: icon, icon: 'GJ_lock_001.png' }, 50).set({ contentSize: { width: 60, height: 50 } }),
    new cc.ArtPanel({ picture: 'GJ_square01.png', borders: 12 }),
    new cc.ArtPanel(cc.drawnShape({ fill: cc.ccc3(255, 0, 0) })),
    cc.CCProgressTimer.create(icon).set({ percentage: 70 }),
    new cc.CCParticleSystemQuad({ picture: icon, seed: 1, totalParticles: 3 }),
  ];
  nodes.forEach((node, index) =>
    scene.addChild(node.set({ position: cc.ccp(60 + 90 * (index % 5), index < 5 ? 230 : 90) })),
  );
}

test(
  'every screen has the pixels of the fine skin once that has come, and no box has changed, on stage or off',
  { timeout: 240_000 },
  async () => {
    await loadDefaultSkin({ progressive: true });
    expect(densityOf('GJ_closeBtn_001.png')).toBe(1);
    // No time passes while a screen is built or drawn, as sharpening waits for a moment of it.
    const build = () =>
      [others, ...Object.values(SCREENS)].map((fill) => {
        const scene = cc.CCScene.create();
        stage.director.replaceScene(scene);
        stage.director.setMotionReduced(true);
        stage.step(0);
        fill(scene);
        stage.step(0, 3);
        const holder = cc.CCLayer.create();
        for (const child of scene.getChildren()) {
          child.removeFromParent(false);
          holder.addChild(child);
        }
        for (const node of treeOf(holder)) if (node instanceof cc.CCParticleSystemQuad) node.update(0.5);
        for (const node of treeOf(holder)) node.pauseSchedulerAndActions();
        return holder;
      });
    const draw = (holder) => {
      for (const child of stage.director.getRunningScene()!.getChildren()) child.removeFromParent(false);
      stage.director.getRunningScene()!.addChild(holder);
      stage.step(0, 2);
      return new Uint32Array(grab().data.buffer);
    };
    const differing = (a, b) => a.filter((pixel, index) => pixel !== b[index]).length;
    const coarse = build().reverse();
    const [before, boxes] = [coarse.map(draw), coarse.map(boxesIn)];
    coarse.reverse();
    const names = ['GJ_closeBtn_001.png', 'GJ_button_01.png', 'bigFont.png'];
    await vi.waitUntil(() => (stage.step(0.05), names.every((name) => densityOf(name) === 2)), { timeout: 120_000 });
    const after = coarse.map(draw);
    expect(coarse.map(boxesIn)).toEqual(boxes.reverse());
    const fresh = build().map(draw);
    expect(after.map((pixels, index) => differing(pixels, fresh[index]))).toEqual(coarse.map(() => 0));
    expect(differing(before.at(-1), after[0])).toBeGreaterThan(1000);
  },
);
