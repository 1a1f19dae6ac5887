import {
  CCLabelBMFont,
  type CCNode,
  CCProgressTimer,
  CCScale9Sprite,
  CCSprite,
  loadAssets,
  type LoadOptions,
} from 'cocopix';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filesOf, plist, png } from '../fixtures/make.js';
import { redraw, usePixels } from '../nodes/pixels.js';
import { BLUE, GREEN, opaque, put, rect, RED } from '../nodes/support.js';

const stage = usePixels();

const STYLES = Object.entries<LoadOptions>({
  smooth: {},
  'pixel art': { smooth: false },
  mipmapped: { mipmaps: true },
  'mipmapped pixel art': { smooth: false, mipmaps: true },
});

/** Green frames, and a green "A", that red touches on every side. Neither they nor the image line up with a mipmap. */
function loadTiles(options: LoadOptions) {
  const isGreen = (x, y) => (x >= 13 && x < 50 && y >= 7 && y < 36) || (x === 60 && y === 20);
  const font = `common lineHeight=29 base=29 scaleW=75 scaleH=53 pages=1\npage id=0 file="tiles.png"
char id=65 x=13 y=7 width=37 height=29 xoffset=0 yoffset=0 xadvance=37 page=0 chnl=15\n`;
  const frames = plist(
    {
      tile: { rect: [13, 7, 37, 29] },
      turned: { rect: [13, 7, 29, 37], rotated: true, offset: [2, -1], size: [35, 41] },
      texel: { rect: [60, 20, 1, 1] },
    },
    'tiles.png',
  );
  const image = png(75, 53, (x, y) => opaque(isGreen(x, y) ? GREEN : RED));
  return loadAssets(filesOf({ 'tiles.png': image, 'tiles.plist': frames, 'tiles.fnt': font }), options);
}

function sized<T extends CCNode>(node: T, width: number, height: number): T {
  node.setContentSize(width, height);
  return node;
}

/** Each is given a frame's name and a number up to 99. */
const KINDS: Record<string, (frame: string, n: number) => CCNode> = {
  sprite(frame, n) {
    const sprite = new CCSprite(frame);
    sprite.setFlipX(n % 2 > 0);
    sprite.setFlipY(n % 3 > 0);
    return sprite;
  },
  view(frame) {
    const sprite = new CCSprite(frame);
    expect(sprite.view).toBeDefined();
    return sprite;
  },
  cut: () => new CCSprite('tiles.png', rect(13, 7, 37, 29)),
  progress(frame, n) {
    const timer = CCProgressTimer.create(frame);
    timer.setPercentage(n + 1);
    return timer;
  },
  nineSlice: (frame, n) => sized(new CCScale9Sprite(frame), 1 + n, 100 - n),
  noCentre: (_frame, n) => sized(new CCScale9Sprite('tile', null, rect(n % 2 ? 37 : 0, 29, 0, 0)), 60, 50),
  label: () => CCLabelBMFont.create('AA', 'tiles.fnt'),
};

