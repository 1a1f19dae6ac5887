import {
  Button,
  ButtonSprite,
  CCLabelBMFont,
  CCNode,
  CCSprite,
  CircleButtonSprite,
  RowLayout,
  TabButtonSprite,
} from 'cocopix';
import { picture } from './_page.js';

await picture(480, 160, (scene) => {
  const disabled = new Button('Locked');
  disabled.setEnabled(false);
  const rows = [
    [
      new Button('Play'),
      new Button('Skip', null, { font: 'bigFont.fnt', background: 'GJ_button_02.png', scale: 0.8 }),
      new Button('Sign up', null, { font: 'chatFont.fnt', background: 'GJ_button_05.png' }),
      new Button('A long caption', null, { width: 110, background: 'GJ_button_06.png' }),
      disabled,
    ],
    [
      new ButtonSprite(new CCSprite('GJ_likesIcon_001.png')),
      new ButtonSprite(new CCSprite('GJ_lock_001.png'), { background: 'GJ_button_04.png' }),
      new CircleButtonSprite('GJ_starsIcon_001.png'),
      new CircleButtonSprite('GJ_likesIcon_001.png', 'pink'),
      new CircleButtonSprite(new CCLabelBMFont('Go', 'bigFont.fnt'), 'blue'),
      new CircleButtonSprite('GJ_lock_001.png', 'dark-purple'),
      new CircleButtonSprite('GJ_deleteIcon_001.png', { color: 'gray', size: 32 }),
      new CircleButtonSprite('GJ_completesIcon_001.png', { color: 'dark-aqua', size: 32 }),
    ],
    [
      new TabButtonSprite('Top', 'selected'),
      new TabButtonSprite('Friends'),
      new TabButtonSprite('Creators this week', { color: 'unselected-dark', width: 140 }),
    ],
  ];
  rows.forEach((children, i) => {
    const row = new CCNode();
    for (const child of children) row.addChild(child);
    row.setLayout(new RowLayout({ gap: 8 }));
    row.setAnchorPoint(0.5, 0.5);
    row.setPosition(240, 130 - i * 52);
    scene.addChild(row);
  });
});
