import { catchRejection } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import { WHITE } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { checkCallback, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, redraw, setShade } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import { playSound } from '../sounds.js';
import { buttonTheme } from '../button-theme.js';
import { menuOf } from './item-holder.js';
import { MENU_PRIORITY, Press } from './press.js';

/** What a menu item calls when it is tapped. */
export type MenuCallback<Sender> = (sender: Sender) => unknown;

const DISABLED_SHADE = 0x8c8c8c;

/** Something to tap, with no look of its own. It works only as a direct child of a `CCMenu`. */
export class CCMenuItem extends CCNode {
  /** @internal */
  readonly hoverCursorName = 'pointer';
  #callback: MenuCallback<never> | null = null;
  #onHover: ((isHovered: boolean) => unknown) | null = null;
  #sound: string | null | undefined;
  #isEnabled = true;
  #isSelected = false;
  #isHovered = false;
  #sizeMult = 1;
  /** Set while it stands outside a menu and takes its own touches. */
  #press: Press | undefined;

  constructor(callback: MenuCallback<CCMenuItem> | null = null) {
    super();
    bodyOf(this).setAnchor(0.5, 0.5);
    if (callback !== null) this.#callback = checkCallback(this, 'the callback', callback);
  }

  /** Sets what a tap calls. */
  setCallback(callback: MenuCallback<this> | null): void {
    this.#callback = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Sets what is called when the mouse comes onto the item or leaves it. */
  setHoverCallback(callback: ((isHovered: boolean) => unknown) | null): void {
    this.#onHover = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Sets the sound of a tap, in place of the theme's. Null is silence. */
  setSound(name: string | null): void {
    this.#sound = name;
  }

  /** Whether it can be tapped. */
  isEnabled(): boolean {
    return this.#isEnabled;
  }

  /** A disabled item is greyed and takes no input. If it is being held, it is let go and does not fire. */
  setEnabled(enabled: boolean): void {
    if (Boolean(enabled) === this.#isEnabled) return;
    this.#isEnabled = Boolean(enabled);
    this.#letGo();
    this.showItemState();
    redraw(this);
  }

  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    if (!visible) this.#letGo();
  }

  /** Whether it is being held down. */
  isSelected(): boolean {
    return this.#isSelected;
  }

  /** Whether the mouse rests on it. */
  isHovered(): boolean {
    return this.#isHovered;
  }

  /** How much larger than the item its hit area is. */
  getSizeMult(): number {
    return this.#sizeMult;
  }

  /** Enlarges the hit area about its centre. The content size, and so any layout, stays as it is. */
  setSizeMult(factor: number): void {
    this.#sizeMult = checkNotNegative(this, 'the size factor', factor);
  }

  /** Called when it is pressed, or a held touch slides onto it. */
  selected(): void {
    this.#isSelected = true;
    this.showItemState();
  }

  /** Called when it is let go, or the touch slides off. */
  unselected(): void {
    this.#isSelected = false;
    this.showItemState();
  }

  /** Does what a tap does, if the item is enabled. */
  activate(): void {
    if (!this.#isEnabled) return;
    playSound(this.#sound === undefined ? buttonTheme.buttonSound : this.#sound);
    catchRejection(this.#callback?.(this as never));
  }

  /** @internal Whether it works outside a menu too. */
  get worksOutsideMenu(): boolean {
    return false;
  }

  /** @internal Whether a touch at this point of the parent's space presses it. Changes `point`. */
  isHitAtParentPoint(point: CCPoint): boolean {
    const { transform, isVisible } = bodyOf(this);
    if (!isVisible || !this.#isEnabled) return false;
    const { x, y } = transform.toLocal(point);
    const reach = this.#sizeMult / 2;
    const { width, height } = transform;
    return Math.abs(x - width / 2) <= width * reach && Math.abs(y - height / 2) <= height * reach;
  }

  /** @internal */
  followMouseHover(isHovered: boolean): void {
    if (isHovered === this.#isHovered) return;
    this.#isHovered = isHovered;
    catchRejection(this.#onHover?.(isHovered));
  }

  /** @internal Makes the look follow the state. */
  protected showItemState(isGreyed = !this.#isEnabled): void {
    const shade = isGreyed ? DISABLED_SHADE : WHITE;
    setShade(this, shade);
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    if (menuOf(this)) return;
    if (!this.worksOutsideMenu) {
      const remedy = 'Make it a direct child of one, or use a Button, which needs none.';
      warn('item-outside-menu', `${this.toString()} takes no touches, as its parent is not a CCMenu. ${remedy}`);
      return;
    }
    this.#press = new Press(this, (point) =>
      this.isHitAtParentPoint(bodyOf(this).parent!.toLocal(point)) ? this : undefined,
    );
    stage.input.touches.addTargetedDelegate(this.#press, MENU_PRIORITY, true);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    if (this.#press) stage.input.touches.removeDelegate(this.#press);
    this.#press = undefined;
    this.#letGo();
    this.followMouseHover(false);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return {
      role: 'button',
      isEnabled: this.#isEnabled && (menuOf(this)?.isEnabled() ?? this.worksOutsideMenu),
      hold: (isHeld) => (isHeld ? this.selected() : this.unselected()),
      activate: () => this.activate(),
    };
  }

  /** Lets go of the item if it is held and can no longer be pressed. */
  #letGo(): void {
    const menu = menuOf(this);
    this.#press?.drop();
    menu?.checkHeldItem();
  }
}
