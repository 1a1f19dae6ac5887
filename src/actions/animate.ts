import { CCAnimation } from '../assets/animation.js';
import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import { CocopixError } from '../diagnostics/errors.js';
import { badArgument } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { CCActionInterval, SLACK } from './action.js';
import { checkMethods } from './checks.js';

interface Framed extends CCNode {
  displayFrame(): CCSpriteFrame | null;
  setDisplayFrame(frame: CCSpriteFrame): void;
}

/** Plays a `CCAnimation` on a sprite, as the animation is when this action is made. */
export class CCAnimate extends CCActionInterval {
  readonly #animation: CCAnimation;
  readonly #frames: CCSpriteFrame[];
  /** Where each frame ends, as a fraction of one loop. */
  readonly #ends: number[];
  #original: CCSpriteFrame | null = null;
  /** The frame that is showing, or -1 for the sprite's own. */
  #shown = -1;

  constructor(animation: CCAnimation) {
    if (!(animation instanceof CCAnimation)) {
      throw badArgument(Object(new.target.name), 'the animation', 'a CCAnimation', animation);
    }
    super(animation.getDuration() * animation.getLoops());
    const frames = animation.getFrames();
    if (frames.length === 0) {
      throw new CocopixError('invalid-animation', 'CCAnimate was given an animation with no frames. Add them first.');
    }
    const total = animation.getTotalDelayUnits() || 1;
    let units = 0;
    this.#animation = animation.clone();
    this.#frames = frames.map((frame) => frame.spriteFrame);
    this.#ends = frames.map((frame) => (units += frame.delayUnits) / total);
  }

  /** A copy of the animation that it plays. */
  getAnimation(): CCAnimation {
    return this.#animation.clone();
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#shown = -1;
    this.#original = this.#animation.getRestoreOriginalFrame() ? (target as Framed).displayFrame() : null;
  }

  update(t: number): void {
    const loops = this.#animation.getLoops();
    if (loops === 0) return;
    const ends = this.#ends;
    const last = ends.length - 1;
    if (t >= 1) return this.#show(this.#original ? -1 : last);
    const phase = Math.min(Math.max(0, t) * loops + SLACK, loops - SLACK) % 1;
    let index = this.#shown > 0 && phase >= ends[this.#shown - 1]! ? this.#shown : 0;
    while (index < last && phase >= ends[index]!) index++;
    this.#show(index);
  }

  override stop(): void {
    super.stop();
    if (this.#original) this.#show(-1);
  }

  override clone(): CCAnimate {
    return this.$tagged(new CCAnimate(this.#animation));
  }

  /** Plays the frames from the last to the first. */
  override reverse(): CCAnimate {
    const animation = this.#animation;
    const reversed = new CCAnimation(
      animation.getFrames().reverse(),
      animation.getDelayPerUnit(),
      animation.getLoops(),
    );
    reversed.setRestoreOriginalFrame(animation.getRestoreOriginalFrame());
    return new CCAnimate(reversed);
  }

  /** @internal */
  override $checkTarget(target: CCNode): void {
    checkMethods(this, target, 'setDisplayFrame', 'displayFrame');
  }

  #show(index: number): void {
    if (index === this.#shown) return;
    this.#shown = index;
    (this.target as Framed).setDisplayFrame(index < 0 ? this.#original! : this.#frames[index]!);
  }
}
