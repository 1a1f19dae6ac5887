import { CCNode, ccp, PagedLayer, ProgressBar } from 'cocopix';
import { type Level, levels } from '../app/levels.js';
import { go, goBack } from '../app/navigation.js';
import { fitToWindow, isPortrait } from '../app/orientation.js';
import { saved } from '../app/save.js';
import { coin, iconButton, label, mascotFrame, sourceButton, sprite, well } from '../parts/pieces.js';
import { Screen } from '../parts/screen.js';

/** The page to come back to after a game. */
let lastPage = 0;

export default class LevelSelect extends Screen {
  constructor() {
    super(levels[lastPage]!.color);
    const pages = PagedLayer.create([], {
      loop: true,
      onPageChange: (page) => {
        lastPage = page;
        this.backdrop.tintTo(levels[page]!.color);
      },
    });
    pages.setID('pages');
    this.ui.addChild(pages);
    fitToWindow(this, () => {
      pages.setContentSize(this.ui.getContentSize());
      pages.setPages(levels.map(levelPage), lastPage);
    });
    this.ui.addChildAtPosition(
      iconButton(sprite('GJ_arrow_03_001.png', 0.85), 'Back', goBack),
      'top-left',
      ccp(24, -24),
    );
    this.ui.addChildAtPosition(sourceButton(), 'top-right', ccp(-24, -24));
  }
}

function levelPage(level: Level, index: number): CCNode {
  const width = isPortrait() ? 210 : 320;
  const total = level.heights.length;
  const best = Math.min(saved.best[index] ?? 0, total);

  const card = well(width, 120);
  const name = label(level.name, 1);
  name.limitLabelWidth(width - 30, 1);
  card.addChildAtPosition(name, 'top', ccp(0, -30));
  card.addChildAtPosition(sprite('GJ_playBtn2_001.png', 0.75), 'bottom', ccp(0, 38));
  card.addChildAtPosition(sprite(mascotFrame(saved.mascot)), 'bottom', ccp(-62, 38));
  card.addChildAtPosition(coin(), 'bottom', ccp(62, 38));

  const page = CCNode.create();
  page.setContentSize(width, 220);
  page.addChildAtPosition(
    iconButton(card, `Play ${level.name}`, () => go(level.path)),
    'top',
    ccp(0, -60),
  );
  page.addChildAtPosition(label(`Best: ${best} of ${total} coins`, 0.5), 'bottom', ccp(0, 80));
  const bar = ProgressBar.create({ style: 'solid', width, progress: (100 * best) / total, showLabel: true });
  page.addChildAtPosition(bar, 'bottom', ccp(0, 56));
  return page;
}
