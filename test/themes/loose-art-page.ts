// Another game's screens in that game's own art, dressed through the theme alone. No default skin is loaded.
import * as cc from 'cocopix';

const { ccc3, ccc4, ccp } = cc;
const [INK, PINK, WHITE] = [ccc3(44, 19, 108), ccc3(233, 30, 99), ccc3(255, 255, 255)];
const FILES = ['button-large', 'button-small'].flatMap((name) => [name, `${name}-hover`, `${name}-press`]);
FILES.push('rounded-rectangle', 'star', 'icon-back', 'icon-info', 'icon-settings');

const states = (name, more = {}, held = more) => ({
  normal: { picture: `${name}.png`, ...more },
  hover: { picture: `${name}-hover.png`, ...more },
  pressed: { picture: `${name}-press.png`, ...held },
});
const small = (icon) => states('button-small', { icon, iconOffset: ccp(0, 2.5) }, { icon, iconOffset: ccp(0, 0) });
const rounded = (tint, scale?) => ({ picture: 'rounded-rectangle.png', tint, scale, borders: 34 });

const THEME = {
  titleFont: 'bold sans-serif',
  buttonFont: 'bold sans-serif',
  labelFont: 'bold sans-serif',
  bodyFont: 'sans-serif',
  text: { textColor: WHITE, fontSize: 14 },
  button: {
    normal: 'button-large.png',
    hover: 'button-large-hover.png',
    pressed: 'button-large-press.png',
    height: 48,
    minWidth: 120,
    padding: ccp(22, 8),
    fontSize: 17,
    textColor: INK,
    textOffset: { normal: ccp(0, 5), pressed: ccp(0, 1.5) },
  },
  circleButton: {
    ...states('button-small'),
    size: 44,
    iconSize: 16,
    iconOffset: { normal: ccp(0, 3), pressed: ccp(0, 0.5) },
  },
  checkBox: {
    ...states('button-small'),
    selected: small({ picture: 'star.png', scale: 0.36 }),
    size: 28,
    fontSize: 14,
  },
  slider: {
    groove: rounded(ccc3(20, 8, 56)),
    bar: rounded(PINK),
    thumb: 'star.png',
    grooveHeight: 12,
    barHeight: 8,
    thumbSize: 30,
    width: 170,
  },
  popup: {
    background: rounded(ccc3(74, 44, 150), 0.5),
    backdropColor: ccc4(10, 2, 37, 150),
    backdropBlur: 4,
    entrance: { offset: ccp(0, 300), duration: 0.3 },
    exit: 'slide',
    titleSize: 20,
    titleInset: 24,
    titleColor: ccc3(255, 213, 121),
    closeButton: small('icon-back.png'),
    closeButtonSize: 30,
    closeButtonAnchor: 'top-left',
    closeButtonOffset: ccp(28, -25),
    variants: {
      result: { closeButton: null, closeOnTapOutside: true, background: rounded(WHITE, 0.5), titleColor: INK },
    },
  },
} satisfies Partial<cc.Theme>;

function line(layout, ...children) {
  const node = cc.CCNode.create();
  for (const child of children) node.addChild(child);
  node.setAnchorPoint(0.5, 0.5);
  node.setLayout(layout.setAutoGrowAxis(0));
  return node;
}
const column = (...children) => line(cc.ColumnLayout.create({ gap: 10, axisReverse: true }), ...children);
const row = (...children) => line(cc.RowLayout.create({ gap: 10 }), ...children);

function settings() {
  const content = column(
    row(cc.TextArea.create('Music'), cc.Slider.create({ value: 0.7 })),
    row(cc.CheckBox.create('Hints', null, { checked: true }), cc.CheckBox.create('Fast')),
    cc.Button.create('Done', () => popup.close()),
  );
  const popup = cc.Popup.create({ title: 'Settings', content }).show();
}

function result() {
  const score = cc.TextArea.create('12,450 points');
  score.setTheme({ text: { textColor: INK } });
  const stars = row(...[40, 56, 40].map((height) => new cc.ArtSprite('star.png', height)));
  const content = column(
    stars,
    score,
    cc.Button.create('Play again', () => popup.close()),
  );
  const popup = cc.Popup.create({ title: 'Level cleared', variant: 'result', content }).show();
}

function iconButton(icon, name, callback) {
  const button = cc.Button.create(cc.CircleButtonSprite.create(icon), callback);
  button.setAccessibleName(name);
  return button;
}

export async function start() {
  const director = await cc.CCDirector.create({
    parent: document.body,
    backgroundColor: ccc3(120, 80, 190),
    autoStart: false,
  });
  await cc.loadAssets(
    FILES.map((name) => `/loose-art/${name}.png`),
    { suffixes: [] },
  );
  cc.setTheme(THEME);
  const scene = cc.CCScene.create();
  scene.addChildAtPosition(column(cc.Button.create('Play', result), cc.Button.create('Daily challenge')), 'center');
  scene.addChildAtPosition(iconButton('icon-settings.png', 'Settings', settings), 'top-right', ccp(-34, -30));
  scene.addChildAtPosition(iconButton('icon-info.png', 'About', null), 'top-left', ccp(34, -30));
  director.runWithScene(scene);
  director.step(0);
}
