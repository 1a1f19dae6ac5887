import { computed, signal } from '@preact/signals-core';
import * as cc from 'cocopix';
import { atom } from 'nanostores';
import { BehaviorSubject } from 'rxjs';
import { writable } from 'svelte/store';
import { expect, test } from 'vitest';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const label = () => cc.CCLabelBMFont.create('', 'bigFont.fnt');

test("it calls the setters in the order of the keys, a subclass's too, and returns the node", () => {
  class Meter extends cc.CCNode {
    seen: unknown[] = [];
    setLevel(level) {
      this.seen.push([level, this.getID(), this.getZOrder()]);
    }
  }
  const meter = new Meter();
  expect(meter.set({ id: 'fuel', level: 3, zOrder: 2, position: cc.ccp(1, 2), scale: undefined })).toBe(meter);
  expect([meter.seen, meter.getZOrder(), meter.getPosition(), meter.getScale()]).toEqual([
    [[3, 'fuel', 0]],
    2,
    { x: 1, y: 2 },
    1,
  ]);
});

test.each([
  [
    { postion: 1 },
    'CCLabelBMFont#coins cannot set "postion", as it has no setPostion method. Did you mean "position"?',
  ],
  [{ text: 'a' }, 'Did you mean "string"?'],
  [{ String: 'a' }, 'cannot set "String"'],
  [{ '': 1 }, 'cannot set ""'],
  [{ enabled: undefined }, 'cannot set "enabled"'],
])('the wrong key in %j is an error, and nothing is set', (wrong, message) => {
  const node = label().set({ id: 'coins' });
  expect(() => node.set({ scale: 2, ...wrong })).toThrow(message);
  expect(node.getScale()).toBe(1);
});

test.each([
  ['a signal', () => signal('a'), (store, value) => (store.value = value)],
  ['a Nano store', () => atom('a'), (store, value) => store.set(value)],
  ['a Svelte store', () => writable('a'), (store, value) => store.set(value)],
  ['a BehaviorSubject', () => new BehaviorSubject('a'), (store, value) => store.next(value)],
])('%s is read at once, and followed while the node is on stage', (_name, make, write) => {
  const store = make();
  const node = label().set({ string: store });
  const after = (value) => (write(store, value), stage.step(), node.getString());
  expect([node.getString(), after('b')]).toEqual(['a', 'a']);
  stage.scene.addChild(node);
  expect(after('c')).toBe('c');
  node.removeFromParent();
  expect(after('d')).toBe('c');
  stage.scene.addChild(node);
  stage.step();
  expect(node.getString()).toBe('d');
});

test('setting a key again ends the store that it followed, and leaves the other keys alone', () => {
  const [first, second, scale] = [new BehaviorSubject('1'), new BehaviorSubject('2'), signal(2)];
  const node = label().set({ string: first, scale });
  stage.scene.addChild(node);
  node.set({ string: second });
  expect([first.observed, second.observed]).toEqual([false, true]);
  node.set({ string: 'plain' });
  scale.value = 3;
  stage.step();
  expect([second.observed, node.getString(), node.getScale()]).toEqual([false, 'plain', 3]);
});

test('stores that change in one frame are set in the order of their keys', () => {
  const [labels, selectedIndex] = [signal(['a']), signal(0)];
  const dropdown = cc.Dropdown.create([]).set({ labels, selectedIndex });
  stage.scene.addChild(dropdown);
  stage.step();
  selectedIndex.value = 2;
  const after = (next) => ((labels.value = next), stage.step(), dropdown.getSelectedIndex());
  expect([['a', 'b', 'c'], [], ['x', 'y', 'z']].map(after)).toEqual([2, -1, 2]);
});

test("a store's wrong value is thrown at first and reported later, and the next one is taken", () => {
  expect(() => label().set({ scale: signal(NaN) })).toThrow('the scale must be a finite number');
  const scale = signal(1);
  const node = label().set({ scale });
  stage.scene.addChild(node);
  for (const value of [NaN, 2]) {
    scale.value = value;
    stage.step();
  }
  expect([stage.takeErrors().length, node.getScale()]).toEqual([1, 2]);
});

test('a shop in a few lines: a count from a signal, a question, and a purchase that can be left halfway', async () => {
  const coins = signal(220);
  const calls: { signal: AbortSignal; finish(coins: number): void }[] = [];
  const purchase = (options) => new Promise<number>((finish) => calls.push({ ...options, finish }));
  const confirm = cc.FLAlertLayer.create('Buy', 'Sure?', 'No', 'Yes');
  const buy = cc.Button.create('Buy', async () => {
    if (!(await buy.wait(confirm.ask()))) return;
    coins.value = await buy.wait(purchase({ signal: buy.getAbortSignal() }));
  });
  const count = label().set({ string: computed(() => `${coins.value} coins`) });
  const shop = cc.Column.create({ gap: 8, padding: 12 }, [
    count,
    buy.set({ enabled: computed(() => coins.value >= 100) }),
  ]);
  stage.scene.addChildAtPosition(shop, 'center');
  const settle = async () => {
    for (let i = 0; i < 4; i++) await new Promise((next) => setTimeout(next, 0, stage.step()));
  };
  const order = async () => {
    buy.activate();
    await settle();
    stage.step(1);
    stage.tap(centreOf(confirm.buttonMenu.getChildren().at(-1)));
    await settle();
  };
  await order();
  calls[0]!.finish(20);
  await settle();
  await settle();
  expect([count.getString(), buy.isEnabled()]).toEqual(['20 coins', false]);
  expect(shop.getContentWidth()).toBeCloseTo(count.getContentWidth() + 24);

  coins.value = 120;
  await settle();
  await order();
  shop.removeFromParent();
  calls[1]!.finish(0);
  await settle();
  expect([calls[1]!.signal.aborted, coins.value]).toEqual([true, 120]);
});
