import { type CCNode, ccp, Column, PagedLayer, ProgressBar, Row } from 'cocopix';
import { type Level, levels } from '../app/levels.js';
import { go, goBack } from '../app/navigation.js';
import { fitToWindow, isPortrait } from '../app/orientation.js';
import { saved } from '../app/save.js';
import { mascot } from '../parts/mascot.js';
import { coin, iconButton, label, sourceButton, sprite, well } from '../parts/pieces.js';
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
    }).set({ id: 'pages' });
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

  const name = label(level.name, 1);
  name.limitLabelWidth(width - 30, 1);
  const icons = Row.create({ gap: 18 }, [mascot(), sprite('GJ_playBtn2_001.png', 0.75), coin()]);
  const card = well(width, 120, [Row.create({ height: 40 }, [name]), icons], 3);
  return Column.create({ height: 220, gap: 6 }, [
    iconButton(card, `Play ${level.name}`, () => go(level.path)),
    Row.create({ padding: { top: 6 } }, [label(`Best: ${best} of ${total} coins`, 0.5)]),
    ProgressBar.create({ style: 'solid', width, progress: (100 * best) / total, showLabel: true }),
  ]);
}
