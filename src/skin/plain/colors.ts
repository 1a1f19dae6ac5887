import { type ccColor3B, unpackColor } from '../../geometry/color.js';
import { checkChoice, checkColor } from '../../nodes/checks.js';
import { readable } from './contrast.js';

/** Options of `plainTheme` and `plainColors`. */
export interface PlainThemeOptions {
  /** `'light'` by default. */
  mode?: 'light' | 'dark';
  /** A blue by default. It is darkened or lightened as far as WCAG's level AA needs. */
  accent?: ccColor3B;
  /** Of a button's corners, in points. 8 by default. */
  radius?: number;
  /** A family, or a loaded or defined font that is white. The system's own by default. */
  font?: string;
}

/** The colours of a plain theme, for your own nodes and for the director's `backgroundColor`. */
export interface PlainColors {
  /** For behind everything. */
  background: ccColor3B;
  /** Popups and fields. */
  surface: ccColor3B;
  /** Secondary buttons and grooves. */
  fill: ccColor3B;
  /** The outlines of controls. */
  border: ccColor3B;
  /** These four read well on the first three. */
  text: ccColor3B;
  mutedText: ccColor3B;
  accent: ccColor3B;
  danger: ccColor3B;
  /** Text on `accent` or `danger`. */
  onAccent: ccColor3B;
}

/** Errors name this in place of a node. */
export const OWNER = { toString: () => 'plainTheme' };

const MODES = {
  light: {
    background: 0xf1f3f7,
    surface: 0xffffff,
    fill: 0xe4e7ee,
    border: 0x7b8394,
    text: 0x1b2130,
    mutedText: 0x565e70,
    onAccent: 0xffffff,
    accent: 0x2f5bd8,
    danger: 0xc22d35,
  },
  dark: {
    background: 0x12151c,
    surface: 0x1e222c,
    fill: 0x303643,
    border: 0x818a9d,
    text: 0xeef1f6,
    mutedText: 0xa9b1c1,
    onAccent: 0x10131a,
    accent: 0x85a9ff,
    danger: 0xff8b8b,
  },
};

/** Black in the light mode and white in the dark one. A colour gains contrast as it moves towards it. */
export function extremeOf(mode: PlainThemeOptions['mode']): ccColor3B {
  return unpackColor(mode === 'dark' ? 0xffffff : 0);
}

/** The colours that `plainTheme` uses with the same options. */
export function plainColors(options: PlainThemeOptions = {}): PlainColors {
  for (const key of Object.keys(options)) checkChoice(OWNER, 'each option', key, ['mode', 'accent', 'radius', 'font']);
  const mode = checkChoice(OWNER, 'the mode', options.mode ?? 'light', ['light', 'dark'] as const);
  const entries = Object.entries(MODES[mode]).map(([key, rgb]) => [key, unpackColor(rgb)]);
  const colors = Object.fromEntries(entries) as Record<keyof PlainColors, ccColor3B>;
  // Of the three grounds, the fill is the nearest to the text.
  colors.accent = readable(
    checkColor(OWNER, 'the accent', options.accent ?? colors.accent),
    colors.fill,
    extremeOf(mode),
  );
  return colors;
}
