import { describe, expect, test } from 'vitest';
import { makeBaseline } from '../../scripts/release/baseline.mjs';
import { findBreaks } from '../../scripts/release/exports.mjs';
import { LIBRARY } from './api-fixture.js';

type Edit = [from: string | RegExp, to: string];

const INDEX = "export * from './library.js';";
const EXTRA = "export { Sprite, type Point } from './library.js';";

function declarations({ library = LIBRARY, index = INDEX, extra = EXTRA, names = ['index', 'extra'] } = {}) {
  const texts = Object.entries({ library, index, extra });
  return {
    files: new Map(texts.map(([name, text]) => [`/fixture/${name}.d.ts`, text])),
    entries: new Map(names.map((name) => [name, `/fixture/${name}.d.ts`])),
  };
}

const baseline = makeBaseline(declarations());

function breaksAfter(edits: Edit[]): string {
  let library = LIBRARY;
  for (const [from, to] of edits) {
    expect(library).toMatch(from);
    library = library.replace(from, to);
  }
  return findBreaks(baseline, declarations({ library })).join('\n');
}

describe('a compatible change passes', () => {
  test.each<[string, ...Edit[]]>([
    ['no change'],
    ['an added export', ['export {};', 'export declare function extra(): void; export {};']],
    ['an added member', ['getX(): number;', 'getX(): number; getY(): number;']],
    ['an added member of a result', ['readonly done: number;', 'readonly done: number; readonly total: number;']],
    ['an added member of a type that is passed only in part', ['font: string;', 'font: string; sound: string;']],
    ['an added overload', ['getFrame()', 'getFrame(index: number): number; getFrame()']],
    ['an added optional parameter', ['z?: number', 'z?: number, tag?: number']],
    ['an added option', ['align?: Align;', 'align?: Align; gap?: number;']],
    ['an added argument of a callback', ['onEnded?: ()', 'onEnded?: (node: Item)']],
    ['an added type parameter with a default', ['P = void>', 'P = void, Q = never>']],
    ['a widened parameter', ['tag: number', 'tag: number | string']],
    ['a parameter widened to a base class', ['icon: Sprite', 'icon: Item']],
    ['a parameter widened to a readonly array', ['names: string[]', 'names: readonly string[]']],
    ['a parameter widened to an iterable', ['names: string[]', 'names: Iterable<string>']],
    ['a widened option', ['number | string', 'number | string | null']],
    ['a widened union that is only passed in', ["'left' | 'right'", "'left' | 'right' | 'center'"]],
    ['a narrowed result', ['getParent(): Item | null', 'getParent(): Sprite']],
    ['a method made generic', ['getParent(): Item', 'getParent<T extends Item = Item>(): T']],
    ['a protected member made public', ['protected onResize', 'onResize']],
    ['callbacks that return unknown for void', [/\) => void/g, ') => unknown']],
    ['renamed helpers', [/Spatial/g, 'Placed'], [/Value/g, 'Plain'], [/CANCEL/g, 'STOP'], [/brand/g, 'mark']],
    [
      'tuples of parameters written as overloads',
      ['place(...at: Coordinates): void;', 'place(point: Point): void; place(x: number, y: number): void;'],
    ],
    [
      'unexported base classes merged into the exported one',
      [/^(declare abstract class|interface Anchored).*$/gm, ''],
      ['container: Anchored', 'container: Item'],
      [
        'extends Tree<Item> {',
        '{ getX(): number; protected onResize(): void; addChild(child: Item, z?: number): void; getChildren(): Item[];',
      ],
    ],
  ])('%s', (_, ...edits) => {
    expect(breaksAfter(edits)).toBe('');
  });

  test('a moved file', () => {
    const moved = declarations({ library: "export * from './deep/moved.js';" });
    moved.files.set('/fixture/deep/moved.d.ts', LIBRARY);
    expect(findBreaks(baseline, moved)).toEqual([]);
  });
});

