import {
  Button,
  ButtonSprite,
  CCLabelBMFont,
  CCMenu,
  CCMenuItemLabel,
  CCMenuItemSprite,
  CCMenuItemSpriteExtra,
  CCMenuItemToggler,
  type CCScene,
  CCSprite,
  CircleButtonSprite,
  TabButtonSprite,
} from 'cocopix';
import { put } from './support.js';

/** Buttons and menus. The three menus are at rest, pressed and disabled. */
export function buttons(scene: CCScene): void {
  put(scene, new Button('Play'), 50, 290).setID('subject');
  put(scene, new Button('Skip', null, { font: 'bigFont.fnt', background: 'GJ_button_02.png', scale: 0.8 }), 145, 290);
  put(scene, new Button('Sign up', null, { font: 'chatFont.fnt', background: 'GJ_button_05.png' }), 245, 290);
  put(scene, new Button('A long caption', null, { width: 110, background: 'GJ_button_06.png' }), 380, 290);

  put(scene, new ButtonSprite(new CCSprite('GJ_likesIcon_001.png')), 35, 238);
  put(scene, new CircleButtonSprite('GJ_starsIcon_001.png'), 90, 238);
  put(scene, new CircleButtonSprite(new CCLabelBMFont('Go', 'bigFont.fnt'), 'blue'), 145, 238);
  put(scene, new CircleButtonSprite('GJ_deleteIcon_001.png', { color: 'gray', size: 32 }), 195, 238);
  put(scene, new TabButtonSprite('Top', 'selected'), 280, 238);
  put(scene, new TabButtonSprite('Friends'), 400, 238);

  for (const [row, state] of ['at rest', 'pressed', 'disabled'].entries()) {
    const toggler = CCMenuItemToggler.createWithStandardSprites();
    toggler.toggle(true);
    const items = [
      new Button('Go'),
      new CCMenuItemSpriteExtra('GJ_optionsBtn_001.png'),
      new CCMenuItemSprite('GJ_arrow_01_001.png', 'GJ_arrow_02_001.png', 'GJ_arrow_03_001.png'),
      toggler,
      new CCMenuItemLabel(new CCLabelBMFont('Quit', 'bigFont.fnt')),
    ];
    put(scene, new CCMenu(...items), 240, 172 - row * 66).alignItemsHorizontallyWithPadding(28);
    for (const item of items) {
      if (state === 'pressed') item.selected();
      if (state === 'disabled') item.setEnabled(false);
    }
  }
}
