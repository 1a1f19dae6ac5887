export const images = import.meta.glob<string>('../webp/{big,chat}Font.webp', {
  query: '?inline',
  import: 'default',
  eager: true,
});
export const data = import.meta.glob<string>('../art/{big,chat}Font.fnt', {
  query: '?raw',
  import: 'default',
  eager: true,
});
