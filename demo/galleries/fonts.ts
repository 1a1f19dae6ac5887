import latin from '@fontsource/nunito/files/nunito-latin-700-normal.woff2?url';
import {
  Button,
  ccc3,
  CCDirector,
  CCLabelBMFont,
  type CCNode,
  ccp,
  type CCSize,
  CheckBox,
  defineFont,
  loadAssets,
  LoadingSpinner,
  Notification,
  Slider,
  TextArea,
  TextInput,
} from 'cocopix';
import { isPortrait } from '../app/orientation.js';
import { Page } from '../parts/page.js';
import { well } from '../parts/pieces.js';
import { type Translation, translations } from './translations.js';

const MARGIN = 12;

export default class Fonts extends Page {
  constructor() {
    super('Fonts and languages');
    // An upright phone has room only for the languages' codes.
    const tabs = Object.entries(translations).map(([name, words]) => [
      isPortrait() ? words.code : name,
      (size: CCSize) => page(name, words, size),
    ]);
    this.addTabs(Object.fromEntries(tabs));
  }

  override onExit(): void {
    super.onExit();
    CCDirector.get().setDirection('ltr');
  }
}

/** Fetches only the font that this language needs. */
function page(language: string, words: Translation, { width, height }: CCSize): CCNode {
  const spinner = LoadingSpinner.create();
  const box = well(width, height, [spinner]);
  const files = [{ name: 'latin', url: latin }, ...(words.font ? [{ name: language, url: words.font }] : [])];
  box.listen(loadAssets(files), {
    onResult() {
      const family = files.map(({ name }) => name);
      const stroke = { color: ccc3(40, 20, 10), width: 1.5 };
      defineFont('heading', {
        family,
        size: 22,
        stroke,
        gradient: [ccc3(255, 245, 130), ccc3(255, 160, 20)],
        shadow: {},
      });
      defineFont('caption', { family, size: 17, stroke });
      defineFont('prose', { family, size: 13, lineHeight: 20 });
      CCDirector.get().setDirection(words.direction);
      spinner.removeFromParent();
      fill(box, words);
    },
    onFailed(error) {
      spinner.removeFromParent();
      Notification.create(error.message, { icon: 'error' }).show();
    },
  });
  return box;
}

function fill(box: CCNode, words: Translation): void {
  const room = box.getContentWidth() - 2 * MARGIN;
  const half = room / 2 - 6;
  const foot = isPortrait() ? 20 : 0;
  // With 'start' and 'end', the offset and the child's anchor point turn round in a right-to-left language.
  const add = (id: string, node: CCNode, side: 'start' | 'end', y: number): void => {
    const isStart = side === 'start';
    node.setID(id);
    const anchor = `${y < 0 ? 'top' : 'bottom'}-${side}` as const;
    box.addChildAtPosition(node, anchor, ccp(isStart ? MARGIN : -MARGIN, y), ccp(isStart ? 0 : 1, y < 0 ? 1 : 0.5));
  };

  add('heading', CCLabelBMFont.create(words.title, 'heading', room).set({ overflow: 'shrink' }), 'start', -8);
  add(
    'story',
    TextArea.create(words.story, { font: 'prose', width: room, scale: isPortrait() ? 1.4 : 1 }),
    'start',
    -42,
  );

  add(
    'music',
    CheckBox.create(words.music, null, { font: 'caption', checked: true, maxWidth: half, labelScale: 0.85 }),
    'start',
    96 + foot,
  );
  add('volume', Slider.create({ value: 0.7, width: half }).set({ accessibleName: words.music }), 'end', 96 + foot);
  add('name', TextInput.create(half, words.name, { font: 'prose' }), 'start', 56 + foot);
  const greet = () => Notification.create(words.title, { font: 'caption', icon: 'success' }).show();
  add('start', Button.create(words.start, greet, { font: 'caption', width: half, height: 30 }), 'end', 56 + foot);

  const hint = CCLabelBMFont.create(words.hint, 'prose', room);
  hint.set({ overflow: 'ellipsis', maxLines: isPortrait() ? 2 : 1, color: ccc3(255, 225, 180) });
  add('hint', hint, 'start', 20 + foot / 2);
}
