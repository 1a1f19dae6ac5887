export { limitNodeSize } from './parts.js';
export { getTheme, setTheme, type Theme } from './theme.js';
