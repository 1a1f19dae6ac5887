import type { SpriteSheetData } from '../../formats/types.js';
import type { Asset } from '../asset.js';
import type { Settings } from './options.js';

/** A source that is on its way, as a font of the same load sees it when it looks for its page. */
export interface Sibling {
  readonly name: string;
  /** What its data file says, once that is read. Undefined if it is no sheet, or has failed. */
  readonly sheet: Promise<SpriteSheetData | undefined>;
  readonly asset: Promise<Asset | undefined>;
}

/** Each call of `loadAssets` has its own settings, so they tell which sources came together. */
const all = /* @__PURE__ */ new WeakMap<Settings, Sibling[]>();

export function siblingsOf(settings: Settings): Sibling[] {
  if (!all.has(settings)) all.set(settings, []);
  return all.get(settings)!;
}
