import { AssetError, type AssetSource, loadAssets, type LoadOptions } from 'cocopix';
import { FormatError } from 'cocopix/formats';
import { expect, test } from 'vitest';
import { setMaxTextureSize } from '../../src/assets/quality.js';
import { filesOf, fnt, plist, png, utf8 } from '../fixtures/make.js';
import { failureOf, frameNamed, starSheet, textureNamed } from './helpers.js';
import { type Route, useServer } from './server.js';

const site = useServer();
const GOOD = starSheet();
const HTML = '<!DOCTYPE html><html></html>';
const outside = plist({ 'star.png': { rect: [0, 0, 1, 1] }, 'far.png': { rect: [4, 0, 2, 8], rotated: true } });

test.each<[string, Record<string, Route>, Partial<AssetError>, string, string]>([
  ['a missing file', { 'icons.plist': 404 }, { code: 'not-found', status: 404 }, 'icons.plist', 'icons-hd.plist'],
  ['a missing image', { 'icons.png': 404 }, { code: 'missing-image' }, 'icons.png', 'icons.plist'],
  ['an HTML page for data', { 'icons.plist': HTML }, { code: 'html-page' }, 'icons.plist', 'HTML page'],
  ['an HTML page for an image', { 'icons.png': HTML }, { code: 'missing-image' }, 'icons.png', 'not found'],
  [
    'cut data',
    { 'icons.plist': GOOD['icons.plist'].slice(0, 99) },
    { code: 'truncated', line: 2 },
    'icons.plist',
    'too early',
  ],
  ['a cut image', { 'icons.png': png(8, 8).slice(0, 99) }, { code: 'truncated' }, 'icons.png', 'too early'],
  ['an image that is none', { 'icons.png': 'hello' }, { code: 'bad-image' }, 'icons.png', 'not a PNG'],
  [
    'a renamed GPU texture',
    { 'icons.png': utf8('CCZ!....') },
    { code: 'unsupported' },
    'icons.png',
    'Export it as PNG',
  ],
  [
    'a plist of animations',
    { 'icons.plist': '<plist><dict><key>animations</key><dict/></dict></plist>' },
    { code: 'wrong-kind' },
    'icons.plist',
    'animations',
  ],
  [
    'a .pvr.ccz texture',
    { ...starSheet('icons', 1, 'icons.pvr.ccz'), 'icons.png': 404 },
    { code: 'unsupported' },
    'icons.pvr.ccz',
    'Export it as PNG',
  ],
  [
    'a frame outside its image',
    { 'icons.plist': outside },
    { code: 'frame-outside-image', frame: 'far.png' },
    'icons.plist',
    'only 8 by 8',
  ],
  ['an image too large for the GPU', { 'icons.png': png(65, 8) }, { code: 'image-too-large' }, 'icons.png', 'takes 64'],
])('%s is named, leaves nothing behind, and can be mended', async (_name, fault, details, file, words) => {
  setMaxTextureSize(64);
  site.routes = { ...GOOD, ...fault };
  const error = await failureOf(loadAssets('icons.plist'));
  expect(error).toBeInstanceOf(AssetError);
  expect(error).toMatchObject({ ...details, url: site.url + file, message: expect.stringContaining(words) });
  expect([frameNamed('star.png'), textureNamed('icons.png')]).toEqual([null, null]);
  site.routes = GOOD;
  expect((await loadAssets('icons.plist')).frames.size).toBe(1);
});

test('a broken -hd file is an error, not a reason to fall back', async () => {
  site.routes = { ...GOOD, 'icons-hd.plist': '<plist><dict><key>' };
  const error = await failureOf(loadAssets('icons.plist', { quality: 'medium' }));
  expect(error.url).toBe(`${site.url}icons-hd.plist`);
  expect(error.cause).toBeInstanceOf(FormatError);
});

test('a character outside its page is named', async () => {
  const error = await failureOf(loadAssets(filesOf({ 'a.fnt': fnt('a.png'), 'a.png': png(4, 4) })));
  expect(error).toMatchObject({ code: 'frame-outside-image', frame: 'V' });
});

test('a data file dropped alone asks for its image, and the network is left alone', async () => {
  const error = await failureOf(loadAssets(filesOf({ 'a.fnt': fnt(`${site.url}page.png`) })));
  expect(error).toMatchObject({ code: 'missing-image', message: expect.stringMatching(/page\.png.*along with it/) });
  expect(site.requests).toEqual([]);
});

test.each<[unknown, unknown, string, string]>([
  [[undefined], {}, 'invalid-source', 'Source 1'],
  [['a.png', ''], {}, 'invalid-source', 'Source 2'],
  [{ name: 'a.png' }, {}, 'invalid-source', '"url"'],
  [{ url: 'a.png', scale: 0 }, {}, 'invalid-source', 'scale'],
  [{ url: 'a.fnt', images: [7] }, {}, 'invalid-source', 'image'],
  ['a.png', { baseUrl: '' }, 'invalid-source', 'baseUrl'],
  ['a.png', { concurrency: 0 }, 'invalid-option', 'concurrency'],
  ['a.png', { quality: 'hd' }, 'invalid-option', "'medium'"],
  ['a.png', { baseURL: 'x' }, 'invalid-option', 'baseUrl'],
  ['a.pvr.ccz', {}, 'unsupported', 'PNG'],
  ['tap.ogg', {}, 'no-loader', 'cocopix/audio'],
])('loadAssets(%j, %j) fails before any request', async (sources, options, code, words) => {
  const error = await failureOf(loadAssets(sources as AssetSource, options as LoadOptions));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(site.requests).toEqual([]);
});
