import {
  ccc3,
  CCClippingNode,
  CCClippingRectangleNode,
  CCDirector,
  CCLabelBMFont,
  CCLayer,
  CCLayerColor,
  CCNode,
  CCRenderTexture,
  CCScale9Sprite,
  CCScene,
  CCSprite,
  type DirectorOptions,
  loadAssets,
  TiledSprite,
} from 'cocopix';
import fc from 'fast-check';
import type { ApplicationOptions } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { filesOf, plist, png } from '../fixtures/make.js';
import { redraw, usePixels } from '../nodes/pixels.js';
import { put, rect } from '../nodes/support.js';
import { closeHost, IS_WEBGPU, openHost } from '../support/host.js';

const stage = usePixels();
/** Three of the stage's pixels a point, with bars. */
const designSize = { width: 61, height: 51 };

async function start(options: DirectorOptions = {}, hosted?: Partial<ApplicationOptions>) {
  stage.director.destroy();
  closeHost();
  const { parent } = stage;
  const place =
    hosted || IS_WEBGPU ? { app: await openHost(parent, { antialias: options.antialias, ...hosted }) } : { parent };
  const usual = { designSize, policy: 'integer', roundPixels: true, autoStart: false } as const;
  stage.director = await CCDirector.create({ ...place, ...usual, ...options });
  stage.director.runWithScene((stage.scene = CCScene.create()));
  const frames = plist(
    {
      odd: { rect: [1, 1, 5, 7] },
      trimmed: { rect: [7, 1, 5, 3], offset: [1, -1], size: [9, 7] },
      turned: { rect: [7, 5, 5, 7], rotated: true },
      wide: { rect: [0, 13, 48, 3] },
    },
    'art.png',
  );
  const font = `common lineHeight=7 base=7 scaleW=48 scaleH=16 pages=1\npage id=0 file="art.png"
char id=65 x=1 y=1 width=5 height=7 xoffset=0 yoffset=0 xadvance=5 page=0 chnl=15\n`;
  // Each texel differs from its neighbours, and none is black.
  const image = png(48, 16, (x, y) => [40 + 4 * x, 40 + 12 * y, 255, 255]);
  await loadAssets(filesOf({ 'art.png': image, 'art.plist': frames, 'art.fnt': font }), { smooth: false });
}

/** What is drawn, as rows of colours without the black around them, and where it starts. */
function drawn() {
  const { data, width, height } = redraw(stage);
  const all = new Uint32Array(data.buffer).map((color) => color & 0xffffff);
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let i = 0; i < all.length; i++) {
    if (all[i] === 0) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x + 1), Math.min(top, y), y + 1];
  }
  expect(right).toBeGreaterThan(0);
  const row = (y: number) => [...all.subarray(y * width + left, y * width + right)];
  const rows = Array.from({ length: bottom - top }, (_, y) => row(top + y));
  return { left, top, rows, text: rows.join('\n') };
}

/** The lengths of the stretches of one colour. */
function stretches(line: number[]): number[] {
  const lengths: number[] = [];
  line.forEach((color, i) => (color === line[i - 1] ? lengths[lengths.length - 1]++ : lengths.push(1)));
  return lengths;
}

const columnOf = (rows: number[][], x: number) => rows.map((row) => row[x]);
const giveView = (node: CCNode) => expect(node.view).toBeDefined();

function clipped(clip: CCNode): CCNode {
  put(clip, new CCSprite('wide'), -2);
  put(clip, new CCSprite('wide'), -3, 3);
  return clip;
}

const KINDS: Record<string, () => CCNode> = {
  odd: () => new CCSprite('odd'),
  trimmed: () => new CCSprite('trimmed').set({ flipX: true }),
  turned: () => new CCSprite('turned').set({ flipY: true }),
  mirrored: () => new CCSprite('odd').set({ scaleX: -1 }),
  quarterTurn: () => new CCSprite('odd').set({ rotation: 90 }),
  label: () => CCLabelBMFont.create('AAA', 'art.fnt'),
  nineSlice() {
    const panel = new CCScale9Sprite('odd', null, rect(2, 3, 1, 1));
    panel.setContentSize(11, 9);
    return panel;
  },
  tiles: () => new TiledSprite('turned', { width: 13, height: 9 }),
  clip: () => clipped(new CCClippingRectangleNode({ width: 7, height: 5 })),
  stencil: () => clipped(CCClippingNode.create(CCLayerColor.create(ccc3(255, 255, 255), 7, 5))),
};

/** Up to 4 points. Many fall on, or just beside, the middle of a pixel. */
const offset = fc
  .tuple(fc.noBias(fc.nat(47)), fc.constantFrom(0, 0.004, -0.004, 0.009, -0.009, 0.031))
  .map(([twelfths, miss]) => twelfths / 12 + miss);
const point = fc.record({ x: offset, y: offset });
const moves = (seed: number, count: number) => fc.sample(point, { seed, numRuns: count });

/** One of each kind, between pixels, in a parent that can be moved. */
function crowd() {
  const parent = put(stage.scene, new CCNode());
  const places = moves(3, 10);
  const nodes = Object.values(KINDS).map((make, i) => {
    const node = make();
    node.setPosition(8 + 12 * (i % 4) + places[i].x, 8 + 13 * (i >> 2) + places[i].y);
    parent.addChild(node);
    return node;
  });
  return { parent, nodes };
}

