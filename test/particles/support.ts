import { ccc3, type CCNode, CCParticleSystemQuad, type ParticleOptions } from 'cocopix';
import type { Rgba } from '../fixtures/make.js';

/** One opaque white particle, 10 across, that is born at once and keeps still for 10 seconds. */
export const ONE: ParticleOptions = {
  totalParticles: 1,
  emissionRate: Infinity,
  duration: 0,
  life: 10,
  speed: 0,
  angleVar: 0,
  startSize: 10,
  endColor: ccc3(255, 255, 255),
};

/** Adds a system that is `ONE` but for these options. */
export function addOne(parent: CCNode, options: ParticleOptions = {}, x = 0, y = 0): CCParticleSystemQuad {
  const system = CCParticleSystemQuad.create({ ...ONE, ...options });
  system.setPosition(x, y);
  parent.addChild(system);
  return system;
}

/** The middle and the size of the box round a system's particles, in its own space, to a tenth of a point. */
export function boxOf(system: CCParticleSystemQuad) {
  const { x, y, width, height } = system.view.getLocalBounds();
  const round = (value: number) => Math.round(10 * value) / 10 + 0;
  return { x: round(x + width / 2), y: round(-y - height / 2), width: round(width), height: round(height) };
}

export const base64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** A particle file of 20 particles, with these keys added. A key that is undefined is left out. */
export function particlePlist(keys: Record<string, string | number | undefined> = {}): string {
  const entries = Object.entries({ maxParticles: 20, particleLifespan: 2, duration: -1, ...keys }).map(
    ([key, value]) => {
      const tag = typeof value === 'number' ? 'real' : 'string';
      return value === undefined ? '' : `<key>${key}</key><${tag}>${value}</${tag}>`;
    },
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0"><dict>${entries.join('\n')}</dict></plist>`;
}

/** An uncompressed big-endian TIFF with premultiplied alpha, as macOS writes. `changes` sets tags by their numbers. */
export function tiff(
  width: number,
  height: number,
  pixel: (x: number, y: number) => Rgba,
  changes: Record<number, number> = {},
) {
  const pixels = Array.from({ length: width * height }, (_, i) => pixel(i % width, Math.floor(i / width))).flat();
  const tags = Object.entries({
    256: width,
    257: height,
    258: 8,
    259: 1,
    262: 2,
    273: 8,
    277: 4,
    279: pixels.length,
    338: 1,
    ...changes,
  });
  const short = (value: number) => [value >> 8, value & 255];
  const entries = tags.flatMap(([tag, value]) => [...short(Number(tag)), 0, 3, 0, 0, 0, 1, ...short(value), 0, 0]);
  return Uint8Array.from([
    77,
    77,
    0,
    42,
    0,
    0,
    ...short(8 + pixels.length),
    ...pixels,
    ...short(tags.length),
    ...entries,
    0,
    0,
    0,
    0,
  ]);
}
