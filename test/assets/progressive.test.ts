import * as cc from 'cocopix';
import { loadAssets, replaceAssets } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import { describe, expect, test } from 'vitest';
import { fnt, plist, png } from '../fixtures/make.js';
import { useStage } from '../support/stage.js';
import { failureOf, frameNamed, starSheet, textureNamed, until } from './helpers.js';
import { hang, useServer } from './server.js';

const site = useServer();
const stage = useStage({ quality: 'medium' });
const PROGRESSIVE = { progressive: true, suffixes: ['-hd'], retries: 0 };
const densityOf = (sprite) => sprite.displayFrame().getTexture().getContentScaleFactor();
const shown = (node) => (stage.scene.addChild(node), node);
const isSharpening = () =>
  cc.TaskScheduler.get()
    .getPendingTasks()
    .some(({ name }) => name === 'sharpen the art');
const sharpened = () => until(() => (stage.step(0.1), !isSharpening()));
const bothSheets = () => ({ ...starSheet('icons'), ...starSheet('icons-hd', 2) });

describe('a progressive load', () => {
  test('ends on the lowest quality, and sharpens with no change of size, though the finer files measure otherwise', async () => {
    Object.assign(site.routes, bothSheets(), {
      'logo.png': png(5, 5),
      'logo-hd.png': png(9, 9),
      'text.fnt': fnt('text.png'),
      'text.png': png(8, 4),
      'text-hd.fnt': fnt('text-hd.png', 2).replaceAll('xadvance=8', 'xadvance=9'),
      'text-hd.png': png(16, 8),
    });
    await loadAssets(['icons.plist', 'logo.png', 'text.fnt'], PROGRESSIVE);
    expect(site.requests.filter((path) => path.includes('-hd'))).toEqual([]);
    const build = () => [
      new cc.CCSprite('star.png'),
      new cc.CCSprite('logo.png'),
      cc.CCLabelBMFont.create('ABAB', 'text.fnt'),
    ];
    const sizesOf = (nodes) => nodes.map((node) => node.getContentSize());
    const nodes = build().map(shown);
    const sizes = sizesOf(nodes);
    await sharpened();
    expect([nodes.slice(0, 2).map(densityOf), textureNamed('text.png')!.getContentScaleFactor()]).toEqual([[2, 2], 2]);
    expect([sizesOf(nodes), sizesOf(build()), frameNamed('star.png')]).toEqual([sizes, sizes, nodes[0].displayFrame()]);
  });

  test("sharpens a manifest's files, an SVG, and a picture that keeps its borders", async () => {
    const assets = [{ alias: 'hero', src: ['hero.png', 'hero@2x.png'] }];
    Object.assign(site.routes, {
      'manifest.json': JSON.stringify({ bundles: [{ name: 'game', assets }] }),
      'hero.png': png(6, 6),
      'hero@2x.png': png(12, 12),
      'sign.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="6" height="6"/>',
    });
    const panel = { name: 'panel', url: 'hero.png', borders: 1, qualities: [{ url: 'hero@2x.png', scale: 2 }] };
    await loadAssets(['manifest.json', 'sign.svg', panel], PROGRESSIVE);
    const nodes = [new cc.CCSprite('hero'), new cc.CCSprite('sign.svg'), new cc.CCScale9Sprite('panel')].map(shown);
    expect(nodes.map(densityOf)).toEqual([1, 1, 1]);
    await sharpened();
    expect([nodes.map(densityOf), nodes.map((node) => node.getContentWidth()), nodes[2].getCapInsets().x]).toEqual([
      [2, 2, 2],
      [6, 6, 6],
      1,
    ]);
  });

  test('fetches nothing when it is made again, and can still be unloaded', async () => {
    Object.assign(site.routes, bothSheets());
    const loaded = await loadAssets('icons.plist', PROGRESSIVE);
    await sharpened();
    await loadAssets('icons.plist', PROGRESSIVE);
    expect([site.requests.length, isSharpening(), densityOf(new cc.CCSprite('star.png'))]).toEqual([4, false, 2]);
    loaded.unload();
    expect(frameNamed('star.png')).toBeNull();
  });

  test('leaves the game running, with one warning, if a finer file is broken, and sharpens the others', async () => {
    Object.assign(site.routes, bothSheets(), {
      'icons-hd.png': png(16, 16).slice(0, 20),
      'logo.png': png(5, 5),
      'logo-hd.png': png(10, 10),
    });
    await loadAssets(['icons.plist', 'logo.png'], PROGRESSIVE);
    const sprites = ['star.png', 'logo.png'].map((name) => shown(new cc.CCSprite(name)));
    await sharpened();
    expect([sprites.map(densityOf), stage.takeWarnings()]).toEqual([
      [1, 2],
      [expect.stringMatching(/lowest quality.*icons-hd.png/)],
    ]);
  });

  test('does not sharpen while the player waits for another load, nor bring back what was unloaded', async () => {
    Object.assign(site.routes, bothSheets(), { 'slow.png': hang });
    const loaded = await loadAssets('icons.plist', PROGRESSIVE);
    const slow = loadAssets('slow.png', { suffixes: [] });
    await until(() => (stage.step(0.3), stage.director.getTotalFrames() > 10 && site.open.size > 0));
    expect(site.requests).toEqual(['icons.plist', 'icons.png', 'slow.png']);
    loaded.unload();
    slow.cancel();
    await sharpened();
    expect(frameNamed('star.png')).toBeNull();
  });

  test("of the skin leaves a user's picture of the same name alone, and stops with the director", async () => {
    site.routes['GJ_closeBtn_001.png'] = png(3, 3);
    await Promise.all([loadAssets('GJ_closeBtn_001.png', { suffixes: [] }), loadDefaultSkin({ progressive: true })]);
    await sharpened();
    await loadDefaultSkin({ progressive: true });
    expect(['GJ_closeBtn_001.png', 'GJ_plusBtn_001.png'].map((name) => densityOf(new cc.CCSprite(name)))).toEqual([
      1, 2,
    ]);
    await loadDefaultSkin({ progressive: true, quality: 'high' });
    expect(isSharpening()).toBe(true);
    stage.director.destroy();
    expect(isSharpening()).toBe(false);
  });
});

