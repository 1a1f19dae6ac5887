import * as cc from 'cocopix';
import { playEffect } from '../app/sound.js';
import { isCalm } from '../app/save.js';
import { Page } from '../parts/page.js';
import { coinSpin, iconButton, label, lines, mascotFrame, sprite, textButton, well } from '../parts/pieces.js';
import { Screen } from '../parts/screen.js';
import { scrollBox } from '../parts/scroll-box.js';
import { EASINGS, TRANSITIONS } from './catalogue.js';

const { ccp } = cc;
const thereAndBack = (action: cc.CCActionInterval) => cc.CCSequence.create(action, action.reverse());

const ACTIONS: Record<string, () => cc.CCActionInterval> = {
  Move: () => thereAndBack(cc.CCMoveBy.create(0.6, 20, 0)),
  Jump: () => cc.CCJumpBy.create(1.2, ccp(0, 0), 14, 2),
  Bezier: () =>
    cc.CCBezierBy.create(1.2, { controlPoint_1: ccp(70, 20), controlPoint_2: ccp(-70, 20), endPosition: ccp(0, 0) }),
  Scale: () => thereAndBack(cc.CCScaleBy.create(0.6, 1.4)),
  Rotate: () => cc.CCRotateBy.create(1.2, 360),
  Skew: () => thereAndBack(cc.CCSkewBy.create(0.6, 30, 0)),
  Fade: () => thereAndBack(cc.CCFadeOut.create(0.6)),
  Tint: () => thereAndBack(cc.CCTintBy.create(0.6, 0, -200, -200)),
  Blink: () => cc.CCBlink.create(1.2, 2),
  Spawn: () => cc.CCSpawn.create(cc.CCJumpBy.create(0.8, ccp(0, 0), 12), cc.CCRotateBy.create(0.8, 360)),
  Repeat: () => cc.CCRepeat.create(thereAndBack(cc.CCRotateBy.create(0.1, 15)), 5),
  Animate: coinSpin,
};

export default class Actions extends Page {
  constructor() {
    super('Actions', { background: 'GJ_square04.png' });
    this.addTabs({ Actions: actions, Easings: easings, Scenes: transitions, Sound: sounds });
  }
}

/** A tile that plays an action over and over; or, for those who want less motion, when it is tapped. */
function tile(name: string, width: number, actor: cc.CCSprite, x: number, make: () => cc.CCActionInterval): cc.CCNode {
  const face = well(width, 58);
  face.addChildAtPosition(actor, 'bottom-left', ccp(x, 36));
  face.addChildAtPosition(label(name, 0.65, 'chatFont.fnt'), 'bottom', ccp(0, 10));
  let action: cc.CCAction | undefined;
  const play = () => {
    if (!action || action.isDone()) action = actor.runAction(make());
  };
  actor.schedule(() => isCalm() || play(), 0.6);
  return iconButton(face, name, play);
}

function actions(size: cc.CCSize): cc.CCNode {
  const width = size.width > 300 ? 90 : 115;
  const tiles = Object.entries(ACTIONS).map(([name, make], index) =>
    tile(name, width, sprite(name === 'Animate' ? 'coin_01.png' : mascotFrame(index), 0.8), width / 2, make),
  );
  return scrollBox(size, tiles);
}

function easings(size: cc.CCSize): cc.CCNode {
  const tiles = Object.entries(EASINGS).map(([name, Ease], index) =>
    tile(name, 116, sprite(mascotFrame(index % 12), 0.6), 30, () =>
      cc.CCSequence.create(
        new Ease(cc.CCMoveBy.create(1.2, 56, 0)),
        cc.CCDelayTime.create(0.4),
        cc.CCPlace.create(ccp(30, 36)),
      ),
    ),
  );
  return scrollBox(size, tiles);
}

function transitions({ width, height }: cc.CCSize): cc.CCNode {
  const director = cc.CCDirector.get();
  const buttons = Object.entries(TRANSITIONS).map(([name, Transition]) =>
    textButton(name, () => {
      const scene = new Screen(cc.ccc3(240, 100, 35));
      scene.ui.addChildAtPosition(label(name, 1), 'center');
      scene.onBack = () => {
        scene.unscheduleAllSelectors();
        director.popSceneWithTransition(0.6, Transition);
      };
      scene.scheduleOnce(() => scene.onBack(), 1.2);
      director.pushScene(new Transition(0.6, scene));
    }),
  );
  return well(width, height, [lines(width - 16, buttons)]);
}

function sounds({ width, height }: cc.CCSize): cc.CCNode {
  const pitch = cc.Slider.create({ min: 0.5, max: 2, value: 1 }).set({ accessibleName: 'Pitch' });
  const buttons = ['coin', 'success', 'error', 'notify', 'popupOpen', 'popupClose'].map((name) =>
    textButton(name, () => playEffect(`${name}.wav`, pitch.getValue())).set({ sound: null }),
  );
  const control = cc.Column.create({ gap: 4 }, [label('Pitch', 0.6, 'goldFont.fnt'), pitch]);
  return well(width, height, [lines(width - 16, buttons), control], 34);
}
