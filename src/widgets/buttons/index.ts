export { ButtonSprite, type ButtonSpriteOptions } from './button-sprite.js';
export { Button } from './button.js';
export { CircleBaseColor, CircleButtonSprite, type CircleButtonSpriteOptions } from './circle-button-sprite.js';
export { TabBaseColor, TabButtonSprite, type TabButtonSpriteOptions } from './tab-button-sprite.js';
