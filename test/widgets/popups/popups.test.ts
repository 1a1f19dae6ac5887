import { CCNode, CCScene, CCTransitionFade, createQuickPopup, FLAlertLayer, getTheme, Popup, setTheme } from 'cocopix';
import { expect, test } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const arrive = () => stage.step(0.5, 3);

test('an alert springs in from a tenth of its size over a dim, also in a paused game', () => {
  stage.director.pause();
  const alert = FLAlertLayer.create('Title', 'Text', 'OK');
  expect(alert.getParent()).toBeNull();
  alert.show();
  expect([alert.mainLayer.getScale(), alert.getOpacity(), alert.getZOrder()]).toEqual([0.1, 0, 105]);
  stage.step(0.15, 2);
  expect(alert.mainLayer.getScale()).toBeCloseTo(0.1 + 0.9 * (1 + 2 ** -3));
  arrive();
  expect([alert.mainLayer.getScale(), alert.getOpacity(), alert.mainLayer.getContentWidth()]).toEqual([1, 150, 300]);
});

test('one that was closed half way in comes back whole', () => {
  const popup = Popup.create(200, 100).show();
  stage.step(0.01, 2);
  popup.close();
  popup.show();
  arrive();
  expect([popup.mainLayer.getScale(), popup.getOpacity(), popup.isOpen()]).toEqual([1, 105, true]);
});

test('a double tap answers once, and a callback that throws still closes it', () => {
  const answers: boolean[] = [];
  const alert = createQuickPopup('Title', 'Text', 'No', 'Yes', (_alert, isSecond) => {
    answers.push(isSecond);
    alert.button1.activate();
    throw new Error('oops');
  });
  arrive();
  const yes = centreOf(alert.button2);
  stage.tap(yes);
  stage.tap(yes);
  alert.button2!.activate();
  expect([answers, alert.isOpen(), stage.takeErrors().length]).toEqual([[true], false, 1]);
});

test.each([
  [undefined, [false]],
  ['second', [true]],
  ['cancel', []],
] as const)('with escape: %s the back key answers %j', (escape, wanted) => {
  const answers: boolean[] = [];
  const alert = FLAlertLayer.create('Title', 'Text', 'No', 'Yes', {
    escape,
    onAnswer: (second) => answers.push(second),
  });
  alert.show().keyBackClicked();
  expect([answers, alert.isOpen()]).toEqual([wanted, false]);
});

test('a coroutine can ask and wait, and removing its node closes the question', () => {
  const node = CCNode.create();
  const [first, second] = [FLAlertLayer.create('1', '', 'No', 'Yes'), Popup.create(100, 100)];
  let answer;
  stage.scene.addChild(node);
  node.runTask(function* () {
    answer = yield* first.ask();
    yield* second.ask();
  });
  arrive();
  stage.tap(centreOf(first.button2));
  stage.step();
  expect([answer, second.isOpen()]).toEqual([true, true]);
  node.removeFromParent();
  stage.step();
  expect(second.isOpen()).toBe(false);
});

test("a popup's task finishes with what close is given, and is cancelled with its scene", () => {
  const popups = [0, 1, 2].map(() => new Popup<string>(100, 100));
  const tasks = popups.map((popup) => popup.ask());
  stage.step();
  popups[0].close('chosen');
  popups[1].closeButton.activate();
  stage.director.replaceScene(CCScene.create());
  stage.step();
  expect(tasks.map((task) => [task.isFinished(), task.getFinishedValue()])).toEqual([
    [true, 'chosen'],
    [true, undefined],
    [false, undefined],
  ]);
  expect(tasks[2].isCancelled()).toBe(true);
});

test('onClose may refuse', () => {
  class Stubborn extends Popup {
    tries = 0;
    override onClose() {
      if (++this.tries > 1) super.onClose();
    }
  }
  const popup = Stubborn.create(200, 100, { title: 'A title that is far too long for this panel' }).show();
  arrive();
  expect(popup.querySelector('title')!.getScaledContentWidth()).toBeCloseTo(150);
  stage.tap(centreOf(popup.closeButton));
  expect(popup.isOpen()).toBe(true);
  popup.keyBackClicked();
  expect(popup.isOpen()).toBe(false);
});

test('a popup shown while the next scene is built lands on that scene, and an older one stays behind', () => {
  const old = Popup.create(100, 100).show();
  stage.step();
  const [early, closed] = [Popup.create(100, 100).show(), Popup.create(100, 100).show()];
  const answer = early.ask();
  closed.close();
  const next = CCScene.create();
  stage.director.replaceScene(CCTransitionFade.create(0.5, next));
  const late = Popup.create(100, 100).show();
  arrive();
  expect(next.getChildren().map((child) => [early, late].indexOf(child as Popup))).toEqual([0, 1]);
  expect([old.isRunning(), closed.getParent(), answer.isPending()]).toEqual([false, null, true]);
});

test('popups stay centred when the window changes', () => {
  const alert = FLAlertLayer.create('Title', 'Text').show();
  arrive();
  stage.director.setDesignResolutionSize(900, 600);
  expect([alert.getContentSize(), centreOf(alert.mainLayer)]).toEqual([
    { width: 900, height: 600 },
    { x: 450, y: 300 },
  ]);
});

test('the theme gives later widgets other fonts, and refuses what it does not know', () => {
  setTheme({ titleFont: 'bigFont.fnt' });
  expect(FLAlertLayer.create('Title', 'Text').titleLabel.getFntFile()).toBe('bigFont.fnt');
  expect(() => setTheme({ bodyFont: 'x.fnt', colour: 'red' } as never)).toThrow('A theme has no "colour"');
  expect(getTheme().bodyFont).toBe('chatFont.fnt');
});
