import title from '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff2?url';
import latin from '@fontsource/nunito/files/nunito-latin-700-normal.woff2?url';
import { ccc3, CCLabelBMFont, defineFont, loadAssets, TextArea } from 'cocopix';
import { translations } from '../../demo/galleries/translations.js';
import { picture } from './_page.js';

await picture(560, 200, async (scene) => {
  const languages = Object.entries(translations);
  const files = languages.map(([name, { font = latin }]) => ({ name, url: font }));
  const stroke = { color: ccc3(30, 20, 60), width: 2.5 };
  const gradient = [ccc3(255, 240, 90), ccc3(255, 130, 0)];
  await loadAssets([...files, { name: 'title', url: title, size: 34, stroke, gradient, shadow: {} }]);
  defineFont('body', { family: files.map(({ name }) => name), size: 11, lineHeight: 17 });

  const heading = CCLabelBMFont.create('Any font, any language', 'title');
  heading.setPosition(280, 172);
  scene.addChild(heading);
  languages.forEach(([, { story }], index) => {
    const area = TextArea.create(story, { font: 'body', width: 250, overflow: 'shrink', maxLines: 2 });
    area.setAnchorPoint(0, 1);
    area.setPosition(16 + 278 * (index % 2), 144 - 46 * Math.floor(index / 2));
    scene.addChild(area);
  });
});
