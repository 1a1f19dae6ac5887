import { clearHooks } from '../store.js';

/** Goes up whenever text that is already laid out might now come out differently, as when a web font has arrived. */
export let textVersion = 0;

const textListeners = /* @__PURE__ */ new Set<() => void>();

/** Calls `listener` after each change, until assets are cleared. It must not throw. */
export function listenToText(listener: () => void): void {
  clearHooks.add(stopWatching);
  textListeners.add(listener);
}

export function textChanged(): void {
  textVersion++;
  for (const listener of textListeners) listener();
}

/** Adding a font that has already loaded fires no event, so the set's own methods are wrapped. */
const CHANGES = ['add', 'delete'] as const;

let watched: FontFaceSet | undefined;

function stopWatching(): void {
  textListeners.clear();
  if (!watched) return;
  watched.removeEventListener('loadingdone', textChanged);
  for (const name of CHANGES) Reflect.deleteProperty(watched, name);
  watched = undefined;
  textVersion++;
}

/** From now until assets are cleared, each change to the page's fonts counts as a change. */
export function watchPageFonts(): void {
  clearHooks.add(stopWatching);
  const fonts = globalThis.document?.fonts;
  if (watched || !fonts) return;
  watched = fonts;
  fonts.addEventListener('loadingdone', textChanged);
  for (const name of CHANGES) {
    const change = fonts[name].bind(fonts);
    const value = (font: FontFace): unknown => {
      const result = change(font);
      textChanged();
      return result;
    };
    Object.defineProperty(fonts, name, { value, configurable: true, writable: true });
  }
}

let awaited: Promise<unknown> | undefined;

/** Call after measuring, which may have started a download. Safari fires no event when that ends. */
export function awaitPageFonts(): void {
  if (watched?.status === 'loading' && watched.ready !== awaited) void (awaited = watched.ready).then(textChanged);
}
