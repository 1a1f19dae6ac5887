import { badArgument, checkFinite } from './checks.js';
import type { DelegateList, InputPort, KeyDetails } from './stage/delegates.js';
import type { Stage } from './stage/stage.js';
import type { CCTouch } from './stage/touch.js';
import { WindowNode } from './window-node.js';

/** Whether a layer hears touches through `ccTouchBegan` and its fellows, or through `ccTouchesBegan` and its. */
export type TouchMode = 'one-by-one' | 'all-at-once';

function join<T>(list: DelegateList<T>, delegate: T, isMember: boolean): void {
  if (isMember) list.add(delegate);
  else list.delete(delegate);
}

/** A node as large as the window that can hear touches, keys and the wheel. Enable what you want and override it. */
export class CCLayer extends WindowNode {
  #isTouchEnabled = false;
  #touchMode: TouchMode | undefined;
  #touchPriority = 0;
  #swallowsTouches = true;
  #isKeyboardEnabled = false;
  #isKeypadEnabled = false;
  #isMouseEnabled = false;

  /** Whether the layer hears touches. */
  isTouchEnabled(): boolean {
    return this.#isTouchEnabled;
  }

  /** Sets whether the layer hears touches. Switching it off cancels those that it holds. */
  setTouchEnabled(enabled: boolean): void {
    this.#isTouchEnabled = enabled;
    this.#register();
  }

  /** The mode that was set; else one by one if `ccTouchBegan` is overridden, and all at once if not. */
  getTouchMode(): TouchMode {
    return this.#touchMode ?? (this.ccTouchBegan === CCLayer.prototype.ccTouchBegan ? 'all-at-once' : 'one-by-one');
  }

  /** Sets which family of touch methods is called. */
  setTouchMode(mode: TouchMode): void {
    if (mode !== 'one-by-one' && mode !== 'all-at-once') {
      throw badArgument(this, 'the touch mode', "'one-by-one' or 'all-at-once'", mode);
    }
    this.#touchMode = mode;
    this.#register();
  }

  /** The layer's place in the queue for touches. */
  getTouchPriority(): number {
    return this.#touchPriority;
  }

  /** A lower number hears a touch first; of equals, what is drawn on top does. Layers have 0 and menus -128. */
  setTouchPriority(priority: number): void {
    this.#touchPriority = checkFinite(this, 'the touch priority', priority);
    this.#register();
  }

  /** Whether a touch that this layer claims is kept from those after it. */
  isSwallowsTouches(): boolean {
    return this.#swallowsTouches;
  }

  /** Sets whether a touch that this layer claims is kept from those after it. On by default. */
  setSwallowsTouches(swallows: boolean): void {
    this.#swallowsTouches = swallows;
    this.#register();
  }

  /** Whether the layer hears `keyDown` and `keyUp`. */
  isKeyboardEnabled(): boolean {
    return this.#isKeyboardEnabled;
  }

  /** Sets whether the layer hears `keyDown` and `keyUp`. */
  setKeyboardEnabled(enabled: boolean): void {
    this.#isKeyboardEnabled = enabled;
    this.#register();
  }

  /** Whether the layer hears `keyBackClicked`. */
  isKeypadEnabled(): boolean {
    return this.#isKeypadEnabled;
  }

  /** Sets whether the layer hears `keyBackClicked`. */
  setKeypadEnabled(enabled: boolean): void {
    this.#isKeypadEnabled = enabled;
    this.#register();
  }

  /** Whether the layer hears `scrollWheel`. */
  isMouseEnabled(): boolean {
    return this.#isMouseEnabled;
  }

  /** Sets whether the layer hears `scrollWheel`. */
  setMouseEnabled(enabled: boolean): void {
    this.#isMouseEnabled = enabled;
    this.#register();
  }

  /** A touch went down, anywhere: test its location yourself. Return true to claim it and hear the rest. */
  ccTouchBegan(_touch: CCTouch): boolean {
    return false;
  }

  /** A claimed touch moved. */
  ccTouchMoved(_touch: CCTouch): void {}

  /** A claimed touch lifted. */
  ccTouchEnded(_touch: CCTouch): void {}

  /** A claimed touch was taken away: by the browser, a popup, a scroller, or this layer's leaving. */
  ccTouchCancelled(_touch: CCTouch): void {}

  /** Touches that nothing swallowed went down. */
  ccTouchesBegan(_touches: CCTouch[]): void {}

  /** Such touches moved. */
  ccTouchesMoved(_touches: CCTouch[]): void {}

  /** Such touches lifted. */
  ccTouchesEnded(_touches: CCTouch[]): void {}

  /** Such touches were taken away. */
  ccTouchesCancelled(_touches: CCTouch[]): void {}

  /** A key went down; `key` is as in `KeyboardEvent`. Return true to keep it from other layers and the page. */
  keyDown(_key: string, _details: KeyDetails): boolean | void {}

  /** A key that this layer heard go down came up, or the page lost the keyboard. */
  keyUp(_key: string, _details: KeyDetails): boolean | void {}

  /** Escape was pressed, and this is the topmost layer that hears it. */
  keyBackClicked(): void {}

  /** The wheel turned over this layer, by so many points down and right. Return false to pass it on. */
  scrollWheel(_y: number, _x: number): boolean | void {
    return false;
  }

  /** @internal */
  protected override attachToStage(_stage: Stage): void {
    this.#register();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#register(stage.input);
  }

  #register(input: InputPort | undefined = this.$body.stage?.input): void {
    if (!input) return;
    const isRunning = this.isRunning();
    join(input.keyboard, this, isRunning && this.#isKeyboardEnabled);
    join(input.keypad, this, isRunning && this.#isKeypadEnabled);
    join(input.wheel, this, isRunning && this.#isMouseEnabled);
    if (!isRunning || !this.#isTouchEnabled) input.touches.removeDelegate(this);
    else if (this.getTouchMode() === 'all-at-once') input.touches.addStandardDelegate(this, this.#touchPriority);
    else input.touches.addTargetedDelegate(this, this.#touchPriority, this.#swallowsTouches);
  }
}
