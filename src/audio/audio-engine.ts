import { type LoadedAssets, loadAssets, type LoadProgress } from '../assets/load-assets.js';
import { addFileLoader } from '../assets/add-loader.js';
import type { LoadOptions } from '../assets/loading/options.js';
import type { AssetSource } from '../assets/loading/sources.js';
import { clearHooks } from '../assets/store.js';
import type { Task } from '../tasks/task.js';
import { setSoundPlayer } from '../widgets/sounds.js';
import { DEFAULT_THEME } from '../scene/theme/names.js';
import { Channel, type Voice } from './channel.js';
import {
  checkFlag,
  checkName,
  checkVolume,
  type EffectOptions,
  fadeFrom,
  type FadeOptions,
  type MusicOptions,
  settingsFrom,
} from './options.js';
import { Output } from './output.js';
import { SoundBank } from './sound-bank.js';

/** An effect that cannot start within this many milliseconds would no longer belong to its cause. */
const PATIENCE = 500;
const MOST_EFFECTS = 32;
const CROSS_FADE = 1;

let shared: SimpleAudioEngine | undefined;

/**
 * Plays effects and music. A sound that is missing, broken or blocked is never an exception. In Node it is silent.
 *
 * @example
 * const audio = SimpleAudioEngine.get();
 * await audio.preload(['boom.mp3', 'menu.mp3']);
 * audio.playBackgroundMusic('menu.mp3', { loop: true });
 * audio.playEffect('boom.mp3');
 */
export class SimpleAudioEngine {
  /** @internal */
  readonly $bank: SoundBank = new SoundBank({
    onExpected: () => this.#output.prepare(),
    onAdded: () => {
      this.#output.open();
      this.#startWaiting();
    },
  });
  readonly #output: Output = new Output(() => this.#startWaiting());
  readonly #effects = new Channel(this.$bank, this.#output);
  readonly #music = new Channel(this.$bank, this.#output);
  #lastMusic: Voice | undefined;
  #lastId = 0;

