import { existsSync } from 'node:fs';
import { CCNode } from 'cocopix';
import { describe, expect, test } from 'vitest';
import { expectBoxes, recordBoxes } from './boxes.js';
import { FAILURES, IS_RECORDING, nudge, RECORDS, SCREEN_NAMES, useScreens } from './screens.js';

const show = useScreens();

test.each(SCREEN_NAMES)('the nodes of the %s screen have the released boxes', (name) => {
  const { scene } = show(name);
  if (IS_RECORDING) recordBoxes(name, scene);
  expectBoxes(name, scene);
});

describe('the comparison of boxes fails', () => {
  test.each<[string, (node: CCNode) => void, string]>([
    ['moves by a point', nudge, '(Button) was ['],
    ['is hidden', (node) => node.setVisible(false), 'and hidden'],
    ['loses its children', (node) => node.removeAllChildren(), 'is gone'],
    ['gains a child', (node) => node.addChild(new CCNode()), 'is new'],
  ])('when a widget %s', (_, disturb, message) => {
    const { scene, subject } = show('buttons');
    disturb(subject);
    expect(() => expectBoxes('buttons', scene, 'on-purpose')).toThrow(message);
    expect(existsSync(`${FAILURES}/on-purpose.json`)).toBe(true);
  });

  test('when there is no record, and does not make one', () => {
    expect(() => expectBoxes('unrecorded', show('alert').scene)).toThrow('unrecorded.json');
    expect(existsSync(`${RECORDS}/unrecorded.json`)).toBe(false);
  });
});
