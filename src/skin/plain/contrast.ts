import type { ccColor3B } from '../../geometry/color.js';

/** WCAG's relative luminance. */
function luminance({ r, g, b }: ccColor3B): number {
  const linear = (byte: number): number => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** WCAG's contrast ratio, from 1 to 21. */
function contrast(a: ccColor3B, b: ccColor3B): number {
  const [one, other] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(one / other, other / one);
}

/** A colour that is `share` of the way from one to another. */
export function mix(from: ccColor3B, to: ccColor3B, share: number): ccColor3B {
  const channel = (key: keyof ccColor3B): number => Math.round(from[key] + (to[key] - from[key]) * share);
  return { r: channel('r'), g: channel('g'), b: channel('b') };
}

/** Moves a colour towards black or white, only as far as it takes to read as text on `ground`. */
export function readable(color: ccColor3B, ground: ccColor3B, towards: ccColor3B): ccColor3B {
  for (let share = 0; share < 1; share += 0.02) {
    const tried = mix(color, towards, share);
    if (contrast(tried, ground) >= 4.5) return tried;
  }
  return towards;
}
