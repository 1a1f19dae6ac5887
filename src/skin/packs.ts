import type { Quality } from '../assets/quality.js';

/** Files by path: images as data URLs, and data files as text. */
export interface Pack {
  readonly images: Record<string, string>;
  readonly data: Record<string, string>;
}

/**
 * The art travels as JavaScript modules, which every bundler, dev server and Node can load with no set-up and which
 * need nothing more of a content security policy. They are imported lazily, so that only one quality is fetched.
 * A quality has three packs of about one size, each under the 500 kB at which bundlers warn.
 * Packs at the same place in each list hold the same art, so one can stand in for another.
 */
export const PACKS: Record<Quality, (() => Promise<Pack>)[]> = {
  low: [
    () => import('./packs/low-sheet.js'),
    () => import('./packs/low-fonts.js'),
    () => import('./packs/low-rest.js'),
  ],
  medium: [
    () => import('./packs/medium-sheet.js'),
    () => import('./packs/medium-fonts.js'),
    () => import('./packs/medium-rest.js'),
  ],
  high: [
    () => import('./packs/high-sheet.js'),
    () => import('./packs/high-fonts.js'),
    () => import('./packs/high-rest.js'),
  ],
};
