import {
  ButtonSprite,
  CCLabelBMFont,
  CCMenu,
  CCMenuItemLabel,
  CCMenuItemSpriteExtra,
  CCMenuItemToggler,
} from 'cocopix';
import { picture } from './_page.js';

await picture(340, 80, (scene) => {
  const toggler = CCMenuItemToggler.createWithStandardSprites();
  toggler.toggle(true);
  const menu = CCMenu.create(
    CCMenuItemSpriteExtra.create('GJ_optionsBtn_001.png'),
    CCMenuItemSpriteExtra.create(ButtonSprite.create('Play')),
    toggler,
    CCMenuItemLabel.create(CCLabelBMFont.create('Quit', 'bigFont.fnt')),
  );
  menu.alignItemsHorizontallyWithPadding(20);
  scene.addChild(menu);
});
