import { ScrollLayer, Slider, type SliderOptions } from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });

/** From 0 to 200 over 200 points. */
function make(options: SliderOptions = {}, parent = stage.scene) {
  const heard: string[] = [];
  const slider = new Slider({
    max: 200,
    step: 1,
    value: 100,
    onChange: (value) => heard.push(`change ${value}`),
    onCommit: (value) => heard.push(`commit ${value}`),
    ...options,
  });
  parent.addChildAtPosition(slider, 'center');
  stage.step();
  const middle = centreOf(slider);
  return { slider, heard, at: (value, dy = 0) => ({ x: middle.x + value - 100, y: middle.y + dy }) };
}

test('a drag keeps its grip on the thumb, stops at the ends, and commits once', () => {
  const { slider, heard, at } = make();
  stage.down(at(110));
  expect([heard, slider.isDragging()]).toEqual([[], true]);
  stage.move(at(130, 80));
  stage.move(at(300));
  stage.up(at(320));
  expect([heard, slider.isDragging()]).toEqual([['change 120', 'change 200', 'commit 200'], false]);
});

test('a tap on the track moves the thumb there, and one on the thumb says nothing', () => {
  const { heard, at } = make({ step: 25 });
  stage.tap(at(100));
  stage.tap(at(30));
  stage.tap(at(170, 40));
  expect(heard).toEqual(['change 25', 'commit 25']);
});

test('code changes it in silence, and the thumb stays in the box', () => {
  const { slider, heard } = make();
  slider.setValue(-5);
  expect(slider.getThumb().boundingBox().x).toBe(0);
  slider.setRange(-50, -10, 0);
  expect([slider.getValue(), slider.getThumb().boundingBox().x + 30, heard]).toEqual([
    -10,
    slider.getContentWidth(),
    [],
  ]);
});

test.each<[string, (slider: Slider) => void]>([
  ['cancelled', () => stage.cancel()],
  ['disabled', (slider) => slider.setEnabled(false)],
  ['hidden', (slider) => slider.setVisible(false)],
  ['cleaned up', (slider) => slider.cleanup()],
  ['removed', (slider) => slider.removeFromParent()],
])('a drag that is %s keeps its value, commits it, and is over', (_, end) => {
  const { slider, heard, at } = make();
  const idle = slider.getThumb().displayFrame();
  stage.down(at(100));
  stage.move(at(120));
  expect(slider.getThumb().displayFrame()).not.toBe(idle);
  end(slider);
  stage.up(at(150));
  expect(heard).toEqual(['change 120', 'commit 120']);
  expect(slider.getThumb().displayFrame()).toBe(idle);
});

test('a second finger does nothing', () => {
  const { heard, at } = make();
  stage.down(at(100), 0);
  stage.down(at(10), 1);
  stage.up(at(20), 1);
  stage.up(at(105), 0);
  expect(heard).toEqual(['change 105', 'commit 105']);
});

test('a callback that throws is reported, and the drag goes on', () => {
  const { heard, at } = make({ onChange: () => JSON.parse('{') });
  stage.down(at(10));
  stage.up(at(20));
  expect([stage.takeErrors().length, heard]).toEqual([2, ['commit 20']]);
});

test('in a scroller, a drag across the track scrolls, while the thumb and a drag along it are its own', () => {
  const scroller = new ScrollLayer({ width: 480, height: 320 });
  scroller.contentLayer.setContentSize(480, 500);
  stage.scene.addChild(scroller);
  const { slider, heard, at } = make({}, scroller.contentLayer as never);
  const { y } = centreOf(slider);
  const drag = (...points) => points.forEach((point, i) => (i === 0 ? stage.down(point) : stage.move(point)));
  drag(at(100), at(100, 30), at(110, 60));
  stage.up(at(110, 60));
  drag(at(20), at(25, 1), at(30, 60));
  stage.up(at(30, 60));
  stage.tap(at(180));
  expect(heard.splice(0)).toEqual([
    'change 110',
    'commit 110',
    'change 25',
    'change 30',
    'commit 30',
    'change 180',
    'commit 180',
  ]);
  expect(centreOf(slider).y).toBe(y);
  drag(at(20), at(21, 30), at(22, 60));
  expect(heard).toEqual([]);
  expect(centreOf(slider).y).toBeGreaterThan(y + 20);
});

test('adjust steps as a player would, and reaches both ends', () => {
  const { slider, heard } = make({ max: 1, step: 0.3, value: 0.6 });
  for (const steps of [1, 1, 1, -1, -9]) slider.adjust(steps);
  expect(heard).toEqual([0.9, 1, 0.9, 0].flatMap((value) => [`change ${value}`, `commit ${value}`]));
  const smooth = new Slider();
  for (let i = 0; i < 3; i++) smooth.adjust(1);
  smooth.setEnabled(false);
  smooth.adjust(1);
  expect(smooth.getValue()).toBe(0.15);
});

test('every value is the nearest clean step or end', () => {
  const slider = new Slider();
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(whole(-500, 500), whole(0, 900), whole(1, 200), whole(-9000, 19_000), (min, span, step, wish) => {
      slider.setRange(min / 100, (min + span) / 100, step / 100);
      slider.setValue(wish / 1000);
      const all = Array.from({ length: Math.ceil(span / step) + 1 }, (_, i) => (min + Math.min(span, i * step)) / 100);
      expect(all).toContain(slider.getValue());
      const nearest = Math.min(...all.map((value) => Math.abs(value - wish / 1000)));
      expect(Math.abs(slider.getValue() - wish / 1000)).toBeCloseTo(nearest, 9);
    }),
    { seed: 6, numRuns: 300 },
  );
});

test('bad numbers are refused', () => {
  expect(() => new Slider({ min: 2 })).toThrow('Slider: max must be at least min, 2, not 1');
  expect(() => new Slider({ step: -1 })).toThrow('the step');
  expect(() => new Slider().setValue(NaN)).toThrow('the value must be a finite number');
});
