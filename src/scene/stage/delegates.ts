import type { CCPoint } from '../../geometry/point.js';
import type { CCTouch } from './touch.js';

/** What the mouse can rest on. */
export interface Hoverable {
  /** @internal A CSS cursor. */
  readonly hoverCursorName: string;
  /** @internal */
  followMouseHover(isHovered: boolean): void;
}

/** Hears touches one by one. Each touch that it claims ends with exactly one `ccTouchEnded` or `ccTouchCancelled`. */
export interface TargetedTouchDelegate {
  /** Return true to claim the touch. */
  ccTouchBegan(touch: CCTouch): boolean;
  ccTouchMoved?(touch: CCTouch): void;
  ccTouchEnded?(touch: CCTouch): void;
  ccTouchCancelled?(touch: CCTouch): void;
  /** @internal The control that a touch here would press, or null if it would be swallowed with none. No side effects. */
  pickControlAt?(point: CCPoint): Hoverable | null | undefined;
  /**
   * @internal Asked, innermost first, as a touch begins on a descendant and each time it moves. True takes the touch:
   * its claimants are cancelled, and this delegate gets `ccTouchBegan`.
   */
  takesOverTouch?(touch: CCTouch, hasMoved: boolean): boolean;
  /** @internal Asked of a claimant before each move. True keeps ancestors from taking the touch. */
  refusesTouchTakeover?(touch: CCTouch): boolean;
}

/** Hears every touch that no targeted delegate swallowed. */
export interface StandardTouchDelegate {
  ccTouchesBegan?(touches: CCTouch[]): void;
  ccTouchesMoved?(touches: CCTouch[]): void;
  ccTouchesEnded?(touches: CCTouch[]): void;
  ccTouchesCancelled?(touches: CCTouch[]): void;
}

/** The parts of a `KeyboardEvent` that come with a key. */
export interface KeyDetails {
  /** The physical key, such as `'KeyW'`, whatever the keyboard's language. */
  readonly code: string;
  readonly repeat: boolean;
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

export interface KeyboardDelegate {
  keyDown(key: string, details: KeyDetails): boolean | void;
  keyUp(key: string, details: KeyDetails): boolean | void;
}

export interface KeypadDelegate {
  keyBackClicked(): void;
}

export interface WheelDelegate {
  scrollWheel(y: number, x: number): boolean | void;
}

/** A list that running nodes join and leave. */
export interface DelegateList<T> {
  add(delegate: T): void;
  delete(delegate: T): void;
}

/** How a running node asks for input. */
export interface InputPort {
  readonly touches: {
    addTargetedDelegate(delegate: TargetedTouchDelegate, priority: number, swallowsTouches: boolean): void;
    addStandardDelegate(delegate: StandardTouchDelegate, priority: number): void;
    removeDelegate(delegate: object): void;
  };
  readonly keyboard: DelegateList<KeyboardDelegate>;
  readonly keypad: DelegateList<KeypadDelegate>;
  readonly focus: {
    readonly node: object | undefined;
    readonly isShown: boolean;
    adopt(node: object): void;
    forget(node: object): void;
    request(node: object, isEntering?: boolean): void;
    release(node: object): void;
  };
  readonly wheel: DelegateList<WheelDelegate>;
  /** Of these nodes, only the subtree of the one drawn on top gets input. */
  readonly popups: DelegateList<object>;
}
