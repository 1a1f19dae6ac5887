// Small parts that several screens use.
import {
  ArtPanel,
  Button,
  CCAnimate,
  CCAnimation,
  ccc3,
  CCLabelBMFont,
  CCNode,
  CCRepeatForever,
  CCSprite,
  CCSpriteFrameCache,
  CircleButtonSprite,
  RowLayout,
} from 'cocopix';
import { currentPath, go } from '../app/navigation.js';
import { isCalm } from '../app/save.js';

export function label(text: string, scale: number, font = 'bigFont.fnt'): CCLabelBMFont {
  const node = CCLabelBMFont.create(text, font);
  node.setScale(scale);
  return node;
}

export function sprite(name: string, scale = 1): CCSprite {
  const node = new CCSprite(name);
  node.setScale(scale);
  return node;
}

/** A small button with a caption. Its ID is the caption in lower case, with hyphens. */
export function textButton(caption: string, onTap: () => unknown, background = 'GJ_button_01.png'): Button {
  const button = Button.create(caption, onTap, { scale: 0.6, height: 28, background });
  button.setID(caption.toLowerCase().replaceAll(' ', '-'));
  return button;
}

/** A button with only a picture. `name` is what a screen reader says, and gives the ID. */
export function iconButton(picture: CCNode, name: string, onTap: () => unknown): Button {
  const button = Button.create(picture, onTap);
  button.setID(name.toLowerCase().replaceAll(' ', '-'));
  button.setAccessibleName(name);
  return button;
}

export function sourceButton(): Button {
  const picture = CircleButtonSprite.create(label('</>', 1), { color: 'blue', size: 34 });
  return iconButton(picture, 'View source', () => go(currentPath() ? `${currentPath()}/source` : 'source'));
}

/** A rounded inset: dark in the default look, and else like the theme's panel for Markdown. */
class Well extends ArtPanel {
  constructor() {
    super();
    this.onThemeChanged();
  }

  protected override onThemeChanged(): void {
    this.setArt(
      this.getTheme().markdown?.background ?? {
        picture: 'square02b_small.png',
        scale: 1,
        tint: ccc3(0, 0, 0),
        opacity: 80,
      },
    );
  }
}

export function well(width: number, height: number): CCNode {
  const panel = new Well();
  panel.setContentSize(width, height);
  const node = CCNode.create();
  node.setContentSize(width, height);
  node.setAnchorPoint(0.5, 0.5);
  node.addChildAtPosition(panel, 'center');
  return node;
}

/** Nodes side by side at their own scale, wrapping at `width`. */
export function row(width: number, children: CCNode[], gap = 8): CCNode {
  const node = CCNode.create();
  node.setAnchorPoint(0.5, 0.5);
  node.setContentWidth(width);
  for (const child of children) node.addChild(child);
  node.setLayout(RowLayout.create({ gap, autoScale: false, growCrossAxis: true }));
  return node;
}

export function mascotFrame(index: number): string {
  return `icon_${String(index + 1).padStart(2, '0')}.png`;
}

export function coinSpin(): CCAnimate {
  const frames = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => CCSpriteFrameCache.get().spriteFrameByName(`coin_0${n}.png`)!);
  return CCAnimate.create(CCAnimation.createWithSpriteFrames(frames, 0.09));
}

export function coin(scale = 1): CCSprite {
  const node = sprite('coin_01.png', scale);
  if (!isCalm()) node.runAction(CCRepeatForever.create(coinSpin()));
  return node;
}
