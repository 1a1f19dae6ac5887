// Small parts that several screens use.
import {
  Button,
  CCAnimate,
  CCAnimation,
  ccc3,
  CCLabelBMFont,
  type CCNode,
  CCRepeatForever,
  CCSprite,
  CCSpriteFrameCache,
  CircleButtonSprite,
  Column,
  Row,
} from 'cocopix';
import { frame } from 'virtual:cocopix';
import { currentPath, go } from '../app/navigation.js';
import { isCalm } from '../app/save.js';

export function label(text: string, scale: number, font = 'bigFont.fnt'): CCLabelBMFont {
  return CCLabelBMFont.create(text, font).set({ scale });
}

export function sprite(name: string, scale = 1): CCSprite {
  return new CCSprite(name).set({ scale });
}

const idOf = (name: string) => name.toLowerCase().replaceAll(' ', '-');

/** A small button with a caption. Its ID is the caption in lower case, with hyphens. */
export function textButton(caption: string, onTap: () => unknown, background = 'GJ_button_01.png'): Button {
  return Button.create(caption, onTap, { scale: 0.6, height: 28, background }).set({ id: idOf(caption) });
}

/** A button with only a picture. `name` is what a screen reader says, and gives the ID. */
export function iconButton(picture: CCNode, name: string, onTap: () => unknown): Button {
  return Button.create(picture, onTap).set({ id: idOf(name), accessibleName: name });
}

export function sourceButton(): Button {
  const picture = CircleButtonSprite.create(label('</>', 1), { color: 'blue', size: 34 });
  return iconButton(picture, 'View source', () => go(currentPath() ? `${currentPath()}/source` : 'source'));
}

const DARK_INSET = { picture: 'square02b_small.png', scale: 1, tint: ccc3(0, 0, 0), opacity: 80 };

/** A rounded inset: dark in the default look, and else like the theme's panel for Markdown. */
class Well extends Column {
  protected override onThemeChanged(): void {
    this.setBackground(this.getTheme().markdown?.background ?? DARK_INSET);
  }
}

/** An inset with a column of `children` in its middle. */
export function well(width: number, height: number, children: CCNode[] = [], gap = 0): Column {
  return new Well({ width, height, gap, justify: 'center', background: DARK_INSET }, children);
}

/** Nodes side by side in centred lines, which wrap at `width`. */
export function lines(width: number, children: CCNode[], gap = 8): Row {
  return Row.create({ width, gap, wrap: true, justify: 'center' }, children);
}

export function mascotFrame(index: number): string {
  return `icon_${String(index + 1).padStart(2, '0')}.png`;
}

export function coinSpin(): CCAnimate {
  const frames = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => CCSpriteFrameCache.get().spriteFrameByName(`coin_0${n}.png`)!);
  return CCAnimate.create(CCAnimation.createWithSpriteFrames(frames, 0.09));
}

export function coin(scale = 1): CCSprite {
  const node = sprite(frame('coin_01.png'), scale);
  if (!isCalm()) node.runAction(CCRepeatForever.create(coinSpin()));
  return node;
}
