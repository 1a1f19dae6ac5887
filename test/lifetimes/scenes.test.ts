import {
  Button,
  CCDirector,
  CCLayer,
  CCMoveBy,
  CCNode,
  ccp,
  CCScene,
  CCTransitionFade,
  EventChannel,
  FLAlertLayer,
  Notification,
  SceneManager,
  Task,
} from 'cocopix';
import { describe, expect, test } from 'vitest';
import { box, LoggingScene, TouchProbe } from '../support/probes.js';
import { useStage } from '../support/stage.js';
import { addTo, collectGarbage, frames, MIDDLE, sceneWithButton } from './support.js';

const stage = useStage({ skin: true });
const popSlowly = () => stage.director.popSceneWithTransition(0.5, CCTransitionFade);

function push(scene) {
  stage.director.pushScene(scene);
  stage.step();
  return scene;
}

function press(key) {
  const { keyboard } = stage.director.$engine.input;
  keyboard.down(key, { code: key } as never);
  keyboard.up(key, { code: key } as never);
}

describe('input is off from the moment that a change is asked for', () => {
  test('a double click on Back pops one scene', () => {
    push(sceneWithButton(() => stage.director.popScene()));
    stage.tap(MIDDLE);
    stage.tap(MIDDLE);
    stage.step();
    expect([stage.director.sceneCount(), stage.director.getRunningScene()]).toEqual([1, stage.scene]);
  });

  test('so do two presses of Escape or Enter, and two fingers on two buttons', () => {
    const back = () => stage.director.popScene();
    const bursts = [
      () => ['Escape', 'Escape'].forEach(press),
      () => ['Tab', 'Enter', 'Enter'].forEach(press),
      () => [stage.down(MIDDLE, 1), stage.down(ccp(0, 0), 2), stage.up(MIDDLE, 1), stage.up(ccp(0, 0), 2)],
    ];
    for (const burst of bursts) {
      const scene = sceneWithButton(back);
      scene.addChild(new Button(box(), back));
      Object.assign(addTo(scene, new CCLayer()), { keyBackClicked: back }).setKeypadEnabled(true);
      push(scene);
      burst();
      expect(stage.director.sceneCount()).toBe(1);
      stage.step();
    }
  });

  test('a double click on Play pushes one scene', () => {
    push(sceneWithButton(() => stage.director.pushScene(new CCScene())));
    stage.tap(MIDDLE);
    stage.tap(MIDDLE);
    expect(stage.director.sceneCount()).toBe(3);
  });

  test('two pops in one callback still pop two scenes', () => {
    push(new CCScene());
    push(sceneWithButton(() => [stage.director.popScene(), stage.director.popScene()]));
    stage.tap(MIDDLE);
    stage.step();
    expect(stage.director.getRunningScene()).toBe(stage.scene);
  });

  test('input comes back to a scene when the change is undone', () => {
    const log = [];
    stage.scene.addChild(new TouchProbe('a', log));
    stage.director.pushScene(new CCScene());
    stage.tap(MIDDLE);
    stage.director.popScene();
    stage.step();
    stage.tap(MIDDLE);
    expect(log).toEqual(['a began', 'a ended']);
  });

  test('a scene that asks for another as it enters never gets input', () => {
    const log = [];
    const scene = new CCScene();
    scene.addChild(new TouchProbe('a', log));
    scene.onEnter = () => [CCScene.prototype.onEnter.call(scene), stage.director.pushScene(new CCScene())];
    push(scene);
    stage.tap(MIDDLE);
    expect(log).toEqual([]);
  });
});

describe('a scene that has left the stack', () => {
  test('hears no result, event or coroutine step, while its actions and timers run to the end of the transition', async () => {
    const [scene, log, channel] = [sceneWithButton(popSlowly), [] as string[], new EventChannel()];
    scene.listen(Task.delay(0.3), popSlowly);
    scene.button.listen(Task.delay(0.3), () => FLAlertLayer.create('Late', '').show());
    scene.listen(channel, () => log.push('event'));
    scene.runTask(function* () {
      yield* Task.delay(0.3);
      log.push('coroutine');
    });
    scene.scheduleOnce(() => log.push('timer'), 0.3);
    scene.button.runAction(CCMoveBy.create(0.3, 10, 0));
    push(scene);
    stage.tap(MIDDLE);
    channel.post();
    addTo(scene).listen(Task.immediate(), () => log.push('new child'));
    await frames(stage, 10, 0.1);
    expect([log, scene.button.getPositionX()]).toEqual([['timer'], 250]);
    expect([stage.director.sceneCount(), stage.scene.getChildrenCount()]).toEqual([1, 0]);
  });

  test('does not go on with a second async callback of a double click', async () => {
    const scene = sceneWithButton(async (button) => {
      await button.wait(Task.delay(0.25));
      stage.director.popScene();
    });
    push(scene);
    stage.tap(MIDDLE);
    stage.tap(MIDDLE);
    await frames(stage, 5, 0.1);
    expect(stage.director.getRunningScene()).toBe(stage.scene);
  });

  test('hears what has waited, and is not cleaned up, if it is put back during the transition', () => {
    const log = [] as string[];
    const scene = push(new LoggingScene('a', log));
    scene.listen(Task.delay(0.2), () => log.push('result'));
    stage.director.replaceScene(CCTransitionFade.create(0.5, new CCScene()));
    stage.step(0.1, 3);
    expect(log).not.toContain('result');
    stage.director.replaceScene(scene);
    stage.step(0.1, 6);
    expect([log.includes('result'), log.includes('a cleanup'), scene.isRunning()]).toEqual([true, false, true]);
  });
});

