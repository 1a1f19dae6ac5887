import UPNG from 'upng-js';
import { describe, expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, pixi, game, start, passFrames;

const pages = usePages();
const [BLACK, RED, GREEN] = ['0,0,0', '255,0,0', '0,255,0'];

async function open(html = '', options = {}, context = {}) {
  const page = await pages.open(html, context);
  await page.evaluate((given) => start({ parent: document.querySelector('#game') ?? undefined, ...given }), options);
  await page.evaluate(() => passFrames());
  return page;
}

const sizes = (page) =>
  page.evaluate(() => {
    const { canvas } = game.director;
    return { points: Object.values(game.director.getWinSize()), pixels: [canvas.width, canvas.height] };
  });

/** Gives the colour at a pixel of the page as the player sees it. */
async function look(page) {
  const image = UPNG.decode(await page.screenshot());
  const data = new Uint8Array(UPNG.toRGBA8(image)[0]);
  return (x, y) => data.subarray((y * image.width + x) * 4, (y * image.width + x) * 4 + 3).join();
}

const taps = (page) => page.evaluate(() => game.taps);

describe('size', () => {
  test('in an unstyled body it fills the window with no scroll bars, and follows it', async () => {
    const page = await open();
    expect(await sizes(page)).toEqual({ points: [569, 320], pixels: [640, 360] });
    await page.evaluate(() => {
      game.heard = [];
      const listener = new cc.EventListener(game.scene);
      listener.bind((size) => void game.heard.push(size));
      listener.setFilter(game.director.resized);
    });
    await page.setViewportSize({ width: 480, height: 360 });
    await page.waitForFunction(() => game.heard.length > 0);
    expect(await page.evaluate(() => [game.heard, document.documentElement.scrollHeight])).toEqual([
      [{ width: 480, height: 360 }],
      360,
    ]);
    const at = await look(page);
    expect([at(0, 0), at(479, 359), at(100, 310)]).toEqual([RED, RED, GREEN]);
  });

  test.each([
    ['expand', [640, 320], 100],
    ['fixed-height', [640, 320], 100],
    ['fixed-width', [480, 240], 133],
    ['show-all', [480, 320], 180],
  ])('the policy %s gives a window of %j', async (policy, points, x) => {
    const page = await open('', { policy }, { viewport: { width: 640, height: 320 } });
    await page.evaluate(() => (game.scene.getChildren()[0].setScale(3), passFrames()));
    const y = policy === 'fixed-width' ? 253 : 270;
    const at = await look(page);
    expect([(await sizes(page)).points, at(x, y), at(79, 5), at(80, 5)]).toEqual([
      points,
      GREEN,
      policy === 'show-all' ? BLACK : RED,
      RED,
    ]);
    await page.mouse.click(x, y);
    expect(await taps(page)).toBe(1);
  });

  test('it follows its parent, and gives one with no height the shape of the design', async () => {
    const page = await open('<div id="game" style="width: 300px"></div>');
    expect(await sizes(page)).toEqual({ points: [480, 320], pixels: [300, 200] });
    for (const [css, pixels] of [
      ['width: 200px; height: 300px', [200, 300]],
      ['display: none', [200, 300]],
      ['width: 90px; height: 60px; display: flex', [90, 60]],
    ]) {
      await page.evaluate(
        (text) => ((document.querySelector<HTMLElement>('#game')!.style.cssText = text), passFrames()),
        css,
      );
      expect((await sizes(page)).pixels).toEqual(pixels);
    }
  });

  test('a canvas in a scrolled and CSS-scaled page is hit where it is drawn', async () => {
    const style = 'width: 960px; height: 640px; transform: scale(0.5); transform-origin: 0 0; margin: 1000px 50px';
    const page = await open(`<div id="game" style="${style}"></div>`);
    await page.evaluate(() => scrollTo(0, 990));
    const [x, y] = [58 + 100, 10 + 270];
    expect((await look(page))(x, y)).toBe(GREEN);
    for (const offset of [22, 18]) await page.mouse.click(x + offset, y);
    expect(await taps(page)).toBe(1);
  });

  test('a new pixel ratio resizes the backing store with no blank frame, and keeps hit areas', async () => {
    const page = await open('', {}, { viewport: { width: 480, height: 320 }, deviceScaleFactor: 1.5 });
    expect((await sizes(page)).pixels).toEqual([720, 480]);
    const at = await look(page);
    expect([at(119, 405), at(120, 405)]).toEqual([RED, GREEN]);
    await page.evaluate(() => {
      // Called before the browser paints, in the task that resized the canvas.
      const { canvas } = game.director;
      new MutationObserver(() => {
        const probe = new OffscreenCanvas(1, 1).getContext('2d')!;
        probe.drawImage(canvas, 0, 0);
        game.firstPixel = probe.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
      }).observe(canvas, { attributeFilter: ['width'] });
    });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setDeviceMetricsOverride', {
      width: 480,
      height: 320,
      deviceScaleFactor: 3,
      mobile: false,
    });
    // Chromium tells a page of an emulated ratio only when something else makes it look at its media queries again.
    await devtools.send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value: 'dark' }] });
    await page.waitForFunction(() => game.firstPixel);
    expect([await sizes(page), await page.evaluate(() => game.firstPixel)]).toEqual([
      { points: [480, 320], pixels: [1440, 960] },
      RED,
    ]);
    await page.mouse.click(100, 270);
    expect(await taps(page)).toBe(1);
  });

  test('the safe area leaves out a notch', async () => {
    const page = await open('', {}, { viewport: { width: 960, height: 640 } });
    const safeArea = () => page.evaluate(() => game.director.getSafeAreaRect());
    expect(await safeArea()).toEqual({ x: 0, y: 0, width: 480, height: 320 });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 60, bottom: 20 } });
    expect(await safeArea()).toEqual({ x: 30, y: 10, width: 450, height: 310 });

    const corner = await page.evaluateHandle(() => {
      const [area, child] = [cc.SafeAreaNode.create(), cc.CCNode.create()];
      area.addChildAtPosition(child, 'top-left');
      game.scene.addChild(area);
      return child;
    });
    const place = () => corner.evaluate((child) => child.convertToWorldSpace({ x: 0, y: 0 }));
    expect(await place()).toEqual({ x: 30, y: 320 });
    await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 40 } });
    await page.setViewportSize({ width: 480, height: 960 });
    await expect.poll(place, { timeout: 30_000 }).toEqual({ x: 0, y: 920 });
  });
});