test('the progressive skin may be asked for before the director, and still sharpens to its quality', async () => {
  stage.director.destroy();
  const skin = loadDefaultSkin({ progressive: true });
  stage.director = await cc.CCDirector.create({ autoStart: false, quality: 'medium' });
  await skin;
  const sprite = new cc.CCSprite('GJ_plusBtn_001.png');
  expect(densityOf(sprite)).toBe(1);
  await sharpened();
  expect(densityOf(sprite)).toBe(2);
});

test('a description that lists its qualities gets the best, with no guess, or else the next that is there', async () => {
  Object.assign(site.routes, { 'a1.png': png(4, 4), 'b2.png': png(8, 8) });
  const described = (name, url) => ({
    name,
    url: 'a1.png',
    qualities: [
      { url: 'c4.png', scale: 4 },
      { url, scale: 2 },
    ],
  });
  await loadAssets(described('one.png', 'b2.png'));
  expect(site.requests).toEqual(['b2.png']);
  await loadAssets(described('two.png', 'gone.png'));
  expect(
    ['one.png', 'two.png']
      .map((name) => new cc.CCSprite(name))
      .map((sprite) => [densityOf(sprite), sprite.getContentWidth()]),
  ).toEqual([
    [2, 4],
    [1, 4],
  ]);
  const error = await failureOf(loadAssets({ url: 'a1.png', qualities: [{ url: 'b2.png' } as never] }));
  expect(error.message).toContain("Source 1 of loadAssets's quality's scale must be over 0");
});

