export { type AlertOptions, createQuickPopup, FLAlertLayer } from './alert-layer.js';
export { Popup, type PopupOptions } from './popup.js';
