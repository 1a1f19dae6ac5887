import { signal } from '@preact/signals-core';
import {
  Button,
  CCDirector,
  CCLayer,
  type CCNode,
  ccp,
  CCScene,
  CCTransitionFade,
  EventChannel,
  FLAlertLayer,
  Task,
  TaskScheduler,
} from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box } from '../support/probes.js';
import { centreOf, useStage } from '../support/stage.js';
import { collectGarbage, frames, hops, turn } from './support.js';

const stage = useStage({ skin: true });

const DEEDS = ['back', 'backSlowly', 'push', 'pushSlowly', 'replace', 'root', 'ask', 'askAgain', 'close', 'remove'];
/** When a deed follows the input that asks for it: at once, or after a wait, a listener, a coroutine or a question. */
const WHENS = ['now', 'wait', 'waitForPromise', 'listen', 'coroutine', 'answer'];
const deed = fc.record({ what: fc.constantFrom(...DEEDS), when: fc.constantFrom(...WHENS), amount: fc.nat(4) });
const event = fc.record({
  kind: fc.constantFrom('tap', 'tap', 'tap', 'escape', 'enter', 'answer', 'hold', 'lift', 'post', 'frame', 'frame'),
  button: fc.nat(2),
  times: fc.integer({ min: 1, max: 3 }),
});

/** A game whose every button does the next deed of a script, and which notes each rule that is broken. */
class Game {
  broken: string[] = [];
  /** The scene stack as the game has asked for it. */
  stack: CCScene[] = [];
  questions: Task<unknown>[] = [];
  /** How often each `finally` has run. */
  finallies: { runs: number }[] = [];
  nodes: WeakRef<CCNode>[] = [];
  deeds = 0;
  channel = new EventChannel<number>();
  store = signal(0, { watched: () => (this.isWatched = true), unwatched: () => (this.isWatched = false) });
  isWatched = false;
  alert = this.track(new FLAlertLayer('Shared', ''));
  script;

  constructor(script) {
    this.script = script;
    const root = this.makeScene(true);
    this.stack.push(root);
    stage.director.replaceScene(root);
  }

  track(node) {
    this.nodes.push(new WeakRef(node));
    return node;
  }

  check(node, what, mustBeOnStack = true) {
    if (!node.isRunning()) this.broken.push(`${what} reached a node that is off stage`);
    const isOnStack = this.stack.some((scene) => scene === node || node.hasAncestor(scene));
    if (mustBeOnStack && !isOnStack) this.broken.push(`${what} reached a scene that has left`);
  }

  makeScene(isRoot = false) {
    const scene = this.track(Object.assign(new CCScene(), { isRoot }));
    const keys = new CCLayer();
    keys.keyBackClicked = () => this.onInput(keys, scene);
    keys.setKeypadEnabled(true);
    scene.addChild(keys);
    for (let i = 0; i < 3; i++) {
      const button = this.track(new Button(box(), () => this.onInput(button, scene)));
      button.setPosition(50 + 100 * i, 20);
      button.listen(this.channel, () => this.check(button, 'an event'));
      button.watch(this.store, () => this.check(button, 'a store', false));
      button.schedule(() => this.check(button, 'a timer', false));
      scene.addChild(button);
    }
    return scene;
  }

  counted() {
    const count = { runs: 0 };
    this.finallies.push(count);
    return () => count.runs++;
  }

  ask(alert) {
    const question = alert.ask();
    this.questions.push(question);
    return question;
  }

  async onInput(node, scene) {
    this.check(node, 'input');
    if (scene !== this.stack.at(-1)) this.broken.push('input reached a scene that is not on top');
    const { what, when, amount } = this.script[this.deeds++ % this.script.length];
    const act = () => this.act(what, node, scene, amount);
    const delay = () => Task.delay(amount / 10).finally(this.counted());
    const done = this.counted();
    try {
      if (when === 'listen') return node.listen(delay(), act);
      if (when === 'coroutine') return node.runTask(waitThen(delay, act));
      if (when === 'wait') await node.wait(delay());
      if (when === 'waitForPromise') await node.wait(hops(amount));
      if (when === 'answer') await node.wait(this.ask(this.track(new FLAlertLayer('Sure?', ''))));
      act();
    } finally {
      done();
    }
  }

