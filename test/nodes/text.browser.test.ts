import { ccc3, CCLabelBMFont, CCLabelTTF, CCNode } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import fontUrl from '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff2?url';
import plainFontUrl from '@fontsource/nunito/files/nunito-latin-700-normal.woff2?url';
import type { WebGLRenderer } from 'pixi.js';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { redraw, shot, usePixels } from './pixels.js';
import { BLUE, GREEN, loadFieldFont, loadFont, put, RED, sheetOf } from './support.js';

const stage = usePixels();

describe('CCLabelBMFont', () => {
  test('glyphs lie where the font says', async () => {
    await loadFont();
    put(stage.scene, CCLabelBMFont.create('j\nAV', 'test.fnt'), 10, 10);
    const picture = shot(stage);
    expect([picture.box(), picture.area()]).toEqual([[10, 16, 15, 30], 230]);
    expect([picture.xy(11, 40)[0], picture.xy(12, 40)[0]]).toEqual([0, 255]);
  });

  test('text grows and shrinks on stage, also while hidden, and leaves its neighbour alone', async () => {
    await loadFont();
    const label = put(stage.scene, CCLabelBMFont.create('', 'test.fnt', 190));
    label.setLineBreakWithoutSpace(true);
    put(stage.scene, sheetOf(BLUE, 10), 190, 150);
    for (const [i, length] of [0, 1, 2, 3, 40, 39, 5, 0, 7, 120, 1, 60].entries()) {
      label.setVisible(i % 3 !== 2);
      stage.step(0);
      label.setString('a'.repeat(length));
      label.setVisible(true);
      const picture = redraw(stage);
      expect([picture.area(), picture.xy(195, 155)]).toEqual([80 * length, BLUE]);
    }
  });

  test('missing characters come from another font, then from the system', async () => {
    await Promise.all([loadFont('test', 'A', 20, RED), loadFont('other', 'Ж', 20, GREEN)]);
    CCLabelBMFont.setFallback('test.fnt', { fonts: ['other.fnt'], system: { color: ccc3(0, 0, 255) } });
    const label = put(stage.scene, CCLabelBMFont.create('AЖ', 'test.fnt'));
    shot(stage);
    label.setString('AЖH');
    const picture = shot(stage);
    expect([picture.xy(4, 10), picture.xy(14, 10)]).toEqual([RED, GREEN]);
    const [left, bottom] = picture.box((_r, _g, b) => b > 100)!;
    expect([left >= 20, bottom]).toEqual([true, 6]);
    for (const text of ['😀', 'مرحبا', 'q\u0323\u0301', '\ud83d']) {
      label.setString(text);
      expect(shot(stage).count((_r, _g, b) => b > 100)).toBeGreaterThan(10);
    }
  });

  test("the skin's fallbacks match its fonts, unless the user has chosen", async () => {
    await loadDefaultSkin();
    put(stage.scene, sheetOf(BLUE));
    const label = put(stage.scene, CCLabelBMFont.create('Жук', 'goldFont.fnt'), 10, 10);
    const isGold = (r, g, b) => r > 240 && g > 190 && b < 70;
    const picture = shot(stage);
    expect(picture.count(isGold)).toBeGreaterThan(100);
    expect(picture.count((r, g, b) => r + g + b < 30)).toBeGreaterThan(100);
    CCLabelBMFont.setFallback('goldFont.fnt', { system: {} });
    await loadDefaultSkin();
    label.setString('Жуки');
    expect(shot(stage).count(isGold)).toBe(0);
  });

  describe.each(['sdf', 'msdf'] as const)('an %s font', (type) => {
    test.each([1, 3, 12])('has an edge one pixel wide at scale %d', async (scale) => {
      await loadFieldFont(type);
      const label = put(stage.scene, CCLabelBMFont.create('O', `${type}.fnt`));
      shot(stage);
      label.setScale(scale);
      label.setPosition(100 - 8 * scale, 80 - 8 * scale);
      const picture = shot(stage);
      expect(picture.area() / (Math.PI * 25 * scale ** 2)).toBeCloseTo(1, 1);
      expect(picture.soft() / (Math.PI * 10 * scale)).toBeGreaterThan(0.5);
      expect(picture.soft() / (Math.PI * 10 * scale)).toBeLessThan(1.2);
    });

    test('is tinted, and mixes with fallback glyphs', async () => {
      await Promise.all([loadFieldFont(type), loadFont('other', 'A', 16)]);
      CCLabelBMFont.setFallback(`${type}.fnt`, { fonts: ['other.fnt'] });
      const label = put(stage.scene, CCLabelBMFont.create('OAO', `${type}.fnt`));
      label.setColor(0, 255, 0);
      const picture = shot(stage);
      expect([8, 20, 34].map((x) => picture.xy(x, 8))).toEqual([GREEN, GREEN, GREEN]);
    });
  });
});

