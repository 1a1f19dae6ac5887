import { ccc3, CCLabelBMFont, CCLabelTTF } from 'cocopix';
import { picture } from './_page.js';

await picture(560, 130, (scene) => {
  ['bigFont.fnt', 'goldFont.fnt', 'chatFont.fnt'].forEach((font, row) => {
    const label = CCLabelBMFont.create('Hello Привет مرحبا', font);
    label.setAnchorPoint(0, 0.5);
    label.setPosition(16, 102 - row * 38);
    scene.addChild(label);
  });
  const title = CCLabelTTF.create('CCLabelTTF', 'serif', 26);
  title.setFontWeight('bold');
  title.setFontFillColor(ccc3(255, 220, 65));
  title.enableStroke(ccc3(60, 20, 0), 2);
  title.setPosition(440, 100);
  const text = 'Any font of the system or the page, wrapped and centred.';
  const body = CCLabelTTF.create(text, 'sans-serif', 14, { width: 190, height: 0 });
  body.setPosition(440, 48);
  scene.addChild(title);
  scene.addChild(body);
});
