export type { CCTouchDispatcher } from './touch-dispatcher.js';
