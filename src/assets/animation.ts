import { CocopixError } from '../diagnostics/errors.js';
import type { CCSpriteFrame } from './sprite-frame.js';

/** One step of an animation. It shows for `delayUnits` times the animation's delay per unit. */
export interface CCAnimationFrame {
  readonly spriteFrame: CCSpriteFrame;
  readonly delayUnits: number;
}

function checkAmount(value: number, what: string): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new CocopixError('invalid-animation', `An animation's ${what} must be a number from 0 up, not ${value}.`);
}

/** Sprite frames and how long each shows, for `CCAnimate` to play. */
export class CCAnimation {
  readonly #frames: CCAnimationFrame[] = [];
  #delayPerUnit = 0;
  #loops = 1;
  #restoreOriginalFrame = false;

  /** A plain sprite frame shows for one unit. `delayPerUnit` is in seconds. */
  constructor(frames: Iterable<CCSpriteFrame | CCAnimationFrame> = [], delayPerUnit = 0, loops = 1) {
    for (const frame of frames) {
      if (frame && 'spriteFrame' in frame) this.addSpriteFrame(frame.spriteFrame, frame.delayUnits);
      else this.addSpriteFrame(frame);
    }
    this.setDelayPerUnit(delayPerUnit);
    this.setLoops(loops);
  }

  /** The same as the constructor. */
  static create(
    frames?: Iterable<CCSpriteFrame | CCAnimationFrame>,
    delayPerUnit?: number,
    loops?: number,
  ): CCAnimation {
    return new CCAnimation(frames, delayPerUnit, loops);
  }

  /** An animation that shows each frame for `delay` seconds. */
  static createWithSpriteFrames(frames: Iterable<CCSpriteFrame>, delay = 0): CCAnimation {
    return new CCAnimation(frames, delay);
  }

  /** Adds a frame at the end. */
  addSpriteFrame(spriteFrame: CCSpriteFrame, delayUnits = 1): void {
    if (!spriteFrame) {
      const message = `Frame ${this.#frames.length} of an animation is ${String(spriteFrame)}. Check its name, and that its sheet is loaded.`;
      throw new CocopixError('invalid-animation', message);
    }
    this.#frames.push(Object.freeze({ spriteFrame, delayUnits: checkAmount(delayUnits, 'delay units') }));
  }

  /** The steps, in order. */
  getFrames(): CCAnimationFrame[] {
    return [...this.#frames];
  }

  /** The delay units of all frames together. */
  getTotalDelayUnits(): number {
    return this.#frames.reduce((sum, frame) => sum + frame.delayUnits, 0);
  }

  /** Seconds a delay unit. */
  getDelayPerUnit(): number {
    return this.#delayPerUnit;
  }

  /** Sets the seconds a delay unit. */
  setDelayPerUnit(seconds: number): void {
    this.#delayPerUnit = checkAmount(seconds, 'delay');
  }

  /** The seconds that one loop takes. */
  getDuration(): number {
    return this.getTotalDelayUnits() * this.#delayPerUnit;
  }

  /** How many times the frames play. */
  getLoops(): number {
    return this.#loops;
  }

  /** Sets how many times the frames play. To play without end, wrap the action in `CCRepeatForever`. */
  setLoops(loops: number): void {
    this.#loops = Math.floor(checkAmount(loops, 'loop count'));
  }

  /** Whether the sprite gets its first frame back at the end. */
  getRestoreOriginalFrame(): boolean {
    return this.#restoreOriginalFrame;
  }

  /** Sets whether the sprite gets its first frame back at the end. */
  setRestoreOriginalFrame(restore: boolean): void {
    this.#restoreOriginalFrame = restore;
  }

  /** An animation with the same frames and settings, which can be changed on its own. */
  clone(): CCAnimation {
    const copy = new CCAnimation(this.#frames, this.#delayPerUnit, this.#loops);
    copy.setRestoreOriginalFrame(this.#restoreOriginalFrame);
    return copy;
  }
}
