// This file is only compiled. Each line that must not compile is marked.
import { computed, signal } from '@preact/signals-core';
import * as cc from 'cocopix';
import { atom } from 'nanostores';
import { BehaviorSubject } from 'rxjs';
import { writable } from 'svelte/store';

const coins = signal(1);
const label: cc.CCLabelBMFont = cc.CCLabelBMFont.create('', 'title').set({
  id: 'coins',
  string: computed(() => `${coins.value}`),
  position: { x: 1, y: 2 },
  color: cc.ccc3(1, 2, 3),
  scale: atom(2),
  zOrder: new BehaviorSubject(1),
  visible: writable(true),
  alignment: 'center',
  userObject: 3,
});
new cc.CCSprite('a.png').set({ flipX: true, displayFrame: 'b.png' }).setFlipY(true);
cc.CheckBox.create('').set({ checked: signal(true), callback: (isOn) => isOn satisfies boolean });
new cc.ListView([{ id: 1 }]).set({ items: signal([{ id: 2 }]) });
cc.Row.create({}, [label]).set({ gap: signal(2), layoutOptions: { grow: 1 } });

class Meter extends cc.CCNode {
  readonly #own = 1;

  constructor() {
    super();
    this.set({ level: this.#own, opacity: 9 }).setLevel(2);
    // @ts-expect-error -- a wrong key, in a class's own code
    this.set({ levle: 1 });
  }

  setLevel(_level: number): void {}
  setURL(_url?: string): void {}
  setBoth(_a: number, _b: number): void {}
  setup(_now: boolean): void {}
}

Meter.create().set({ level: coins, url: 'a' }) satisfies Meter;
// @ts-expect-error -- the wrong type
Meter.create().set({ level: 'high' });
// @ts-expect-error -- a store of the wrong type
Meter.create().set({ level: signal('high') });
// @ts-expect-error -- it needs two arguments
Meter.create().set({ both: 1 });
// @ts-expect-error -- setup is no setter
Meter.create().set({ up: true });
// @ts-expect-error -- a setter of another class
cc.CCNode.create().set({ string: 'a' });
// @ts-expect-error -- a position is a point
label.set({ position: 3 });
// @ts-expect-error -- the wrong items
new cc.ListView([{ id: 1 }]).set({ items: ['a'] });

// A node still counts as a part of any subclass, as it did before it had `set`.
cc.CCNode.create() satisfies Partial<Meter>;
