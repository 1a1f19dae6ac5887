import {
  ArtPanel,
  ccc3,
  ccc4,
  CCClippingNode,
  CCClippingRectangleNode,
  CCDirector,
  CCDrawNode,
  CCLabelBMFont,
  CCLabelTTF,
  CCLayerColor,
  CCLayerGradient,
  CCNode,
  ccp,
  CCPixiNode,
  CCProgressTimer,
  CCRenderTexture,
  CCScale9Sprite,
  CCSprite,
  defineFont,
  drawnShape,
  TiledSprite,
} from 'cocopix';
import fc from 'fast-check';
import { Graphics, Sprite } from 'pixi.js';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { hugging } from '../nodes/hugging.js';
import { redraw, shot, usePixels } from '../nodes/pixels.js';
import { BLACK, BLUE, GREEN, loadFont, loadPictures, put, RED, sheetOf, WHITE, YELLOW } from '../nodes/support.js';
import { nextFrame } from '../support/browser.js';
import { host, IS_WEBGPU } from '../support/host.js';

function disc() {
  const shapes = CCDrawNode.create();
  shapes.drawDot(ccp(30, 30), 25, ccc3(255, 200, 0));
  return shapes;
}

function holding<T extends CCNode>(parent: T, child: CCNode): T {
  put(parent, child);
  return parent;
}

const KINDS: Record<string, () => CCNode> = {
  sprite: () => new CCSprite('turned'),
  'sprite with a view': () => {
    const sprite = new CCSprite('turned');
    sprite.view.label = 'own';
    return sprite;
  },
  'bitmap label': () => CCLabelBMFont.create('AVW', 'test.fnt'),
  'label in a system font': () => CCLabelBMFont.create('Paint', 'system'),
  CCLabelTTF: () => CCLabelTTF.create('Paint', 'sans-serif', 20),
  'nine-slice': () => CCScale9Sprite.create('loose.png').set({ contentSize: { width: 72, height: 48 } }),
  gradient: () =>
    CCLayerGradient.create(ccc3(255, 0, 0), ccc3(0, 0, 255)).set({ contentSize: { width: 40, height: 40 } }),
  'draw node': disc,
  'drawn shape': () =>
    new ArtPanel(drawnShape({ fill: ccc3(0, 200, 255), radius: 9 })).set({ contentSize: { width: 60, height: 32 } }),
  'progress timer': () => CCProgressTimer.create('disc.png').set({ percentage: 75 }),
  'tiled sprite': () => new TiledSprite('trimmed', { width: 80, height: 60 }),
  'row that is due': () =>
    holding(holding(hugging(new CCNode(), 4), new CCSprite('disc.png')), new CCSprite('disc.png')),
  'clipping rectangle': () => holding(new CCClippingRectangleNode({ width: 32, height: 28 }), disc()),
  'clip with a drawn stencil': () => holding(new CCClippingNode(disc()), sheetOf(GREEN)),
  'inverted clip inside a clip': () => {
    const hole = new CCClippingNode(new CCSprite('disc.png')).set({ inverted: true, alphaThreshold: 0.5 });
    return holding(new CCClippingRectangleNode({ width: 40, height: 40 }), holding(hole, sheetOf(BLUE)));
  },
  'PixiJS content': () => new CCPixiNode(new Graphics().rect(0, 0, 32, 20).fill(0xff00ff)),
};

const square = (color: number[], x = 0, y = 0) => sheetOf(color, 10).set({ position: { x, y } });

function pixelOf(texture: CCRenderTexture, x: number, y: number): number[] {
  const { data, width, height } = texture.getPixels();
  const at = 4 * ((height - 1 - y) * width + x);
  return [...data.subarray(at, at + 4)];
}

const SETUPS = {
  'on its own canvas': {},
  'at two pixels a point': { designSize: { width: 100, height: 80 } },
  'above an application': { hosted: { resolution: 2, autoDensity: true } },
};

