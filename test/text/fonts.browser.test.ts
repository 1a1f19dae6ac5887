import variableUrl from '@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2?url';
import woffUrl from '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff?url';
import lilitaUrl from '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff2?url';
import boldUrl from '@fontsource/nunito/files/nunito-latin-900-normal.woff2?url';
import {
  Button,
  ccc3,
  ccc4,
  CCLabelBMFont,
  CCLabelTTF,
  CCNode,
  defineFont,
  loadAssets,
  MDTextArea,
  TextArea,
  unloadAssets,
} from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import type { WebGLRenderer } from 'pixi.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { redraw, shot, usePixels } from '../nodes/pixels.js';
import { BLUE, loadFont, put, sheetOf } from '../nodes/support.js';
import { FONT_URLS } from './fonts.js';
import { ttfOf } from './ttf.js';

const stage = usePixels();
const [RED, INK] = [ccc3(255, 0, 0), ccc3(0, 0, 255)];

/** To within a pixel, as an edge that is half covered may count on either side. */
const aboutAt = (pixels) => expect.toSatisfy((found) => Math.abs(found - pixels) <= 1);
const bytesOf = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());
const widthOf = (text, font) => CCLabelBMFont.create(text, font).getContentWidth();
const lilita = (style = {}, name = 'title') => loadAssets({ name, url: lilitaUrl, ...style });
const renderer = () => stage.director.$engine.screen.surface.renderer as WebGLRenderer;
const atlasPages = () => renderer().texture.managedTextures.filter((source) => source?.label === 'cocopix glyphs');
const atlasBytes = () => atlasPages().reduce((sum, { width, height }) => sum + 4 * width * height, 0);

async function addToPage(family, url) {
  const face = await new FontFace(family, `url(${url})`).load();
  document.fonts.add(face);
  onTestFinished(() => void document.fonts.delete(face));
}

function widthInBrowser(text, font) {
  const span = document.body.appendChild(Object.assign(document.createElement('span'), { textContent: text }));
  span.style.cssText = `font: ${font}; text-rendering: geometricPrecision; white-space: pre`;
  const { width } = span.getBoundingClientRect();
  span.remove();
  return width;
}

describe('a font file', () => {
  test.each(['ttf', 'woff', 'woff2'])("of type %s has the browser's widths and kerning", async (type) => {
    await addToPage('Oracle', lilitaUrl);
    const bytes =
      type === 'ttf' ? await ttfOf(await bytesOf(woffUrl)) : await bytesOf(type === 'woff' ? woffUrl : lilitaUrl);
    const { fonts } = await loadAssets(new File([bytes], `LilitaOne-Regular.${type}`));
    expect(fonts.get(`LilitaOne-Regular.${type}`)!.lineHeight).toBe(24);
    for (const name of [`LilitaOne-Regular.${type}`, 'LilitaOne-Regular', 'Lilita One']) {
      for (const text of ['AVATAR, To: 1,174', 'office waffle']) {
        expect(widthOf(text, name)).toBeCloseTo(widthInBrowser(text, '20px Oracle'), 1);
      }
    }
    expect(CCLabelTTF.create('AVATAR', 'Lilita One', 20).getContentWidth()).toBeCloseTo(
      widthOf('AVATAR', 'Lilita One'),
    );
    expect(widthOf('AV', 'Lilita One')).toBeLessThan(widthOf('A', 'Lilita One') + widthOf('V', 'Lilita One'));
  });

  test('that is variable has each weight', async () => {
    const face = await new FontFace('Oracle', `url(${variableUrl})`, { weight: '200 1000' }).load();
    document.fonts.add(face);
    onTestFinished(() => void document.fonts.delete(face));
    await loadAssets({ name: 'Nunito', url: variableUrl });
    const widths = [200, 400, 900].map((weight) => {
      defineFont('weighed', { family: 'Nunito', weight });
      expect(widthOf('Hamburger', 'weighed')).toBeCloseTo(widthInBrowser('Hamburger', `${weight} 20px Oracle`), 1);
      return widthOf('Hamburger', 'weighed');
    });
    expect(new Set(widths).size).toBe(3);
  });

  test.each([
    ['Nunito-Regular.woff2', 'Nunito-Black.woff2'],
    ['nunito-latin-400-normal.woff2', 'nunito-latin-900-normal.woff2'],
  ])('%s and %s are two weights of one family', async (regular, bold) => {
    await Promise.all([addToPage('Light', FONT_URLS.latin), addToPage('Heavy', boldUrl)]);
    await loadAssets(new File([await bytesOf(boldUrl)], bold));
    await loadAssets(new File([await bytesOf(FONT_URLS.latin)], regular));
    defineFont('strong', { family: 'Nunito', weight: 'bold' });
    expect(widthOf('Hamburger', 'Nunito')).toBeCloseTo(widthInBrowser('Hamburger', '20px Light'), 1);
    expect(widthOf('Hamburger', 'strong')).toBeCloseTo(widthInBrowser('Hamburger', '20px Heavy'), 1);
  });

  test('gives a bitmap font the letters that it lacks', async () => {
    await Promise.all([loadFont('test', 'A'), loadAssets({ name: 'thai', url: FONT_URLS.thai })]);
    CCLabelBMFont.setFallback('test.fnt', { system: { fontFamily: 'thai' } });
    const expected = widthOf('สวัสดี', 'test.fnt');
    CCLabelBMFont.setFallback('test.fnt', { system: {} });
    expect(widthOf('สวัสดี', 'test.fnt')).not.toBeCloseTo(expected);
    CCLabelBMFont.setFallback('test.fnt', { fonts: ['thai'] });
    expect(widthOf('สวัสดี', 'test.fnt')).toBeCloseTo(expected);
  });

  test('that is damaged inside fails with its name, and leaves nothing behind', async () => {
    const before = document.fonts.size;
    const bytes = (await bytesOf(lilitaUrl)).fill(7, 200, 3000);
    await expect(loadAssets(new File([bytes], 'Bent.woff2'))).rejects.toMatchObject({
      code: 'malformed',
      message: expect.stringContaining('"Bent.woff2"'),
    });
    expect(document.fonts.size).toBe(before);
  });

  test("does not change the page's own text, and goes with the director", async () => {
    const [size, width] = [document.fonts.size, widthInBrowser('Hello', '20px Brand')];
    await lilita({}, 'Brand');
    expect(widthInBrowser('Hello', '20px Brand')).toBe(width);
    stage.director.destroy();
    expect([document.fonts.size, Object.hasOwn(document.fonts, 'add')]).toEqual([size, false]);
  });

  test('that is unloaded goes on being shown', async () => {
    await lilita();
    const label = put(stage.scene, CCLabelBMFont.create('Hello', 'title'), 10, 10);
    const before = shot(stage);
    expect(unloadAssets('title')).toBe(true);
    defineFont('other', {});
    label.setString('Hello ');
    expect(shot(stage).differences(before)).toBe(0);
    expect(() => CCLabelBMFont.create('a', 'title')).toThrow('No font named "title"');
  });
});

