import { CCAnimationCache, CCSpriteFrameCache, CCTextureCache, loadAssets, unloadAssets } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import { expect, test, vi } from 'vitest';
import { loadTexture } from '../../src/assets/load-texture.js';
import { addFileLoader } from '../../src/assets/add-loader.js';
import { findFont, requireFont, requireFrame } from '../../src/assets/lookup.js';
import { frameUsers } from '../../src/assets/usage.js';
import { fixture, fixturesIn } from '../fixtures/files.js';
import { filesOf, fnt, plist, png, utf8 } from '../fixtures/make.js';
import { failureOf, frameNamed, starSheet, textureNamed, until } from './helpers.js';
import { hang, useServer } from './server.js';

const site = useServer();
const frames = CCSpriteFrameCache.get();
const textures = CCTextureCache.get();

function serveFixtures() {
  for (const path of [...fixturesIn('sheets'), ...fixturesIn('fonts')]) site.routes[path] = fixture(path);
  site.otherwise = png(32, 16);
}

test('every fixture loads', async () => {
  serveFixtures();
  const loaded = await loadAssets(Object.keys(site.routes));
  expect([...loaded.frames.keys()].sort()).toEqual([
    '1',
    '10',
    '2',
    'plain.png',
    'spun',
    'trimmed é.png',
    'turned.png',
    'wedge.png',
  ]);
  expect([...loaded.fonts.values()].map(({ characters }) => characters)).toEqual(Array(4).fill(' "=AV😀'));
  expect([...loaded.animations.keys()].sort()).toEqual(['back', 'spin', 'sway', 'walk']);
});

test('a multipack loads each part once, and its animations span the parts', async () => {
  serveFixtures();
  const { animations } = await loadAssets('sheets/multipack-1.json');
  expect(
    animations
      .get('spin')
      ?.getFrames()
      .map(({ spriteFrame }) => spriteFrame.getTexture().name),
  ).toEqual(['shapes.png', 'more.png']);
  expect(site.requests).toHaveLength(4);
});

test('a multipack with a missing part leaves nothing', async () => {
  serveFixtures();
  site.routes['sheets/more.png'] = 404;
  site.routes['sheets/multipack-1.png'] = 404;
  expect((await failureOf(loadAssets({ url: 'sheets/multipack-0.json' }))).code).toBe('missing-image');
  expect(frames.getSpriteFrameNames()).toEqual([]);
});

test("Aseprite's tags become animations with its durations", async () => {
  serveFixtures();
  await loadAssets('sheets/aseprite.json');
  const walk = CCAnimationCache.get().animationByName('aseprite/walk')!;
  expect(CCAnimationCache.get().animationByName('walk')).toBe(walk);
  expect(walk.getFrames().map(({ delayUnits }) => delayUnits * walk.getDelayPerUnit())).toEqual([0.1, 0.25]);
  expect(walk.getLoops()).toBe(3);
});

test('a trimmed frame has its original size, and half-pixel offsets stay exact', async () => {
  const sheet = plist({ a: { rect: [0, 0, 5, 7], offset: [-1.5, 0.5], size: [12, 10] } });
  await loadAssets(filesOf({ 'a-hd.plist': sheet, 'a-hd.png': png(8, 8) }));
  expect(frameNamed('a')?.getOriginalSize()).toEqual({ width: 6, height: 5 });
  expect(frameNamed('a')?.getOffset()).toEqual({ x: -0.75, y: 0.25 });
});

test('glyphs measured from the baseline are moved into their line', async () => {
  await loadAssets(filesOf({ 'a-msdf.fnt': fnt('a.png').replaceAll('yoffset=0', 'yoffset=-4'), 'a.png': png(8, 4) }));
  expect(requireFont('a-msdf.fnt').glyphs.get(65)?.yOffset).toBe(0);
  expect(requireFont('a-msdf.fnt').distanceField?.type).toBe('msdf');
});

test('of two frames of one name, the one asked for later is found, whichever arrives first', async () => {
  site.routes = { ...starSheet('a'), ...starSheet('b'), 'a.png': hang };
  const task = loadAssets(['a.plist', 'b.plist']);
  await until(() => frameNamed('star.png') !== null && site.requests.includes('a.png'));
  for (const response of site.open) response.end(png(8, 8));
  await task;
  expect(frameNamed('star.png')?.getTexture().name).toBe('b.png');
  expect(unloadAssets('b.plist')).toBe(true);
  expect(frameNamed('star.png')?.getTexture().name).toBe('a.png');
  expect(unloadAssets('b.plist')).toBe(false);
});