describe('CCLabelTTF', () => {
  beforeAll(async () => {
    const face = await new FontFace('Plain', `url(${plainFontUrl})`).load();
    document.fonts.add(face);
    return () => void document.fonts.delete(face);
  });

  const textures = () =>
    (stage.director.$engine.screen.surface.renderer as WebGLRenderer).texture.managedTextures.filter(Boolean).length;

  test('wraps, and sits where its alignments say', () => {
    const label = put(
      stage.scene,
      CCLabelTTF.create('HHH HHH HH', 'Plain', 20, { width: 80, height: 140 }, 'left'),
      10,
      10,
    );
    let [x, y, width, height] = shot(stage).box()!;
    expect([x < 14, x + width < 70, y + height > 140, height > 55]).toEqual([true, true, true, true]);
    label.setHorizontalAlignment('right');
    label.setVerticalAlignment('bottom');
    [x, y, width, height] = shot(stage).box()!;
    expect([x > 30, x + width > 86, x + width <= 90, y < 20]).toEqual([true, true, true, true]);
    label.setDimensions({ width: 80, height: 30 });
    expect(shot(stage).box()![3]).toBeLessThan(20);
    label.setString('');
    expect(shot(stage).box()).toBeNull();
  });

  test('an outline surrounds the letters', () => {
    const label = put(stage.scene, CCLabelTTF.create('H', 'Plain', 60), 20, 20);
    label.setFontFillColor(ccc3(255, 0, 0));
    label.enableStroke(ccc3(0, 0, 255), 4);
    const picture = shot(stage);
    const [x, y, width, height] = picture.box((r) => r > 127)!;
    expect(picture.box((_r, _g, b) => b > 127)).toEqual([x - 4, y - 4, width + 8, height + 8]);
  });

  test('is as sharp when scaled or between pixels as when drawn at that size', () => {
    const plain = put(stage.scene, CCLabelTTF.create('HIH', 'Plain', 64));
    const expected = shot(stage);
    plain.removeFromParent();
    const parent = put(stage.scene, CCNode.create(), 0.5, 0.5);
    put(parent, CCLabelTTF.create('HIH', 'Plain', 16));
    for (const scale of [1, 3.5, 4]) {
      parent.setScale(scale);
      stage.step(0);
    }
    const picture = shot(stage);
    expect(picture.area() / expected.area()).toBeCloseTo(1, 1);
    expect(picture.soft()).toBeLessThan(expected.soft() * 1.5);
  });

  test('is painted again when the canvas grows', async () => {
    put(stage.scene, CCLabelTTF.create('HIH', 'Plain', 30));
    const before = shot(stage);
    onTestFinished(() => void Object.assign(stage.parent.style, { width: '200px', height: '160px' }));
    Object.assign(stage.parent.style, { width: '600px', height: '480px' });
    await vi.waitFor(() => expect(stage.director.canvas.width).toBe(600), 10_000);
    const after = redraw(stage);
    expect(after.area() / before.area() / 9).toBeCloseTo(1, 0);
    // Enlarged, its soft edges would cover at least nine times as many pixels.
    expect(after.soft() / before.soft()).toBeLessThan(5);
  });

  test.each(['before', 'after'])('takes a web font that is added %s it loads', async (when) => {
    const name = `Late ${when} 2P`;
    const face = new FontFace(name, `url(${fontUrl})`);
    onTestFinished(() => void document.fonts.delete(face));
    if (when === 'before') document.fonts.add(face);
    const label = put(stage.scene, CCLabelTTF.create('Hello', name, 40));
    const [width, before] = [label.getContentWidth(), shot(stage)];
    document.fonts.add(await face.load());
    await vi.waitFor(() => (stage.step(0), expect(label.getContentWidth()).not.toBe(width)), 10_000);
    expect(redraw(stage).differences(before)).toBeGreaterThan(500);
  });

  test('holds one texture while on stage, and none after', () => {
    put(stage.scene, sheetOf(BLUE, 1));
    shot(stage);
    const before = textures();
    const label = put(stage.scene, CCLabelTTF.create(''));
    for (let i = 1; i < 20; i++) {
      label.setString('W'.repeat((i * 7) % 20));
      stage.step(0);
    }
    expect(textures()).toBe(before + 1);
    const picture = redraw(stage);
    label.removeFromParent();
    stage.step(0);
    expect(textures()).toBe(before);
    stage.scene.addChild(label);
    expect(shot(stage).differences(picture)).toBe(0);
  });

  test('a text wider than any texture is still drawn', () => {
    put(stage.scene, CCLabelTTF.create('H'.repeat(1000), 'Plain', 40));
    expect(shot(stage).area()).toBeGreaterThan(500);
  });
});
