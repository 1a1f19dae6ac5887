import { CCSpriteFrameCache, CCTextureCache, type LoadProgress } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import { readdirSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { clearAssets, requireFont } from '../../src/assets/lookup.js';

const frameNamed = (name: string) => CCSpriteFrameCache.get().spriteFrameByName(name);

afterEach(clearAssets);

test.each([
  ['low', 1],
  ['medium', 2],
  ['high', 4],
] as const)('at %s quality the whole skin loads, with the same sizes in points', async (quality, scale) => {
  await loadDefaultSkin({ quality });
  const images = readdirSync(new URL('../../src/skin/art', import.meta.url)).filter((name) =>
    /(?<!hd)\.png$/.test(name),
  );
  expect(images.length).toBeGreaterThan(25);
  for (const name of images) expect(CCTextureCache.get().textureForKey(name)?.getContentScaleFactor()).toBe(scale);
  expect(CCTextureCache.get().textureForKey('GJ_button_01.png')?.getContentSize()).toEqual({ width: 40, height: 40 });
  expect(frameNamed('GJ_closeBtn_001.png')?.getOriginalSize()).toEqual({ width: 46, height: 47.5 });
  expect(['bigFont', 'goldFont', 'chatFont'].map((name) => requireFont(`${name}.fnt`).lineHeight)).toEqual([
    32.5, 27.5, 18,
  ]);
});

test('progress rises from 0 to 1', async () => {
  const heard: LoadProgress[] = [];
  const task = loadDefaultSkin();
  task.listen({ onProgress: (progress) => heard.push(progress) });
  await task;
  const fractions = heard.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
  expect(heard.at(-1)).toEqual({ fraction: 1, done: 3, total: 3 });
});

test('a second load, at once or later, keeps the same frames', async () => {
  const [first, second] = [loadDefaultSkin(), loadDefaultSkin()];
  await first;
  const frame = frameNamed('GJ_closeBtn_001.png');
  await second;
  await loadDefaultSkin();
  expect(frame).not.toBeNull();
  expect(frameNamed('GJ_closeBtn_001.png')).toBe(frame);
});
