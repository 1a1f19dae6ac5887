import * as cocopix from 'cocopix';
import { expect, test } from 'vitest';
import recorded from '../support/cocos-2.2.3.json' with { type: 'json' };
import { stateOf, useActions } from './support.js';

type Recipe = [string, ...unknown[]];

const { stage, node } = useActions();
const BYTES = new Set(['r', 'g', 'b', 'opacity']);

function build([name, ...args]: Recipe): cocopix.CCAction {
  const values = args.map((arg) => (Array.isArray(arg) ? build(arg as Recipe) : arg));
  return name === 'reverse' ? (values[0] as cocopix.CCAction).reverse() : cocopix[name].create(...values);
}

const cases = recorded.actions.map((each, index) => ({ ...each, index, name: JSON.stringify(each.run).slice(0, 50) }));

function compare({ start, run, ticks }: (typeof cases)[number], adapt = (actions: cocopix.CCAction[]) => actions) {
  const nodes = [false, true].map((isClone) => {
    const target = node();
    target.setPosition(start.position[0], start.position[1]);
    target.setScale(start.scale);
    target.setRotation(start.rotation);
    target.setOpacity(start.opacity);
    target.setColor(start.color[0], start.color[1], start.color[2]);
    const actions = (run as Recipe[]).map(build).map((action) => (isClone ? action.clone() : action));
    for (const action of adapt(actions)) target.runAction(action);
    return target;
  });
  const before = stateOf(nodes[0]);
  expect(Object.keys(before)).toEqual(expect.arrayContaining(Object.keys(ticks)));
  for (let tick = 0; tick < 24; tick++) {
    stage.step(0.1);
    const state = stateOf(nodes[0]);
    for (const [key, value] of Object.entries(state)) {
      const wanted = ticks[key === 'rotationY' ? 'rotation' : key]?.[tick] ?? before[key];
      expect(Math.abs(value - wanted), `${key} at tick ${tick}`).toBeLessThanOrEqual(BYTES.has(key) ? 1 : 0.01);
    }
    expect(stateOf(nodes[1])).toEqual(state);
  }
  expect(nodes[0].numberOfRunningActions()).toBe(0);
}

/** In this recording the jump stands still for the frame in which the move beside it ends. Ours loses no frame. */
const STALLED = cases[49];

test.each(cases.filter((each) => each !== STALLED))(
  'case $index matches Cocos2d, and so does its clone: $name',
  (each) => {
    expect(() => compare(each)).not.toThrow();
  },
);

test('case 49 differs from Cocos2d, and only by the frame that its second action loses there', () => {
  class Stalling extends cocopix.CCSpeed {
    #tick = 0;
    override step(dt: number): void {
      if (this.#tick++ !== 7) super.step(dt);
    }
  }
  expect(() => compare(STALLED)).toThrow('x at tick 7');
  compare(STALLED, ([move, jump]) => [move, new Stalling(jump, 1)]);
});
