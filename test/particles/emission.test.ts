import { ccc3, ccc4, CCNode, ccp, CCParticleSystemQuad, CCScene, type ParticleOptions, RowLayout } from 'cocopix';
import { describe, expect, test } from 'vitest';
import { useStage } from '../support/stage.js';
import { addOne, boxOf } from './support.js';

const stage = useStage();
const run = (seconds: number) => stage.step(1 / 60, Math.round(seconds * 60));
/** Seconds for which the director could sleep. */
const sleep = () => stage.director.$engine.untilNeeded();

function add(options?: ParticleOptions) {
  const system = CCParticleSystemQuad.create(options);
  stage.scene.addChild(system);
  return system;
}

describe('emitting', () => {
  test('by default the rate just fills the system in one life', () => {
    const system = add({ totalParticles: 40, life: 2 });
    run(1);
    expect([system.getEmissionRate(), system.getParticleCount(), system.isFull()]).toEqual([20, 20, false]);
    run(2);
    expect([system.getParticleCount(), system.isFull()]).toEqual([40, true]);
  });

  test.each([10, 30, 60, 144])('the count does not depend on the frame rate: %i a second', (rate) => {
    const system = add({ emissionRate: 70, duration: 0.5, life: 5 });
    stage.step(1 / rate, rate);
    expect([system.getParticleCount(), system.isActive()]).toEqual([35, false]);
  });

  test('a duration of 0 emits for one frame, as in Cocos2d', () => {
    const system = add({ emissionRate: 600, duration: 0 });
    run(0.5);
    expect(system.getParticleCount()).toBe(10);
  });

  test('a full system saves up no particles for later', () => {
    const system = add({ totalParticles: 5, emissionRate: 60, life: 100 });
    run(2);
    system.setTotalParticles(500);
    stage.step();
    expect(system.getParticleCount()).toBe(6);
    system.setTotalParticles(2);
    expect(system.getParticleCount()).toBe(2);
  });

  test('stopSystem lets the living go on, and resetSystem ends them and starts again', () => {
    const system = add({ emissionRate: 10 });
    run(0.5);
    system.stopSystem();
    run(0.5);
    expect([system.isActive(), system.getParticleCount()]).toEqual([false, 5]);
    system.resetSystem();
    expect([system.isActive(), system.getParticleCount()]).toEqual([true, 0]);
    run(0.3);
    expect(system.getParticleCount()).toBe(3);
  });

  test('a system made with only a count waits for its settings', () => {
    const system = CCParticleSystemQuad.createWithTotalParticles(2);
    stage.scene.addChild(system);
    run(1);
    expect([system.isActive(), system.getSpeed(), system.getAngleVar(), sleep()]).toEqual([true, 0, 0, Infinity]);
    system.setLife(3);
    expect([1, 2, 3].map(() => system.addParticle())).toEqual([true, true, false]);
    system.setTotalParticles(100);
    system.setDuration(1);
    system.setEmissionRate(10);
    run(2);
    expect(system.getParticleCount()).toBe(12);
  });

  test('the same seed gives the same particles, also after a reset', () => {
    const [first, same, other, unseeded, unseededToo] = [0.1, 0.1, 0.2, undefined, undefined].map((seed) =>
      add({ seed }),
    );
    run(0.5);
    const box = boxOf(first);
    expect(boxOf(same)).toEqual(box);
    expect(boxOf(other)).not.toEqual(box);
    expect(boxOf(unseeded)).not.toEqual(boxOf(unseededToo));
    first.resetSystem();
    run(0.5);
    expect(boxOf(first)).toEqual(box);
  });

  test('a huge step ends a burst, and leaves an endless system in full flow', () => {
    const burst = CCParticleSystemQuad.burst(stage.scene, ccp(0, 0));
    const stream = add({ speed: 100, angle: 0, angleVar: 0, startSize: 0 });
    stage.step(1e9);
    expect(burst.getParent()).toBeNull();
    expect(stream.getParticleCount()).toBeGreaterThan(47);
    expect(boxOf(stream).width).toBeGreaterThan(94);
  });
});

