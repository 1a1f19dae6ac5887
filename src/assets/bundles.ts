import type { Outcome } from './loading/load-sources.js';
import type { Settings } from './loading/options.js';
import { clearHooks } from './store.js';

/** A bundle as it was last loaded. */
export interface LoadedBundle {
  readonly settings: Settings;
  readonly outcomes: readonly Outcome[];
}

export const loadedBundles = /* @__PURE__ */ new Map<string, LoadedBundle>();

function forgetBundles(): void {
  loadedBundles.clear();
}

export function noteBundle(name: string, bundle: LoadedBundle): void {
  clearHooks.add(forgetBundles);
  loadedBundles.set(name, bundle);
}
