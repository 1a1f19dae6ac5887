import * as cc from 'cocopix';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stateOf, useActions } from './support.js';

/** Makes a new action each time, so that a clone can be compared with an independent twin. */
type Maker = () => cc.CCActionInterval;

const { stage, node, start } = useActions();
const SETTINGS = { seed: 4, numRuns: 150 };
const EASINGS = ['', 'Sine', 'Exponential', 'Elastic', 'Bounce', 'Back'].flatMap((family) =>
  ['In', 'Out', 'InOut'].map((end) => `CCEase${family}${end}`),
);

const seconds = fc.integer({ min: 0, max: 30 }).map((n) => n / 100);
const amount = fc.integer({ min: -300, max: 300 }).map((n) => n / 7);
const point = fc.record({ x: amount, y: amount });
const steps = fc.array(
  fc.integer({ min: 5, max: 250 }).map((n) => n / 1000),
  { minLength: 1, maxLength: 5 },
);

function maker(name: string, ...args: fc.Arbitrary<unknown>[]): fc.Arbitrary<Maker> {
  const make = (arg: unknown): unknown =>
    Array.isArray(arg) ? arg.map(make) : typeof arg === 'function' ? arg() : arg;
  return fc.tuple(...args).map((values) =>
    Object.assign(() => cc[name].create(...values.map(make)), {
      [fc.toStringMethod]: () => name + fc.stringify(values),
    }),
  );
}

const motion = fc.oneof(
  maker('CCMoveBy', seconds, point),
  maker('CCJumpBy', seconds, point, amount, fc.nat(3)),
  maker('CCBezierBy', seconds, fc.record({ controlPoint_1: point, controlPoint_2: point, endPosition: point })),
  maker('CCDelayTime', seconds),
);
const factor = fc.integer({ min: 8, max: 12 }).map((n) => n / 10);
const shape = fc.oneof(
  maker('CCRotateBy', seconds, amount, amount),
  maker('CCScaleBy', seconds, factor, factor),
  maker('CCSkewBy', seconds, amount, amount),
);

/** Only moves add up, so no more than one branch of a spawn has anything else. */
function tree(leaf: fc.Arbitrary<Maker>, depth: number): fc.Arbitrary<Maker> {
  if (depth === 0) return leaf;
  const inner = tree(leaf, depth - 1);
  return fc.oneof(
    leaf,
    maker('CCSequence', fc.array(inner, { maxLength: 3 })),
    maker('CCSpawn', inner, tree(motion, depth - 1)),
    maker('CCRepeat', inner, fc.nat(3)),
    fc.constantFrom(...EASINGS).chain((name) => maker(name, inner)),
  );
}
const relative = tree(fc.oneof(motion, shape), 3);

function play(action: cc.CCAction, sizes: number[], target = node()): cc.CCNode {
  start(action, target);
  for (let i = 0; target.numberOfRunningActions() > 0; i++) stage.step(sizes[i % sizes.length]);
  return target;
}

function expectClose(actual: Record<string, number>, wanted: Record<string, number>): void {
  for (const key of Object.keys(wanted)) expect(actual[key], `${key}`).toBeCloseTo(wanted[key], 6);
}

test('the reverse of an action undoes it', () => {
  fc.assert(
    fc.property(relative, steps, (make, sizes) => {
      const action = make();
      expect(action.reverse().getDuration()).toBeCloseTo(action.getDuration(), 9);
      const target = play(action.reverse(), sizes, play(action, sizes));
      expectClose(stateOf(target), stateOf(new cc.CCNode()));
    }),
    SETTINGS,
  );
});

test('an action ends in the same state at any step size, and again when it is run a second time', () => {
  fc.assert(
    fc.property(relative, steps, (make, sizes) => {
      const action = make();
      const first = stateOf(play(action, sizes));
      expectClose(stateOf(play(action, [0.25])), first);
      expect(first).toEqual(stateOf(play(make(), sizes)));
    }),
    SETTINGS,
  );
});

