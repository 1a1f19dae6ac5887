// One Arabic line three times, 100 pixels apart: in the page's own text, and in each kind of label.
import url from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import { CCDirector, CCLabelBMFont, CCLabelTTF, CCScene } from 'cocopix';

const TEXT = 'في لديك بيت مرحبا';

document.fonts.add(await new FontFace('Arabic', `url(${url})`).load());
const director = await CCDirector.create({ designSize: { width: 720, height: 480 } });
const style = 'position: absolute; left: 20px; top: 0; font: 40px/100px Arabic; color: white';
document.body.appendChild(Object.assign(document.createElement('div'), { textContent: TEXT, style }));
const scene = CCScene.create();
const label = CCLabelBMFont.create(TEXT, 'Arabic');
label.setScale(2);
[label, CCLabelTTF.create(TEXT, 'Arabic', 40)].forEach((each, i) => {
  each.setAnchorPoint(0, 0.5);
  each.setPosition(20, 330 - 100 * i);
  scene.addChild(each);
});
director.runWithScene(scene);