describe.each(Object.entries(SETUPS))('%s', (_, options) => {
  const stage = usePixels(options);
  beforeEach(async () => {
    await Promise.all([loadPictures(), loadFont()]);
    defineFont('system', { family: 'sans-serif', size: 20 });
  });

  function windowSized() {
    const { width, height } = stage.director.getWinSize();
    return CCRenderTexture.create(width, height).set({ position: { x: width / 2, y: height / 2 } });
  }

  function show(node: CCNode) {
    stage.scene.removeAllChildren();
    stage.scene.addChild(node);
    stage.step(0, 2);
    return redraw(stage);
  }

  test.each(Object.entries(KINDS))('a %s looks as on screen, on stage or not, and is left undisturbed', (_, make) => {
    const placed = () => make().set({ anchorPoint: ccp(0, 0), position: ccp(8, 12) });
    const expected = show(placed());
    expect(expected.box()).not.toBeNull();
    const [node, first, second] = [placed(), windowSized(), windowSized()];
    first.begin();
    node.visit();
    first.end();
    expect(show(first).differences(expected)).toBe(0);
    expect(show(node).differences(expected)).toBe(0);

    // Its ancestors' scale, opacity and visibility have no effect on the texture.
    node.removeFromParent();
    const parent = new CCNode().set({ scale: 0.3, opacity: 200, position: ccp(20, 20) });
    for (const child of [square(RED), node, square(GREEN, 5, 5)]) parent.addChild(child);
    const small = show(parent);
    second.drawNode(node);
    expect(shot(stage).differences(small)).toBe(0);
    parent.setVisible(false);
    second.clear();
    second.drawNode(node);
    expect(show(second).differences(expected)).toBe(0);
  });

  test('it keeps what each visit drew, across frames, and each change reaches the screen and other sprites', () => {
    const texture = CCRenderTexture.create(40, 30).set({ position: ccp(20, 15) });
    show(texture);
    put(stage.scene, new CCSprite(texture.getTexture()), 50, 40);
    const brush = square(RED);
    texture.begin();
    brush.visit();
    brush.set({ position: ccp(30, 20), color: ccc3(0, 255, 0) }).visit();
    texture.end();
    stage.step(0, 3);
    texture.drawNode(brush.set({ position: ccp(15, 0), color: ccc3(0, 0, 255) }));
    const { xy } = shot(stage);
    expect([xy(5, 5), xy(35, 25), xy(20, 5), xy(5, 25)]).toEqual([RED, GREEN, BLUE, BLACK]);
    expect([xy(55, 45), xy(85, 65), xy(70, 45)]).toEqual([RED, GREEN, BLUE]);
    texture.clear(1, 1, 0, 1);
    expect(shot(stage).xy(55, 45)).toEqual(YELLOW);
  });

  test('automatic drawing shows its children only through the texture, and then lets the director rest', () => {
    const texture = CCRenderTexture.create(40, 40).set({ position: ccp(70, 50) });
    const [plain, clip] = [
      square(RED),
      holding(new CCClippingRectangleNode({ width: 10, height: 10 }), sheetOf(GREEN)),
    ];
    const label = CCLabelBMFont.create('i', 'system').set({ position: ccp(35, 28) });
    for (const child of [plain, clip.set({ position: ccp(10, 0) }), label]) texture.addChild(child);
    expect(show(texture).box()).toBeNull();
    texture.set({ autoDraw: true, clearColor: ccc3(0, 0, 255) });
    let picture = shot(stage);
    expect([picture.box(), picture.xy(55, 35), picture.xy(65, 35)]).toEqual([[50, 30, 40, 40], RED, GREEN]);
    plain.setPositionY(20);
    picture = shot(stage);
    expect([picture.xy(55, 35), picture.xy(55, 55)]).toEqual([BLUE, RED]);
    texture.setClearFlags(0);
    plain.setPositionY(0);
    picture = shot(stage);
    expect([picture.xy(55, 35), picture.xy(55, 55)]).toEqual([RED, RED]);

    texture.setScale(0.4);
    stage.step(0, 4);
    const { draws } = stage.director.$engine;
    stage.step(0, 3);
    expect(stage.director.$engine.draws).toBe(draws);
    clip.removeFromParent();
    expect(show(clip).box()).toEqual([10, 0, 10, 10]);
  });

  test('it loses its picture with its director, and serves the next one', async () => {
    const texture = CCRenderTexture.create(20, 20);
    texture.drawNode(holding(new CCClippingRectangleNode({ width: 5, height: 5 }), square(RED)));
    stage.director.destroy();
    const { app } = host;
    stage.director = await CCDirector.create({ autoStart: false, ...(app ? { app } : stage.options) });
    texture.drawNode(square(GREEN, 5, 5));
    const middle = texture.getPixels().width / 2;
    expect([pixelOf(texture, 1, 1), pixelOf(texture, middle, middle)]).toEqual([
      [0, 0, 0, 0],
      [...GREEN, 255],
    ]);
  });

  test('a texture inside what is drawn first draws its own children, even off stage', () => {
    const [outer, inner] = [windowSized(), windowSized().set({ autoDraw: true })];
    inner.addChild(square(RED, 10, 20));
    outer.drawNode(inner);
    expect(show(outer).box()).toEqual([10, 20, 10, 10]);
  });

  test.skipIf(IS_WEBGPU)('a lost context empties it, and automatic drawing fills it again', async () => {
    const [painted, automatic] = [CCRenderTexture.create(20, 20), CCRenderTexture.create(20, 20)];
    painted.clear(ccc3(255, 0, 0));
    automatic.set({ autoDraw: true, position: ccp(50, 50) }).addChild(square(GREEN));
    show(painted);
    stage.scene.addChild(automatic);
    expect(shot(stage).xy(5, 5)).toEqual(RED);
    const { canvas } = stage.director;
    const event = (name) => new Promise((resolve) => canvas.addEventListener(name, resolve, { once: true }));
    const context = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
    context.loseContext();
    await event('webglcontextlost');
    painted.drawNode(square(BLUE, 10, 10));
    expect(pixelOf(painted, 15, 15)).toEqual([0, 0, 0, 0]);
    await nextFrame();
    context.restoreContext();
    await event('webglcontextrestored');
    stage.step(0);
    expect(pixelOf(automatic, 5, 5)).toEqual([...GREEN, 255]);
    expect(redraw(stage).box()).toEqual([40, 40, 10, 10]);
    painted.drawNode(square(BLUE, 10, 10));
    expect(shot(stage).xy(5, 5)).toEqual(BLUE);
  });
});