describe('a style', () => {
  test('has an outline that surrounds the letters and covers none of them', async () => {
    await Promise.all([
      lilita({ size: 50, color: RED }),
      lilita({ size: 50, color: RED, stroke: { color: INK, width: 6 } }, 'lined'),
    ]);
    const label = put(stage.scene, CCLabelBMFont.create('HIH', 'title'), 20, 20);
    const [plain, size] = [shot(stage), label.getContentSize()];
    label.setFntFile('lined');
    const lined = shot(stage);
    const [x, y, width, height] = plain.box((r) => r > 127)!;
    expect(lined.box((_r, _g, b) => b > 127)).toEqual([x - 6, y - 6, width + 12, height + 12].map(aboutAt));
    expect(lined.area() / plain.area()).toBeCloseTo(1, 2);
    expect(label.getContentSize()).toEqual(size);
  });

  test('has a shadow at its offset, below the letters', async () => {
    await lilita({ size: 50, color: RED, shadow: { color: ccc4(0, 0, 255, 255), offset: { x: -7, y: -9 } } });
    put(stage.scene, CCLabelBMFont.create('HIH', 'title'), 20, 20);
    const picture = shot(stage);
    const [x, y] = picture.box((r) => r > 127)!;
    expect(picture.box((_r, _g, b) => b > 127)!.slice(0, 2)).toEqual([x - 7, y - 9].map(aboutAt));
    expect(picture.count((r, _g, b) => r === 255 && b === 0)).toBeGreaterThan(picture.area() * 0.7);
  });

  test('fades without showing its outline or its shadow through the letters', async () => {
    const shadow = { color: ccc4(0, 0, 255, 255) };
    await lilita({ size: 100, color: RED, stroke: { color: INK, width: 5 }, shadow });
    const label = put(stage.scene, CCLabelBMFont.create('I', 'title'), 20, 20);
    const [x, y, width] = shot(stage).box((r) => r > 127)!;
    label.setOpacity(128);
    const picture = shot(stage);
    const across = [3, width >> 1, width - 4].map((dx) => picture.xy(x + dx, y + 8).slice(0, 3));
    expect(across).toEqual(across.map(() => [aboutAt(128), 0, 0]));
  });

  test('has a gradient from the top of a capital to its foot', async () => {
    await lilita({ size: 100, gradient: [RED, INK] });
    put(stage.scene, CCLabelBMFont.create('I', 'title'), 20, 20);
    const picture = shot(stage);
    const [x, y, width, height] = picture.box()!;
    const [top, foot] = [picture.xy(x + width / 2, y + height - 4), picture.xy(x + width / 2, y + 3)];
    expect([top[0] > 230, top[2] < 25, foot[0] < 25, foot[2] > 230]).toEqual([true, true, true, true]);
  });

  test("leaves emoji their colours under a label's colour and a tag, but fades them", async () => {
    await loadAssets([
      { name: 'emoji', url: FONT_URLS.emoji },
      { name: 'latin', url: FONT_URLS.latin },
    ]);
    defineFont('chat', { family: ['latin', 'emoji'], size: 40 });
    const area = put(stage.scene, TextArea.create('😀', { font: 'chat' }), 10, 10);
    const plain = shot(stage);
    expect(plain.count((r, g, b) => r > 200 && g > 150 && b < 100)).toBeGreaterThan(300);
    area.setString('<cb>😀</c>');
    area.setColor(0, 0, 255);
    expect(shot(stage).differences(plain)).toBe(0);
    area.setOpacity(128);
    expect(shot(stage).area() / plain.area()).toBeCloseTo(0.5, 1);
  });
});

