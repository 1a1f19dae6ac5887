import { ccc3, CCLabelBMFont, CCLayerColor } from 'cocopix';
import { picture } from './_page.js';

await picture(440, 140, (scene) => {
  [0, 0.5, 1].forEach((anchor, i) => {
    const [x, y] = [50 + 170 * i, 80];
    const box = CCLayerColor.create(ccc3(110, 210, 255), 70, 44);
    box.ignoreAnchorPointForPosition(false);
    box.setAnchorPoint(anchor, anchor);
    const dot = CCLayerColor.create(ccc3(255, 220, 40), 8, 8);
    const label = CCLabelBMFont.create(`anchor (${anchor}, ${anchor})`, 'chatFont.fnt');
    box.setPosition(x, y);
    dot.setPosition(x - 4, y - 4);
    label.setPosition(x + 35 - 70 * anchor, 18);
    for (const node of [box, dot, label]) scene.addChild(node);
  });
});
