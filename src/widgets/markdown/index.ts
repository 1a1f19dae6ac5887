export { escapeMarkdown } from './entities.js';
export { MDPopup, type MDPopupOptions } from './md-popup.js';
export { type LinkCallback, MDTextArea, type MDTextAreaOptions } from './md-text-area.js';
