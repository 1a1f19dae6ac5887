import { catchRejection } from '../../diagnostics/report.js';
import { warn } from '../../diagnostics/warn.js';
import type { CCPoint } from '../../geometry/point.js';
import { checkCallback, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, transformOf } from '../../scene/kit.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { Stage } from '../../scene/stage/stage.js';
import type { PressLook } from '../../scene/theme/looks.js';
import { Control } from '../control/control.js';
import { playSound } from '../sounds.js';
import { soundOf, Styling } from '../styling.js';
import { menuOf } from './item-holder.js';

/** What a menu item calls when it is tapped. */
export type MenuCallback<Sender> = (sender: Sender) => unknown;

/** Something to tap, with no look of its own. It works only as a direct child of a `CCMenu`. */
export class CCMenuItem extends Control {
  #callback: MenuCallback<never> | null = null;
  #sound: string | null | undefined;
  #isHeld = false;
  #sizeMult = 1;

  constructor(callback: MenuCallback<CCMenuItem> | null = null) {
    super();
    if (callback !== null) this.#callback = checkCallback(this, 'the callback', callback);
  }

  /** Sets what a tap calls. */
  setCallback(callback: MenuCallback<this> | null): void {
    this.#callback = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Sets the sound of a tap, in place of the theme's. Null is silence. */
  setSound(name: string | null): void {
    this.#sound = name;
  }

  /** Whether it is being held down. */
  isSelected(): boolean {
    return this.#isHeld;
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
    super.followPress((this.#isHeld = true));
  }

  /** Called when it is let go, or the touch slides off. */
  unselected(): void {
    super.followPress((this.#isHeld = false));
  }

  /** Does what a tap does, if the item is enabled. */
  activate(): void {
    if (!super.isEnabled()) return;
    playSound(soundOf(this, this.#sound === undefined ? this.pressLook.sound : this.#sound, 'buttonSound'));
    catchRejection(this.#callback?.(this as never));
  }

  protected override onControlActivate(): unknown {
    return this.activate();
  }

  protected override isControlHitAt({ x, y }: CCPoint): boolean {
    const reach = this.#sizeMult / 2;
    const { width, height } = transformOf(this);
    return Math.abs(x - width / 2) <= width * reach && Math.abs(y - height / 2) <= height * reach;
  }

  /** @internal Whether it works outside a menu too. */
  get worksOutsideMenu(): boolean {
    return false;
  }

  /** @internal Whether a touch at this point of the parent's space presses it. Changes `point`. */
  isHitAtParentPoint(point: CCPoint): boolean {
    const { transform, isVisible } = bodyOf(this);
    return isVisible && super.isEnabled() && this.isControlHitAt(transform.toLocal(point));
  }

  /** @internal */
  override followPress(isHeld: boolean): unknown {
    return isHeld ? this.selected() : this.unselected();
  }

  /** @internal `activate` plays the sound. */
  override followTap(): unknown {
    return this.onControlActivate();
  }

  /** @internal The part of the theme that says how it answers a press. */
  protected get pressLook(): PressLook {
    return new Styling(this, 'button').look;
  }

  /** @internal */
  protected override get takesOwnTouches(): boolean {
    return this.worksOutsideMenu && !menuOf(this);
  }

  /** @internal */
  protected override letGoOfTouch(): void {
    const menu = menuOf(this);
    super.letGoOfTouch();
    menu?.checkHeldItem();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    if (this.worksOutsideMenu || menuOf(this)) return;
    const remedy = 'Make it a direct child of one, or use a Button, which needs none.';
    warn('item-outside-menu', `${this.toString()} takes no touches, as its parent is not a CCMenu. ${remedy}`);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    const isEnabled = super.isEnabled() && (menuOf(this)?.isEnabled() ?? this.worksOutsideMenu);
    return { ...super.describeSemantics(), isEnabled };
  }
}
