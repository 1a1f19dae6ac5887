import { AssetError } from '../errors.js';
import { suffixOf } from '../names.js';
import { getQuality, type Quality, QUALITY_SCALES } from '../quality.js';
import { clearHooks } from '../store.js';

/** Options of `loadAssets` and `setAssetDefaults`. */
export interface LoadOptions {
  /** The folder that relative URLs start from. By default, the page's. */
  baseUrl?: string | URL;
  /** Folders under `baseUrl` to look in, in order. `''` is `baseUrl` itself, and the default. */
  searchPaths?: readonly string[];
  /** The quality to look for first. By default the director's, which suits the screen. */
  quality?: Quality;
  /** The quality suffixes that your files may have: `['-uhd', '-hd', '@2x']` by default. No other is asked for. */
  suffixes?: readonly string[];
  /** How many downloads run at once, across all loads. 8 by default. */
  concurrency?: number;
  /** Further tries after a network error, a time-out, 408, 429 or 5xx. 3 by default. */
  retries?: number;
  /** Seconds before the first retry. Each later one waits twice as long. 0.25 by default. */
  retryDelay?: number;
  /** Seconds without a byte after which a download counts as stalled. 20 by default. */
  timeout?: number;
  /** False keeps the hard edges of pixel art. */
  smooth?: boolean;
  /** True keeps art smooth when it is drawn much smaller, for a third more GPU memory. */
  mipmaps?: boolean;
  /** The code page of data files that are not Unicode and declare none, such as `'gbk'`. */
  encoding?: string;
  /** True loads what can be loaded, and lists the failures in the result's `errors`. */
  keepGoing?: boolean;
  /** True ends the load on the lowest quality, and sharpens the pictures in place afterwards. Nothing changes its size. */
  progressive?: boolean;
}

export type Settings = Required<Omit<LoadOptions, 'baseUrl' | 'encoding'>> & { baseUrl: string; encoding?: string };

const isText = (value: unknown): value is string => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isCount = (value: unknown): value is number => Number.isInteger(value) || value === Infinity;

const RULES: Record<keyof LoadOptions, [expected: string, test: (value: unknown) => boolean]> = {
  baseUrl: ['a URL', (value) => isText(value) || value instanceof URL],
  searchPaths: ['a list of folders', (value) => Array.isArray(value) && value.every(isText)],
  quality: ["'low', 'medium' or 'high'", (value) => isText(value) && Object.hasOwn(QUALITY_SCALES, value)],
  suffixes: [
    "a list of suffixes such as '-hd', '-uhd' and '@2x'",
    (value) => Array.isArray(value) && value.every((item) => isText(item) && suffixOf(item)?.suffix === item),
  ],
  concurrency: ['a whole number from 1', (value) => isCount(value) && value >= 1],
  retries: ['a whole number from 0', (value) => isCount(value) && value >= 0],
  retryDelay: ['0 or more seconds', (value) => typeof value === 'number' && value >= 0],
  timeout: ['more than 0 seconds', (value) => typeof value === 'number' && value > 0],
  smooth: ['true or false', isFlag],
  mipmaps: ['true or false', isFlag],
  encoding: ['the name of a code page', isText],
  keepGoing: ['true or false', isFlag],
  progressive: ['true or false', isFlag],
};

let defaults: LoadOptions = {};

function forgetDefaults(): void {
  defaults = {};
}

function checked(options: LoadOptions): LoadOptions {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (!Object.hasOwn(RULES, key)) {
      throw new AssetError('invalid-option', `"${key}" is not one of the options: ${Object.keys(RULES).join(', ')}.`);
    }
    const [expected, test] = RULES[key as keyof LoadOptions];
    if (!test(value)) throw new AssetError('invalid-option', `"${key}" must be ${expected}, not ${String(value)}.`);
  }
  return Object.fromEntries(given.map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]));
}

/** Sets the options of every later load, in place of those set before. `director.destroy()` resets them. */
export function setAssetDefaults(options: LoadOptions): void {
  defaults = checked(options);
  clearHooks.add(forgetDefaults);
}

export function settingsFrom(options: LoadOptions = {}): Settings {
  const chosen = { ...defaults, ...checked(options) };
  return {
    searchPaths: [],
    quality: getQuality(),
    suffixes: ['-uhd', '-hd', '@2x'],
    concurrency: 8,
    retries: 3,
    retryDelay: 0.25,
    timeout: 20,
    smooth: true,
    mipmaps: false,
    keepGoing: false,
    progressive: false,
    ...chosen,
    baseUrl: String(chosen.baseUrl ?? ''),
  };
}
