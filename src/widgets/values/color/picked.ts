import type { ccColor3B, ccColor4B } from '../../../geometry/color.js';

/** Hue, saturation, value and opacity, each from 0 to 1. */
export interface Channels {
  readonly hue: number;
  readonly saturation: number;
  readonly value: number;
  readonly alpha: number;
}

/**
 * A colour in both forms. The bytes are kept so that a colour which nobody changes stays exact, and the channels so
 * that a grey keeps its hue and black its saturation.
 */
export interface Picked extends Channels {
  readonly color: Readonly<ccColor4B>;
}

const NO_CHANNELS: Channels = { hue: 0, saturation: 0, value: 0, alpha: 1 };

export function rgbOf(hue: number, saturation: number, value: number): ccColor3B {
  const byte = (turn: number): number => {
    const sector = (turn + hue * 6) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1))));
  };
  return { r: byte(5), g: byte(3), b: byte(1) };
}

export function isSameColor(one: ccColor4B, other: ccColor4B): boolean {
  return one.r === other.r && one.g === other.g && one.b === other.b && one.a === other.a;
}

export function withChannels(before: Channels, changes: Partial<Channels>): Picked {
  const { hue, saturation, value, alpha } = { ...before, ...changes };
  return { hue, saturation, value, alpha, color: { ...rgbOf(hue, saturation, value), a: Math.round(alpha * 255) } };
}

/** What the bytes do not decide stays as it was before. */
export function withColor(before: Picked | undefined, color: ccColor4B): Picked {
  const { r, g, b, a } = color;
  const alpha = a / 255;
  if (before && isSameColor({ ...before.color, a }, color)) return { ...before, alpha, color };
  const { hue, saturation } = before ?? NO_CHANNELS;
  const most = Math.max(r, g, b);
  const spread = most - Math.min(r, g, b);
  const sector = most === r ? (g - b) / spread : most === g ? (b - r) / spread + 2 : (r - g) / spread + 4;
  return {
    hue: spread === 0 ? hue : ((sector + 6) % 6) / 6,
    saturation: most === 0 ? saturation : spread / most,
    value: most / 255,
    alpha,
    color,
  };
}
