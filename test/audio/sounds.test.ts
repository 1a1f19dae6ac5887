import { readdirSync, readFileSync } from 'node:fs';
import { getTheme } from 'cocopix';
import { expect, test } from 'vitest';
import { buildSounds } from '../../assets/sounds/catalogue.mjs';
import { root } from '../../scripts/entry-points.mjs';

const FOLDER = 'src/audio/sounds';
const MUSIC = 'public/sounds/menu-loop.wav';
const effects = readdirSync(root + FOLDER).map((name) => `${FOLDER}/${name}`);
const built = buildSounds();

const read = (path: string) => readFileSync(root + path);
const samplesOf = (file: Buffer) =>
  Array.from({ length: (file.length - 44) / 2 }, (_, i) => file.readInt16LE(44 + i * 2) / 32_768);
const peak = (samples: number[]) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

test("the theme's sounds are there, and all is small", () => {
  const { buttonSound, popupOpenSound, popupCloseSound } = getTheme();
  for (const name of [buttonSound, popupOpenSound, popupCloseSound]) expect(effects).toContain(`${FOLDER}/${name}`);
  expect(effects.reduce((bytes, path) => bytes + read(path).length, 0)).toBeLessThan(100_000);
  expect(read(MUSIC).length).toBeLessThan(300_000);
  expect(new Set(built.keys())).toEqual(new Set([...effects, MUSIC]));
});

test.each([...effects, MUSIC])('%s is as the script makes it, has headroom, and starts and ends at rest', (path) => {
  const samples = samplesOf(read(path));
  const fresh = samplesOf(built.get(path)!);
  expect(fresh).toHaveLength(samples.length);
  // A sine may differ in its last bit from one CPU to another.
  expect(peak(fresh.map((sample, i) => sample - samples[i]))).toBeLessThan(0.0001);
  expect(peak(samples)).toSatisfy((value: number) => value > 0.2 && value < 0.6);
  expect(peak([...samples.slice(0, 4), ...samples.slice(-24)])).toBeLessThan(0.002);
  expect(Math.abs(samples.reduce((sum, sample) => sum + sample) / samples.length)).toBeLessThan(0.002);
});
