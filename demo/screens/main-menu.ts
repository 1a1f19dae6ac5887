import {
  ccc3,
  CCJumpBy,
  type CCNode,
  ccp,
  CCRotateBy,
  CCSpawn,
  CircleButtonSprite,
  Column,
  createQuickPopup,
  Row,
} from 'cocopix';
import { go } from '../app/navigation.js';
import { fitToWindow, isPortrait } from '../app/orientation.js';
import { isCalm } from '../app/save.js';
import { iconButton, label, mascotFrame, sourceButton, sprite } from '../parts/pieces.js';
import { Screen } from '../parts/screen.js';

const GALLERIES = [
  ['Shop', 'hat_crown.png', 'dark-aqua'],
  ['Widgets', 'GJ_checkOn_001.png', 'pink'],
  ['Actions', 'GJ_starsIcon_001.png', 'cyan'],
  ['Tasks', 'GJ_completesIcon_001.png', 'dark-purple'],
  ['Fonts', undefined, 'green'],
  ['Sheets', 'icon_03.png', 'blue'],
] as const;

export default class MainMenu extends Screen {
  constructor() {
    super(ccc3(40, 125, 255));

    const logo = sprite('cocopix_logo_001.png');
    const buttons = Row.create({ gap: 20 }, [
      iconButton(sprite('GJ_profileButton_001.png', 1.25), 'Open profile', () => go('profile')),
      iconButton(sprite('GJ_playBtn2_001.png', 1.35), 'Play', () => go('levels')),
      iconButton(sprite('GJ_optionsBtn_001.png', 1.25), 'Open settings', () => go('settings')),
    ]);
    const galleries = Row.create(GALLERIES.map(galleryButton));
    const about = iconButton(sprite('GJ_infoIcon_001.png', 1.3), 'About', showAbout);
    this.ui.addChildAtPosition(about, 'top-left', ccp(24, -24));
    this.ui.addChildAtPosition(sourceButton(), 'top-right', ccp(-24, -24));
    for (const node of [logo, buttons, galleries]) this.ui.addChild(node);

    const mascots = [0, 1, 2, 3].map((index) => this.#addMascot(index));
    fitToWindow(this, (window) => {
      const { width, height } = this.ui.getContentSize();
      logo.setPosition(width / 2, height * 0.8);
      buttons.setPosition(width / 2, height * 0.53);
      galleries.set({ position: ccp(width / 2, height * 0.12), scale: Math.min(1, width / 372) });
      const shares = isPortrait() ? [0.14, 0.38, 0.62, 0.86] : [0.07, 0.18, 0.82, 0.93];
      shares.forEach((share, index) => mascots[index]!.setPositionX(window.width * share));
    });
  }

  #addMascot(index: number): CCNode {
    const mascot = sprite(mascotFrame(index * 3)).set({ positionY: 15 });
    mascot.schedule(
      () => {
        if (!isCalm())
          mascot.runAction(CCSpawn.create(CCJumpBy.create(0.6, ccp(0, 0), 40), CCRotateBy.create(0.6, 360)));
      },
      1.4 + index * 0.45,
    );
    this.backdrop.floor.addChild(mascot);
    return mascot;
  }
}

function galleryButton([name, icon, color]: (typeof GALLERIES)[number]): CCNode {
  const circle = CircleButtonSprite.create(icon ?? label('Aa', 1), { color, scale: 0.85 });
  const face = Column.create({ width: 61 }, [circle, label(name, 0.4)]);
  return iconButton(face, `Open ${name}`, () => go(name.toLowerCase()));
}

function showAbout(): void {
  const text = 'All of this is made with <cg>cocopix</c>. The <cj>blue button</c> on each screen shows its code.';
  createQuickPopup('About', text, 'OK', 'Inspect', async (_alert, wantsInspector) => {
    if (wantsInspector) (await import('cocopix/devtools')).openInspector();
  });
}
