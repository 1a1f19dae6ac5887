export const images = import.meta.glob<string>('../webp/GJ_GameSheet03.webp', {
  query: '?inline',
  import: 'default',
  eager: true,
});
export const data = import.meta.glob<string>('../art/GJ_GameSheet03.plist', {
  query: '?raw',
  import: 'default',
  eager: true,
});