describe('life in a tab', () => {
  test('a still scene makes no draw call, and a long frame is clamped', async () => {
    const page = await open();
    const { calls, longest } = await page.evaluate(async () => {
      const gl = game.director.canvas.getContext('webgl2');
      const seen = { calls: 0, longest: 0 };
      gl.drawElements = gl.clear = () => seen.calls++;
      game.scene.schedule((dt) => (seen.longest = Math.max(seen.longest, dt)));
      await passFrames();
      for (const end = performance.now() + 400; performance.now() < end;);
      await passFrames();
      return seen;
    });
    expect([calls, longest]).toEqual([0, 0.1]);
  });

  test('in a hidden tab loads finish and animations wait, and then go on from where they were', async () => {
    const page = await open();
    const { hidden, first } = await page.evaluate(async () => {
      // Headless Chromium never hides a page, so this does to it what a browser does.
      const [request, waiting] = [requestAnimationFrame, [] as FrameRequestCallback[]];
      const setHidden = (value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        globalThis.requestAnimationFrame = value ? (callback) => waiting.push(callback) : request;
        document.dispatchEvent(new Event('visibilitychange'));
      };
      game.button.runAction(cc.CCMoveBy.create(100, cc.ccp(10_000, 0)));
      await passFrames();
      setHidden(true);
      const x = game.button.getPositionX();
      await new Promise((resolve) => game.scene.listen(cc.loadAssets(['sheets/icons.plist']), resolve));
      await cc.Task.delay(0.3);
      const whileHidden = game.button.getPositionX() - x;
      setHidden(false);
      for (const callback of waiting) callback(performance.now() + 3_600_000);
      return { hidden: whileHidden, first: game.button.getPositionX() - x };
    });
    expect([hidden, first]).toEqual([0, 0]);
  });

  test('after each of two context losses the picture is the same, labels included', async () => {
    const page = await open();
    const before = await page.screenshot();
    for (let i = 0; i < 2; i++) {
      await page.evaluate(async () => {
        const { canvas } = game.director;
        const event = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
        const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
        extension.loseContext();
        await event('webglcontextlost');
        game.director.invalidate();
        await passFrames();
        extension.restoreContext();
        await event('webglcontextrestored');
        await passFrames();
      });
      expect((await page.screenshot()).equals(before)).toBe(true);
    }
  });

  test('without WebGL it says so and leaves nothing', async () => {
    const page = await pages.open();
    const outcome = await page.evaluate(async () => {
      HTMLCanvasElement.prototype.getContext = () => null;
      const error = await cc.CCDirector.create().catch((thrown) => thrown);
      return [error.code, error.message, document.querySelectorAll('canvas').length];
    });
    expect(outcome).toEqual(['no-webgl', expect.stringContaining('needs WebGL'), 0]);
  });

  test('creating and destroying a director 20 times leaves no node, listener, frame or scene behind', async () => {
    const page = await pages.open();
    const devtools = await page.context().newCDPSession(page);
    const counts = async (rounds) => {
      await page.evaluate(async (count) => {
        const gone = ((globalThis as Record<string, unknown>).gone ??= []) as WeakRef<object>[];
        for (let i = 0; i < count; i++) {
          await start();
          cc.FLAlertLayer.create('Title', 'Text').show();
          await passFrames(1);
          gone.push(new WeakRef(game.director), new WeakRef(game.scene), new WeakRef(game.director.canvas));
          game.director.destroy();
        }
        Object.assign(globalThis, { game: undefined });
        await passFrames();
      }, rounds);
      for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
      return { nodes, jsEventListeners, alive: await page.evaluate('gone.filter((each) => each.deref()).length') };
    };
    const first = await counts(1);
    expect(await counts(20)).toEqual(first);
    const requests = await page.evaluate(async () => {
      let count = 0;
      globalThis.requestAnimationFrame = () => ++count;
      await new Promise((resolve) => setTimeout(resolve, 200));
      return count;
    });
    expect(requests).toBe(0);
  });
});