test('a clone, even of a running action, does the same on every frame', () => {
  fc.assert(
    fc.property(relative, (make) => {
      const original = make().setTag(7);
      const busy = start(original);
      stage.step(0.05);
      const [a, b] = [node(), node()];
      a.runAction(make());
      expect(b.runAction(original.clone()).getTag()).toBe(7);
      while (a.numberOfRunningActions() > 0) {
        stage.step(0.07);
        expect(stateOf(b)).toEqual(stateOf(a));
      }
      busy.removeFromParent();
    }),
    SETTINGS,
  );
});

test('CCReverseTime shows what the action shows at the mirrored time, and ends where it began', () => {
  fc.assert(
    fc.property(relative, fc.integer({ min: 1, max: 96 }), (make, share) => {
      const forwards = make();
      const time = (forwards.getDuration() * share) / 97;
      // A part that takes no time is a jump, and which side of it shows is a matter of direction.
      fc.pre(!/(By|Time)\[0,/.test(fc.stringify(make)) && time > 0);
      const backwards = cc.CCReverseTime.create(make());
      const [a, b] = [start(forwards), start(backwards)];
      forwards.step(time);
      backwards.step(forwards.getDuration() - time);
      expectClose(stateOf(b), stateOf(a));
      backwards.step(time);
      expect(backwards.isDone()).toBe(true);
      expectClose(stateOf(b), stateOf(new cc.CCNode()));
      a.removeFromParent();
      b.removeFromParent();
    }),
    SETTINGS,
  );
});

test.each(EASINGS)('%s ends every "To" action on the very number that was asked for', (name) => {
  fc.assert(
    fc.property(seconds, point, point, fc.nat(255), steps, (duration, from, to, byte, sizes) => {
      const target = node();
      target.setPosition(from);
      target.setScale(from.x, from.y);
      target.setRotation(from.x);
      const all = cc.CCSpawn.create(
        cc.CCMoveTo.create(duration, to),
        cc.CCScaleTo.create(duration, to.x, to.y),
        cc.CCRotateTo.create(duration, to.x),
        cc.CCSkewTo.create(duration / 2, to.x, to.y),
        cc.CCFadeTo.create(duration, byte),
        cc.CCTintTo.create(duration, byte, 0, 255),
      );
      play(cc[name].create(all), sizes, target);
      const { x, y } = to;
      const shaped = { scaleX: x, scaleY: y, rotation: x, rotationY: x, skewX: x, skewY: y };
      expect(stateOf(target)).toEqual({ x, y, ...shaped, opacity: byte, r: byte, g: 0, b: 255, visible: 1 });
    }),
    { ...SETTINGS, numRuns: 20 },
  );
});

test('wherever a callback stops its action, each part that started is stopped once and nothing more runs', () => {
  let open = 0;
  let calls = 0;
  let stopAt = 0;
  function count(target: cc.CCNode): void {
    if (++calls === stopAt) target.stopAllActions();
  }
  class Probe extends cc.CCActionInterval {
    override startWithTarget(target: cc.CCNode): void {
      super.startWithTarget(target);
      open++;
    }
    update(): void {
      count(this.target);
    }
    override stop(): void {
      super.stop();
      open--;
    }
    override clone(): Probe {
      return new Probe(this.getDuration());
    }
  }
  const leaf = fc.oneof(
    seconds.map((duration) => () => new Probe(duration)),
    fc.constant(() => cc.CCSequence.create(cc.CCCallFuncN.create(count), cc.CCCallFuncN.create(count))),
    seconds.map((duration) => () => cc.CCSpawn.create(new Probe(duration), cc.CCCallFuncN.create(count))),
  );
  fc.assert(
    fc.property(tree(leaf, 3), steps, fc.integer({ min: 1, max: 12 }), (make, sizes, at) => {
      [calls, stopAt] = [0, at];
      play(make(), sizes);
      expect(calls).toBeLessThanOrEqual(stopAt);
      expect(open).toBe(0);
    }),
    { ...SETTINGS, numRuns: 400 },
  );
});
