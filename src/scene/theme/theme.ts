import { STATE_KEYS } from './art.js';
import { checkTheme } from './check.js';
import type { ThemeGroups } from './looks.js';
import { DEFAULT_THEME, type ThemeNames } from './names.js';

/** How widgets look, move and sound: names that several of them share, and a group for each. */
export interface Theme extends ThemeNames, ThemeGroups {}

type Fields = Record<string, unknown>;

let theme: Readonly<Theme> = /* @__PURE__ */ Object.freeze(DEFAULT_THEME);

/** One look with the keys of another put over it. Pictures for the states belong together, so `normal` replaces all. */
export function mergeLooks<Look extends object>(under: Look | null | undefined, over: Look | null | undefined): Look {
  const merged: Fields = { ...under };
  if ((over as Fields | undefined)?.normal !== undefined) for (const key of STATE_KEYS) delete merged[key];
  for (const [key, value] of Object.entries(over ?? {})) {
    if (value !== undefined)
      merged[key] = key === 'variants' ? mergeEach(merged[key] as Fields, value as Fields) : value;
  }
  return merged as Look;
}

/** Puts names over names, and merges looks with looks. */
export function mergeEach<T extends object>(under: T | undefined, over: Partial<T>): T {
  const merged: Fields = { ...under };
  for (const [key, value] of Object.entries(over)) {
    merged[key] = typeof value === 'object' && value ? Object.freeze(mergeLooks(merged[key] as object, value)) : value;
  }
  return Object.freeze(merged) as T;
}

/** The theme that new widgets get. */
export function getTheme(): Readonly<Theme> {
  return theme;
}

/**
 * Changes parts of the theme, for widgets made from now on. With null it goes back to the default skin's. To restyle
 * widgets that exist, call `setTheme` on their scene or another node above them.
 */
export function setTheme(changes: Partial<Theme> | null): void {
  theme = changes ? mergeEach(theme, checkTheme(changes)) : Object.freeze(DEFAULT_THEME);
}