describe('motion', () => {
  test.each<[string, ParticleOptions, object]>([
    ['speed and angle', { speed: 50, angle: 90, sourcePosition: ccp(7, 0) }, { x: 7, y: 50 }],
    // Sixty of Cocos2d's steps fall 61/60 as far as the exact curve.
    ['gravity', { gravity: ccp(0, -120) }, { x: 0, y: -61 }],
    ['radial acceleration', { sourcePosition: ccp(-10, 0), radialAccel: 120 }, { x: -71, y: 0 }],
    ['tangential acceleration', { sourcePosition: ccp(1e4, 0), tangentialAccel: 120 }, { y: 61 }],
    ['size', { life: 2, endSize: 30 }, { width: 20, height: 20 }],
    ['spin', { life: 2, endSpin: 90 }, { width: 14.1 }],
    [
      'a fixed radius',
      { emitterMode: 'radius', angle: 0, startRadius: 40, endRadius: -1, rotatePerSecond: 90 },
      { x: 0, y: -40 },
    ],
    ['a shrinking radius', { emitterMode: 'radius', angle: 0, life: 4, startRadius: 40 }, { x: -30, y: 0 }],
  ])('%s, after one second', (_name, options, expected) => {
    const system = addOne(stage.scene, options);
    run(1);
    expect(boxOf(system)).toMatchObject(expected);
  });

  test('a variance reaches to both sides, and no further', () => {
    const system = addOne(stage.scene, { totalParticles: 3000, posVar: ccp(20, 5), startSize: 0, seed: 1 });
    stage.step();
    expect(boxOf(system)).toEqual({ x: 0, y: 0, width: 40, height: 10 });
  });

  test.each([
    ['free', ccp(100, 0)],
    ['relative', ccp(100, 30)],
    ['grouped', ccp(120, 30)],
  ] as const)('a %s particle, when a turned and scaled system and its parent move', (positionType, expected) => {
    const parent = CCNode.create();
    stage.scene.addChild(parent);
    const system = addOne(parent, { positionType }, 100, 0);
    system.setScale(2);
    system.setRotation(90);
    stage.step();
    system.setPositionX(120);
    parent.setPositionY(30);
    const place = () => system.convertToWorldSpace(boxOf(system));
    const near = { x: expect.closeTo(expected.x), y: expect.closeTo(expected.y) };
    expect(place()).toEqual(near);
    system.setPositionType(positionType === 'grouped' ? 'free' : 'grouped');
    stage.step();
    expect(place()).toEqual(near);
  });

  test('free particles move with their scene', () => {
    const system = addOne(stage.scene, {}, 50, 50);
    stage.step();
    stage.scene.setPositionX(200);
    stage.step();
    expect(boxOf(system)).toMatchObject({ x: 0, y: 0, width: 10 });
  });

  test('the first particles start where a layout puts the system', () => {
    const icon = CCNode.create();
    const spacer = CCNode.create();
    spacer.setContentSize(100, 10);
    const system = addOne(icon);
    const row = CCNode.create();
    row.setContentSize(200, 10);
    row.setLayout(RowLayout.create({ gap: 0, axisAlignment: 'start' }));
    stage.scene.addChild(row);
    for (const child of [spacer, icon]) row.addChild(child);
    stage.step();
    expect([icon.getPositionX(), boxOf(system)]).toEqual([100, { x: 0, y: 0, width: 10, height: 10 }]);
  });

  test('particles that were born off stage come along when the system is added', () => {
    const parent = CCNode.create();
    parent.setPosition(100, 100);
    stage.scene.addChild(parent);
    const system = addOne(CCNode.create());
    system.update(1);
    system.removeFromParent();
    parent.addChild(system);
    expect(boxOf(system)).toMatchObject({ x: 0, y: 0, width: 10 });
  });
});

