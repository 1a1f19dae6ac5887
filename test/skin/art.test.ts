import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'plist';
import UPNG from 'upng-js';
import { describe, expect, test } from 'vitest';
import { buildFiles } from '../../assets/catalogue.mjs';
import { drawGlyphs } from '../../assets/fonts/glyphs.mjs';
import { fonts } from '../../assets/fonts/styles.mjs';
import { lilita } from '../../assets/fonts/typefaces.mjs';
import { hats } from '../../demo/app/hats.js';

const ROOT = new URL('../../', import.meta.url);
const ART = 'src/skin/art';
const QUALITIES = [
  { suffix: '', scale: 1 },
  { suffix: '-hd', scale: 2 },
  { suffix: '-uhd', scale: 4 },
];

const numbered = (stem, count) => Array.from({ length: count }, (_, i) => stem + String(i + 1).padStart(2, '0'));
const sized = (width, height, ...names) => names.map((name) => ({ name, width, height }));

const NINE_SLICES = [
  ...sized(40, 40, ...numbered('GJ_button_', 6)),
  ...sized(80, 80, ...numbered('GJ_square', 6), 'square02b_001'),
  ...sized(94, 94, 'square01_001'),
  ...sized(36, 36, 'focusRing'),
  ...sized(24, 24, 'square02b_small'),
];
const IMAGES = [
  ...NINE_SLICES,
  ...sized(16, 128, 'GJ_gradientBG'),
  ...sized(256, 256, 'backdropTile'),
  ...sized(64, 64, 'groundTile', 'loadingCircle'),
  ...sized(440, 2, 'groundLine'),
  ...sized(340, 20, 'GJ_progressBar_001'),
  ...sized(210, 16, 'slidergroove'),
  ...sized(16, 8, 'sliderBar'),
  ...sized(30, 30, 'sliderthumb', 'sliderthumbsel'),
];
const BASE_COLOURS = ['Green', 'Pink', 'Gray', 'Blue', 'Cyan', 'DarkPurple', 'DarkAqua'];
const SHEETS = {
  [`${ART}/GJ_GameSheet03`]: [
    ...sized(24, 24, ...['info', 'likes', 'delete', 'stars', 'completes'].map((name) => `GJ_${name}Icon_001`)),
    ...sized(24, 24, ...['Success', 'Warning', 'Error', 'Info'].map((name) => `status${name}_001`)),
    ...sized(46, 47.5, ...['close', 'plus', 'update', 'chat', 'musicOn', 'pause'].map((name) => `GJ_${name}Btn_001`)),
    ...sized(46, 47.5, 'GJ_profileButton_001', ...BASE_COLOURS.map((name) => `baseCircle_Medium_${name}`)),
    ...sized(84, 28, ...['Selected', 'Unselected', 'UnselectedDark'].map((name) => `baseTab_Normal_${name}`)),
    ...sized(50.5, 53.75, 'GJ_optionsBtn_001', 'GJ_statsBtn_001'),
    ...sized(35, 34.5, 'GJ_checkOn_001'),
    ...sized(31, 31, 'GJ_checkOff_001', 'radioOn_001', 'radioOff_001'),
    ...sized(32.5, 40.5, 'GJ_arrow_01_001', 'GJ_arrow_02_001', 'GJ_arrow_03_001'),
    ...sized(78.5, 81.5, 'GJ_playBtn2_001'),
    ...sized(41, 42.5, 'GJ_trashBtn_001'),
    ...sized(23, 27.5, 'GJ_lock_001'),
    ...sized(71.5, 70.5, 'GJ_sideArt_001'),
    ...sized(12, 12, 'pageDot_001'),
    ...sized(300, 70, 'cocopix_logo_001'),
  ],
  'public/sheets/icons': [
    ...sized(30, 30, ...numbered('icon_', 12), ...numbered('coin_', 8)),
    ...sized(44, 34, ...hats.map(({ id }) => `hat_${id}`)),
  ],
};
const LINE_HEIGHTS = { bigFont: 32.5, goldFont: 27.5, chatFont: 18 };

const read = (path) => readFileSync(new URL(path, ROOT));
const list = (folder) => readdirSync(new URL(folder, ROOT)).map((name) => `${folder}/${name}`);
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
const pngSize = (file) => [file.readUInt32BE(16), file.readUInt32BE(20)];