describe('no frame shows its neighbour', () => {
  test.each([
    [2, 20],
    [1, 20.5],
  ])('at scale %d and x = %d', async (scale, x) => {
    await loadTiles({});
    put(stage.scene, new CCSprite('tile'), x, 20).setScale(scale);
    const { count } = redraw(stage);
    expect([count((r) => r > 0), count((_r, g) => g === 255)]).toEqual([0, 37 * 29 * scale ** 2]);
  });

  test.each(STYLES)('at any scale, angle and position: %s', async (_name, options) => {
    await loadTiles(options);
    const number = (most: number) => fc.noBias(fc.nat(most));
    const scale = number(80).map((n) => 2 ** (n / 10 - 5));
    // The glyphs of a mipmapped font keep their mipmaps up to their edges, and so need spacing.
    const kinds = Object.keys(KINDS).filter((kind) => !options.mipmaps || kind !== 'label');
    const placed = fc.record({
      kind: fc.noBias(fc.constantFrom(...kinds)),
      frame: fc.constantFrom('tile', 'turned', 'texel'),
      n: number(99),
      x: number(1600).map((n) => n / 8),
      y: number(1600).map((n) => n / 10),
      scaleX: scale,
      scaleY: fc.option(scale, { freq: 2 }),
      rotation: fc.oneof(fc.constantFrom(0, 90), number(359)),
    });
    let lit = 0;
    const holds = fc.property(fc.array(placed, { minLength: 1, maxLength: 24, size: 'max' }), (all) => {
      stage.scene.removeAllChildren();
      // Added light hides nothing, so each node is seen whatever lies above it.
      stage.scene.view.blendMode = 'add';
      for (const { kind, frame, n, x, y, scaleX, scaleY, rotation } of all) {
        const node = put(stage.scene, KINDS[kind](frame, n), x, y);
        node.setScaleX(scaleX);
        node.setScaleY(scaleY ?? scaleX);
        node.setRotation(rotation);
      }
      const { count } = redraw(stage);
      lit += count((_r, g) => g > 0);
      expect(count((r) => r > 1)).toBe(0);
    });
    fc.assert(holds, { seed: 18, numRuns: 30 });
    expect(lit).toBeGreaterThan(100_000);
  });

  test.each(['packed', 'with a view'])('after a sprite, %s, is given another frame of the same image', async (kind) => {
    await loadTiles({});
    const sprite = put(stage.scene, KINDS[kind === 'packed' ? 'sprite' : 'view']('texel', 0) as CCSprite, 20.5, 20.5);
    redraw(stage);
    sprite.setDisplayFrame(new CCSprite('tiles.png', rect(0, 7, 13, 29)).displayFrame()!);
    const { count } = redraw(stage);
    expect([count((r) => r === 255), count((_r, g) => g > 0)]).toEqual([13 * 29, 0]);
  });
});

test('a mipmapped frame still takes its mipmaps away from its edges', async () => {
  const stripes = png(128, 128, (x) => opaque(x % 8 < 4 ? RED : BLUE));
  await loadAssets(filesOf({ 'stripes.png': stripes }), { mipmaps: true });
  put(stage.scene, new CCSprite('stripes.png', rect(8, 8, 112, 112)), 10.25, 10).setScale(1 / 8);
  const picture = redraw(stage);
  for (const x of [15, 16, 17, 18]) expect(picture.xy(x, 17)[0]).toBeCloseTo(128, -1.3);
});

describe('the borders of a nine-slice', () => {
  /** A blue panel of 12 by 12 with a red border. */
  async function panelOf(border: number, cap: number, options: LoadOptions) {
    const art = png(12, 12, (x, y) => opaque(Math.min(x, y, 11 - x, 11 - y) < border ? RED : BLUE));
    await loadAssets(filesOf({ 'panel.png': art }), options);
    const panel = new CCScale9Sprite('panel.png', null, rect(cap, cap, 12 - 2 * cap, 12 - 2 * cap));
    stage.scene.addChild(panel);
    return panel;
  }

  /** How many pixels of red lie to the left of, to the right of, below and above the point (100, 80). */
  function borders() {
    const { xy } = redraw(stage);
    const sum = (count, at) => Array.from({ length: count }, (_, i) => at(i)[0] / 255).reduce((a, b) => a + b);
    const sides = [
      sum(100, (i) => xy(i, 80)),
      sum(100, (i) => xy(100 + i, 80)),
      sum(80, (i) => xy(100, i)),
      sum(80, (i) => xy(100, 80 + i)),
    ];
    return sides.map((side) => Math.round(side * 10) / 10);
  }

  test.each([
    ['pixel art', 1, { smooth: false }],
    ['pixel art', 4, { smooth: false }],
    ['mipmapped pixel art', 4, { smooth: false, mipmaps: true }],
    ['smooth art', 1, {}],
  ])('are even at any size and position: %s with caps of %d', async (_name, cap, options) => {
    const panel = await panelOf(1, cap, options);
    for (const size of [40, 41, 40.5, 97]) {
      for (const offset of [0, 0.25, 0.5]) {
        panel.setContentSize(size, size);
        panel.setPosition(100 + offset, 80 - offset);
        expect([size, offset, borders()]).toEqual([size, offset, [1, 1, 1, 1]]);
      }
    }
  });

  test.each(STYLES)('do not smear into the middle when they end at the caps: %s', async (_name, options) => {
    sized(await panelOf(4, 4, options), 190, 150).setPosition(100, 80);
    // Anisotropic filtering softens an edge by a tenth of a pixel.
    for (const border of borders()) expect(border).toBeCloseTo(4, 0.5);
  });
});
