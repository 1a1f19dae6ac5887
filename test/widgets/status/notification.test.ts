import { Button, CCDirector, CCScene, CCSprite, CCTransitionFade, Err, LoadingSpinner, Notification } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';
import { byHand } from './support.js';

const stage = useStage({ skin: true });
const wait = (seconds) => stage.step(0.05, Math.round(seconds / 0.05));
const overlay = () => stage.director.$engine.switcher.getOverlay('toast');
const shows = (toast: Notification, frame) =>
  (toast.getIcon() as CCSprite).isFrameDisplayed(new CCSprite(frame).displayFrame()!);

test('toasts fade in, stay, fade out and take turns, also while paused', () => {
  stage.director.pause();
  const [first, second] = [new Notification('One', 'info', 2).show(), new Notification('Two').show()];
  const opacities = [0, 0.15, 0.15, 2, 0.5].map((seconds) => (wait(seconds), first.getOpacity()));
  expect(opacities).toEqual([0, 128, 255, 255, expect.closeTo(127.5, -0.1)]);
  expect([centreOf(first), second.isRunning()]).toEqual([{ x: expect.closeTo(240), y: expect.closeTo(80) }, false]);
  wait(0.5);
  expect([first.isActive(), second.isRunning()]).toEqual([false, true]);
  wait(2.4);
  expect(overlay()).toBeUndefined();
  first.show().show();
  wait(0.3);
  expect(first.getOpacity()).toBe(255);
  wait(3.1);
  expect(overlay()).toBeUndefined();
});

test('a toast stays through changes of scene, and takes no touches', () => {
  const toast = new Notification('Saved', { time: 0 }).show();
  const [next, tapped] = [new CCScene(), vi.fn()];
  const button = new Button('OK', tapped);
  button.setPosition(centreOf(toast));
  next.addChild(button);
  stage.director.replaceScene(new CCTransitionFade(0.5, next));
  wait(9);
  stage.tap(centreOf(toast));
  expect([toast.isRunning(), toast.getOpacity(), tapped.mock.calls.length]).toEqual([true, 255, 1]);
  toast.hide();
  wait(1.05);
  expect(toast.isActive()).toBe(false);
});

test('cancelling or removing one lets the next show', () => {
  const toasts = ['A', 'B', 'C', 'D', 'E'].map((text) => new Notification(text).show());
  toasts[1].cancel();
  toasts[2].hide();
  toasts[0].cancel();
  toasts[3].removeFromParent();
  expect(toasts.map((toast) => toast.isActive())).toEqual([false, false, false, false, true]);
  expect(toasts[4].isRunning()).toBe(true);
});

test.each(['word '.repeat(40), 'x'.repeat(300), 'word '.repeat(2000), 'line\n'.repeat(60)])(
  'long text %# fits the window',
  (text) => {
    const toast = new Notification('', 'error').show();
    toast.setString(text);
    for (const [part, outer] of [
      [toast, stage.scene],
      [toast.label, toast],
    ]) {
      const { x, y, width, height } = part.boundingBox();
      expect(
        Math.min(x, y, outer.getContentWidth() - x - width, outer.getContentHeight() - y - height),
      ).toBeGreaterThan(5);
    }
  },
);

test('a toast follows a task from spinner to success', () => {
  const { task, progress, finish } = byHand();
  const toast = new Notification('Saving');
  toast.follow(task, { progress: (count) => `Saving ${count}`, success: (name) => `Saved ${String(name)}` });
  progress(3);
  wait(10);
  expect([toast.getString(), toast.getIcon() instanceof LoadingSpinner, toast.getOpacity()]).toEqual([
    'Saving 3',
    true,
    255,
  ]);
  finish('Sky');
  wait(0.5);
  expect([toast.getString(), shows(toast, 'statusSuccess_001.png')]).toEqual(['Saved Sky', true]);
  wait(1.6);
  expect(toast.isActive()).toBe(false);
});

test.each([(finish) => finish.fail(new Error('<cr>Full</c>')), (finish) => finish(Err('<cr>Full</c>'))])(
  'failure %# shows as an error, in plain text',
  (end) => {
    const { task, finish } = byHand();
    const toast = new Notification('Saving');
    toast.follow(task);
    end(finish);
    wait(4);
    expect([toast.getString(), shows(toast, 'statusError_001.png')]).toEqual(['<cr>Full</c>', true]);
    wait(1.5);
    expect(toast.isActive()).toBe(false);
  },
);

test('a cancelled task fades its toast, and one that ends while its toast waits is shown in turn', () => {
  const [first, second] = [byHand(), byHand()];
  const [a, b] = [new Notification('A'), new Notification('B')];
  a.follow(first.task);
  b.follow(second.task, { success: 'Done' });
  second.finish(1);
  wait(1);
  first.task.cancel();
  wait(1.2);
  expect([a.isActive(), b.isRunning(), b.getString()]).toEqual([false, true, 'Done']);
});

test('nothing is left after the director is destroyed, and a toast can show under the next', async () => {
  const tasks = [byHand().task, byHand().task];
  const toasts = tasks.map((task) => {
    const toast = new Notification('Saving');
    toast.follow(task);
    return toast;
  });
  stage.director.destroy();
  expect(toasts.map((toast) => toast.isActive() || toast.getParent() !== null)).toEqual([false, false]);
  expect(() => toasts[0].show()).toThrow('director');
  stage.director = await CCDirector.create({ autoStart: false });
  stage.step();
  expect([overlay(), ...tasks.map((task) => task.isCancelled())]).toEqual([undefined, true, true]);
  expect(toasts[1].show().isRunning()).toBe(true);
});

test('a wrong icon or time is refused', () => {
  expect(() => new Notification('A', 'ok' as never)).toThrow('one of none, loading, success');
  expect(() => new Notification('A', { time: -1 })).toThrow('the time');
});
