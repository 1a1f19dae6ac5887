export { escapeTags } from './color-tags.js';
export { TextArea, type TextAreaOptions } from './text-area.js';