describe('replaceAssets', () => {
  /** A bundle with one sheet, whose frames are squares with these sides. */
  function bundle(version: string, sides: Record<string, number>, more: cc.AssetSource[] = []) {
    const frames = Object.entries(sides).map(([name, side]) => [name, { rect: [0, 0, side, side] }]);
    Object.assign(site.routes, {
      [`${version}.plist`]: plist(Object.fromEntries(frames), `${version}.png`),
      [`${version}.png`]: png(16, 16),
    });
    return { bundle: 'menu', assets: [{ name: 'menu.plist', url: `${version}.plist` }, ...more] };
  }

  test('shows a changed bundle in the nodes that exist, which take their new sizes, and lays them out again', async () => {
    site.routes['big.png'] = png(12, 12);
    await loadAssets(bundle('v1', { 'a.png': 4, 'b.png': 4, 'c.png': 4, 'gone.png': 4 }), { smooth: false });
    const [a, b, away] = ['a.png', 'b.png', 'c.png'].map((name) => new cc.CCSprite(name));
    const panel = new cc.CCScale9Sprite('a.png').set({ contentSize: { width: 50, height: 5 } });
    const row = shown(cc.Row.create([a, b, panel]));
    const next = bundle('v2', { 'a.png': 9, 'c.png': 5, 'new.png': 2 }, [{ name: 'b.png', url: 'big.png' }]);
    await replaceAssets(next);
    stage.step();
    expect([row.getContentWidth(), shown(away).getContentWidth(), panel.getCapInsets().x]).toEqual([9 + 12 + 50, 5, 3]);
    expect([frameNamed('gone.png'), frameNamed('new.png')!.getTexture().pixiTexture.source.scaleMode]).toEqual([
      null,
      'nearest',
    ]);
    await replaceAssets(bundle('v3', { 'a.png': 1, 'b.png': 2 }));
    expect([a.getContentWidth(), b.getContentWidth(), textureNamed('b.png')]).toEqual([1, 2, null]);
    expect([cc.unloadAssets(bundle('v3', {})), frameNamed('a.png')]).toEqual([true, null]);
  });

  test("tells apart two files of one bare name, and heeds a description's own smoothing", async () => {
    Object.assign(site.routes, { '1.png': png(1, 1), '2.png': png(2, 2), '3.png': png(3, 3), '4.png': png(4, 4) });
    const described = (name, side) => ({ name, url: `${side as number}.png`, smooth: side < 4 });
    await loadAssets({ bundle: 'b', assets: [described('a/x.png', 1), described('b/x.png', 2)] });
    const sprites = ['a/x.png', 'b/x.png'].map((name) => shown(new cc.CCSprite(name)));
    await replaceAssets({ bundle: 'b', assets: [described('b/x.png', 4), described('a/x.png', 3)] });
    expect(
      sprites.map((sprite) => [sprite.getContentWidth(), sprite.getTexture().pixiTexture.source.scaleMode]),
    ).toEqual([
      [3, 'linear'],
      [4, 'nearest'],
    ]);
  });

  test('gives labels the measures of a font of the same name', async () => {
    Object.assign(site.routes, {
      'text.fnt': fnt('text.png'),
      'text.png': png(8, 4),
      'wide/text.fnt': fnt('text.png', 2),
      'wide/text.png': png(16, 8),
    });
    await loadAssets('text.fnt', { suffixes: [] });
    const label = shown(cc.CCLabelBMFont.create('AA', 'text.fnt'));
    await replaceAssets('wide/text.fnt', { suffixes: [] });
    expect(label.getContentWidth()).toBe(16);
  });

  test('passes over what is not loaded, changes nothing if a file fails, and is not undone by a slower call or by sharpening', async () => {
    await replaceAssets([bundle('v1', { 'a.png': 4 }), 'other.png']);
    expect(site.requests).toEqual([]);
    const first = bundle('v1', { 'a.png': 4 });
    bundle('fine', { 'a.png': 8 });
    await loadAssets(
      {
        ...first,
        assets: [{ ...(first.assets[0] as cc.AssetDescription), qualities: [{ url: 'fine.plist', scale: 2 }] }],
      },
      PROGRESSIVE,
    );
    const sprite = shown(new cc.CCSprite('a.png'));
    expect((await failureOf(replaceAssets(bundle('v2', { 'a.png': 9 }, ['lost.png'])))).message).toContain('lost.png');
    expect(sprite.getContentWidth()).toBe(4);
    const slow = bundle('v3', { 'a.png': 3 });
    site.routes['v3.png'] = hang;
    const slower = replaceAssets(slow);
    await replaceAssets(bundle('v4', { 'a.png': 5 }));
    await until(() => site.requests.includes('v3.png'));
    for (const response of site.open) response.end(png(16, 16));
    await slower;
    await sharpened();
    expect([sprite.getContentWidth(), sprite.getTexture().name]).toEqual([5, 'v4.png']);
  });
});

test('a nine-slice keeps the cap insets that were set, for a new picture that has none and is as large', async () => {
  Object.assign(site.routes, { 'a.png': png(12, 12), 'b.png': png(12, 12), 'small.png': png(6, 6) });
  await loadAssets(['a.png', 'b.png', 'small.png'], { suffixes: [] });
  const insets = { x: 1, y: 2, width: 10, height: 8 };
  const panel = new cc.CCScale9Sprite('a.png', null, insets);
  const own = new cc.CCSpriteFrame(textureNamed('a.png')!, undefined, { capInsets: { ...insets, x: 2 } });
  const after = (picture) => (panel.setSpriteFrame(picture), panel.getCapInsets().x);
  expect([after('b.png'), after('a.png'), after(own), after('a.png')]).toEqual([1, 1, 2, 4]);
  panel.setCapInsets(insets);
  expect([after('b.png'), after('small.png')]).toEqual([1, 2]);
});
