/** Data URLs by path. Like the skin's art, the sounds travel as a module, which needs no bundler set-up. */
export const sounds = import.meta.glob<string>('./sounds/*.wav', { query: '?inline', import: 'default', eager: true });