describe('a break fails, and is named', () => {
  test.each<[string, ...Edit[]]>([
    ['load is no longer exported from index', ['export declare function load', 'declare function load']],
    ['Spare is no longer exported from index', ['export type Spare', 'type Spare']],
    ['Item.getX was removed', ['getX(): number;', '']],
    ['Item.onResize was removed', ['protected onResize(): void;', '']],
    ['Item static create was removed', ['static create(): Item;', '']],
    ['Item constructor(options) was removed', ['constructor(options?: Options);', '']],
    ['Item constructor was made private', ['constructor(options?: Options)', 'private constructor()']],
    ['Item constructor was made protected', ['constructor(', 'protected constructor(']],
    ['Item.getX was made protected', ['getX', 'protected getX']],
    ['Item.getX was removed', ['getX(): number', 'private getX']],
    ['Item.name was made readonly', ['name: string', 'readonly name: string']],
    ['Item.budget was made readonly', ['set budget(value: number);', '']],
    ['Point.x was made readonly', ['{ x: number', '{ readonly x: number']],
    ['so the overload (x, y) is lost', ['move(x: number, y: number): void;', '']],
    ['so the overload (point) is lost', ['[point: Point] | ', '']],
    ['Item.setTag(deep) is new and required', ['tag: number', 'tag: number, deep: boolean']],
    ['Item.addChild(z) is now required', ['z?: number', 'z: number']],
    ['Item.addChild(z) was removed', [', z?: number', '']],
    ['Options.gap is new and required', ['align?: Align;', 'align?: Align; gap: number;']],
    ['Options.align is now required', ['align?', 'align']],
    ['Options.align was removed', ['align?: Align;', '']],
    ['Delegate.ended is new and required', ['boolean; }', 'boolean; ended(): void; }']],
    ['Item.addChild(child) no longer accepts Item', ['child: N', 'child: Sprite']],
    ['Item.setTag(tag) no longer accepts number', ['tag: number', 'tag: 1 | 2']],
    ['Options.width no longer accepts string', ['number | string', 'number']],
    ['Align no longer accepts "right"', ["'left' | 'right'", "'left'"]],
    ['Spare no longer accepts "b"', ["'a' | 'b'", "'a'"]],
    ['Options.onEnded result no longer accepts void', ['onEnded?: () => void', 'onEnded?: () => boolean']],
    ['Delegate.began(node) may now be null', ['node: Item', 'node: Item | null']],
    ['Item.name no longer accepts string', ['name: string', "name: 'item'"]],
    ['Item.budget no longer accepts number', ['budget(value: number)', 'budget(value: 1)']],
    ['Sprite.getFrame result may now be null', ['getFrame(): string', 'getFrame(): string | null']],
    ['Sprite.getFrame result may now be any', ['getFrame(): string', 'getFrame(): any']],
    ['Item.setTag result is no longer `this`', ['number): this', 'number): Item']],
    ['load result may now be Item', ['Task<Sprite, Progress>', 'Task<Item, Progress>']],
    ['Item.id may now be string', ['id: number', 'id: number | string']],
    ['Progress.done is now optional', ['done:', 'done?:']],
    ['Task.map result may now be', ['? never : T', '? never : T | null']],
    ['Task static all result may now be', ['L[K] | null', 'L[K] | null | undefined']],
    ['Action.reset is a new abstract member', ['stop(): void;', 'stop(): void; abstract reset(): void;']],
    ['Action.stop is a new abstract member', ['stop()', 'abstract stop()']],
    ['Sprite was made abstract', ['class Sprite', 'abstract class Sprite']],
    ['Sprite no longer extends Item', ['Sprite extends Item', 'Sprite']],
    ['Task<P> was removed', [', P = void', ''], [', P>', '>'], [', Progress>', '>']],
    ['Task<P> has lost its default', ['P = void', 'P']],
    ['Item.find<T> was removed', ['find<T extends Item = Item>(id: string): T', 'find(id: string): Item']],
    ['Item.find<T> no longer accepts Item', ['T extends Item = Item', 'T extends Sprite = Sprite']],
  ])('%s', (message, ...edits) => {
    expect(breaksAfter(edits)).toContain(message);
  });

  test.each([
    ['The entry point extra was removed.', { names: ['index'] }],
    ['Point is no longer exported from extra.', { extra: "export { Sprite } from './library.js';" }],
    ['Sprite is no longer exported as a value from extra.', { extra: EXTRA.replace('Sprite', 'type Sprite') }],
    ['Sprite is no longer exported as a value from extra.', { extra: "export type * from './library.js';" }],
  ])('%s', (message, changes) => {
    expect(findBreaks(baseline, declarations(changes))).toEqual([message]);
  });

  test('a break in an inherited member is reported once', () => {
    expect(breaksAfter([['getX(): number;', '']])).toBe('Item.getX was removed.');
  });
});

test('a baseline that is empty or does not compile is refused', () => {
  expect(() => findBreaks('', declarations())).toThrow('empty');
  expect(() => findBreaks(baseline.replace('icon: Sprite', 'icon: Gone'), declarations())).toThrow('Gone');
});
