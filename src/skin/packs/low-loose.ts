export const images = import.meta.glob<string>(
  ['../art/*.png', '!../art/*Font*', '!../art/GJ_GameSheet03*', '!../art/*hd.*'],
  { query: '?inline', import: 'default', eager: true },
);
