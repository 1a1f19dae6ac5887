import { CCLabelBMFont, CCSprite, CCSpriteFrameCache, limitNodeSize } from 'cocopix';
import { picture } from './_page.js';

const files = Object.keys(import.meta.glob(['../../src/skin/art/*.png', '!**/*{hd,Font,Sheet03}.png']));
const [COLUMNS, WIDTH, HEIGHT] = [8, 80, 42];

await picture(COLUMNS * WIDTH, 9 * HEIGHT + 6, (scene) => {
  const names = [...CCSpriteFrameCache.get().getSpriteFrameNames(), ...files.map((file) => file.split('/').at(-1)!)];
  names.forEach((name, index) => {
    const [x, y] = [((index % COLUMNS) + 0.5) * WIDTH, (8 - Math.floor(index / COLUMNS)) * HEIGHT];
    const sprite = new CCSprite(name);
    limitNodeSize(sprite, { width: 70, height: 30 }, 1, 0);
    sprite.setPosition(x, y + 28);
    const label = CCLabelBMFont.create(name.replace('.png', ''), 'chatFont.fnt');
    label.limitLabelWidth(WIDTH - 3, 0.46, 0);
    label.setPosition(x, y + 8);
    scene.addChild(sprite);
    scene.addChild(label);
  });
});
