import { readFileSync } from 'node:fs';
import {
  Button,
  ccc3,
  CCLabelBMFont,
  CheckBox,
  defineFont,
  FLAlertLayer,
  ListView,
  loadAssets,
  MDPopup,
  Notification,
  ProgressBar,
  setTheme,
  TabBar,
  TextInput,
} from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { readFontFile } from '../../src/formats/font-file.js';
import { ttfOf } from './ttf.js';

const FOLDER = 'node_modules/@fontsource/lilita-one/files';
const STEM = 'lilita-one-latin-400-normal';
const bytesOf = (path) => new Uint8Array(readFileSync(path));
const files = {
  woff2: bytesOf(`${FOLDER}/${STEM}.woff2`),
  woff: bytesOf(`${FOLDER}/${STEM}.woff`),
  ttf: await ttfOf(bytesOf(`${FOLDER}/${STEM}.woff`)),
};
const sizeOf = (text, font) => Object.values(CCLabelBMFont.create(text, font).getContentSize());

let ui;
beforeEach(async () => void (ui = await createTestDriver({ root: FOLDER })));
afterEach(() => ui.destroy());

describe('loading', () => {
  test('a font is found by its file, its family or the name that it is given', async () => {
    await loadAssets([`${STEM}.woff2`, { name: 'title', url: `${STEM}.woff`, size: 40, lineHeight: 50 }]);
    expect([`${STEM}.woff2`, 'Lilita One', 'title'].map((font) => sizeOf('Play', font))).toEqual([
      [44, 24],
      [44, 24],
      [88, 50],
    ]);
  });

  test.each(Object.entries(files))('a %s file is known by its content, whatever its name', async (_, bytes) => {
    const { fonts } = await loadAssets({ name: 'title', url: new Blob([bytes]) });
    expect([...fonts]).toEqual([['title', { lineHeight: 24, characters: '' }]]);
  });

  test.each(Object.entries(files))('a %s file that is cut anywhere fails with its name', async (type, bytes) => {
    for (const length of [0, 3, 4, 20, 60, 300, bytes.length - 8]) {
      await expect(loadAssets(new File([bytes.subarray(0, length)], `Cut.${type}`))).rejects.toMatchObject({
        code: length < 4 ? 'wrong-kind' : 'truncated',
        message: expect.stringContaining(`"Cut.${type}"`),
      });
    }
  });

  test('no damage to a header gives any error but one that names the file', () => {
    const errors = new Set();
    const holds = (whole, at, value) => {
      const bytes = whole.slice();
      bytes[at] = value;
      try {
        readFontFile(bytes, 'Bent.ttf');
      } catch (error) {
        errors.add(`${error.name} ${error.fileName}`);
      }
    };
    const property = fc.property(fc.constantFrom(...Object.values(files)), fc.nat(120), fc.nat(255), holds);
    fc.assert(property, { seed: 4, numRuns: 1000 });
    expect([...errors]).toEqual(['FormatError Bent.ttf']);
  });

  test('only a variable font is taken for one', () => {
    const variable = bytesOf('node_modules/@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2');
    const found = [variable, ...Object.values(files)].map((bytes) => readFontFile(bytes, 'a').isVariable);
    expect(found).toEqual([true, false, false, false]);
  });
});

describe('a bad style', () => {
  test.each([
    [{ size: 0 }, 'size must be a number from 1 to 2000, not 0'],
    [{ size: '12px' }, 'size must be a number from 1 to 2000, not "12px"'],
    [{ lineHeight: 1.5 }, 'lineHeight, in points, must be a number from 10'],
    [{ color: '#fff' }, 'color must be a colour such as ccc3(255, 220, 65), not "#fff"'],
    [{ weight: 'heavy' }, 'weight must be'],
    [{ stroke: 3 }, 'stroke must be like { color, width: 2 }, not 3'],
    [{ stroke: { color: ccc3(0, 0, 0) } }, 'stroke.width must be'],
    [{ shadow: { offset: 2 } }, 'shadow.offset.x must be'],
    [{ gradient: [ccc3(0, 0, 0)] }, 'gradient must be a list of two or more colours'],
  ])('%j is refused, and nothing is defined', async (style, message) => {
    expect(() => defineFont('title', style as never)).toThrow(`The font "title": ${message}`);
    const load = loadAssets({ name: 'title', url: `${STEM}.woff2`, ...style } as never);
    await expect(load).rejects.toThrow(`The font "title": ${message}`);
    expect(() => sizeOf('a', 'title')).toThrow('Load it with loadAssets(), or name it with defineFont().');
  });

  test('a key that is not known is refused', () => {
    expect(() => defineFont('title', { fontSize: 9 } as never)).toThrow(/one of family, size.*not "fontSize"/);
  });

  test('a bitmap font is no family', () => {
    expect(() => defineFont('title', { family: 'bigFont.fnt' })).toThrow(/no bitmap font, not "bigFont.fnt"/);
  });
});