  // These hooks outlive a director, so that an engine kept in a variable works with the next.
  private constructor() {
    addFileLoader(this.$bank);
    setSoundPlayer((name) => this.#playForWidget(name));
    clearHooks.add(() => this.end());
    this.#output.prepare();
  }

  /** The engine. From the first call on, `loadAssets` takes sounds and widgets play theirs. */
  static get(): SimpleAudioEngine {
    return (shared ??= new SimpleAudioEngine());
  }

  /** The same as `get`. */
  static sharedEngine(): SimpleAudioEngine {
    return SimpleAudioEngine.get();
  }

  /** The same as `loadAssets`, but it cannot be called before the engine exists. */
  preload(sources: AssetSource | Iterable<AssetSource>, options?: LoadOptions): Task<LoadedAssets, LoadProgress> {
    return loadAssets(sources, options);
  }

  /** Cocos2d's name for `preload`. */
  preloadEffect(source: AssetSource): Task<LoadedAssets, LoadProgress> {
    return this.preload(source);
  }

  /** Cocos2d's name for `preload`. */
  preloadBackgroundMusic(source: AssetSource): Task<LoadedAssets, LoadProgress> {
    return this.preload(source);
  }

  /** Forgets a sound, as `unloadAssets` does. What is playing goes on. Returns whether it was loaded. */
  unloadEffect(name: string): boolean {
    return this.$bank.unload(checkName(name));
  }

  /** Whether a sound is loaded, by the URL given or its bare file name. */
  isLoaded(name: string): boolean {
    return this.$bank.find(name) !== undefined;
  }

  /**
   * Plays an effect, loading it if need be, and returns its ID. One that cannot start within half a second is
   * skipped, unless it loops. `true` in place of the options means `{ loop: true }`.
   */
  playEffect(name: string, options?: EffectOptions | boolean): number {
    checkName(name);
    const settings = settingsFrom(options);
    const id = ++this.#lastId;
    if (!this.$bank.hasFailed(name)) this.$bank.request(name);
    this.#wake(name);
    if (!settings.loop && (!this.#output.isNear || this.$bank.hasFailed(name))) return id;
    this.#makeRoomFor(name);
    const deadline = settings.loop ? Infinity : performance.now() + PATIENCE;
    this.#effects.play(id, name, settings, settings.fade ?? 0, deadline);
    return id;
  }

  /** Whether an effect is playing or waiting to, and not paused. */
  isEffectPlaying(id: number): boolean {
    return this.#isPlaying(this.#effects.voices.get(id));
  }

  /** Pauses an effect. The ID of one that has ended is ignored, here and in `resumeEffect` and `stopEffect`. */
  pauseEffect(id: number, options?: FadeOptions): void {
    this.#effects.pause(this.#effects.voices.get(id), fadeFrom(options));
  }

  /** Plays an effect on from where it was paused. */
  resumeEffect(id: number, options?: FadeOptions): void {
    this.#effects.resume(this.#effects.voices.get(id), fadeFrom(options));
  }

  /** Ends an effect. */
  stopEffect(id: number, options?: FadeOptions): void {
    this.#effects.stop(this.#effects.voices.get(id), fadeFrom(options));
  }

  /** Pauses the effects that are playing. Later ones play, so a pause menu still clicks. */
  pauseAllEffects(options?: FadeOptions): void {
    const fade = fadeFrom(options);
    for (const voice of this.#effects.voices.values()) this.#effects.pause(voice, fade);
  }

  /** Resumes every paused effect. */
  resumeAllEffects(options?: FadeOptions): void {
    const fade = fadeFrom(options);
    for (const voice of this.#effects.voices.values()) this.#effects.resume(voice, fade);
  }

  /** Ends every effect. */
  stopAllEffects(options?: FadeOptions): void {
    this.#effects.stopAll(fadeFrom(options));
  }

  /** From 0 to 1. Muting does not change it. */
  getEffectsVolume(): number {
    return this.#effects.volume;
  }

  /** From 0 to 1, also for effects that are playing. */
  setEffectsVolume(volume: number): void {
    this.#effects.setLevel(checkVolume(volume), this.#effects.isMuted);
  }

  /** Whether effects are muted. */
  areEffectsMuted(): boolean {
    return this.#effects.isMuted;
  }

  /** Muted effects run on unheard. */
  setEffectsMuted(muted: boolean): void {
    this.#effects.setLevel(this.#effects.volume, checkFlag('muted', muted));
  }

  /**
   * Plays music as soon as it is loaded and the browser allows, cross-fading from the last. Music that is already
   * playing goes on, and takes only `loop` from the options. `true` in place of the options means `{ loop: true }`.
   */
  playBackgroundMusic(name: string, options?: MusicOptions | boolean): void {
    checkName(name);
    const settings = settingsFrom(options);
    this.$bank.request(name);
    this.#wake(name);
    const last = this.#currentMusic;
    const clip = this.$bank.find(name);
    if (last?.playback && (last.name === name || last.buffer === clip?.buffer)) {
      last.settings.loop = settings.loop;
      last.playback.setLoop(settings.loop);
      return;
    }
    const fade = settings.fade ?? (last?.playback ? CROSS_FADE : 0);
    this.#music.stop(last, fade);
    this.#lastMusic = this.#music.play(++this.#lastId, name, settings, fade);
  }

  /** Whether music is playing or waiting to, and not paused. */
  isBackgroundMusicPlaying(): boolean {
    return this.#isPlaying(this.#currentMusic);
  }

  /** Seconds into the music, or 0 if there is none. */
  getBackgroundMusicTime(): number {
    const voice = this.#currentMusic;
    return voice?.playback?.position ?? voice?.offset ?? 0;
  }

  /** Pauses the music. It resumes from where the fade began. */
  pauseBackgroundMusic(options?: FadeOptions): void {
    const fade = fadeFrom(options);
    this.#music.pause(this.#currentMusic, fade);
    this.#music.hurry(fade);
  }

  /** Plays the music on from where it was paused. */
  resumeBackgroundMusic(options?: FadeOptions): void {
    this.#music.resume(this.#currentMusic, fadeFrom(options));
  }

  /** Takes the music back to its beginning. Paused music stays paused, and music that has ended plays again. */
  rewindBackgroundMusic(): void {
    const last = this.#lastMusic;
    if (this.#currentMusic) this.#music.rewind(this.#currentMusic);
    else if (last) this.playBackgroundMusic(last.name, last.settings);
  }

  /** Ends the music. */
  stopBackgroundMusic(options?: FadeOptions): void {
    this.#music.stopAll(fadeFrom(options));
  }

  /** From 0 to 1. Muting does not change it. */
  getBackgroundMusicVolume(): number {
    return this.#music.volume;
  }

  /** From 0 to 1, also for music that is playing. */
  setBackgroundMusicVolume(volume: number): void {
    this.#music.setLevel(checkVolume(volume), this.#music.isMuted);
  }

  /** Whether music is muted. */
  isBackgroundMusicMuted(): boolean {
    return this.#music.isMuted;
  }

  /** Muted music runs on unheard. */
  setBackgroundMusicMuted(muted: boolean): void {
    this.#music.setLevel(this.#music.volume, checkFlag('muted', muted));
  }

  /** Whether nothing can be heard just now: before the first sound and gesture, in a hidden tab, or in Node. */
  isLocked(): boolean {
    return this.#output.device === undefined;
  }

  /** Tries to start audio without a gesture, for a kiosk or a desktop shell that allows it. */
  unlock(): void {
    this.#output.force();
  }

  /** Stops and unloads every sound and removes all listeners, as `director.destroy()` does. Volumes and mutes stay. */
  end(): void {
    this.#effects.clear();
    this.#music.clear();
    this.#lastMusic = undefined;
    this.$bank.clear();
    this.#output.release();
  }

  get #currentMusic(): Voice | undefined {
    return this.#lastMusic && this.#music.voices.get(this.#lastMusic.id);
  }

  #isPlaying(voice: Voice | undefined): boolean {
    if (!voice || voice.isPaused || performance.now() > voice.deadline) return false;
    return voice.buffer !== undefined || !this.$bank.hasFailed(voice.name);
  }

  #wake(name: string): void {
    if (!this.isLocked()) return;
    if (this.isLoaded(name)) this.#output.open();
    else this.#output.prepare();
  }

  #startWaiting(): void {
    this.#music.startWaiting();
    this.#effects.startWaiting();
  }

  /** Only the latest request for a sound waits, and the oldest effect gives way to one too many. */
  #makeRoomFor(name: string): void {
    const effects = this.#effects;
    for (const voice of effects.voices.values()) {
      const isStale = voice.name === name || performance.now() > voice.deadline;
      if (voice.deadline < Infinity && isStale) effects.stop(voice, 0);
    }
    if (effects.voices.size < MOST_EFFECTS) return;
    const voices = [...effects.voices.values()];
    effects.stop(voices.find(({ settings }) => !settings.loop) ?? voices[0], 0);
  }

  #playForWidget(name: string): void {
    const { buttonSound, popupOpenSound, popupCloseSound } = DEFAULT_THEME;
    if (this.isLoaded(name) || ![buttonSound, popupOpenSound, popupCloseSound].includes(name)) this.playEffect(name);
  }
}
