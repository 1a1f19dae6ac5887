import * as cocopix from 'cocopix';
import {
  CCDirector,
  CCMoveBy,
  CCNode,
  ccp,
  CCScene,
  CCTransitionFade,
  CCTransitionMoveInR,
  SceneManager,
  Task,
} from 'cocopix';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { LoggingNode, LoggingScene, TouchProbe } from '../support/probes.js';
import { useStage } from '../support/stage.js';

const stage = useStage();
let log: string[];
let a, b, c;

beforeEach(() => {
  log = [];
  [a, b, c] = ['a', 'b', 'c'].map((id) => new LoggingScene(id, log));
  stage.director.replaceScene(a);
  stage.step();
  log.length = 0;
});

function after(change) {
  change(stage.director);
  stage.step();
  return log.splice(0);
}

describe('the stack', () => {
  test('a change waits for the frame, and only replace and pop clean up', () => {
    stage.director.pushScene(b);
    expect([stage.director.getRunningScene() === a, stage.director.sceneCount(), log]).toEqual([true, 2, []]);
    expect(after(() => {})).toEqual(['a leave', 'a exit', 'b enter', 'b settle']);
    expect(after((director) => director.replaceScene(c))).toEqual([
      'b leave',
      'b exit',
      'b cleanup',
      'c enter',
      'c settle',
    ]);
    expect(after((director) => director.popScene())).toEqual(['c leave', 'c exit', 'c cleanup', 'a enter', 'a settle']);
  });

  test('the last request of a frame wins, and a scene that it skips is cleaned up', () => {
    const task = Task.runWithCallback(() => {});
    b.listen(task, () => {});
    stage.director.replaceScene(b);
    expect(after((director) => director.replaceScene(c))).toEqual([
      'a leave',
      'a exit',
      'a cleanup',
      'b cleanup',
      'c enter',
      'c settle',
    ]);
    stage.step();
    expect(task.isCancelled()).toBe(true);
  });

  test('popToRootScene cleans at once, top first', () => {
    after((director) => director.pushScene(b));
    after((director) => director.pushScene(c));
    stage.director.popToSceneStackLevel(3);
    stage.director.popToRootScene();
    expect(log.splice(0)).toEqual(['c leave', 'c exit', 'c cleanup', 'b cleanup']);
    expect(after(() => {})).toEqual(['a enter', 'a settle']);
  });

  test('popping the only scene ends the director', () => {
    expect(after((director) => director.popScene())).toEqual(['a leave', 'a exit', 'a cleanup']);
    expect(() => CCDirector.get()).toThrow('There is no director');
    expect(() => stage.step()).toThrow('destroyed');
  });

  test('what is not a free scene is refused, and the stack stays as it was', () => {
    b.addChild(c);
    expect(() => stage.director.pushScene(a)).toThrow('already on the scene stack');
    expect(() => stage.director.replaceScene(c)).toThrow('it has a parent');
    expect(() => stage.director.replaceScene(CCNode.create() as never)).toThrow('shows a CCScene, not CCNode');
    expect(() => stage.director.replaceScene(undefined!)).toThrow('not undefined');
    expect([after(() => {}), stage.director.sceneCount()]).toEqual([[], 1]);
  });

  test('after any requests, only the top scene runs, and each that left the stack was cleaned up once', () => {
    const request = fc.tuple(fc.constantFrom('push', 'replace', 'pop', 'root', 'step', 'step'), fc.boolean());
    const holds = fc.property(fc.array(request, { maxLength: 30, size: 'max' }), (requests) => {
      const { director } = stage;
      const events: string[] = [];
      const scenes = [new LoggingScene('0', events)];
      director.popToRootScene();
      director.replaceScene(scenes[0] as never);
      const stack = [scenes[0]];
      for (const [kind, isAnimated] of requests) {
        if (kind === 'step') stage.step(0.1);
        else if (kind === 'root') [stack.length] = [1, director.popToRootScene()];
        else if (kind !== 'pop') {
          const scene: never = new LoggingScene(String(scenes.length), events) as never;
          scenes.push(scene);
          stack.splice(kind === 'push' ? stack.length : -1, 1, scene);
          director[`${kind}Scene`](isAnimated ? CCTransitionFade.create(0.25, scene) : scene);
        } else if (stack.length > 1) {
          stack.pop();
          if (isAnimated) director.popSceneWithTransition(0.25, CCTransitionMoveInR);
          else director.popScene();
        }
      }
      stage.step(0.1, 12);
      for (const scene of scenes) {
        const own = events.filter((event) => event.startsWith(`${scene.getID()} `)).map((event) => event.split(' ')[1]);
        const end = scene === stack.at(-1) ? 'enter,settle,' : stack.includes(scene) ? '' : 'cleanup,';
        expect(own.map((event) => `${event},`).join('')).toMatch(new RegExp(`^(enter,settle,leave,exit,)*${end}$`));
        expect([scene.isVisible(), scene.getPositionX()]).toEqual([true, 0]);
      }
    });
    fc.assert(holds, { seed: 3, numRuns: 500 });
  });
});