describe('time', () => {
  test('it stands still while paused, covered or removed, and goes on afterwards', () => {
    const system = add({ emissionRate: 60, life: 100 });
    const stops = [
      [() => stage.director.pause(), () => stage.director.resume()],
      [() => system.pauseSchedulerAndActions(), () => system.resumeSchedulerAndActions()],
      [() => system.unscheduleUpdate(), () => system.scheduleUpdate()],
      [() => stage.director.pushScene(CCScene.create()), () => stage.director.popScene()],
      [() => system.removeFromParent(), () => stage.scene.addChild(system)],
    ];
    for (const [index, [stop, resume]] of stops.entries()) {
      stop();
      stage.step(0);
      run(0.5);
      resume();
      stage.step(0);
      stage.step();
      expect(system.getParticleCount()).toBe(index + 1);
    }
  });

  test('once the last particle has died, nothing is drawn and no frame is needed', () => {
    addOne(stage.scene, { life: 0.5 });
    run(0.4);
    expect(sleep()).toBe(0);
    run(0.2);
    const { draws } = stage.director.$engine;
    run(0.2);
    expect([sleep(), stage.director.$engine.draws]).toEqual([Infinity, draws]);
  });

  test('between rare particles the director can sleep, and they still come on time', () => {
    const system = add({ emissionRate: 0.5, life: 0.5 });
    run(1);
    expect(sleep()).toBeCloseTo(1);
    const births: number[] = [];
    for (let frame = 61, before = 0; frame <= 370; frame++) {
      // A setter interrupts the sleep, which must lose no time.
      if (frame % 25 === 0) system.setAngle(frame);
      stage.step();
      if (system.getParticleCount() > before) births.push(frame);
      before = system.getParticleCount();
    }
    expect(births).toEqual([120, 240, 360]);
  });

  test('a higher rate does not count for the time already slept', () => {
    const system = add({ emissionRate: 0.1 });
    run(3);
    system.setEmissionRate(60);
    stage.step(1 / 60, 3);
    expect(system.getParticleCount()).toBe(2);
  });

  test('with reduced motion only a decorative system holds back, and a decorative burst ends at once', () => {
    stage.director.setMotionReduced(true);
    const decoration = add({ decorative: true });
    const burst = CCParticleSystemQuad.burst(stage.scene, ccp(0, 0), { decorative: true });
    stage.step(1 / 60, 2);
    expect([decoration.getParticleCount(), burst.getParent(), sleep()]).toEqual([0, null, Infinity]);
    const plain = add();
    run(0.5);
    expect([decoration.getParticleCount(), plain.getParticleCount()]).toEqual([0, 25]);
    stage.director.setMotionReduced(false);
    run(0.5);
    expect(decoration.getParticleCount()).toBeGreaterThan(20);
  });
});

describe('the end', () => {
  test('a burst lets out all its particles at once, and removes itself after the last', () => {
    const burst = CCParticleSystemQuad.burst(stage.scene, ccp(30, 40), { totalParticles: 12, life: 0.5 });
    stage.step();
    expect([burst.getParticleCount(), burst.isActive(), burst.getPosition()]).toEqual([12, false, ccp(30, 40)]);
    stage.step(1 / 60, 28);
    expect(burst.getParent()).toBe(stage.scene);
    stage.step();
    expect(burst.getParent()).toBeNull();
  });

  test.each([{ duration: 0.5 }, { emissionRate: 24 }])(
    'a burst with %o spreads all its particles over time',
    (options) => {
      const burst = CCParticleSystemQuad.burst(stage.scene, ccp(0, 0), { totalParticles: 12, life: 5, ...options });
      run(0.25);
      expect(burst.getParticleCount()).toBe(6);
      run(1);
      expect([burst.getParticleCount(), burst.isActive()]).toEqual([12, false]);
    },
  );

  test('a system that is still emitting is not removed in a gap between particles', () => {
    const system = add({ emissionRate: 1, life: 0.1, duration: 2.5, autoRemoveOnFinish: true });
    run(2.4);
    expect(system.getParent()).toBe(stage.scene);
    run(0.2);
    expect(system.getParent()).toBeNull();
  });

  test('a hidden burst ends too, and so does one that is told to go after its end', () => {
    CCParticleSystemQuad.burst(stage.scene, ccp(0, 0)).setVisible(false);
    const late = addOne(stage.scene, { life: 0.5 });
    run(1.1);
    expect(stage.scene.getChildren()).toEqual([late]);
    late.setAutoRemoveOnFinish(true);
    stage.step();
    expect(stage.scene.getChildren()).toEqual([]);
  });

  test('its task finishes at the end, and is cancelled by an earlier removal', () => {
    const [kept, removed] = [0, 1].map(() => CCParticleSystemQuad.burst(stage.scene, ccp(0, 0)));
    const [finishing, cancelled] = [kept.asTask(), removed.asTask()];
    kept.asTask().cancel();
    run(0.5);
    removed.removeFromParent();
    expect([finishing.isPending(), cancelled.isCancelled(), removed.asTask().isCancelled()]).toEqual([
      true,
      true,
      true,
    ]);
    run(0.5);
    expect([finishing.isFinished(), kept.asTask().isFinished()]).toEqual([true, true]);
  });
});

