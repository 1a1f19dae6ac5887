export type { BlendMode } from './blend.js';
export type { FrameSource } from './frame-source.js';
export { CCLayerColor } from './layer-color.js';
export { CCScale9Sprite } from './scale9-sprite.js';
export { CCSprite } from './sprite.js';
