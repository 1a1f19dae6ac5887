import type { Quality } from '../assets/quality.js';

/** Files by path: images as data URLs, and data files as text. */
export interface Pack {
  readonly images: Record<string, string>;
  readonly data?: Record<string, string>;
}

/**
 * The art travels as JavaScript modules, which every bundler, dev server and Node can load with no set-up and which
 * need nothing more of a content security policy. They are imported lazily, so that only one quality is fetched.
 */
export const PACKS: Record<Quality, (() => Promise<Pack>)[]> = {
  low: [
    () => import('./packs/low-sheet.js'),
    () => import('./packs/low-fonts.js'),
    () => import('./packs/low-loose.js'),
  ],
  medium: [
    () => import('./packs/medium-sheet.js'),
    () => import('./packs/medium-fonts.js'),
    () => import('./packs/medium-loose.js'),
  ],
  high: [
    () => import('./packs/high-sheet.js'),
    () => import('./packs/high-fonts.js'),
    () => import('./packs/high-loose.js'),
  ],
};
