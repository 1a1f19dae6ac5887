import { CCScene, CCTransitionFade, FLAlertLayer, Popup, SceneManager, Task, TextInput } from 'cocopix';
import { describe, expect, test } from 'vitest';
import { centreOf, useStage } from '../support/stage.js';
import { addTo } from './support.js';

const stage = useStage({ skin: true });
const arrive = () => stage.step(0.5, 4);
const replace = (scene = new CCScene()) => (stage.director.replaceScene(scene), scene);
const slowly = (scene) => CCTransitionFade.create(0.5, scene);

const ENDS = {
  close: (popup) => popup.close(),
  removal: (popup) => popup.removeFromParent(),
  'a call of cleanup': (popup) => popup.cleanup(),
  'the removal of its parent': (popup) => popup.getParent().removeFromParent(),
  'a change of scene': () => replace(),
  'a transition': () => replace(slowly(new CCScene())),
  'cancelling its question': (popup) => popup.ask().cancel(),
};

describe.each(Object.entries(ENDS))('after %s', (_name, end) => {
  test('a popup is closed, has no parent and no question, and opens again', () => {
    const alert = FLAlertLayer.create('Paused', '').show(addTo(stage.scene));
    const first = alert.ask();
    stage.step();
    end(alert);
    arrive();
    expect([alert.isOpen(), alert.getParent(), first.isCancelled()]).toEqual([false, null, true]);
    const second = alert.ask();
    arrive();
    expect([alert.isRunning(), alert.mainLayer.getScale()]).toEqual([true, 1]);
    stage.tap(centreOf(alert.button1));
    expect([second.getFinishedValue(), alert.isOpen()]).toEqual([false, false]);
  });

  test('a popup that is shown again at once stays open', () => {
    const alert = FLAlertLayer.create('Paused', '').show(addTo(stage.scene));
    const first = alert.ask();
    stage.step();
    end(alert);
    const second = alert.ask();
    arrive();
    expect([first.isCancelled(), second.isPending()]).toEqual([true, true]);
    expect(alert.getParent()).toBe(stage.director.getRunningScene());
  });
});

test('a popup on a covered scene, or one that was taken off without cleanup, is brought back with its question', () => {
  const popup = new Popup(100, 100);
  const question = popup.ask();
  stage.step();
  stage.director.pushScene(new CCScene());
  stage.step();
  expect([popup.ask(), popup.isRunning()]).toEqual([question, true]);
  popup.removeFromParent(false);
  expect([popup.show().isRunning(), question.isPending()]).toEqual([true, true]);
});

test('a popup that is kept across scenes follows them while it is open, and stays closed once answered', () => {
  const alert = FLAlertLayer.create('Hello', '');
  SceneManager.get().keepAcrossScenes(alert.show());
  stage.step();
  const next = replace();
  arrive();
  expect(alert.getParent()).toBe(next);
  stage.tap(centreOf(alert.button1));
  replace();
  arrive();
  expect([alert.isOpen(), alert.getParent()]).toEqual([false, null]);
});

test('a popup may be closed in an onExit while the director is destroyed, and other questions are cancelled', () => {
  const [closed, other] = [FLAlertLayer.create('1', ''), new Popup(100, 100)];
  const questions = [closed.ask(), other.ask()];
  stage.step();
  stage.scene.onExit = () => [closed.close(), CCScene.prototype.onExit.call(stage.scene)];
  stage.director.destroy();
  other.close();
  expect([questions.map((task) => task.isCancelled()), other.isOpen()]).toEqual([[true, true], false]);
});

test('a popup that closes itself in its own onExit is cleaned up', async () => {
  const popup = new Popup(100, 100).show();
  stage.step();
  popup.onExit = () => [popup.close(), Popup.prototype.onExit.call(popup)];
  stage.director.pushScene(new CCScene());
  stage.step();
  expect([popup.isOpen(), popup.mainLayer.getAbortSignal().aborted]).toEqual([false, true]);
  await expect(popup.wait(Task.immediate())).rejects.toMatchObject({ code: 'task-cancelled' });
});

test.each(['show', 'ask'])('an alert may %s itself in its own onAnswer', (how) => {
  const results = [] as unknown[];
  const onAnswer = () => results.push(results.length === 0 && alert[how]());
  const alert = FLAlertLayer.create('Again', '', 'No', 'Yes', { onAnswer });
  const first = alert.ask();
  arrive();
  stage.tap(centreOf(alert.button2));
  arrive();
  expect([first.getFinishedValue(), alert.isRunning()]).toEqual([true, true]);
  const second = alert.ask();
  expect(results[0]).toBe(how === 'ask' ? second : alert);
  stage.tap(centreOf(alert.button1));
  expect([second.getFinishedValue(), alert.isOpen(), results.length]).toEqual([false, false, 2]);
});

describe("a constructor's focus()", () => {
  class Form extends Popup {
    field = new TextInput(100);
    constructor() {
      super(200, 100);
      this.mainLayer.addChildAtPosition(this.field, 'center');
      this.field.focus();
    }
  }

  test.each([
    ['right after replaceScene', (show) => [replace(), show()]],
    ['right after a transition is asked for', (show) => [replace(slowly(new CCScene())), show()]],
    ['right before replaceScene', (show) => [show(), replace()]],
    ['between two changes', (show) => [replace(), show(), replace(slowly(new CCScene()))]],
  ])('works in a popup that is shown %s', (_name, run) => {
    let form;
    run(() => (form = new Form().show()));
    arrive();
    expect(form.field.isFocused()).toBe(true);
  });

  test('is forgotten when the popup closes', () => {
    const form = new Form().show();
    form.close();
    form.show();
    arrive();
    expect(form.field.isFocused()).toBe(false);
  });
});
