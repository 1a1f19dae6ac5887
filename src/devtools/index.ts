import '../diagnostics/node-navigator.js';

export { type Inspector, openInspector } from './inspector.js';
