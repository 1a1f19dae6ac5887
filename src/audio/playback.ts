import type { Sound } from '@pixi/sound';
import type { Settings } from './options.js';
import type { Device } from './output.js';

/** The seconds that a sudden change takes, since a step in the signal is heard as a click. */
export const SMOOTHING = 0.015;

/** A gain that can set off for a new value from the middle of a ramp. */
class Fader {
  readonly node: GainNode;
  #ramp: { from: number; to: number; start: number; end: number };

  constructor(context: AudioContext, gain: number) {
    this.node = new GainNode(context, { gain });
    this.#ramp = { from: gain, to: gain, start: 0, end: 0 };
  }

  moveTo(target: number, seconds: number): void {
    const { context, gain } = this.node;
    const now = context.currentTime;
    const { from, to, start, end } = this.#ramp;
    const current = now >= end ? to : from + ((to - from) * (now - start)) / (end - start);
    gain.cancelScheduledValues(0);
    gain.setValueAtTime(seconds > 0 ? current : target, now);
    if (seconds > 0) gain.linearRampToValueAtTime(target, now + seconds);
    this.#ramp = { from: current, to: target, start: now, end: now + seconds };
  }
}

/**
 * The gain that keeps a panned mono sound at its own level on the nearer side. A panner alone gives each side 0.71 near
 * the centre, where a sound with no pan has 1.
 */
function panGain({ numberOfChannels }: AudioBuffer, pan: number): number {
  return numberOfChannels > 1 || pan === 0 ? 1 : 1 / Math.cos(((1 - Math.abs(pan)) * Math.PI) / 4);
}

/** Where and how a playback starts. */
export interface Start {
  readonly offset: number;
  readonly fade: number;
  readonly level: number;
}

/** One unbroken run of a sound. Fades follow the audio clock, so a slow frame cannot make them stutter. */
export class Playback {
  readonly #context: AudioContext;
  readonly #sound: Sound;
  readonly #fader: Fader;
  readonly #level: Fader;
  /** The gain at level 1. */
  readonly #fullGain: number;
  readonly #pitch: number;
  readonly #duration: number;
  readonly #onGone: (hasEnded: boolean) => void;
  /** When the sound would have started, had it been played from its beginning. */
  #origin: number;
  #alarm: ConstantSourceNode | undefined;
  #end = Infinity;
  #isGone = false;

  constructor(
    { pixi, context, unity }: Device,
    buffer: AudioBuffer,
    { loop, pitch, pan }: Settings,
    { offset, fade, level }: Start,
    onGone: (hasEnded: boolean) => void,
  ) {
    this.#context = context;
    this.#pitch = pitch;
    this.#duration = buffer.duration;
    this.#onGone = onGone;
    this.#fader = new Fader(context, fade > 0 ? 0 : 1);
    this.#fullGain = unity * panGain(buffer, pan);
    this.#level = new Fader(context, level * this.#fullGain);
    const nodes = [this.#fader.node, this.#level.node, ...(pan === 0 ? [] : [new StereoPannerNode(context, { pan })])];
    // As an option of `play`, a loop would go back to the offset and not to the beginning.
    this.#sound = pixi.Sound.from({ source: buffer, preload: true, loop });
    this.#sound.filters = nodes.map((node) => new pixi.Filter(node));
    // The instance goes back to a pool after `complete`, so nothing may be played or destroyed inside it.
    const complete = (): void => queueMicrotask(() => this.#leave(true));
    void this.#sound.play({ start: offset, speed: pitch, complete });
    this.#origin = context.currentTime - offset / pitch;
    if (fade > 0) this.#fader.moveTo(1, fade);
  }

  /** Seconds into the sound. */
  get position(): number {
    const played = (this.#context.currentTime - this.#origin) * this.#pitch;
    return this.#sound.loop ? played % this.#duration : Math.min(played, this.#duration);
  }

  setLoop(loop: boolean): void {
    // The rounds that it has looped so far no longer count towards its position.
    this.#origin = this.#context.currentTime - this.position / this.#pitch;
    this.#sound.loop = loop;
  }

  setLevel(level: number): void {
    this.#level.moveTo(level * this.#fullGain, this.#context.state === 'running' ? SMOOTHING : 0);
  }

  /** Fades out and ends. A second call can only bring the end nearer. */
  fadeOut(fade: number): void {
    if (this.#context.state !== 'running') return this.destroy();
    const seconds = Math.max(fade, SMOOTHING);
    const end = this.#context.currentTime + seconds;
    if (end >= this.#end) return;
    this.#end = end;
    this.#fader.moveTo(0, seconds);
    if (!this.#alarm) {
      // A silent source is a timer on the audio clock.
      this.#alarm = new ConstantSourceNode(this.#context, { offset: 0 });
      this.#alarm.onended = () => this.destroy();
      this.#alarm.connect(this.#fader.node);
      this.#alarm.start();
    }
    this.#alarm.stop(end);
  }

  destroy(): void {
    this.#leave(false);
  }

  #leave(hasEnded: boolean): void {
    if (this.#isGone) return;
    this.#isGone = true;
    this.#alarm?.stop();
    this.#alarm?.disconnect();
    this.#sound.destroy();
    this.#onGone(hasEnded);
  }
}
