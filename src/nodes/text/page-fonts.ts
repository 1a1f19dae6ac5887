const listeners = /* @__PURE__ */ new Set<() => void>();

function tellAll(): void {
  for (const listener of listeners) listener();
}

/** Adding a font that has already loaded fires no event, so the set's own methods are wrapped while anything listens. */
const CHANGES = ['add', 'delete'] as const;

/** Calls `listener`, which must not throw, when the page's fonts have changed. Returns a function that stops it. */
export function watchPageFonts(listener: () => void): () => void {
  const { fonts } = document;
  if (listeners.size === 0) {
    fonts.addEventListener('loadingdone', tellAll);
    for (const name of CHANGES) {
      const change = fonts[name].bind(fonts);
      const value = (font: FontFace): unknown => {
        const result = change(font);
        tellAll();
        return result;
      };
      Object.defineProperty(fonts, name, { value, configurable: true, writable: true });
    }
  }
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    fonts.removeEventListener('loadingdone', tellAll);
    for (const name of CHANGES) Reflect.deleteProperty(fonts, name);
  };
}
