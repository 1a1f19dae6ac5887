/** The declarations of a small library, which have the same hard parts as the real ones. */
export const LIBRARY = `
declare const CANCEL: unique symbol;
declare const brand: unique symbol;
type Value<T> = T extends typeof CANCEL ? never : T;
type Coordinates = [point: Point] | [x: number, y: number];
interface Anchored extends Spatial { getChildren(): Anchored[] }
declare abstract class Spatial { #private; getX(): number; protected onResize(): void; }
declare abstract class Tree<N> extends Spatial { #private; addChild(child: N, z?: number): void; getChildren(): N[]; }

export interface Point { x: number; y: number }
export interface Options { width?: number | string; align?: Align; onEnded?: () => void; }
export interface Progress { readonly done: number; }
export interface Theme { font: string; }
export interface Delegate { began(node: Item): boolean; }
export interface Filter<E> { readonly [brand]: E }
export type Align = 'left' | 'right';
export type Handler = (error: unknown) => void;
export type Spare = 'a' | 'b';

export declare class Item extends Tree<Item> {
  #private;
  name: string;
  readonly id: number;
  constructor(options?: Options);
  static create(): Item;
  get budget(): number;
  set budget(value: number);
  move(point: Point): void;
  move(x: number, y: number): void;
  place(...at: Coordinates): void;
  setTag(tag: number): this;
  setIcon(icon: Sprite): void;
  find<T extends Item = Item>(id: string): T | null;
  getParent(): Item | null;
}
export declare class Sprite extends Item { #private; getFrame(): string; }
export declare abstract class Action { abstract step(dt: number): void; stop(): void; }
export declare class Task<T, P = void> {
  #private;
  map<U>(next: (value: T) => U): Task<Value<U>, P>;
  static all<L extends unknown[]>(tasks: L): Task<{ [K in keyof L]: L[K] | null }>;
}
export declare function load(names: string[]): Task<Sprite, Progress>;
export declare function arrange(container: Anchored): void;
export declare function delegate(to: Delegate): void;
export declare function filter<E>(by: Filter<E>): void;
export declare function setHandler(next: Handler): Handler;
export declare function getTheme(): Readonly<Theme>;
export declare function setTheme(changes: Partial<Theme>): void;
export {};
`;