  act(what, node, scene, amount) {
    const { director } = stage;
    this.check(node, what);
    const slowly = (next) => CCTransitionFade.create(amount / 10, next);
    const next = () => this.stack[this.stack.push(this.makeScene(what === 'replace' && this.stack.length === 0)) - 1];
    // A scene that is about to be covered still hears results, and must not take the one above it for itself.
    if (scene !== this.stack.at(-1) && this.stack.includes(scene)) return;
    // Every scene but the first has a way back, and does not ask how deep the stack is.
    if (what.startsWith('back') && !scene.isRoot) {
      this.stack.pop();
      if (what === 'back') director.popScene();
      else director.popSceneWithTransition(amount / 10, CCTransitionFade);
    }
    if (what === 'push') director.pushScene(next());
    if (what === 'pushSlowly') director.pushScene(slowly(next()));
    if (what === 'replace' && this.stack.pop()) director.replaceScene(amount % 2 ? slowly(next()) : next());
    if (what === 'root' && (this.stack.length = 1)) director.popToRootScene();
    if (what === 'ask') void this.ask(this.track(new FLAlertLayer('Note', '')));
    if (what === 'askAgain') void this.ask(this.alert);
    if (what === 'close') this.alert.close();
    if (what === 'remove') scene.getChildren()[amount]?.removeFromParent();
  }

  async play({ kind, button, times }) {
    const { keyboard } = stage.director.$engine.input;
    const press = (key) => [keyboard.down(key, { code: key } as never), keyboard.up(key, { code: key } as never)];
    const point = ccp(50 + 100 * button, 20);
    for (let i = 0; i < times; i++) {
      const top = stage.director.getRunningScene()?.getChildByType(FLAlertLayer, -1);
      if (kind === 'tap') stage.tap(point);
      if (kind === 'escape') press('Escape');
      if (kind === 'enter') ['Tab', 'Enter'].forEach(press);
      if (kind === 'answer' && top) stage.tap(centreOf(top.button1));
      if (kind === 'hold') stage.down(point, 1 + button);
      if (kind === 'lift') stage.up(point, 1 + button);
      if (kind === 'post') this.channel.post(this.store.value++);
      if (kind === 'frame') await frames(stage, 1, 0.1);
      // Promises go on between two events of a browser, and sometimes here.
      else if (button === 0) await turn();
    }
  }
}

function waitThen(makeTask, act) {
  return function* () {
    yield* makeTask();
    act();
  };
}

/** Plays one game, ends it by emptying the stage, and returns the weak references to its nodes. */
async function playGame(script, events) {
  const { director } = stage;
  const game = new Game(script);
  await frames(stage, 1);
  for (const each of events) {
    await game.play(each);
    expect([game.broken, director.sceneCount()]).toEqual([[], game.stack.length]);
    expect(CCDirector.get().sceneCount()).toBeGreaterThan(0);
  }
  await frames(stage, 8, 0.25);
  director.popToRootScene();
  director.replaceScene(new CCScene());
  game.stack.length = 0;
  await frames(stage, 6, 0.5);
  // A question that was asked in the last frame has followed the change of scene.
  director.getRunningScene()!.removeAllChildren();
  await frames(stage, 2);
  expect([game.broken, game.isWatched, stage.takeErrors()]).toEqual([[], false, []]);
  expect(game.questions.filter((question) => question.isPending())).toEqual([]);
  expect(game.finallies.filter(({ runs }) => runs !== 1)).toEqual([]);
  expect(TaskScheduler.get().getPendingTasks()).toEqual([]);
  return { nodes: game.nodes, deeds: game.deeds };
}

test('under any bursts of input, nothing reaches a dead node, all that was started ends once, and nothing stays alive', async () => {
  const nodes: WeakRef<CCNode>[] = [];
  let deeds = 0;
  const lists = [
    fc.array(deed, { minLength: 1, maxLength: 8 }),
    fc.array(event, { maxLength: 40, size: 'max' }),
  ] as const;
  const holds = fc.asyncProperty(...lists, async (script, events) => {
    const game = await playGame(script, events);
    nodes.push(...game.nodes);
    deeds += game.deeds;
  });
  await fc.assert(holds, { seed: 12, numRuns: 300 });
  await collectGarbage();
  expect(nodes.filter((node) => node.deref()).map((node) => String(node.deref()))).toEqual([]);
  expect(deeds).toBeGreaterThan(2000);
});

test('whenever the director is destroyed, every question and every finally has ended', async () => {
  const lists = [
    fc.array(deed, { minLength: 1, maxLength: 8 }),
    fc.array(event, { maxLength: 15, size: 'max' }),
  ] as const;
  const holds = fc.asyncProperty(...lists, async (script, events) => {
    const game = new Game(script);
    await frames(stage, 1);
    for (const each of events) await game.play(each);
    stage.director.destroy();
    stage.director = await CCDirector.create({ autoStart: false });
    await loadDefaultSkin();
    await frames(stage, 2);
    expect([game.broken, game.isWatched, stage.takeErrors()]).toEqual([[], false, []]);
    expect(game.questions.filter((question) => question.isPending())).toEqual([]);
    expect(game.finallies.filter(({ runs }) => runs !== 1)).toEqual([]);
  });
  await fc.assert(holds, { seed: 13, numRuns: 40 });
});
