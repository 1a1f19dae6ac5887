import { guard } from '../diagnostics/report.js';
import { warn } from '../diagnostics/warn.js';
import type { Settings } from './options.js';
import type { Output } from './output.js';
import { Playback, SMOOTHING } from './playback.js';
import type { SoundBank } from './sound-bank.js';

/** A sound that was asked for and has not ended. With no playback it is paused, or waits for its file or the output. */
export interface Voice {
  readonly id: number;
  readonly name: string;
  readonly settings: Settings;
  /** The `performance.now()` after which it is no longer worth starting. */
  deadline: number;
  isPaused: boolean;
  /** Where its next playback starts, and the fade of that. */
  offset: number;
  fade: number;
  /** Kept, so that unloading the file does not cut a pause short. */
  buffer?: AudioBuffer;
  playback?: Playback;
}

/** Voices under one volume and one mute: the effects, or the music. */
export class Channel {
  readonly voices = new Map<number, Voice>();
  /** Those that are fading out included. */
  readonly #playbacks = new Map<Playback, Voice>();
  readonly #bank: SoundBank;
  readonly #output: Output;
  #volume = 1;
  #isMuted = false;

  constructor(bank: SoundBank, output: Output) {
    this.#bank = bank;
    this.#output = output;
  }

  get volume(): number {
    return this.#volume;
  }

  get isMuted(): boolean {
    return this.#isMuted;
  }

  setLevel(volume: number, isMuted: boolean): void {
    this.#volume = volume;
    this.#isMuted = isMuted;
    for (const [playback, voice] of this.#playbacks) playback.setLevel(this.#levelOf(voice));
  }

  play(id: number, name: string, settings: Settings, fade: number, deadline = Infinity): Voice {
    const voice = { id, name, settings, deadline, isPaused: false, offset: 0, fade };
    this.voices.set(id, voice);
    this.#start(voice);
    return voice;
  }

  /** Starts the voices that can now start. */
  startWaiting(): void {
    for (const voice of this.voices.values()) this.#start(voice);
  }

  pause(voice: Voice | undefined, fade: number): void {
    if (!voice) return;
    voice.isPaused = true;
    this.#silence(voice, fade);
  }

  resume(voice: Voice | undefined, fade: number): void {
    if (!voice?.isPaused) return;
    voice.isPaused = false;
    voice.fade = Math.max(fade, voice.offset > 0 ? SMOOTHING : 0);
    this.#fadeOut(voice, 0);
    this.#start(voice);
  }

  rewind(voice: Voice): void {
    this.#silence(voice, 0);
    voice.offset = voice.fade = 0;
    this.#start(voice);
  }

  stop(voice: Voice | undefined, fade: number): void {
    if (!voice) return;
    this.voices.delete(voice.id);
    this.#silence(voice, fade);
  }

  stopAll(fade: number): void {
    for (const voice of this.voices.values()) this.stop(voice, fade);
    this.hurry(fade);
  }

  /** Ends within `fade` seconds whatever is fading out. */
  hurry(fade: number): void {
    for (const [playback, voice] of this.#playbacks) if (voice.playback !== playback) playback.fadeOut(fade);
  }

  clear(): void {
    this.voices.clear();
    for (const playback of this.#playbacks.keys()) playback.destroy();
  }

  #levelOf(voice: Voice): number {
    return this.#isMuted ? 0 : this.#volume * voice.settings.volume;
  }

  #silence(voice: Voice, fade: number): void {
    if (voice.playback) voice.offset = voice.playback.position;
    voice.playback = undefined;
    this.#fadeOut(voice, fade);
  }

  #fadeOut(voice: Voice, fade: number): void {
    for (const [playback, owner] of this.#playbacks) if (owner === voice) playback.fadeOut(fade);
  }

  #start(voice: Voice): void {
    if (voice.playback || voice.isPaused) return;
    if (performance.now() > voice.deadline) return void this.voices.delete(voice.id);
    const buffer = voice.buffer ?? this.#bank.find(voice.name)?.buffer;
    const { device } = this.#output;
    if (!buffer || !device) return;
    const start = { offset: voice.offset, fade: voice.fade, level: this.#levelOf(voice) };
    try {
      const playback: Playback = new Playback(device, buffer, voice.settings, start, (hasEnded) => {
        this.#playbacks.delete(playback);
        if (voice.playback !== playback) return;
        voice.playback = undefined;
        this.voices.delete(voice.id);
        if (hasEnded && voice.settings.onEnded) guard(voice.settings.onEnded);
      });
      this.#playbacks.set(playback, voice);
      voice.playback = playback;
      voice.buffer = buffer;
      voice.deadline = Infinity;
    } catch (error) {
      this.voices.delete(voice.id);
      warn('no-audio', `The browser would not play "${voice.name}": ${String(error)}`);
    }
  }
}
