export const images = import.meta.glob<string>(['../art/*-uhd.png', '!../art/*Font*', '!../art/GJ_GameSheet03*'], {
  query: '?inline',
  import: 'default',
  eager: true,
});
