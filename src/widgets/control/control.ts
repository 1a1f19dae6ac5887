import { catchRejection, guard } from '../../diagnostics/report.js';
import { WHITE } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { badArgument, checkCallback } from '../../scene/checks.js';
import { bodyOf, redraw, setShade, stageOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import type { ControlState } from '../../scene/theme/art.js';
import { playSound } from '../sounds.js';
import { soundOf, Styling } from '../styling.js';
import { type ControlDescription, isStoodUp, statesOf, stepsOfKey } from './description.js';
import { Drag } from './drag.js';
import { MENU_PRIORITY, Press } from './press.js';

/** Where the arrows and a gamepad lead from a control. Null is nowhere, and a side that is left out leads to the nearest. */
export interface ControlNeighbors {
  up?: CCNode | null;
  down?: CCNode | null;
  left?: CCNode | null;
  right?: CCNode | null;
}

const DISABLED_SHADE = 0x8c8c8c;

/**
 * The base of anything that the player presses, adjusts or focuses. Give it a size and some children, and override
 * `showControlState` for its look, `describeControl` for screen readers, and the `onControl` methods for what it does.
 * It is anchored at its centre, and needs no menu.
 */
export class Control extends CCNode {
  /** @internal */
  readonly hoverCursorName: string = 'pointer';
  #onHover: ((isHovered: boolean) => unknown) | null = null;
  #onFocus: ((isFocused: boolean) => unknown) | null = null;
  #isEnabled = true;
  #isPressed = false;
  #isHovered = false;
  #isFocused = false;
  #isAutofocused = false;
  /** Set if `focus` was called off stage. */
  #wantsFocus = false;
  #neighbors: ControlNeighbors | undefined;
  /** Set while it is on stage and takes its own touches. */
  #touches: Press | Drag | undefined;

  constructor() {
    super();
    bodyOf(this).setAnchor(0.5, 0.5);
  }

  /** Whether the player can use it. */
  isEnabled(): boolean {
    return this.#isEnabled;
  }

  /** A disabled control takes no input. If it is being held, it is let go and does not fire. */
  setEnabled(enabled: boolean): void {
    if (Boolean(enabled) === this.#isEnabled) return;
    this.#isEnabled = Boolean(enabled);
    this.letGoOfTouch();
    this.refreshControl();
  }

  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    if (!visible) this.letGoOfTouch();
  }

  /** Whether the mouse rests on it. */
  isHovered(): boolean {
    return this.#isHovered;
  }

  /** Sets what is called when the mouse comes onto it or leaves it. */
  setHoverCallback(callback: ((isHovered: boolean) => unknown) | null): void {
    this.#onHover = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Whether it has the focus of the keyboard or a gamepad, and so the ring. A tap gives it none. */
  isFocused(): boolean {
    return this.#isFocused;
  }

  /** Gives it the focus and scrolls to it: at once, or as soon as it is on stage, shown and under no popup. */
  focus(): void {
    this.#wantsFocus = !this.isRunning();
    stageOf(this)?.input.focus.request(this);
  }

  /** Takes the focus from it. */
  defocus(): void {
    this.#wantsFocus = false;
    stageOf(this)?.input.focus.release(this);
  }

  /** Sets what is called when the focus comes or goes. */
  setFocusCallback(callback: ((isFocused: boolean) => unknown) | null): void {
    this.#onFocus = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** With true, it is the first in its scene or popup to get the focus, once the player uses keys or a gamepad. */
  setAutofocus(isFirst: boolean): void {
    this.#isAutofocused = Boolean(isFirst);
  }

  /** Sets where the arrows lead from it. A neighbour that is hidden or disabled passes the move on to its own. */
  setNeighbors(neighbors: ControlNeighbors | null): void {
    for (const [side, node] of Object.entries(neighbors ?? {})) {
      if (!/^(up|down|left|right)$/.test(side)) throw badArgument(this, 'a side', 'up, down, left or right', side);
      if (node && !(node instanceof CCNode)) throw badArgument(this, 'a neighbour', 'a control or null', node);
    }
    this.#neighbors = neighbors ? { ...neighbors } : undefined;
  }

  /** What is happening to it. */
  getControlState(): ControlState {
    return {
      isDisabled: !this.#isEnabled,
      isHovered: this.#isHovered,
      isPressed: this.#isPressed,
      isFocused: this.#isFocused,
      isSelected: this.describeControl().isSelected ?? false,
    };
  }

  /**
   * Makes the look follow the state. It is called as the control goes on stage, when its state, its theme or the direction changes, and by
   * `refreshControl`. This one greys a disabled control, and otherwise takes the grey off.
   */
  protected showControlState(state: ControlState): void {
    setShade(this, state.isDisabled ? DISABLED_SHADE : WHITE);
  }

  /** Says what it is and what its value is. This one says that it is a button. */
  protected describeControl(): ControlDescription {
    return { role: 'button' };
  }

  /** Call it after your value has changed. It calls `showControlState`, and tells screen readers. */
  protected refreshControl(): void {
    this.showControlState(this.getControlState());
    redraw(this);
  }

  /** Called for a tap, with its point in the control's own space, and with none for Enter, Space or a gamepad's A. */
  protected onControlActivate?(point?: CCPoint): unknown;

  /** If it has this method, arrows ask for 1 or -1 steps, the page keys for 5, and Home and End for infinitely many. */
  protected onControlAdjust?(steps: number): unknown;

  /**
   * If it has this method, it hears where a touch is from the press on, in place of taps. In a scroller it hears of a
   * touch only once that has moved along its x axis or has lifted, as the player may want to scroll.
   */
  protected onControlDrag?(point: CCPoint, start: CCPoint): unknown;

  /** Called once after each drag, also if it is cut short. */
  protected onControlDragEnd?(): unknown;

  /** Whether a drag that starts here is the control's at once, even in a scroller. None is by default. */
  protected isControlHandleAt(_point: CCPoint): boolean {
    return false;
  }

  /** Whether a point of its own space counts as on it. By default its box does. */
  protected isControlHitAt(point: CCPoint): boolean {
    return bodyOf(this).transform.contains(point);
  }

  protected override onThemeChanged(): void {
    this.refreshControl();
  }

  /** @internal */
  followMouseHover(isHovered: boolean): void {
    if (isHovered === this.#isHovered) return;
    this.#isHovered = isHovered;
    this.#show();
    catchRejection(this.#onHover?.(isHovered));
  }

  /** @internal A touch or a key holds it down, or lets go. */
  followPress(isHeld: boolean): unknown {
    this.#isPressed = isHeld;
    return this.#show();
  }

  /** @internal */
  followTap(point?: CCPoint): unknown {
    if (!this.#isEnabled || !this.onControlActivate) return undefined;
    playSound(soundOf(this, new Styling(this, 'button').look.sound, 'buttonSound'));
    return this.onControlActivate(point && this.convertToNodeSpace(point));
  }

  /** @internal False if something else hands it its touches. */
  protected get takesOwnTouches(): boolean {
    return true;
  }

  /** @internal */
  protected letGoOfTouch(): void {
    this.#touches?.drop();
  }

  /** @internal */
  protected override followDirection(): void {
    this.#show();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    if (this.takesOwnTouches) {
      this.#touches = this.#makeTouches();
      stage.input.touches.addTargetedDelegate(this.#touches, MENU_PRIORITY, true);
    }
    if (this.#wantsFocus) stage.input.focus.request(this, true);
    this.#wantsFocus = false;
    this.#show();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    if (this.#touches) stage.input.touches.removeDelegate(this.#touches);
    this.#touches = undefined;
    this.letGoOfTouch();
    this.followMouseHover(false);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const description = this.describeControl();
    const { role, name = role === 'slider' || role === 'spinbutton' ? '' : undefined } = description;
    const isVertical = this.onControlAdjust !== undefined && isStoodUp(this);
    return {
      role,
      name,
      states: statesOf(description, isVertical),
      isEnabled: this.#isEnabled,
      isAutofocused: this.#isAutofocused,
      neighbors: this.#neighbors as Semantics['neighbors'],
      showFocus: (isFocused) => {
        this.#isFocused = isFocused;
        this.#show();
        return this.#onFocus?.(isFocused);
      },
      hold: this.onControlActivate && ((isHeld) => this.followPress(isHeld)),
      activate: () => this.followTap(),
      takeKey:
        this.onControlAdjust &&
        ((key, { isWalking }) => {
          const steps = this.#isEnabled ? stepsOfKey(key, isVertical, isWalking) : undefined;
          if (steps) guard(() => this.onControlAdjust!(steps));
          return steps !== undefined;
        }),
    };
  }

  #show(): void {
    guard(() => this.showControlState(this.getControlState()));
    // Its group may be waiting to hear of a change that draws nothing.
    stageOf(this)?.wake();
  }

  #makeTouches(): Press | Drag {
    const at = (point: CCPoint): this | undefined =>
      this.#isEnabled && this.isControlHitAt(bodyOf(this).toLocal(point)) ? this : undefined;
    if (!this.onControlDrag) return new Press(this, at);
    return new Drag(this, {
      at,
      isHandleAt: (point) => this.isControlHandleAt(point),
      grab: () => this.followPress(true),
      move: (point, start) => guard(() => this.onControlDrag!(point, start)),
      release: () => {
        this.followPress(false);
        guard(() => this.onControlDragEnd?.());
      },
    });
  }
}