describe('a name', () => {
  test.each(['Arial', 'Press Start 2P', 'monospace', 'arial, serif'])('%s is taken for a family', (name) => {
    expect(sizeOf('ab', name)).toEqual([22, 24]);
  });

  test.each(['BigFont', 'bigfont', 'Missing.fnt', 'Bungee.ttf', 'titel'])('%s is taken for a slip', (name) => {
    expect(() => sizeOf('ab', name)).toThrow(`No font named "${name}" is loaded.`);
  });

  test('that is defined again changes the text on stage, and the widget around it', () => {
    defineFont('title', { size: 20 });
    const button = ui.show(Button.create('Play', () => {}, { font: 'title' }));
    const width = button.getContentWidth();
    defineFont('title', { size: 40 });
    ui.step();
    expect(button.getContentWidth() - width).toBeCloseTo(44);
  });

  test("that is defined again moves an alert's buttons apart", () => {
    defineFont('caption', { size: 10 });
    setTheme({ buttonFont: 'caption' });
    const { button1, button2 } = FLAlertLayer.create('Title', 'Text', 'Cancel', 'Delete').show();
    ui.step();
    defineFont('caption', { size: 28 });
    ui.step();
    const [first, second] = [button1.boundingBox(), button2!.boundingBox()];
    expect(first.width).toBeGreaterThan(90);
    expect(second.x - first.x - first.width).toBeCloseTo(15, 0);
  });

  test("gives a list's rows and a field's caption one height, whatever its size", () => {
    const heights = [12, 60].map((size) => {
      defineFont('any', { size });
      setTheme({ labelFont: 'any', titleFont: 'any' });
      const field = TextInput.create(200, '');
      field.setLabel('Name');
      ui.show(ListView.create(['Row'], { width: 200, height: 99 }))
        .getParent()
        .addChildAtPosition(field, 'center');
      return ['Row', 'Name'].map((text) => ui.find(CCLabelBMFont, text).getScaledContentHeight());
    });
    expect(heights).toEqual([0, 1].map(() => [expect.closeTo(20), expect.closeTo(16)]));
  });

  test('serves every widget through the theme', async () => {
    await loadAssets({ name: 'mine', url: `${STEM}.woff2` });
    setTheme({ titleFont: 'mine', buttonFont: 'mine', labelFont: 'mine', bodyFont: 'mine' });
    const field = TextInput.create(100, 'Name');
    const scene = ui.show(CheckBox.create('Music', () => {})).getParent();
    for (const node of [field, TabBar.create(['Tab'], () => {}), ListView.create(['Row'], { width: 99, height: 99 })]) {
      scene.addChildAtPosition(node, 'center');
    }
    field.setString('Ann');
    MDPopup.create('Notes', '# Head\n\nBody', 'Close').show();
    FLAlertLayer.create('Title', 'Text', 'OK').show();
    Notification.create('Saved').show();
    ui.advance(0.6);
    const texts = ['Music', 'Ann', 'Tab', 'Row', 'Notes', 'Head', 'Body', 'Close', 'Title', 'Text', 'OK', 'Saved'];
    expect(new Set(ui.findAll(CCLabelBMFont).map((label) => label.getFntFile()))).toEqual(new Set(['mine']));
    expect(ui.findAll(CCLabelBMFont).map((label) => label.getString())).toEqual(expect.arrayContaining(texts));
    ui.tap('OK');
    await ui.settle();
    expect(ui.findAll(FLAlertLayer).filter((popup) => !(popup instanceof MDPopup))).toEqual([]);
  });
});

test('a check box and a progress bar need a font only once they show text', () => {
  setTheme({ labelFont: 'later' });
  const [box, bar] = [CheckBox.create('', () => {}), ProgressBar.create({ progress: 50 })];
  expect(() => box.setString('Music')).toThrow('No font named "later"');
  expect(() => bar.showProgressLabel(true)).toThrow('No font named "later"');
  expect([box.getString(), bar.label.isVisible()]).toEqual(['', false]);
  defineFont('later', { size: 50 });
  box.setString('Music');
  bar.showProgressLabel(true);
  expect([box.label.getFntFile(), bar.label.getFntFile()]).toEqual(['later', 'later']);
  expect(box.label.getScaledContentHeight()).toBeCloseTo(16);
  expect(bar.label.getScaledContentHeight()).toBeCloseTo(bar.getContentHeight());
});
