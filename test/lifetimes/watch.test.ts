import { computed, signal } from '@preact/signals-core';
import { CCLabelBMFont, CCNode, CCScene, ListView, RowLayout, type Store } from 'cocopix';
import { atom } from 'nanostores';
import { BehaviorSubject } from 'rxjs';
import { writable } from 'svelte/store';
import { describe, expect, test, vi } from 'vitest';
import { box } from '../support/probes.js';
import { useStage } from '../support/stage.js';
import { addTo } from './support.js';

const stage = useStage({ skin: true });

/** Each makes a store that holds 0, with a setter and a way to see whether anything is subscribed. */
const LIBRARIES: Record<string, () => { store: Store<number>; set: (value: number) => void; isUsed: () => boolean }> = {
  'a Preact signal'() {
    let isUsed = false;
    const store = signal(0, { watched: () => (isUsed = true), unwatched: () => (isUsed = false) });
    return { store, set: (value) => (store.value = value), isUsed: () => isUsed };
  },
  'a Svelte store'() {
    let isUsed = false;
    const store = writable(0, () => ((isUsed = true), () => (isUsed = false)));
    return { store, set: store.set, isUsed: () => isUsed };
  },
  'a Nano store'() {
    const store = atom(0);
    return { store, set: (value) => store.set(value), isUsed: () => store.lc > 0 };
  },
  'a BehaviorSubject'() {
    const store = new BehaviorSubject(0);
    return { store, set: (value) => store.next(value), isUsed: () => store.observed };
  },
};

describe.each(Object.entries(LIBRARIES))('a node that watches %s', (_name, make) => {
  test('hears the first value in its first frame, and then the latest once a frame', () => {
    const [{ store, set }, heard] = [make(), vi.fn()];
    addTo(stage.scene).watch(store, heard);
    stage.step();
    [1, 2, 3].forEach((value) => set(value));
    expect(heard.mock.calls).toEqual([[0]]);
    stage.step(1 / 60, 3);
    expect(heard.mock.calls).toEqual([[0], [3]]);
  });

  test('is subscribed only on stage, and catches up after a removal or a covered scene', () => {
    const [{ store, set, isUsed }, node, log] = [make(), new CCNode(), [] as unknown[]];
    const stop = node.watch(store, (value) => log.push(value));
    const after = (change) => {
      change();
      stage.step();
      return [isUsed(), ...log.splice(0)];
    };
    expect(after(() => set(1))).toEqual([false]);
    expect(after(() => stage.scene.addChild(node))).toEqual([true, 1]);
    expect(after(() => [set(2), node.removeFromParent()])).toEqual([false]);
    expect(after(() => [stage.scene.addChild(node), set(3)])).toEqual([true, 3]);
    expect(after(() => [set(4), stage.director.pushScene(new CCScene())])).toEqual([false]);
    expect(after(() => stage.director.popScene())).toEqual([true, 4]);
    expect(after(() => [set(5), stop()])).toEqual([false]);
  });
});

test('a value is laid out in the frame in which it is heard', () => {
  const [width, row, first, second] = [signal(10), addTo(stage.scene), box(), box()];
  for (const child of [first, second]) row.addChild(child);
  row.setLayout(new RowLayout({ gap: 0 }));
  first.watch(width, (value) => first.setContentWidth(value));
  width.value = 100;
  stage.step();
  expect(second.boundingBox().x).toBe(100);
});

test("a list's rows hear the store before they are first drawn, and again when they are reused", () => {
  const coins = signal(1);
  const text = computed(() => `${coins.value} coins`);
  const createRow = () => {
    const label = new CCLabelBMFont('', 'bigFont.fnt');
    label.watch(text, (value) => label.setString(value));
    return label;
  };
  const list = new ListView(Array(100).fill(0), { width: 100, height: 40, rowHeight: 20, createRow, updateRow() {} });
  stage.scene.addChild(list);
  stage.step();
  const first = list.getRow(0)!;
  expect(first.getString()).toBe('1 coins');
  list.scrollToIndex(50);
  coins.value = 2;
  stage.step();
  expect([[50, 51].map((index) => list.getRow(index)).includes(first), first.getString()]).toEqual([true, '2 coins']);
});

test('a callback that sets its own store is called once a frame, and one that removes a node keeps the value from it', () => {
  const [count, node, heard] = [signal(0), addTo(stage.scene), vi.fn()];
  stage.scene.watch(count, () => [count.value++, node.removeFromParent()]);
  node.watch(count, heard);
  stage.step(1 / 60, 3);
  expect([count.value, heard.mock.calls]).toEqual([3, []]);
});

test('what is no store is refused, and a store or a callback that throws is reported', () => {
  expect(() => stage.scene.watch(5 as never, () => {})).toThrow('CCScene: a store must be an object with subscribe');
  const fail = () => {
    throw new Error('oops');
  };
  stage.scene.watch({ subscribe: fail }, () => {});
  stage.scene.watch(signal(0), fail);
  stage.step();
  expect(stage.takeErrors()).toEqual([new Error('oops'), new Error('oops')]);
});
