import { CocopixError } from '../diagnostics/errors.js';

/** How a file of art is treated. */
export interface ArtOptions {
  /** The pixels a point of a picture, sheet or bitmap font whose name has no quality suffix. 1 by default. */
  scale?: number;
  /** `false` is for pixel art, which is then never resampled. */
  smooth?: boolean;
  /** `true` writes PNG images in at most 256 colours, which makes them much smaller. By default no colour is lost. */
  palette?: boolean;
  /** The margins of a nine-slice that do not stretch, in points. They go before the guides of a `.9.png`. */
  borders?: number | { top: number; right: number; bottom: number; left: number };
  /** Whether a picture goes on a sheet. By default all do but the large ones. */
  pack?: boolean;
  /** `false` keeps the clear margins of a picture on its sheet. */
  trim?: boolean;
}

/** The options of the Vite plugin. Paths start from Vite's root. */
export interface CocopixOptions extends Pick<ArtOptions, 'scale' | 'smooth' | 'palette'> {
  /** The folder whose folders are the bundles. `'art'` by default. */
  art?: string;
  /**
   * Options for some of the files, by their path in the art folder, such as `'menu/panel.png'` or `'dungeon/**'`. A `*`
   * stands for any part of one name, and `**` for any folders. Where several match, the later one wins.
   */
  overrides?: Readonly<Record<string, ArtOptions>>;
  /**
   * Where to write the types of `virtual:cocopix`, or `false` for nowhere. By default it is `virtual-cocopix.d.ts`, in
   * `src` if there is such a folder.
   */
  types?: string | false;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isLength = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const SCALE: Rule = ['a number above 0', (value) => isLength(value) && value > 0];
const ART_RULES: Record<keyof ArtOptions, Rule> = {
  scale: SCALE,
  smooth: FLAG,
  palette: FLAG,
  borders: [
    'a number of points, or { top, right, bottom, left }',
    (value) => (isObject(value) ? [value.top, value.right, value.bottom, value.left] : [value]).every(isLength),
  ],
  pack: FLAG,
  trim: FLAG,
};
const PLUGIN_RULES: Record<keyof CocopixOptions, Rule> = {
  art: ['the path of a folder', (value) => typeof value === 'string' && value !== ''],
  scale: SCALE,
  smooth: FLAG,
  palette: FLAG,
  overrides: ['an object whose keys are paths', isObject],
  types: [
    'a path that ends in ".d.ts", or false',
    (value) => value === false || (typeof value === 'string' && value.endsWith('.d.ts')),
  ],
};

function check(options: unknown, rules: Record<string, Rule>, where: string): void {
  const fail = (message: string): never => {
    throw new CocopixError('invalid-option', message);
  };
  const shown = (value: unknown): string => (typeof value === 'number' ? String(value) : JSON.stringify(value));
  if (!isObject(options)) return fail(`The options of ${where} must be an object, not ${shown(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) fail(`${where} has no option "${key}". It has ${Object.keys(rules).join(', ')}.`);
    const [expected, accepts] = rules[key]!;
    if (value === undefined || accepts(value)) continue;
    fail(`The option "${key}" of ${where} must be ${expected}, not ${shown(value)}.`);
  }
}

/** Throws an error that names the first option that is wrong. */
export function checkOptions(options: CocopixOptions): void {
  check(options, PLUGIN_RULES, 'cocopix()');
  for (const [pattern, art] of Object.entries(options.overrides ?? {})) {
    check(art, ART_RULES, `overrides[${JSON.stringify(pattern)}]`);
  }
}
