export const images = import.meta.glob<string>(['../art/*Font-uhd.png'], {
  query: '?inline',
  import: 'default',
  eager: true,
});
export const data = import.meta.glob<string>('../art/*Font-uhd.fnt', { query: '?raw', import: 'default', eager: true });
