import { CCLabelBMFont, loadAssets, unloadAssets } from 'cocopix';
import { expect, test } from 'vitest';
import { filesOf, fnt, png, type Rgba } from '../fixtures/make.js';
import { BACKDROP, rows, usePictures } from './pictures.js';

const { draw } = usePictures();

const WHITE: Rgba = [255, 255, 255, 255];
const BLACK: Rgba = [0, 0, 0, 255];
const UNKERNED = fnt('a.png').replace(/kerning.*/, '');
const isInk = (x: number, y: number) => (x < 4 ? x === y : y === 1);
const INK = rows(8, 4, (x, y) => (isInk(x, y) ? WHITE : BACKDROP));
const drawLetters = () => draw(CCLabelBMFont.create('AV', 'a.fnt'));

test.each<[string, Rgba, Rgba]>([
  ['white on clear', WHITE, [0, 0, 0, 0]],
  ['white on black', WHITE, BLACK],
  ['black on white', BLACK, WHITE],
])('a page of %s draws white glyphs with no box', async (_name, ink, paper) => {
  await loadAssets(filesOf({ 'a.fnt': UNKERNED, 'a.png': png(8, 4, (x, y) => (isInk(x, y) ? ink : paper)) }));
  expect(drawLetters()).toEqual(INK);
});

test('an opaque page in colour stays as it is', async () => {
  const tile = (x: number, y: number): Rgba => (isInk(x, y) ? [255, 200, 0, 255] : BLACK);
  await loadAssets(filesOf({ 'a.fnt': UNKERNED, 'a.png': png(8, 4, tile) }));
  expect(drawLetters()).toEqual(rows(8, 4, tile));
});

test('a channel-packed page draws each glyph from its own channel', async () => {
  const font = UNKERNED.replace('packed=0', 'packed=1')
    .replace('chnl=15', 'chnl=4')
    .replace('chnl=15', 'chnl=8')
    .replace('x=4', 'x=0');
  const page = png(4, 4, (x, y) => [isInk(x, y) ? 255 : 0, 255, 0, isInk(x + 4, y) ? 255 : 0]);
  await loadAssets(filesOf({ 'a.fnt': font, 'a.png': page }));
  expect(drawLetters()).toEqual(INK);
});

test('one label draws glyphs from several pages, also once its font is unloaded', async () => {
  const font = UNKERNED.replace(/(id=86.*)page=0/, '$1page=1').replace('char ', 'page id=1 file="b.png"\nchar ');
  const [red, green]: Rgba[] = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ];
  await loadAssets(filesOf({ 'a.fnt': font, 'a.png': png(8, 4, () => red), 'b.png': png(8, 4, () => green) }));
  const label = CCLabelBMFont.create('AV', 'a.fnt');
  expect(draw(label)).toEqual(rows(8, 4, (x) => (x < 4 ? red : green)));
  expect(unloadAssets('a.fnt')).toBe(true);
  label.setString('VA');
  expect(draw(label)).toEqual(rows(8, 4, (x) => (x < 4 ? green : red)));
});

test.each<[string, Rgba, Rgba]>([
  ['keeps its channels where its alpha is 0', [10, 128, 250, 0], [10, 128, 250, 0]],
  ['stays as it is if it is dark outside', [10, 100, 250, 255], [10, 100, 250, 255]],
  ['is inverted if it is light outside', [10, 200, 250, 255], [245, 55, 5, 255]],
])('an MSDF page %s', async (_name, stored, uploaded) => {
  const font = `${UNKERNED}distanceField fieldType=mtsdf distanceRange=4\n`;
  const { textures } = await loadAssets(filesOf({ 'a.fnt': font, 'a.png': png(8, 4, () => stored) }));
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2')!;
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.RGBA,
    gl.RGBA,
    gl.UNSIGNED_BYTE,
    textures.get('a.png')!.pixiTexture.source.resource,
  );
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const pixel = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  expect([...pixel]).toEqual(uploaded);
});
