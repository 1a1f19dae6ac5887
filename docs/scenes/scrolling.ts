import { ListView, Scrollbar } from 'cocopix';
import { picture } from './_page.js';

await picture(320, 170, (scene) => {
  const names = Array.from({ length: 100_000 }, (_, index) => `Level ${index + 1}`);
  const list = ListView.create(names, { width: 260, height: 140 });
  list.setPosition(24, 15);
  list.scrollToIndex(41_999, { align: 'center' });
  scene.addChild(list);
  scene.addChild(Scrollbar.create(list));
});
