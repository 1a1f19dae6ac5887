export { ButtonSprite, type ButtonSpriteOptions } from './button-sprite.js';
export { Button } from './button.js';
