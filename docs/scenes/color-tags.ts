import { ccc3, CCLayerColor, escapeTags, TextArea } from 'cocopix';
import { picture } from './_page.js';

await picture(340, 56, (scene) => {
  const tags = Array.from('abcdfgjloprsy_', (letter) => `<c${letter}>${escapeTags(`<c${letter}>`)}</c>`);
  scene.addChild(CCLayerColor.create(ccc3(16, 32, 84)));
  scene.addChildAtPosition(TextArea.create(tags.join('  '), { width: 310, alignment: 'center' }), 'center');
});
