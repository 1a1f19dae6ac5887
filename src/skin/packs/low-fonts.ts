export const images = import.meta.glob<string>(['../art/*Font.png'], {
  query: '?inline',
  import: 'default',
  eager: true,
});
export const data = import.meta.glob<string>('../art/*Font.fnt', { query: '?raw', import: 'default', eager: true });
