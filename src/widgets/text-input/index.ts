export { CommonFilter, type TextFilter } from './filters.js';
export type { KeyboardHints, TextInputOptions } from './options.js';
export { TextInput } from './text-input.js';