describe('sharpness', () => {
  test('is that of a font of the final size, at any scale and place', async () => {
    await Promise.all([lilita({ size: 64 }), lilita({ size: 4 }, 'tiny')]);
    const plain = put(stage.scene, CCLabelBMFont.create('HIH', 'title'));
    const expected = shot(stage);
    plain.removeFromParent();
    const parent = put(stage.scene, CCNode.create(), 0.5, 0.5);
    put(parent, CCLabelBMFont.create('HIH', 'tiny'));
    for (const scale of [1, 3, 9, 14, 16]) {
      parent.setScale(scale);
      stage.step(0);
    }
    const picture = shot(stage);
    expect(picture.area() / expected.area()).toBeCloseTo(1, 1);
    expect(picture.soft()).toBeLessThan(expected.soft() * 1.2);
  });

  test('follows the canvas as it grows', async () => {
    await lilita({ size: 30 });
    put(stage.scene, CCLabelBMFont.create('HIH', 'title'));
    const before = shot(stage);
    onTestFinished(() => void Object.assign(stage.parent.style, { width: '200px', height: '160px' }));
    Object.assign(stage.parent.style, { width: '600px', height: '480px' });
    await vi.waitFor(() => expect(stage.director.canvas.width).toBe(600), 10_000);
    const after = redraw(stage);
    expect(after.area() / before.area() / 9).toBeCloseTo(1, 0);
    // Enlarged, its soft edges would cover at least nine times as many pixels.
    expect(after.soft() / before.soft()).toBeLessThan(4);
  });

  test('gives way for a glyph larger than any page, which is still drawn in its place', async () => {
    await lilita({ size: 100 });
    const label = put(stage.scene, CCLabelBMFont.create('I', 'title'));
    label.setAnchorPoint(0.5, 0.5);
    label.setScale(80);
    expect(shot(stage).area()).toBeCloseTo(200 * 160, -2);
    expect(Math.max(...atlasPages().map(({ height }) => height))).toBeLessThanOrEqual(2048);
  });
});

