import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { browserPackages, root } from '../../scripts/entry-points.mjs';
import { BLUE, type Color, GREEN, png, Project, readPng, RED, WOFF2 } from './support.js';

const GAME = {
  'index.html': '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/main.js"></script>',
  'main.js': `import * as cc from 'cocopix';
    import { bundles } from 'virtual:cocopix';
    const director = await cc.CCDirector.create({ parent: document.body, quality: 'high' });
    await cc.loadAssets(bundles.menu, { progressive: true });
    const scene = new cc.CCScene();
    const sky = new cc.CCSprite('sky.png').set({ position: cc.ccp(240, 160) });
    const hero = new cc.CCSprite('hero #1.png').set({ position: cc.ccp(240, 160) });
    scene.addChild(sky);
    scene.addChild(hero);
    director.runWithScene(scene);
    Object.assign(window, { cc, bundles, hero, levelBundle: bundles.level });`,
  'art/menu/hero #1-uhd.png': png(161, 161, RED),
  'art/menu/sky-hd.png': png(960, 640, BLUE),
  'art/menu/Nunito-Bold.woff2': WOFF2,
  'art/level/wall.png': png(8, 8),
};
const PATIENCE = { timeout: 60_000 };

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

async function open(url: string) {
  const page = await browser.newPage({ viewport: { width: 480, height: 320 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(60_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('requestfailed', (request) => problems.push(request.url()));
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  await page.goto(url);
  const expectColor = (x: number, y: number, color: Color) =>
    expect.poll(async () => readPng(await page.screenshot()).at(x, y), PATIENCE).toEqual(color);
  const expectValue = (code: string, value: unknown) => expect.poll(() => page.evaluate(code), PATIENCE).toEqual(value);
  return { page, problems, expectColor, expectValue, overlay: page.locator('vite-error-overlay') };
}

async function serve(project: Project) {
  const server = await createServer({
    ...project.config(),
    base: '/play/',
    optimizeDeps: { include: [...browserPackages, 'pixi.js/filters', 'pixi.js/unsafe-eval'] },
    server: { host: '127.0.0.1', fs: { allow: [root, project.folder] } },
  });
  onTestFinished(() => server.close());
  return open((await server.listen()).resolvedUrls!.local[0]);
}

test('the build runs from a sub-path, sharpens, and makes no request that fails', async () => {
  const project = new Project(GAME);
  await build({ ...project.config(), build: { outDir: 'dist/games/mine' } });
  const server = await preview({ ...project.config(), appType: 'mpa', preview: { host: '127.0.0.1' } });
  onTestFinished(() => server.close());
  const { page, problems, expectColor, expectValue } = await open(`${server.resolvedUrls!.local[0]}games/mine/`);
  await expectColor(240, 160, RED);
  await expectColor(2, 2, BLUE);
  await expectValue('hero.displayFrame().getTexture().getContentScaleFactor()', 4);
  expect(await page.evaluate('hero.getContentSize()')).toEqual({ width: 40.25, height: 40.25 });
  // The file's family and weight are known although its URL has a hash.
  expect(await page.evaluate('[...document.fonts].map((face) => face.weight)')).toEqual(['700']);
  expect(problems).toEqual([]);
});

test('saving, adding and removing files changes the running game without a reload', async () => {
  const project = new Project(GAME);
  const { page, problems, expectColor, expectValue } = await serve(project);
  await expectColor(240, 160, RED);
  await page.evaluate('hero.setPosition(100, 160)');

  project.write({ 'art/menu/hero #1-uhd.png': png(240, 240, GREEN), 'art/menu/sky-hd.png': png(960, 640, RED) });
  await expectColor(125, 160, GREEN);
  await expectColor(240, 160, RED);

  const isLoaded = "cc.CCSpriteFrameCache.get().spriteFrameByName('new/coin.png') !== null";
  project.write({ 'art/menu/new/coin.png': png(4, 4) });
  await expectValue(isLoaded, true);
  project.remove('art/menu/new');
  await expectValue(isLoaded, false);

  project.write({ 'art/level/wall.png': png(12, 12), 'art/shop/bag.png': png(5, 5) });
  await expectValue('Object.keys(bundles)', ['level', 'menu', 'shop']);
  const widths = `(async () => {
    const { frames } = await cc.loadAssets([levelBundle, bundles.shop]);
    return [...frames.values()].map((frame) => frame.getOriginalSize().width);
  })()`;
  await expectValue(widths, [12, 5]);
  project.remove('art/shop');
  await expectValue('Object.keys(bundles)', ['level', 'menu']);

  await expectColor(125, 160, GREEN);
  expect(await page.evaluate('hero.getPositionX()')).toBe(100);
  expect(problems).toEqual([]);
  await page.reload();
  await expectColor(240, 160, GREEN);
});

test('a broken picture shows in the overlay, and mending it brings the same game back', async () => {
  const project = new Project(GAME);
  const { page, expectColor, overlay } = await serve(project);
  await expectColor(240, 160, RED);
  await page.evaluate('hero.setPosition(100, 160)');

  project.write({ 'art/menu/hero #1-uhd.png': 'junk' });
  await overlay.getByText('"art/menu/hero #1-uhd.png" is not an image').waitFor();
  project.write({ 'art/menu/hero #1-uhd.png': png(161, 161, GREEN) });
  await expectColor(100, 160, GREEN);

  project.write({ 'art/menu/sky@2x.png': png(960, 640) });
  await overlay.getByText('both give the name "sky.png"').waitFor();
  project.remove('art/menu/sky@2x.png');
  await expectColor(100, 160, GREEN);
});

test('a page that is opened while a picture is broken starts once it is mended', async () => {
  const project = new Project({ ...GAME, 'art/level/wall.png': 'junk' });
  const { expectColor, overlay } = await serve(project);
  await overlay.getByText('"art/level/wall.png" is not an image').first().waitFor();
  project.write({ 'art/level/wall.png': png(8, 8) });
  await expectColor(240, 160, RED);
});
