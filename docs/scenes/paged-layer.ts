import { CCLabelBMFont, CCScale9Sprite, PagedLayer } from 'cocopix';
import { picture } from './_page.js';

await picture(360, 150, (scene) => {
  const pages = ['Sky Steps', 'Night Run', 'Low Orbit', 'Last Leap'].map((name) => {
    const card = CCScale9Sprite.create('GJ_square02.png');
    card.setContentSize(230, 90);
    card.addChildAtPosition(CCLabelBMFont.create(name, 'bigFont.fnt'), 'center');
    return card;
  });
  scene.addChild(PagedLayer.create(pages, { page: 1, loop: true }));
});
