import type { CCPoint } from '../../../geometry/point.js';
import { ArtSprite } from '../../../nodes/art/art-sprite.js';
import { animate, isShown, stopAnimating } from '../../../scene/kit.js';
import type { Stage } from '../../../scene/stage/stage.js';
import type { Art, ByState, ControlState } from '../../../scene/theme/art.js';
import type { StepperLook } from '../../../scene/theme/value-looks.js';
import { Control } from '../../control/control.js';
import { endPulse, heldScale, pulseForPress } from '../../menu/pulse.js';
import { EachFrame } from '../../motion.js';
import { centre, passState } from '../../parts.js';
import { playSound } from '../../sounds.js';
import { soundOf, Styling } from '../../styling.js';

/** What an arrow tells its stepper. */
export interface ArrowEvents {
  /** The player asks for one step. */
  step(): void;
  /** It is no longer held, for whatever reason. */
  released(): void;
  hovered(): void;
  /** The fewest seconds between two steps of a hold. */
  shortestInterval(): number;
}

/** Seconds before a held arrow repeats, and between its first repeats. */
const [DELAY, FIRST_INTERVAL] = [0.4, 0.2];
/** Each interval is this share of the one before. */
const QUICKENING = 0.8;
const SWELL = 1.2;
/** How far past its picture it takes touches, as the picture is smaller than a fingertip. */
const REACH = 4;

/**
 * One of a stepper's arrows. A tap steps as the finger lifts, because until then it may be the start of a scroll. A
 * hold steps again and again. Keys and screen readers do not find it, as they work the stepper itself.
 */
export class StepperArrow extends Control {
  readonly #sprite = new ArtSprite();
  readonly #events: ArrowEvents;
  #look: StepperLook = {};
  #isHeld = false;
  #hasRepeated = false;

  constructor(id: string, events: ArrowEvents) {
    super();
    this.#events = events;
    this.setID(id);
    this.setAccessibleName('');
    this.setHoverCallback(() => events.hovered());
    this.addChild(this.#sprite);
  }

  /** Whether a touch holds it down. */
  get isHeld(): boolean {
    return this.#isHeld;
  }

  /** Its box is at least as high as the field beside it. */
  dress(look: StepperLook, art: ByState<Art>, size: number, height: number): void {
    const sprite = this.#sprite;
    this.#look = { press: look.press, sound: look.sound };
    sprite.setArt(art, size);
    this.setContentSize(sprite.getContentWidth(), Math.max(size, height));
    centre(sprite, this);
    this.refreshControl();
  }

  pointRight(isRight: boolean): void {
    if (isRight !== this.#sprite.isFlipX()) this.#sprite.setFlipX(isRight);
  }

  override followPress(isHeld: boolean): void {
    super.followPress(isHeld);
    this.#isHeld = isHeld;
    pulseForPress(this.#sprite, this.#look, isHeld, heldScale(this.#look, SWELL));
    if (isHeld) return this.#startRepeating();
    stopAnimating(this);
    this.#events.released();
  }

  override followTap(): void {
    if (this.#hasRepeated || !this.isEnabled()) return;
    this.#playSound();
    this.#events.step();
  }

  protected override showControlState(state: ControlState): void {
    super.showControlState(passState(this.#sprite, state));
  }

  protected override isControlHitAt({ x, y }: CCPoint): boolean {
    const { width, height } = this.getContentSize();
    return x >= -REACH && x <= width + REACH && y >= 0 && y <= height;
  }

  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    endPulse(this.#sprite);
  }

  /** A list row that is reused must not carry a hold over to its next item. */
  protected override stopOwnWork(): void {
    this.letGoOfTouch();
    endPulse(this.#sprite);
  }

  #startRepeating(): void {
    let [wait, interval] = [DELAY, FIRST_INTERVAL];
    this.#hasRepeated = false;
    const repeat = (dt: number): void => {
      // A touch on what has been hidden is cancelled only at the end of the frame.
      if (!isShown(this) || (wait -= dt) > 0) return;
      // A long frame makes one step, so that a stutter does not carry the value past what the player wants.
      wait = interval;
      interval = Math.max(this.#events.shortestInterval(), interval * QUICKENING);
      if (!this.#hasRepeated) this.#playSound();
      this.#hasRepeated = true;
      this.#events.step();
    };
    animate(this, new EachFrame(repeat));
  }

  #playSound(): void {
    const { sound = new Styling(this, 'button').look.sound } = this.#look;
    playSound(soundOf(this, sound, 'buttonSound'));
  }
}
