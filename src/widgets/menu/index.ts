export { CCMenuItemLabel } from './menu-item-label.js';
export { CCMenuItemSpriteExtra } from './menu-item-sprite-extra.js';
export { CCMenuItemSprite } from './menu-item-sprite.js';
export { CCMenuItemToggler, type ToggleCallback } from './menu-item-toggler.js';
export { CCMenuItem, type MenuCallback } from './menu-item.js';
export { CCMenu } from './menu.js';
