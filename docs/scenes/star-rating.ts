import { ccc3, CCSprite, Control } from 'cocopix';
import { picture } from './_page.js';

await picture(200, 60, (scene) => {
  const rating = new Control();
  rating.setContentSize(150, 30);
  for (let i = 0; i < 5; i++) {
    const star = new CCSprite('GJ_starsIcon_001.png');
    if (i >= 3) star.setColor(ccc3(70, 70, 70));
    rating.addChildAtPosition(star, 'left', { x: 15 + 30 * i, y: 0 });
  }
  scene.addChildAtPosition(rating, 'center');
  rating.focus();
});