function readImage(path) {
  const png = UPNG.decode(read(path));
  const data = new Uint8Array(UPNG.toRGBA8(png)[0]);
  const at = (x, y) => data.subarray((y * png.width + x) * 4, (y * png.width + x + 1) * 4);
  return { width: png.width, height: png.height, at };
}

function readFont(name, suffix) {
  const lines = read(`${ART}/${name}${suffix}.fnt`).toString().split('\n');
  const fields = (line) => Object.fromEntries([...line.matchAll(/(\w+)=(-?[\d.]+)/g)].map(([, key, n]) => [key, +n]));
  const records = (tag) => lines.filter((line) => line.startsWith(`${tag} `)).map(fields);
  const amounts = new Map(records('kerning').map((k) => [String.fromCodePoint(k.first, k.second), k.amount]));
  return { lines, common: records('common')[0], chars: records('char'), amounts };
}

/** The boxes that leave the page or come within `gap` of another. */
function crowded(boxes, [pageWidth, pageHeight], gap) {
  const before = (a, b) => a.x + a.width + gap <= b.x || a.y + a.height + gap <= b.y;
  const outside = (a) => a.x < 0 || a.y < 0 || a.x + a.width > pageWidth || a.y + a.height > pageHeight;
  return boxes.filter((a) => outside(a) || boxes.some((b) => a !== b && !before(a, b) && !before(b, a)));
}

describe.each(QUALITIES)('at $scale pixels a point', ({ suffix, scale }) => {
  test('every image has its size', () => {
    const found = IMAGES.map(({ name }) => {
      const [width, height] = pngSize(read(`${ART}/${name}${suffix}.png`));
      return { name, width: width / scale, height: height / scale };
    });
    expect(found).toEqual(IMAGES);
  });

  test('the middle third of a nine-slice is the same all along the way it stretches', () => {
    const uneven = NINE_SLICES.filter(({ name }) => {
      const { width: side, at } = readImage(`${ART}/${name}${suffix}.png`);
      const first = Math.floor(side / 3);
      const differs = (a, b) => a.some((value, channel) => Math.abs(value - b[channel]) > 1);
      for (let along = first; along < side - first; along++) {
        for (let across = 0; across < side; across++) {
          if (differs(at(along, across), at(first, across))) return true;
          if (differs(at(across, along), at(across, first))) return true;
        }
      }
      return false;
    });
    expect(uneven).toEqual([]);
  });

  test.each(Object.keys(SHEETS))('%s holds every frame at its size, with room between them', (sheet) => {
    const { frames, metadata } = parse(read(`${sheet}${suffix}.plist`).toString());
    expect(metadata).toMatchObject({ format: 3, textureFileName: `${sheet.split('/').at(-1)}${suffix}.png` });
    const sizes = Object.entries(frames).map(([name, frame]) => [name, numbers(frame.spriteSourceSize)]);
    const wanted = SHEETS[sheet].map(({ name, width, height }) => [`${name}.png`, [width * scale, height * scale]]);
    expect(Object.fromEntries(sizes)).toEqual(Object.fromEntries(wanted));

    const boxes = Object.values(frames).map((frame) => {
      const [x, y, width, height] = numbers(frame.textureRect);
      return { x, y, width, height };
    });
    expect(crowded(boxes, pngSize(read(`${sheet}${suffix}.png`)), 2 * scale)).toEqual([]);
  });

  test.each(['bigFont', 'chatFont'])('%s is pure white on a clear page, so that a tint comes out exact', (name) => {
    const { x, y, width, height } = readFont(name, suffix).chars.find((char) => char.id === '•'.codePointAt(0));
    const page = readImage(`${ART}/${name}${suffix}.png`);
    expect([...page.at(x + (width >> 1), y + (height >> 1))]).toEqual([255, 255, 255, 255]);
    expect(page.at(0, 0)[3]).toBe(0);
  });

  test.each(Object.keys(LINE_HEIGHTS))('%s covers Latin-1 and common punctuation, with kerning', (name) => {
    const { lines, common, chars, amounts } = readFont(name, suffix);
    expect(lines).toContain(`page id=0 file="${name}${suffix}.png"`);
    expect(common.lineHeight).toBe(LINE_HEIGHTS[name] * scale);

    const latin1 = Array.from({ length: 256 }, (_, id) => id).filter((id) => (id >= 32 && id < 127) || id >= 160);
    const punctuation = Array.from('–—‘’“”•…€', (character) => character.codePointAt(0));
    expect(chars.map((char) => char.id)).toEqual([...latin1, ...punctuation]);
    expect(chars.filter((char) => char.width === 0).map((char) => char.id)).toEqual([0x20, 0xa0, 0xad]);
    for (const pair of ['AV', 'To', 'LT']) expect(amounts.get(pair)).toBeLessThan(0);

    const drawn = chars.filter((char) => char.width > 0);
    expect(crowded(drawn, pngSize(read(`${ART}/${name}${suffix}.png`)), 2 * scale)).toEqual([]);
  });
});