describe.each([
  ['packed', false],
  ['with a view', true],
])('%s', (_name, hasView) => {
  test.each(Object.keys(KINDS))('%s has the same art pixels wherever it is', async (kind) => {
    // Antialiasing shows any edge that lies between pixels.
    await start({ antialias: true });
    const node = put(stage.scene, KINDS[kind](), 20, 20);
    if (hasView) giveView(node);
    const { text, rows } = drawn();
    for (const length of [...stretches(rows[0]), ...stretches(columnOf(rows, 0))]) expect(length % 3).toBe(0);
    node.setAnchorPoint(0.5, 0.5);
    for (const { x, y } of moves(1, 12)) {
      node.setPosition(20 + x, 20 + y);
      expect(drawn().text === text, `at ${x}, ${y}`).toBe(true);
      expect(node.getPosition()).toEqual({ x: 20 + x, y: 20 + y });
      expect(hasView ? node.view.x : node.getPositionX()).toBe(20 + x);
    }
  });

  test('a hero stands still in a world that moves to follow it', async () => {
    await start({ antialias: true });
    const world = CCLayer.create();
    stage.scene.addChild(world);
    const hero = new CCSprite('odd');
    world.addChild(hero);
    if (hasView) giveView(hero);
    const pictures = [...moves(2, 25), { x: 0.5, y: 1.5 }, { x: 900.5, y: -70.5 }].map(({ x, y }) => {
      hero.setPosition(x, y);
      world.setPosition(30 - x, 25 - y);
      const { left, top, text, rows } = drawn();
      expect([rows[0].length, rows.length]).toEqual([15, 21]);
      return `${left} ${top} ${text}`;
    });
    expect(new Set(pictures).size).toBe(1);
  });

  test('at a fractional scale, a row of sprites neither shimmers nor has gaps', async () => {
    await start({ policy: 'expand' });
    const row = put(stage.scene, new CCNode()).set({ scale: 1.04 });
    for (let i = 0; i < 8; i++) {
      const tile = put(row, new CCSprite('odd'), 5 * i);
      if (hasView) giveView(tile);
    }
    const { text, rows } = drawn();
    expect(rows.flat()).not.toContain(0);
    for (const place of moves(4, 15)) {
      row.setPosition(place);
      expect(drawn().text === text).toBe(true);
    }
  });
});

test.each<[string, Partial<ApplicationOptions> | undefined]>([
  ['on its usual surface', undefined],
  ['above an application with a resolution of 1.5', { resolution: 1.5, autoDensity: true }],
  ['above an application that uses WebGL 1', { preference: ['webgl'], preferWebGLVersion: 1 }],
])('all that is in a moving parent keeps in step, %s', async (_name, hosted) => {
  await start({}, hosted);
  const { parent } = crowd();
  const first = drawn();
  const scale = hosted?.resolution ? 4 : 3;
  for (const place of moves(5, 20)) {
    parent.setPosition(Math.abs(place.x), Math.abs(place.y));
    const { text, left, top } = drawn();
    expect(text === first.text).toBe(true);
    expect(Math.abs(left - first.left - scale * parent.getPositionX())).toBeLessThan(0.51);
    expect(Math.abs(first.top - top - scale * parent.getPositionY())).toBeLessThan(0.51);
  }
});

test.each(['integer', 'expand'] as const)('a view changes no pixel, even after a resize: %s', async (policy) => {
  await start({ policy });
  const withViews = crowd();
  for (const node of withViews.nodes) expect(node.view).toBeDefined();
  drawn();
  stage.director.setDesignResolutionSize(83, 71);
  const { text, left, top } = drawn();
  withViews.parent.removeFromParent();
  const { parent } = crowd();
  expect(drawn()).toMatchObject({ left, top });
  parent.setPosition(0.3, 0.3);
  expect(drawn().text === text).toBe(true);
});

test('a scrolling pattern keeps the size of its art pixels', async () => {
  await start();
  const tiles = put(stage.scene, new TiledSprite('wide', { width: 55.1, height: 10.4 }), 2.2, 2.5);
  for (const { x, y } of moves(6, 60)) {
    tiles.setTileOffset(7 * Math.round(x) + x, y);
    const { rows } = drawn();
    expect([rows[0].length, rows.length]).toEqual([166, 32]);
    for (const line of [rows[0], columnOf(rows, 0)]) {
      expect(new Set(stretches(line).slice(1, -1))).toEqual(new Set([3]));
    }
  }
});

test('a turned node looks the same wherever it is', async () => {
  await start();
  const sprite = put(stage.scene, new CCSprite('odd'), 20, 20).set({ rotation: 33 });
  const { text } = drawn();
  for (const { x, y } of moves(7, 10)) {
    sprite.setPosition(20 + x, 20 + y);
    expect(drawn().text === text).toBe(true);
  }
});

test('what is drawn into a render texture is rounded to its pixels', async () => {
  await start();
  const { parent } = crowd();
  parent.removeFromParent();
  const texture = CCRenderTexture.create(60, 50, { pixelsPerPoint: 2, smooth: false });
  texture.setPosition(30, 25);
  stage.scene.addChild(texture);
  stage.director.setDesignResolutionSize(100, 80);
  const pictures = moves(8, 6).map(({ x, y }) => {
    parent.setPosition(Math.abs(x), Math.abs(y));
    texture.beginWithClear(0, 0, 0, 0);
    parent.visit();
    texture.end();
    return drawn().text;
  });
  expect(new Set(pictures).size).toBe(1);
});
