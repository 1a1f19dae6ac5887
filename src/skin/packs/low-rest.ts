export const images = import.meta.glob<string>(['../webp/*.webp', '!../webp/{bigFont,chatFont,GJ_GameSheet03}*'], {
  query: '?inline',
  import: 'default',
  eager: true,
});
export const data = import.meta.glob<string>('../art/goldFont.fnt', { query: '?raw', import: 'default', eager: true });