describe('the atlas', () => {
  const han = (first, count) => String.fromCodePoint(...Array.from({ length: count }, (_, i) => 0x4e00 + first + i));

  test('lets labels in several fonts and the sprites among them share one draw call', async () => {
    await Promise.all([lilita({ stroke: { width: 1 } }), loadAssets({ name: 'body', url: FONT_URLS.latin })]);
    const sprite = put(stage.scene, sheetOf(BLUE, 4));
    for (let i = 0; i < 20; i++)
      put(stage.scene, CCLabelBMFont.create(`Score ${i}`, i % 2 ? 'title' : 'body'), 0, 8 * i);
    sprite.setZOrder(1);
    shot(stage);
    const calls = vi.spyOn(renderer().gl, 'drawElements');
    redraw(stage);
    expect([calls.mock.calls.length, atlasPages().length]).toEqual([1, 1]);
  });

  test('is not touched by a score that changes, once its digits have been seen', async () => {
    await lilita();
    const label = put(stage.scene, CCLabelBMFont.create('', 'title'));
    const count = () => {
      for (let score = 0; score < 3000; score += 37) {
        label.setString(`Score: ${score}`);
        stage.step(0);
      }
    };
    count();
    const calls = [
      vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText'),
      vi.spyOn(CanvasRenderingContext2D.prototype, 'measureText'),
    ];
    count();
    expect(calls.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
  });

  test.each(['kept', 'removed'])(
    'stays within 32 MiB in an endless Chinese chat whose old lines are %s',
    async (old) => {
      await loadAssets({ name: 'chat', url: FONT_URLS.japanese, size: 150 });
      put(stage.scene, CCLabelBMFont.create('山', 'chat')).setScale(0.4);
      const still = shot(stage);
      const chat = put(stage.scene, CCNode.create());
      let most = 0;
      for (let line = 0; line < 60; line++) {
        if (old === 'removed') chat.removeAllChildren();
        chat.setPositionY(200 * line);
        put(chat, CCLabelBMFont.create(han(30 * line, 30), 'chat'), 0, -200 * line);
        stage.step(0);
        most = Math.max(most, atlasBytes());
      }
      // 1,800 glyphs of this size would take about 160 MiB.
      expect(most).toBeLessThanOrEqual(32 * 2 ** 20);
      chat.setVisible(false);
      expect(shot(stage).differences(still)).toBe(0);
    },
  );

  test('paints the lines of a text that is too long for it as they scroll into sight', async () => {
    await loadAssets({ name: 'chat', url: FONT_URLS.japanese, size: 150, lineHeight: 200 });
    const lines = Array.from({ length: 40 }, (_, line) => `山${han(20 * line, 20)}`);
    const label = put(stage.scene, CCLabelBMFont.create(lines[0], 'chat'), -30, 0);
    const area = shot(stage).count((r) => r > 127);
    label.setString(lines.map((line) => line.replace('山', '山\u3000')).join('\n'));
    for (const line of [0, 39, 20]) {
      label.setPositionY(-200 * line);
      expect(shot(stage).count((r) => r > 127) / area).toBeGreaterThan(0.5);
      expect(atlasBytes()).toBeLessThanOrEqual(32 * 2 ** 20);
    }
  });

  test('draws more coarsely when all that is in sight does not fit', async () => {
    await loadAssets({ name: 'chat', url: FONT_URLS.japanese, size: 150 });
    put(stage.scene, CCLabelBMFont.create(`山${han(0, 900)}`, 'chat'));
    expect(shot(stage).area()).toBeGreaterThan(3000);
    expect(atlasBytes()).toBeLessThanOrEqual(32 * 2 ** 20);
  });
});

describe('a font that arrives late', () => {
  test.each([
    ['through loadAssets', () => lilita({}, 'Latecomer')],
    ['in the page', () => addToPage('Latecomer', lilitaUrl)],
    [
      'through a CSS rule',
      async () => {
        const style = document.head.appendChild(document.createElement('style'));
        onTestFinished(() => style.remove());
        style.textContent = `@font-face { font-family: Latecomer; src: url(${lilitaUrl}) }`;
        await document.fonts.load('20px Latecomer');
      },
    ],
  ])('%s lays out and redraws what was waiting for it', async (_, arrive) => {
    await loadDefaultSkin();
    await loadAssets({ name: 'latin', url: FONT_URLS.latin });
    defineFont('late', { family: ['Latecomer', 'latin'], size: 16 });
    const build = () => {
      const root = CCNode.create();
      put(
        root,
        Button.create('Continue', () => {}, { font: 'late' }),
      );
      put(root, TextArea.create('Many more words wrap', { font: 'late', width: 88 }), 0, 40);
      put(root, CCLabelBMFont.create('A long title', 'late'), 100, 0).limitLabelWidth(50);
      put(root, MDTextArea.create('Some **more** words', { width: 100, height: 70 }, { font: 'late' }), 100, 80);
      return root;
    };
    const [shown, offStage] = [put(stage.scene, build()), build()];
    const before = shot(stage);
    await arrive();
    await vi.waitFor(() => expect(shot(stage).differences(before)).toBeGreaterThan(500), 10_000);
    const pictures = [shown, offStage, build()].map((root) => {
      if (root !== shown) stage.scene.removeAllChildren();
      if (root !== shown) put(stage.scene, root);
      stage.step(0);
      return redraw(stage);
    });
    expect(pictures.map((picture) => picture.differences(pictures[2]))).toEqual([0, 0, 0]);
  });

  test("replaces all of a bitmap font's fallback glyphs, old and new", async () => {
    await loadFont('test', 'A');
    await loadAssets({ name: 'latin', url: FONT_URLS.latin });
    CCLabelBMFont.setFallback('test.fnt', { system: { fontFamily: 'Latecomer, latin' } });
    const old = put(stage.scene, CCLabelBMFont.create('AHg', 'test.fnt'), 10, 10);
    const before = shot(stage);
    await addToPage('Latecomer', lilitaUrl);
    const after = shot(stage);
    old.removeFromParent();
    put(stage.scene, CCLabelBMFont.create('AHg', 'test.fnt'), 10, 10);
    expect(shot(stage).differences(after)).toBe(0);
    expect(after.differences(before)).toBeGreaterThan(50);
  });
});