describe('the end of the director', () => {
  test("a scene's hooks may still use it, and what they ask for ends too", () => {
    const [log, answers] = [[] as string[], [] as Task<boolean>[]];
    const toast = Notification.create('Bye');
    stage.scene.onExit = () => {
      CCScene.prototype.onExit.call(stage.scene);
      answers.push(FLAlertLayer.create('No scene', '').ask());
      stage.director.pushScene(new LoggingScene('late', log) as never);
      answers.push(FLAlertLayer.create('Late scene', '').ask());
      toast.show();
      SceneManager.get().forget(toast);
    };
    stage.director.destroy();
    expect([log, toast.isActive()]).toEqual([['late cleanup'], false]);
    expect(answers.map((answer) => answer.isCancelled())).toEqual([true, true]);
  });

  test('a new one can be asked for in the tick in which the old one is about to be destroyed', async () => {
    const old = stage.director;
    void Promise.resolve(old).then((director) => director.destroy());
    stage.director = await CCDirector.create({ autoStart: false });
    expect(stage.director).not.toBe(old);
    await expect(CCDirector.create()).rejects.toMatchObject({ code: 'director-exists' });
  });
});

describe('a channel', () => {
  test('keeps no node alive that was never added, however many events it posts', async () => {
    const channel = new EventChannel<object>();
    const nodes = Array.from({ length: 100 }, () => {
      const node = new CCNode();
      node.listen(channel, () => node.setVisible(false));
      return new WeakRef(node);
    });
    const events = Array.from({ length: 20 }, () => {
      const event = {};
      channel.post(event);
      stage.step();
      return new WeakRef(event);
    });
    await collectGarbage();
    expect(nodes.filter((node) => node.deref()).length).toBe(0);
    await collectGarbage();
    expect(events.filter((event) => event.deref()).length).toBe(0);
    channel.post({});
  });

  test('goes on telling a running node that nothing else refers to', async () => {
    const [channel, log] = [new EventChannel<number>(), [] as number[]];
    addTo(stage.scene).listen(channel, (event) => log.push(event));
    await collectGarbage();
    channel.post(1);
    stage.step();
    expect(log).toEqual([1]);
  });

  test('keeps the latest 1,000 events for a covered scene, and warns of the rest', () => {
    const [channel, log] = [new EventChannel<number>(), [] as number[]];
    stage.scene.setID('map');
    stage.scene.listen(channel, (event) => log.push(event));
    push(new CCScene());
    for (let event = 1; event <= 1200; event++) {
      channel.post(event);
      stage.step();
    }
    stage.director.popScene();
    stage.step(1 / 60, 1001);
    expect([log.length, log[0], log.at(-1)]).toEqual([1000, 201, 1200]);
    expect(stage.takeWarnings()).toEqual([expect.stringMatching(/CCScene#map has more than 1000 events/)]);
  });
});

describe('a wait for an action', () => {
  const waitFor = (hero) =>
    stage.scene.runTask(function* () {
      yield* hero.runAction(CCMoveBy.create(0.5, 10, 0));
    });

  test('warns, naming the node, if that has been removed and is not added again soon', () => {
    const hero = addTo(stage.scene);
    hero.setID('hero');
    hero.removeFromParent();
    waitFor(hero);
    stage.step(0.1, 9);
    expect(stage.takeWarnings()).toEqual([]);
    stage.step(0.1, 2);
    expect(stage.takeWarnings()).toEqual([expect.stringContaining('CCNode#hero is not in a scene')]);
  });

  test('is silent for a node that comes back, or whose scene is yet to run', () => {
    const [back, early] = [new CCNode(), addTo(new CCScene())];
    const tasks = [back, early].map(waitFor);
    stage.step(0.1, 5);
    stage.scene.addChild(back);
    stage.step(0.1, 30);
    expect([tasks.map((task) => task.isFinished()), stage.takeWarnings()]).toEqual([[true, false], []]);
  });
});

describe('the depth of a tree', () => {
  function chain(length) {
    const nodes = Array.from({ length }, () => new CCNode());
    for (let i = 1; i < length; i++) nodes[i - 1].addChild(nodes[i]);
    return nodes;
  }

  test('may be 1,000 nodes, and one more is refused with an error that names the limit', () => {
    const nodes = chain(999);
    stage.scene.addChild(nodes[0]);
    stage.step();
    const extra = new CCNode();
    extra.setID('extra');
    expect(() => nodes[998].addChildAtPosition(extra, 'top')).toThrow(/CCNode#extra.*at most 1000 nodes deep/);
    expect([nodes[998].isRunning(), extra.getParent(), extra.getLayoutOptions()]).toEqual([true, null, null]);
    expect(nodes[998].convertToWorldSpace(ccp(1, 2))).toEqual(ccp(1, 2));
  });

  test('is checked when it is built from the bottom up, and follows removals', () => {
    const [upper, lower] = [chain(600), chain(600)];
    expect(() => upper[599].addChild(lower[0])).toThrow(expect.objectContaining({ code: 'tree-too-deep' }));
    lower[400].removeFromParent();
    upper[599].addChild(lower[0]);
    expect(() => stage.scene.addChild(upper[0])).toThrow('at most 1000');
  });
});
