import {
  ArtPanel,
  ArtSprite,
  Button,
  ccc3,
  CCLayerColor,
  CCTextureCache,
  ccp,
  drawnShape,
  loadAssets,
  Popup,
  setTheme,
} from 'cocopix';
import { expect, test } from 'vitest';
import { shot, usePixels } from '../nodes/pixels.js';
import { grab, keyboard, mouse } from '../support/browser.js';

const stage = usePixels();
const [RED, GREEN, BLUE, WHITE] = [ccc3(255, 0, 0), ccc3(0, 255, 0), ccc3(0, 0, 255), ccc3(255, 255, 255)];
const at = (x, y) => grab().at(ccp(x + 0.5, y + 0.5));
const isGrey = (r) => r > 20 && r < 235;

function put(parent, node, x, y) {
  node.setPosition(x, y);
  parent.addChild(node);
  return node;
}

/** A button as an artist hands it over: 400x160, blue, with a red rim 16 thick. */
async function loadLargeArt() {
  const pen = new OffscreenCanvas(400, 160).getContext('2d')!;
  pen.fillStyle = 'red';
  pen.fillRect(0, 0, 400, 160);
  pen.fillStyle = 'blue';
  pen.fillRect(16, 16, 368, 128);
  await loadAssets(new File([await pen.canvas.convertToBlob()], 'large.png'));
}

test.each([
  ['large.png', 4],
  [{ picture: 'large.png', scale: 0.5, borders: 20 }, 8],
])('art that is four times too large keeps an even rim as %j', async (art, rim) => {
  await loadLargeArt();
  const panel = put(stage.scene, new ArtPanel(art), 100, 80);
  panel.setContentSize(180, 40);
  const inside = grab().bounds((r, _g, b) => b > r);
  expect(inside).toEqual({ x: expect.closeTo(10 + rim), y: 60 + rim, width: 180 - 2 * rim, height: 40 - 2 * rim });
});

test('an icon lies on its picture, at the same scale and in its own colour', async () => {
  await loadLargeArt();
  const icon = { picture: 'large.png', scale: 0.25, tint: RED };
  put(stage.scene, new ArtSprite({ picture: 'large.png', tint: BLUE, icon, iconOffset: ccp(10, 0) }, 40), 100, 80);
  expect(grab().bounds((r) => r > 128)).toMatchObject({ y: 75, height: 10, x: expect.closeTo(97.5, -0.1) });
});

test('a drawn shape has its fill, border and round corners, and stays sharp when it is enlarged', () => {
  const panel = put(
    stage.scene,
    new ArtPanel(drawnShape({ fill: GREEN, radius: 10, border: { color: RED, width: 3 } })),
    100,
    80,
  );
  panel.setContentSize(60, 40);
  expect([at(100, 80), at(71, 80), at(69, 80), at(70, 60)]).toEqual([
    [0, 255, 0],
    [255, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ]);
  panel.setArt(drawnShape({ fill: WHITE }));
  panel.setContentSize(4, 4);
  panel.setScale(20);
  stage.step(0, 2);
  expect([shot(stage).count((r) => r > 235), shot(stage).count(isGrey)]).toEqual([80 * 80, 0]);
});

test('a real mouse and real keys bring out the states of a button, and the ring of the theme', async () => {
  const [normal, hover, pressed] = [RED, GREEN, BLUE].map((fill) => drawnShape({ fill }));
  setTheme({ button: { normal, hover, pressed, font: 'serif', height: 40, minWidth: 80 } });
  stage.scene.setTheme({ focus: { ring: drawnShape({ border: { color: WHITE, width: 2 } }), margin: 10 } });
  const button = put(stage.scene, Button.create(''), 100, 80);
  await mouse.move(ccp(5, 5));
  expect(at(70, 80)).toEqual([255, 0, 0]);
  await mouse.move(ccp(100, 80));
  expect(at(70, 80)).toEqual([0, 255, 0]);
  await mouse.down(ccp(100, 80));
  expect(at(70, 80)).toEqual([0, 0, 255]);
  await mouse.up(ccp(100, 80));
  await mouse.move(ccp(5, 5));
  // Where the browser's own Tab starts depends on the page that all these tests share.
  button.focus();
  expect([at(70, 80), at(50, 80)]).toEqual([
    [0, 255, 0],
    [255, 255, 255],
  ]);
  await keyboard.down('Enter');
  const held = at(70, 80);
  await keyboard.up('Enter');
  expect(held).toEqual([0, 0, 255]);
});

test('late filters: a popup blurs what is behind it and not itself, until it closes', async () => {
  stage.scene.addChild(new CCLayerColor(WHITE, 100, 160));
  const greyAlong = (y) => {
    const picture = grab();
    return Array.from({ length: 200 }, (_, x) => picture.at(ccp(x + 0.5, y))[0]).filter(isGrey).length;
  };
  const show = (y) => {
    const panel = new CCLayerColor(ccc3(0, 0, 0), 160, 20);
    panel.addChild(new CCLayerColor(WHITE, 40, 20));
    const popup = Popup.create({
      panel,
      closeButton: null,
      backdropColor: null,
      backdropBlur: 6,
      entrance: 'none',
    }).show();
    popup.mainLayer.setPositionY(y);
    return popup;
  };
  const first = show(80);
  await expect.poll(() => greyAlong(20)).toBeGreaterThan(6);
  expect(greyAlong(80)).toBe(0);
  const second = show(130);
  expect([greyAlong(80) > 6, greyAlong(130)]).toEqual([true, 0]);
  first.close();
  second.setVisible(false);
  expect(greyAlong(20)).toBe(0);
  second.setVisible(true);
  expect(greyAlong(20)).toBeGreaterThan(6);
  second.close();
  expect(greyAlong(20)).toBe(0);
});

test('the art of a state that is not showing counts as in use', async () => {
  await loadLargeArt();
  const panel = put(stage.scene, new ArtPanel({ normal: null, hover: 'large.png' }), 100, 80);
  panel.setContentSize(180, 40);
  CCTextureCache.get().removeUnusedTextures();
  panel.setControlState({ isHovered: true });
  expect([at(100, 80), CCTextureCache.get().textureForKey('large.png') !== null]).toEqual([[0, 0, 255], true]);
});
