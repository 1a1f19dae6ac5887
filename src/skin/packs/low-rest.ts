export const images = import.meta.glob<string>(
  ['../art/*.png', '!../art/{bigFont,chatFont,GJ_GameSheet03}*', '!../art/*hd.*'],
  { query: '?inline', import: 'default', eager: true },
);
export const data = import.meta.glob<string>('../art/goldFont.fnt', { query: '?raw', import: 'default', eager: true });
