// How a file finds, and when it asks for, the other files that it needs.
import { CCLabelBMFont, loadAssets, unloadAssets } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { hasMoreCorpus, moreCorpus, NO_CORPUS } from '../fixtures/files.js';
import { fnt, png } from '../fixtures/make.js';
import { failureOf, frameNamed, starSheet, textureNamed, until } from './helpers.js';
import { hang, useServer } from './server.js';

const site = useServer();
const atlas = (size = '8,4') => `ui.png\nsize:16,16\ntitle\nbounds:2,2,${size}\n`;
const widthOf = (font: string) => new CCLabelBMFont('AV', font).getContentWidth();

test.for([true, false])(
  "a real font's page is a region of its atlas, in one load: %s",
  async (isTogether, { skip }) => {
    skip(!hasMoreCorpus, NO_CORPUS);
    site.otherwise = (response) => moreCorpus(`vis-ui${response.req.url}`);
    if (!isTogether) await loadAssets('uiskin.atlas');
    const { textures } = await loadAssets(['default.fnt', ...(isTogether ? ['uiskin.atlas'] : [])]);
    expect([...textures.keys()]).toEqual(['uiskin.png']);
    expect(site.requests.sort()).toEqual(['default.fnt', 'uiskin.atlas', 'uiskin.png']);
  },
);

test('a font waits for a sheet of any format that comes later in its load', async () => {
  const xml = '<TextureAtlas><SubTexture name="title.png" x="2" y="2" width="8" height="4"/></TextureAtlas>';
  site.routes = { 'title.fnt': fnt('title.png'), 'ui.xml': hang, 'ui.png': png(16, 16) };
  const load = loadAssets(['title.fnt', 'ui.xml']);
  await until(() => site.requests.includes('title.png') && site.open.size === 1);
  for (const response of site.open) response.end(xml);
  await load;
  unloadAssets('ui.xml');
  expect(widthOf('title.fnt')).toBe(7);
});

test('a region of the same name and another size is not taken for the page', async () => {
  site.routes = { 'title.fnt': fnt('title.png'), 'ui.atlas': atlas('3,3'), 'ui.png': png(16, 16) };
  expect(await failureOf(loadAssets(['title.fnt', 'ui.atlas']))).toMatchObject({ code: 'missing-image' });
  site.routes['title.png'] = png(8, 4);
  expect([...(await loadAssets('title.fnt')).textures.keys()]).toEqual(['title.png']);
});

test('fonts without pages do not wait for each other, nor for an atlas that fails', async () => {
  site.routes = { 'a.xml': fnt('a.png'), 'b.atlas': fnt('b.png'), 'title.fnt': fnt('title.png'), 'ui.atlas': atlas() };
  const { errors } = await loadAssets(Object.keys(site.routes), { keepGoing: true });
  expect(errors.map(({ code }) => code)).toEqual(Array(4).fill('missing-image'));
});

test("a search path that has only a sheet's image replaces that image", async () => {
  site.routes = { ...starSheet('game/icons-hd', 2), 'pack/icons-hd.png': png(16, 16), 'game/icons-hd.png': 500 };
  await loadAssets('icons.plist', { searchPaths: ['top', 'pack', 'game'], quality: 'medium', suffixes: ['-hd'] });
  expect(frameNamed('star.png')?.getTexture()).toBe(textureNamed(`${site.url}pack/icons-hd.png`));
  expect(site.requests.slice(-3)).toEqual(['game/icons-hd.plist', 'top/icons-hd.png', 'pack/icons-hd.png']);
});

test("a pack's image of another size is passed over, with a warning", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  site.routes = { ...starSheet('game/icons'), 'pack/icons.png': png(16, 16) };
  await loadAssets('icons.plist', { searchPaths: ['pack', 'game'], suffixes: [] });
  expect(frameNamed('star.png')?.getTexture().getPixelsWide()).toBe(8);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/pack\/icons.png" is not used.*8 by 8/)]]);
});

test('wasted guesses give one hint at suffixes, and none is wasted where the files are described', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  site.routes = { 'a.png': png(1, 1), 'b.png': png(1, 1) };
  await loadAssets({ url: 'a.png' }, { quality: 'high' });
  await loadAssets('b.png', { quality: 'high', suffixes: [] });
  expect([site.requests, warn.mock.calls]).toEqual([['a.png', 'b.png'], []]);
  await loadAssets(['a.png', 'b.png'], { quality: 'high' });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('suffixes: []')]]);
});

test.each([200, 404])(
  'an image that a description gives is asked for beside its data file, once (%i)',
  async (status) => {
    const files = starSheet();
    site.routes = { 'icons.plist': hang, 'a1.png': status === 200 ? files['icons.png'] : status };
    const load = loadAssets({ url: 'icons.plist', images: ['a1.png'] }, { keepGoing: true });
    await until(() => site.requests.length === 2 && site.open.size === 1);
    for (const response of site.open) response.end(files['icons.plist']);
    const { frames, errors } = await load;
    expect([frames.size, errors.length, site.requests.length]).toEqual(status === 200 ? [1, 0, 2] : [0, 1, 2]);
  },
);

test('a data file that fails stops the download of its images', async () => {
  site.routes = { 'icons.plist': hang, 'a1.png': hang };
  const failure = failureOf(loadAssets({ url: 'icons.plist', images: ['a1.png'] }));
  await until(() => site.open.size === 2);
  [...site.open].find(({ req }) => req.url === '/icons.plist')!.end('<plist>');
  expect(await failure).toMatchObject({ code: 'truncated' });
  await until(() => site.open.size === 0);
});

test.each([
  ['width="25.4mm" height="2.54cm" viewBox="0 0 25.4 25.4"', 96, 96],
  ['width="48pt" height="4pc"', 64, 64],
  ['width="100%" height="100%" viewBox="0,0,30,10"', 30, 10],
  ['data-note="a > b" height = "1e1" viewBox="0 0 3 1"', 30, 10],
  ['width="2em" height="10.5"', 32, 11],
])('an SVG with %s has one size in points, and the pixels of each quality', async (attributes, width, height) => {
  site.routes = { 'a.svg': `<!-- <svg width="1"> ${' '.repeat(5000)} --><svg ${attributes}></svg>` };
  for (const [quality, scale] of [
    ['low', 1],
    ['high', 4],
  ] as const) {
    await loadAssets('a.svg', { quality });
    expect(textureNamed('a.svg')?.getContentSize()).toEqual({ width, height });
    expect(textureNamed('a.svg')?.getPixelsWide()).toBe(width * scale);
  }
});

test('a large SVG is drawn less finely rather than refused', async () => {
  site.routes = { 'a.svg': '<svg width="2000" height="10"/>' };
  await loadAssets('a.svg', { quality: 'high' });
  expect(textureNamed('a.svg')?.getPixelsWide()).toBe(4000);
});
