import { parseSpriteSheet } from 'cocopix/formats';
import { expect, test } from 'vitest';
import { fixture, fixtureText } from '../fixtures/files.js';
import { plist, utf8 } from '../fixtures/make.js';

const read = (name: string) => parseSpriteSheet(fixture(`sheets/${name}`), name);
const readJson = (json: unknown) => parseSpriteSheet(utf8(JSON.stringify(json)), 'hero.json');
const frame = { x: 0, y: 0, w: 4, h: 6 };

const UPRIGHT = {
  'plain.png': {
    rect: { x: 2, y: 2, width: 8, height: 6 },
    rotated: false,
    offset: { x: 0, y: 0 },
    originalSize: { width: 8, height: 6 },
  },
  'trimmed é.png': {
    rect: { x: 12, y: 2, width: 5, height: 7 },
    rotated: false,
    offset: { x: -1.5, y: 0.5 },
    originalSize: { width: 12, height: 10 },
  },
};
const ALL = {
  ...UPRIGHT,
  'turned.png': {
    rect: { x: 20, y: 2, width: 6, height: 10 },
    rotated: true,
    offset: { x: 1, y: 1 },
    originalSize: { width: 10, height: 14 },
  },
};

test.each([
  ['format-0.plist', UPRIGHT, 'format-0.png'],
  ['binary-0.plist', UPRIGHT, 'binary-0.png'],
  ['format-1.plist', UPRIGHT, 'shapes.png'],
  ['format-2.plist', ALL, 'shapes.png'],
  ['format-3.plist', ALL, 'shapes.png'],
  ['binary.plist', ALL, 'shapes.png'],
  ['hash.json', ALL, 'shapes.png'],
  ['array.json', ALL, 'shapes.png'],
  ['phaser.json', ALL, 'shapes.png'],
])('%s gives the same frames as every other format', (name, frames, image) => {
  const sheet = read(name);
  expect([...sheet.frames.keys()]).toEqual(Object.keys(frames));
  expect(Object.fromEntries(sheet.frames)).toMatchObject(frames);
  expect(sheet.images[0]).toBe(image);
});

test('aliases lead to their frame, and never cover a frame', () => {
  expect([...read('binary.plist').aliases]).toEqual([['spun', 'turned.png']]);
  const more = '<key>aliases</key><array><string>b</string><string>c</string></array>';
  const sheet = parseSpriteSheet(utf8(plist({ a: { rect: [0, 0, 1, 1], more }, b: { rect: [1, 0, 1, 1] } })));
  expect([...sheet.aliases]).toEqual([['c', 'a']]);
});

test('polygons come from both kinds of file', () => {
  const polygon = { vertices: [0, 0, 8, 0, 0, 6], textureVertices: [2, 2, 10, 2, 2, 8], triangles: [0, 1, 2] };
  expect(read('polygon.plist').frames.get('wedge.png')).toMatchObject({ polygon, anchorPoint: { x: 0.25, y: 0 } });
  const pairs = (list: number[]) => [list.slice(0, 2), list.slice(2, 4), list.slice(4)];
  const a = {
    frame,
    vertices: pairs(polygon.vertices),
    verticesUV: pairs(polygon.textureVertices),
    triangles: [[0, 1, 2]],
  };
  expect(readJson({ frames: { a } }).frames.get('a')?.polygon).toEqual(polygon);
});

test('a JSON anchor turns y up, and borders become the stretching centre', () => {
  const sheet = read('hash.json');
  expect(sheet.frames.get('plain.png')).toMatchObject({
    anchorPoint: { x: 0.25, y: 0 },
    capInsets: { x: 1, y: 2, width: 4, height: 3 },
  });
  expect(sheet.animations.get('spin')?.frames).toEqual(['plain.png', 'turned.png']);
});

test('a Phaser frame knows its image, and a multipack its other parts', () => {
  const { images, frames } = read('phaser.json');
  expect([...frames.values()].map(({ image }) => images[image])).toEqual(['shapes.png', 'shapes.png', 'more.png']);
  expect(read('multipack-1.json').related).toEqual(['multipack-0.json']);
});

test('Aseprite tags count frames in file order, even with names that are numbers', () => {
  expect(Object.fromEntries(read('aseprite.json').animations)).toEqual({
    walk: { frames: ['10', '2'], durations: [0.1, 0.25], loops: 3 },
    back: { frames: ['1', '2'], durations: [0.05, 0.25], loops: 1 },
    sway: { frames: ['10', '2', '1', '2'], durations: [0.1, 0.25, 0.05, 0.25], loops: 1 },
  });
});

test("Aseprite's inner padding does not move a frame's centre", () => {
  expect(read('aseprite.json').frames.get('2')?.offset).toEqual({ x: -1, y: 2 });
});

test('an Aseprite file without tags is one animation, even if its frames share a name', () => {
  const sheet = readJson({ frames: [20, 40].map((duration) => ({ filename: 'a', frame, duration })) });
  expect(sheet.animations.get('hero')).toEqual({ frames: ['a', 'a 1'], durations: [0.02, 0.04], loops: 1 });
});

test('a frame with no original size takes its own', () => {
  const old = fixtureText('sheets/format-0.plist').replace(/<key>original\w+<\/key>\s*<integer>.*/g, '');
  expect(parseSpriteSheet(utf8(old)).frames.get('trimmed é.png')?.originalSize).toEqual({ width: 5, height: 7 });
  expect(readJson({ frames: { a: { frame } } }).frames.get('a')?.originalSize).toEqual({ width: 4, height: 6 });
});

test.each(['__proto__', 'constructor', 'C:\\art\\a, b.png', ' 星 ', '<a & "b">', ''])(
  'the name %j stays as it is',
  (name) => {
    const escaped = name.replaceAll('&', '&amp;').replaceAll('<', '&#x3c;').replaceAll('>', '&#62;');
    expect([...parseSpriteSheet(utf8(plist({ [escaped]: { rect: [0, 0, 1, 1] } }))).frames.keys()]).toEqual([name]);
    expect([...readJson({ frames: { [name]: { frame } } }).frames.keys()]).toEqual([name]);
    expect({}).not.toHaveProperty('frame');
  },
);

test('comments and CDATA are read as XML has them', () => {
  const text = plist({ '<![CDATA[a<b]]><!-- <key> -->.png': { rect: [0, 0, 1, 1] } });
  expect([...parseSpriteSheet(utf8(text)).frames.keys()]).toEqual(['a<b.png']);
});
