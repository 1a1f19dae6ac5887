import { CCMenu, CCMenuItem, FLAlertLayer } from 'cocopix';
import { expect, test } from 'vitest';
import { explainTouch, whyUntouchable } from '../../src/widgets/explain-touch.js';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });

test('says who gets a touch, and why an item does not', () => {
  const [lower, upper] = [new CCMenuItem(), new CCMenuItem()];
  for (const item of [lower, upper]) item.setContentSize(40, 40);
  stage.scene.addChild(new CCMenu(lower, upper));
  const point = centreOf(upper);
  expect(explainTouch(point).receiver).toBe(upper);
  expect(whyUntouchable(upper, point)).toBeUndefined();
  expect(whyUntouchable(lower, point)).toMatch(/swallows/);
  expect(whyUntouchable(upper, { x: 0, y: 0 })).toMatch(/outside its box/);
  upper.setEnabled(false);
  expect(whyUntouchable(upper, point)).toBe('it is disabled');
  upper.setVisible(false);
  expect(whyUntouchable(upper, point)).toBe('it is hidden');
  FLAlertLayer.create('Title', 'Text', 'OK').show();
  expect(whyUntouchable(lower, point)).toBe('it is covered by CCScene > FLAlertLayer');
});