describe('at one pixel a point', () => {
  const stage = usePixels();
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, -0.7));

  test('what is translucent mixes as it would on screen, and is read without its alpha multiplied in', () => {
    put(stage.scene, sheetOf(WHITE));
    const texture = put(stage.scene, CCRenderTexture.create(40, 40), 20, 20);
    texture.beginWithClear(0, 0, 1, 0.5);
    CCLayerColor.create(ccc4(255, 0, 0, 128), 10, 10).visit();
    texture.end();
    const { xy } = shot(stage);
    expect([xy(30, 30), xy(5, 5)]).toEqual([near([128, 128, 255]), near([191, 64, 127])]);
    expect([pixelOf(texture, 30, 30), pixelOf(texture, 5, 5)]).toEqual([
      near([0, 0, 255, 128]),
      near([170, 0, 85, 191]),
    ]);
  });

  test('its image file is upright, and holds the picture from the moment of the call', async () => {
    const texture = new CCRenderTexture(20, 20, { pixelsPerPoint: 3 });
    texture.drawNode(square(RED));
    const blob = texture.toBlob();
    texture.clear();
    const pen = new OffscreenCanvas(60, 60).getContext('2d')!;
    const image = await createImageBitmap(await blob);
    pen.drawImage(image, 0, 0);
    const at = (x, y) => [...pen.getImageData(x, y, 1, 1).data];
    expect([image.width, at(29, 30), at(29, 29), at(30, 30)]).toEqual([60, [...RED, 255], [0, 0, 0, 0], [0, 0, 0, 0]]);
  });

  test('it stays sharp at any size and place', () => {
    const number = fc.integer({ min: 160, max: 400 }).map((eighths) => eighths / 8);
    fc.assert(
      fc.property(number, number, number, number, (width, height, x, y) => {
        stage.scene.removeAllChildren();
        put(stage.scene, CCRenderTexture.create(width, height), x, y).drawNode(square(RED, 5, 5));
        const picture = shot(stage);
        expect([picture.area(), picture.soft()]).toEqual([expect.closeTo(100, 0), 0]);
        expect(Math.abs(picture.box()![0] - (x - width / 2 + 5))).toBeLessThanOrEqual(0.5);
        expect(Math.abs(picture.box()![1] - (y - height / 2 + 5))).toBeLessThanOrEqual(0.5);
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  test('two textures may be drawn into each other in turn, but PixiJS content cannot show one to itself', () => {
    const [a, b] = [0, 1].map(() => CCRenderTexture.create(40, 40).set({ position: ccp(25, 20) }));
    a.drawNode(square(RED));
    b.drawNode(a);
    a.drawNode(b);
    expect([5, 15, 25].map((x) => pixelOf(a, x, 5)[3])).toEqual([255, 255, 0]);
    const hosted = new CCPixiNode(new Sprite(a.getTexture().pixiTexture));
    expect(() => a.drawNode(hosted)).toThrow(/into itself.*CCPixiNode/);
  });

  test('drawing any nodes of a changing tree never changes what the screen shows', () => {
    const index = fc.nat(7);
    const step = fc.tuple(
      fc.constantFrom('draw', 'draw', 'move', 'hide', 'view', 'raise', 'adopt', 'frame'),
      index,
      index,
    );
    const texture = CCRenderTexture.create(50, 50);
    const play = (steps: [string, number, number][], draws: boolean) => {
      stage.scene.removeAllChildren();
      const nodes = Array.from({ length: 8 }, (_, i) => square([255 - 30 * i, 30 * i, (i % 2) * 255], 3 + i, 8 - i));
      nodes.forEach((node, i) => (i < 2 ? stage.scene : nodes[(i >> 1) - 1]).addChild(node));
      for (const [kind, i, j] of steps) {
        const node = nodes[i];
        if (kind === 'draw' && draws) texture.drawNode(node);
        else if (kind === 'move') node.setPosition(2 * j, j);
        else if (kind === 'hide') node.setVisible(!node.isVisible());
        else if (kind === 'view') node.view.label = 'own';
        else if (kind === 'raise') node.setZOrder(j - 3);
        else if (kind === 'frame') stage.step(0);
        else if (kind === 'adopt') {
          node.removeFromParent();
          if (j < i) nodes[j].addChild(node);
        }
      }
      return redraw(stage);
    };
    fc.assert(
      fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
        expect(play(steps, true).differences(play(steps, false))).toBe(0);
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  test('releasing it loses the picture, and it can be drawn into again', () => {
    const texture = put(stage.scene, CCRenderTexture.create(40, 40), 20, 20);
    texture.clear(ccc3(255, 0, 0));
    expect(shot(stage).xy(5, 5)).toEqual(RED);
    texture.releaseTexture();
    expect(shot(stage).box()).toBeNull();
    texture.drawNode(square(GREEN));
    expect(shot(stage).box()).toEqual([0, 0, 10, 10]);
  });

  test.skipIf(IS_WEBGPU).each(['releaseTexture', 'garbage'])("the GPU's memory is freed by %s", async (way) => {
    const clip = holding(new CCClippingRectangleNode({ width: 5, height: 5 }), square(RED));
    const kept = CCRenderTexture.create(8, 8);
    kept.drawNode(clip);
    const gl = stage.director.canvas.getContext('webgl2')!;
    const made = (['Texture', 'Framebuffer', 'Renderbuffer'] as const).map((kind) => {
      const spy = vi.spyOn(gl, `create${kind}`);
      return () => spy.mock.results.filter(({ value }) => gl[`is${kind}`](value)).length;
    });
    const alive = () => made.reduce((sum, count) => sum + count(), 0);
    let texture: CCRenderTexture | undefined = CCRenderTexture.create(64, 64);
    texture.drawNode(clip);
    texture.getPixels();
    expect(alive()).toBeGreaterThan(1);
    if (way === 'garbage') texture = undefined;
    else texture.releaseTexture();
    await expect.poll(() => (globalThis.gc!(), alive()), { timeout: 10_000 }).toBe(0);
    expect(pixelOf(kept, 2, 2)).toEqual([...RED, 255]);
  });

  test('a node that has been drawn is garbage afterwards', async () => {
    const texture = CCRenderTexture.create(40, 40);
    const gone = ['draw node', 'label in a system font', 'CCLabelTTF', 'clip with a drawn stencil'].map((kind) => {
      defineFont('system', { family: 'sans-serif', size: 20 });
      const node = KINDS[kind]();
      texture.drawNode(node);
      return new WeakRef(node);
    });
    await expect
      .poll(() => (globalThis.gc!(), gone.map((each) => each.deref()?.toString())), { timeout: 10_000 })
      .toEqual(gone.map(() => undefined));
  });

  test("it refuses a size past this GPU's limit", () => {
    expect(() => CCRenderTexture.create(40_000, 10)).toThrow(/40000x10 pixels, and this GPU takes at most \d+/);
  });
});