describe('settings', () => {
  const SPECIAL = { TotalParticles: 7, PositionType: 'grouped', EmitterMode: 'radius', RotationIsDir: true };
  const base = Object.getPrototypeOf(CCParticleSystemQuad.prototype);
  const names = Object.getOwnPropertyNames(base).flatMap((name) => /^set(.*)/.exec(name)?.[1] ?? []);

  test('each setter, getter and option of one name means the same setting, and no other', () => {
    expect(names).toHaveLength(37);
    const read = (system) => Object.fromEntries(names.map((name) => [name, system[`get${name}`]()]));
    const usual = read(CCParticleSystemQuad.create());
    for (const name of names) {
      const value =
        SPECIAL[name] ?? (/Color/.test(name) ? ccc4(2, 3, 4, 5) : typeof usual[name] === 'object' ? ccp(2, 3) : 2.5);
      const system = CCParticleSystemQuad.create();
      system[`set${name}`](value);
      expect(read(system)).toEqual({ ...usual, [name]: value });
      const key = name[0].toLowerCase() + name.slice(1);
      expect(read(CCParticleSystemQuad.create({ [key]: value }))[name]).toEqual(value);
      expect(() => system[`set${name}`](NaN)).toThrow(`CCParticleSystemQuad: "${key}" must be`);
    }
  });

  test('objects are copied both ways, and a colour without alpha is opaque unless it is a variance', () => {
    const gravity = ccp(1, 2);
    const system = add({ gravity, startColor: ccc3(9, 8, 7), startColorVar: ccc3(5, 5, 5) });
    gravity.x = system.getGravity().y = 99;
    expect(system.getGravity()).toEqual(ccp(1, 2));
    expect([system.getStartColor(), system.getStartColorVar(), system.getEndColor()]).toEqual([
      ccc4(9, 8, 7, 255),
      ccc4(5, 5, 5, 0),
      ccc4(9, 8, 7, 0),
    ]);
  });

  test.each<[unknown, string]>([
    [{ totalParticles: 100_001 }, '"totalParticles" must be a whole number from 0 to 100,000, not 100001'],
    [{ life: -1 }, '"life" must be'],
    [{ speed: '5' }, '"speed" must be'],
    [{ gravity: { x: 0 } }, 'y of "gravity"'],
    [{ startColor: 0xff0000 }, '"startColor" must be a colour'],
    [{ positionType: 'world' }, 'one of free, relative, grouped'],
    [{ blendMode: 'glow' }, 'the blend mode must be'],
    [{ seed: 'a' }, '"seed" must be'],
    [{ picture: 5 }, '"picture" must be'],
    [{ picture: 'spark.png' }, '"spark.png" is loaded'],
    [{ startColour: ccc3(2, 2, 2) }, 'no option "startColour". Did you mean "startColor"?'],
    [null, 'the options must be an object'],
  ])('%o is refused', (options, words) => {
    expect(() => CCParticleSystemQuad.create(options as never)).toThrow(words);
  });

  test("a colour in Cocos2d's fractions gets a warning", () => {
    add().setStartColor({ r: 1, g: 0.5, b: 0, a: 1 });
    expect(stage.takeWarnings()).toEqual([expect.stringContaining('"startColor" run from 0 to 255')]);
  });
});
