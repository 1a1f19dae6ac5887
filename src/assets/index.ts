export { CCAnimationCache } from './animation-cache.js';
export { CCAnimation, type CCAnimationFrame } from './animation.js';
export { AssetError, type AssetErrorCode } from './errors.js';
export type { Quality } from './quality.js';
export { CCSpriteFrameCache } from './sprite-frame-cache.js';
export { CCSpriteFrame, type SpriteFrameOptions } from './sprite-frame.js';
export { CCTextureCache } from './texture-cache.js';
export { CCTexture2D } from './texture.js';