test("a user's pack replaces the skin name by name, loaded before or after, until it is unloaded", async () => {
  const names = ['GJ_closeBtn_001.png', 'GJ_infoIcon_001.png', 'GJ_button_01.png', 'GJ_button_02.png'];
  const widths = () => [
    ...names.map((name) => requireFrame(name).getOriginalSize().width),
    requireFont('bigFont.fnt').lineHeight,
  ];
  const pack = await loadAssets(
    filesOf({
      'GJ_GameSheet03.plist': plist({ [names[0]]: { rect: [0, 0, 1, 1] } }),
      'GJ_GameSheet03.png': png(1, 1),
      [names[1]]: png(2, 2),
      'GJ_button_01-hd.png': png(6, 6),
      'bigFont.fnt': fnt('bigFont.png'),
      'bigFont.png': png(8, 4),
    }),
  );
  await loadDefaultSkin();
  expect(widths()).toEqual([1, 2, 3, 40, 4]);
  pack.unload();
  frames.removeSpriteFrames();
  textures.removeAllTextures();
  expect(widths()).toEqual([46, expect.toSatisfy((width) => width > 20), 40, 40, 32.5]);
});

test('unloading a sheet takes its frames and image, frees the GPU copy, and a new load fetches again', async () => {
  site.routes = starSheet('s/icons');
  await frames.addSpriteFramesWithFile('s/icons.plist');
  const onUnload = vi.fn();
  textureNamed('icons.png')!.pixiTexture.source.on('unload', onUnload);
  expect(frames.isSpriteFramesWithFileLoaded('icons.plist')).toBe(true);
  frames.removeSpriteFramesFromFile('s/icons.plist');
  expect([
    frameNamed('star.png'),
    textureNamed('icons.png'),
    frames.isSpriteFramesWithFileLoaded('icons.plist'),
  ]).toEqual([null, null, false]);
  expect(onUnload).toHaveBeenCalledOnce();
  await loadAssets('s/icons.plist');
  expect(site.requests).toHaveLength(4);
});

test('a frame removed by name comes back with its sheet', async () => {
  site.routes = starSheet();
  await loadAssets('icons.plist');
  frames.removeSpriteFrameByName('star.png');
  expect(frameNamed('star.png')).toBeNull();
  await loadAssets('icons.plist');
  expect(frameNamed('star.png')).not.toBeNull();
});

test('a texture handed in wins over the one that the sheet names', async () => {
  site.routes = { ...starSheet(), 'other.png': png(8, 8) };
  const texture = await textures.addImage('other.png');
  await frames.addSpriteFramesWithFile('icons.plist', texture);
  expect(frameNamed('star.png')?.getTexture()).toBe(texture);
  frames.removeSpriteFramesFromTexture(texture);
  expect([frameNamed('star.png'), textureNamed('other.png')]).toEqual([null, texture]);
  textures.removeTextureForKey('other.png');
  expect(textures.getCachedTextureInfo()).toBe('Total: 0 kB');
});

test('removing what is unused keeps what nodes, frames and fonts use', async () => {
  const sheet = plist({ shown: { rect: [0, 0, 1, 1] }, idle: { rect: [1, 0, 1, 1] } });
  const loose = { 'shown.png': png(1, 1), 'idle.png': png(1, 1) };
  await loadAssets(
    filesOf({
      'a.plist': sheet,
      'a.png': png(2, 1),
      ...starSheet(),
      'f.fnt': fnt('f.png'),
      'f.png': png(8, 4),
      ...loose,
    }),
  );
  const shown = [requireFrame('shown'), requireFrame('shown.png')];
  const user = () => shown;
  frameUsers.add(user);
  frames.removeUnusedSpriteFrames();
  textures.removeUnusedTextures();
  frameUsers.delete(user);
  expect(frames.getSpriteFrameNames()).toEqual(['shown']);
  expect(['a.png', 'icons.png', 'f.png', 'shown.png', 'idle.png'].filter(textureNamed)).toEqual([
    'a.png',
    'f.png',
    'shown.png',
  ]);
  expect(findFont('f.fnt')).toBeDefined();
});

test('a loader for sounds gets the bytes and the names, and no quality is tried', async () => {
  site.routes['sfx/tap.ogg'] = 'OggS';
  const loader = { extensions: ['ogg'], load: vi.fn(), unload: vi.fn(() => true) };
  const remove = addFileLoader(loader);
  const loaded = await loadAssets('sfx/tap.ogg', { quality: 'high' });
  loaded.unload();
  remove();
  expect(loader.load).toHaveBeenCalledWith(utf8('OggS'), ['sfx/tap.ogg', 'tap.ogg'], expect.any(AbortSignal));
  expect(loader.unload).toHaveBeenCalledWith('tap.ogg');
  expect([loaded.sounds, site.requests]).toEqual([['tap.ogg'], ['sfx/tap.ogg']]);
});

test('a single image is shared while it is held, and is garbage afterwards', async () => {
  site.routes['avatar'] = png(3, 3);
  const loadTwice = async () => {
    const [first, second] = await Promise.all([loadTexture('avatar'), loadTexture('avatar')]);
    expect([second === first, (await loadTexture('avatar')) === first, first.getPixelsWide()]).toEqual([true, true, 3]);
    return new WeakRef(first.pixiTexture.source);
  };
  const source = await loadTwice();
  expect([site.requests, textureNamed('avatar')]).toEqual([['avatar'], null]);
  await until(() => (globalThis.gc!(), source.deref() === undefined));
});
