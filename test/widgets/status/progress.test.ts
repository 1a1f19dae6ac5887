import { CCNode, Err, LoadingSpinner, ProgressBar, Task } from 'cocopix';
import { expect, test } from 'vitest';
import { useStage } from '../../support/stage.js';
import { byHand } from './support.js';

const stage = useStage({ skin: true });

function addBar() {
  const bar = new ProgressBar();
  stage.scene.addChild(bar);
  return bar;
}

test('a bar clamps, and says 100% only at the end', () => {
  const bar = new ProgressBar({ showLabel: true });
  const says = (percent) => (bar.updateProgress(percent), bar.label.getString());
  expect([-5, 0.29 * 100, 99.9, 140].map(says)).toEqual(['0%', '29%', '99%', '100%']);
  bar.setPrecision(2);
  expect(says(12.3456)).toBe('12.34%');
  expect(() => bar.updateProgress(NaN)).toThrow('ProgressBar: the progress must be a finite number');
  expect(() => bar.setPrecision(-1)).toThrow('the precision');
});

test('a bar follows fractions, counts and loads, and fills at the end', () => {
  const bar = addBar();
  const { task, progress, finish } = byHand();
  expect(bar.follow(task)).toBe(task);
  const after = (value) => (progress(value), stage.step(), bar.getProgress());
  expect(
    [0.25, { done: 1, total: 2 }, { fraction: 0.75, done: 0, total: 1 }, { done: 0, total: 0 }].map(after),
  ).toEqual([25, 50, 75, 75]);
  finish(1);
  stage.step();
  expect(bar.getProgress()).toBe(100);
});

test('a later task replaces an earlier one, and an Err does not fill the bar', () => {
  const bar = addBar();
  const [first, second] = [byHand(), byHand()];
  bar.follow(first.task);
  bar.follow(second.task, (percent) => percent / 100);
  first.finish(1);
  second.progress(40);
  stage.step();
  second.finish(Err('no'));
  stage.step();
  expect(bar.getProgress()).toBe(40);
});

test('a bar does not hide a failure that nobody else handles', () => {
  addBar().follow(Task.failed(new Error('Disk full')));
  stage.step(1 / 60, 2);
  expect(stage.takeErrors()).toHaveLength(1);
});

test('a spinner turns once a second, also while paused and after being shown or added again', () => {
  const spinner = new LoadingSpinner();
  stage.scene.addChild(spinner);
  for (const cleanup of [true, false]) {
    spinner.removeFromParent(cleanup);
    stage.scene.addChild(spinner);
    spinner.setVisible(true);
  }
  spinner.cleanup();
  stage.director.pause();
  stage.step(0.05, 5);
  expect(spinner.sprite.getRotation()).toBeCloseTo(90);
});

test('a spinner under a hidden node causes no draws', () => {
  const parent = new CCNode();
  parent.addChild(new LoadingSpinner());
  parent.setVisible(false);
  stage.scene.addChild(parent);
  stage.step();
  const { draws } = stage.director.$engine;
  stage.step(0.1, 3);
  expect(stage.director.$engine.draws).toBe(draws);
});
