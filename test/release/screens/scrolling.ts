import {
  Button,
  ccc4,
  CCLabelBMFont,
  CCLayerColor,
  CCScale9Sprite,
  type CCScene,
  ListView,
  PagedLayer,
  Scrollbar,
  ScrollLayer,
} from 'cocopix';
import { put } from './support.js';

/** A list and a scroll layer that are scrolled to between two rows, and the second of four pages. */
export function scrolling(scene: CCScene): void {
  const names = Array.from({ length: 40 }, (_, index) => `Level ${index + 1}`);
  const list = put(scene, new ListView(names, { width: 200, height: 140 }), 15, 170);
  list.scrollToIndex(24, { align: 'center' });
  scene.addChild(new Scrollbar(list));

  put(scene, new CCLayerColor(ccc4(0, 0, 0, 90), 190, 140), 255, 170);
  const layer = put(scene, new ScrollLayer({ width: 190, height: 140 }), 255, 170);
  layer.contentLayer.setContentSize(190, 320);
  for (let i = 0; i < 8; i++) put(layer.contentLayer, new Button(`Row ${i + 1}`), 95, 300 - i * 40);
  layer.scrollTo(62);
  scene.addChild(new Scrollbar(layer));

  const pages = ['Sky Steps', 'Night Run', 'Low Orbit', 'Last Leap'].map((name) => {
    const card = new CCScale9Sprite('GJ_square02.png');
    card.setContentSize(230, 90);
    card.addChildAtPosition(new CCLabelBMFont(name, 'bigFont.fnt'), 'center');
    return card;
  });
  put(scene, new PagedLayer(pages, { width: 400, height: 150, page: 1 }), 40, 5);
}
