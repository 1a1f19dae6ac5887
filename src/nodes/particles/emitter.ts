import type { ParticleSettings } from '../../formats/particles/settings.js';
import { Swarm } from './swarm.js';

/** The duration of an emitter that never stops. */
export const ENDLESS = -1;
/** Cocos2d emits for at least one frame, and files with a duration near 0 rely on that. */
const SHORTEST_DURATION = 1 / 60;
/** A longer frame is split, so that curved paths keep their shape. */
const LONGEST_STEP = 1 / 20;
/** A frame is split into no more steps than this, which bounds its work. */
const MOST_STEPS = 32;
const ROUNDING = 1e-9;

/** The clock of one system, which says when its particles are born. */
export class Emitter {
  readonly settings: ParticleSettings;
  readonly swarm: Swarm;
  isActive = true;
  /** While this is set, time passes as usual and nothing is born. */
  isMuted = false;
  readonly #seed: number | undefined;
  #elapsed = 0;
  /** The share of the next particle that is due already. */
  #due = 0;
  /** The longest that a living particle may still live. */
  #longestLeft = 0;

  constructor(settings: ParticleSettings, seed: number | undefined) {
    this.settings = settings;
    this.swarm = new Swarm(settings);
    this.#seed = seed;
    this.reset();
  }

  get isFinished(): boolean {
    return !this.isActive && this.swarm.count === 0;
  }

  /** Particles a second, as things are now. */
  get rate(): number {
    const { totalParticles, emissionRate } = this.settings;
    return this.isMuted || totalParticles === 0 || this.#longestLife === 0 ? 0 : emissionRate;
  }

  /** Seconds until it next has something to do. */
  get untilBusy(): number {
    if (this.swarm.count > 0) return 0;
    if (!this.isActive || this.settings.emissionRate === 0) return Infinity;
    return Math.min((1 - this.#due) / this.rate, this.#timeLeft);
  }

  get #timeLeft(): number {
    const { duration } = this.settings;
    return duration === ENDLESS ? Infinity : Math.max(0, Math.max(duration, SHORTEST_DURATION) - this.#elapsed);
  }

  reset(): void {
    this.isActive = true;
    this.swarm.count = this.#elapsed = this.#due = this.#longestLeft = 0;
    this.swarm.seed(this.#seed ?? Math.random());
  }

  /** Adds a particle that was born so many seconds ago. */
  add(seconds: number): void {
    this.#longestLeft = Math.max(this.#longestLeft, this.#longestLife);
    this.swarm.add(seconds);
  }

  /** Counts seconds in which no particle lived or was born, at the rate that there was then. */
  idle(seconds: number, rate: number): void {
    this.#elapsed += seconds;
    this.#due = Math.min(1, this.#due + seconds * rate);
  }

  advance(seconds: number): void {
    // Only the end of a very long frame can leave particles behind.
    const kept = Math.min(seconds, Math.max(this.#longestLeft, this.#longestLife) + LONGEST_STEP);
    if (kept < seconds) this.#skip(seconds - kept);
    const steps = Math.min(Math.max(1, Math.ceil(kept / LONGEST_STEP - ROUNDING)), MOST_STEPS);
    for (let step = 0; step < steps; step++) {
      this.#longestLeft -= kept / steps;
      this.swarm.advance(kept / steps);
      if (this.isActive) this.#emit(kept / steps);
    }
  }

  get #longestLife(): number {
    return Math.max(0, this.settings.life + Math.abs(this.settings.lifeVar));
  }

  #skip(seconds: number): void {
    this.swarm.count = 0;
    if (!this.isActive || this.settings.emissionRate === 0) return;
    this.#due = (this.#due + seconds * this.rate) % 1 || 0;
    this.#pass(seconds);
  }

  /** Each particle gets the age that it would have with shorter steps, so that a stream has no clumps. */
  #emit(seconds: number): void {
    // As in Cocos2d, the duration does not run while the rate is 0.
    if (this.settings.emissionRate === 0) return;
    const { rate } = this;
    const open = Math.min(seconds, this.#timeLeft);
    const room = this.settings.totalParticles - this.swarm.count;
    if (rate === Infinity) {
      if (this.#timeLeft > 0) for (let i = 0; i < room; i++) this.add(seconds);
    } else if (rate > 0) {
      const due = this.#due + open * rate;
      const whole = Math.floor(due + ROUNDING);
      for (let i = 1; i <= Math.min(whole, room); i++) this.add(Math.max(0, (due - i) / rate) + seconds - open);
      this.#due = Math.max(0, due - whole);
    }
    this.#pass(seconds);
  }

  #pass(seconds: number): void {
    this.#elapsed += seconds;
    if (this.#timeLeft < ROUNDING) this.isActive = false;
  }
}
