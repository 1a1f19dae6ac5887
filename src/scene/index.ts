export { Anchor, AnchorLayout, AnchorLayoutOptions } from './anchor-layout.js';
export type { KeyDetails, StandardTouchDelegate, TargetedTouchDelegate } from './delegates.js';
export { CCLayer, type TouchMode } from './layer.js';
export { CCNode } from './node.js';
export { SafeAreaNode } from './safe-area-node.js';
export { CCScene } from './scene.js';
export type { CCScheduler } from './scheduler.js';
export type { TimerCallback } from './timer-list.js';
export type { CCTouch } from './touch.js';