test.each(Object.keys(LINE_HEIGHTS))('%s measures the same at every quality', (name) => {
  const [low, ...others] = QUALITIES.map(({ suffix, scale }) => {
    const { common, chars, amounts } = readFont(name, suffix);
    return {
      base: common.base / scale,
      chars: chars.map((c) => [c.width, c.height, c.xoffset, c.yoffset, c.xadvance].map((length) => length / scale)),
      amounts: [...amounts].map(([pair, amount]) => [pair, amount / scale]),
    };
  });
  expect(others).toEqual([low, low]);
});

test.each(['bigFont', 'goldFont'])('no outline of %s covers the face of the glyph before it', (name) => {
  const { chars, amounts } = readFont(name, '-uhd');
  const page = readImage(`${ART}/${name}-uhd.png`);
  const drawn = chars.filter((char) => char.width > 0);
  const glyphs = drawn.map(({ id, x, y, width, height, xoffset, yoffset, xadvance }) => {
    const [faceEnds, inkStarts] = [new Map(), new Map()];
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const [red, , , alpha] = page.at(x + column, y + row);
        if (alpha > 200 && red > 200) faceEnds.set(yoffset + row, xoffset + column);
        if (alpha > 200 && !inkStarts.has(yoffset + row)) inkStarts.set(yoffset + row, xoffset + column);
      }
    }
    return { character: String.fromCodePoint(id), xadvance, faceEnds: [...faceEnds], inkStarts };
  });
  expect(glyphs.filter((glyph) => glyph.faceEnds.length === 0)).toEqual([]);

  const covered = glyphs.flatMap((first) =>
    glyphs.flatMap((second) => {
      const pair = first.character + second.character;
      const pen = first.xadvance + (amounts.get(pair) ?? 0);
      return first.faceEnds.some(([row, end]) => pen + (second.inkStarts.get(row) ?? Infinity) <= end) ? [pair] : [];
    }),
  );
  expect(covered).toEqual([]);
});

test('the macron, which Lilita One lacks, keeps its released advance', () => {
  const advance = (name) => readFont(name, '').chars.find((char) => char.id === 0xaf).xadvance;
  expect(['bigFont', 'goldFont', 'chatFont'].map(advance)).toEqual([14.75, 12.75, 8]);
});

test("a character that a typeface lacks is refused, and never drawn from one of the machine's fonts", () => {
  expect(() => drawGlyphs({ ...fonts[0], ownGlyphs: {} })).toThrow('Lilita One has no "¯" (U+00AF)');
  expect(() => lilita.shape('aЖ', 20)).toThrow('Lilita One has no "Ж" (U+0416)');
});

test('the finest quality is under 900 kB in all', () => {
  const files = list(ART).filter((path) => path.includes('-uhd.'));
  expect(files.reduce((bytes, path) => bytes + read(path).length, 0)).toBeLessThan(900_000);
});

test("the typefaces' licences are shipped as published", () => {
  for (const [notice, font] of Object.entries({ LilitaOne: 'lilita-one', Nunito: 'nunito' })) {
    const published = read(`node_modules/@fontsource/${font}/LICENSE`).toString().replaceAll('\r\n', '\n');
    expect(read(`licenses/${notice}-OFL.txt`).toString()).toBe(published);
  }
});

// Pixels may differ in the last bit from one CPU to another, so images are compared by size.
test('the committed art is what `npm run build:skin` makes', { timeout: 180_000 }, () => {
  const built = buildFiles();
  expect(new Set(built.keys())).toEqual(
    new Set([
      ...list(ART),
      ...list('demo/art/icons'),
      ...list('public/sheets'),
      ...list('public/avatars'),
      'public/favicon.png',
    ]),
  );
  const gist = (path, content) => (path.endsWith('.png') ? pngSize(content).join() : content.toString());
  const stale = [...built].filter(([path, content]) => gist(path, content) !== gist(path, read(path)));
  expect(stale.map(([path]) => path)).toEqual([]);
});
