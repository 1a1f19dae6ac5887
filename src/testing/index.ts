import '../diagnostics/node-navigator.js';