describe('transitions', () => {
  test('both scenes run, in the lifecycle order of Cocos2d', () => {
    a.runAction(CCMoveBy.create(10, ccp(0, 0)));
    let updates = 0;
    for (const scene of [a, b]) scene.schedule(() => updates++);
    expect(after((director) => director.replaceScene(CCTransitionFade.create(1, b)))).toEqual(['a leave', 'b enter']);
    stage.step(0.1, 4);
    expect([a.isVisible(), b.isVisible(), updates, stage.director.getIsTransitioning()]).toEqual([
      true,
      false,
      7,
      true,
    ]);
    stage.step(0.1, 6);
    expect([a.isVisible(), b.isVisible(), log]).toEqual([false, true, []]);
    expect(after(() => {})).toEqual(['a exit', 'b settle', 'a cleanup']);
    expect(stage.director.getIsTransitioning()).toBe(false);
  });

  test.each([
    ['L', -1, 0],
    ['R', 1, 0],
    ['T', 0, 1],
    ['B', 0, -1],
  ])('a scene moves or slides in from %s', (side, x, y) => {
    for (const [kind, overlap] of [
      ['Move', 0],
      ['Slide', 0.5],
    ] as const) {
      const [from, to] = [stage.director.getRunningScene()!, CCScene.create()];
      after((director) => director.pushScene(cocopix[`CCTransition${kind}In${side}`].create(1, to)));
      stage.step(0.25);
      const half = [(x * (480 - overlap)) / 2, (y * (320 - overlap)) / 2];
      expect(Object.values(to.getPosition())).toEqual(half);
      expect(Object.values(from.getPosition())).toEqual(half.map((value) => (overlap ? 0 - value : 0)));
      stage.step(1, 2);
      expect([from.getPosition(), to.getPosition()]).toEqual([ccp(0, 0), ccp(0, 0)]);
    }
  });

  test('input is off during one, and a held touch is cancelled', () => {
    const touches: string[] = [];
    a.addChild(new TouchProbe('old', touches));
    b.addChild(new TouchProbe('new', touches));
    stage.down(ccp(1, 1), 7);
    after((director) => director.replaceScene(CCTransitionFade.create(1, b)));
    stage.tap(ccp(1, 1));
    expect(touches.splice(0)).toEqual(['old began', 'old cancelled']);
    stage.step(1, 2);
    stage.tap(ccp(1, 1));
    expect(touches).toEqual(['new began', 'new ended']);
  });

  test('a second change waits for the end, and a pause does not hold a transition', () => {
    stage.director.pause();
    after((director) => director.replaceScene(CCTransitionFade.create(1, b)));
    expect(after((director) => director.replaceScene(c))).toEqual([]);
    stage.step(1, 2);
    expect(log).toEqual(['a exit', 'b settle', 'a cleanup', 'b leave', 'b exit', 'b cleanup', 'c enter', 'c settle']);
  });

  test('destroying the director in the middle of one cleans up every scene', () => {
    after((director) => director.pushScene(b));
    after((director) => director.replaceScene(CCTransitionFade.create(1, c)));
    stage.director.destroy();
    expect(log.filter((event) => event.endsWith('cleanup')).sort()).toEqual(['a cleanup', 'b cleanup', 'c cleanup']);
    expect([b.isRunning(), c.isRunning()]).toEqual([false, false]);
  });
});

describe('nodes beyond one scene', () => {
  test('the notification node runs through scene changes and gets no input', () => {
    const node = new LoggingNode('n', log);
    node.addChild(new TouchProbe('probe', log));
    stage.director.setNotificationNode(node);
    stage.director.replaceScene(CCScene.create());
    stage.step();
    stage.tap(ccp(1, 1));
    stage.director.setNotificationNode(null);
    expect(log.filter((event) => !event.startsWith('a '))).toEqual([
      'n enter',
      'n settle',
      'n leave',
      'n exit',
      'n cleanup',
    ]);
  });

  test('a kept node moves to each new scene with its actions, until it is forgotten', () => {
    const node = CCNode.create();
    node.runAction(CCMoveBy.create(100, ccp(100, 0)));
    SceneManager.get().keepAcrossScenes(node);
    expect(node.getParent()).toBe(a);
    after((director) => director.pushScene(b));
    after((director) => director.popToRootScene());
    after((director) => director.replaceScene(c));
    expect([node.getParent() === c, node.numberOfRunningActions()]).toEqual([true, 1]);
    SceneManager.get().forget(node);
    after((director) => director.replaceScene(CCScene.create()));
    expect([node.isRunning(), node.numberOfRunningActions()]).toEqual([false, 0]);
  });
});