test("inside a user's PixiJS application it draws on top, keeps its presses from the game, and leaves it as it was", async () => {
  const page = await pages.open('<style>body { margin: 0 } canvas { display: block }</style>');
  await page.evaluate(async () => {
    const app = new pixi.Application();
    await app.init({ width: 480, height: 320, resolution: 2, autoDensity: true });
    document.body.append(app.canvas);
    await start({ app });
    Object.assign(game, { app, presses: 0 });
    const world = new pixi.Sprite({
      texture: pixi.Texture.WHITE,
      width: 480,
      height: 320,
      tint: 0xff0000,
      eventMode: 'static',
    });
    app.stage.addChild(world.on('pointerdown', () => game.presses++));
    await passFrames();
  });
  const counts = () => page.evaluate(() => [game.taps, game.presses]);
  const at = await look(page);
  expect([at(100, 270), at(200, 270)]).toEqual([GREEN, RED]);
  for (const x of [100, 200]) await page.mouse.click(x, 270);
  expect(await counts()).toEqual([1, 1]);
  await page.evaluate(() => void cc.Popup.create(100, 100).show());
  await page.mouse.click(200, 270);
  expect(await counts()).toEqual([1, 1]);
  await page.evaluate(() => game.app.renderer.resize(640, 320));
  expect((await sizes(page)).points).toEqual([640, 320]);
  await page.evaluate(() => (game.director.destroy(), passFrames()));
  await page.mouse.click(100, 270);
  expect([await counts(), (await look(page))(100, 270)]).toEqual([[1, 2], RED]);
});
