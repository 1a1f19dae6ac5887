import { CocopixError } from '../diagnostics/errors.js';
import { badArgument, checkCallback, checkFinite, checkNotNegative } from '../scene/checks.js';

/** How a sound starts or stops. */
export interface FadeOptions {
  /** In seconds. */
  fade?: number;
}

/** What effects and music have in common. */
export interface PlayOptions extends FadeOptions {
  /** False by default. */
  loop?: boolean;
  /** From 0 to 1, multiplied by the volume of the effects or of the music. */
  volume?: number;
  /** The rate of play: 2 is an octave higher and twice as fast. */
  pitch?: number;
  /** Called when the sound has played to its end, and not when it is stopped, skipped or looping. */
  onEnded?: () => void;
}

/** Options of `playEffect`. */
export interface EffectOptions extends PlayOptions {
  /** From -1 (left) to 1 (right). */
  pan?: number;
}

/** Options of `playBackgroundMusic`. */
export interface MusicOptions extends PlayOptions {
  /** Seconds in which this music comes in and the last goes out. By default 1 if music is playing, else 0. */
  fade?: number;
}

/** Checked options. */
export interface Settings {
  loop: boolean;
  readonly volume: number;
  readonly pitch: number;
  readonly pan: number;
  readonly fade: number | undefined;
  readonly onEnded: (() => void) | undefined;
}

const ENGINE = { toString: () => 'SimpleAudioEngine' };

export function checkName(name: string): string {
  if (typeof name === 'string' && name !== '') return name;
  throw badArgument(ENGINE, 'a sound', "a file's name or URL", name);
}

export function checkVolume(volume: number): number {
  return Math.min(1, Math.max(0, checkFinite(ENGINE, 'a volume', volume)));
}

export function checkFlag(what: string, flag: boolean): boolean {
  if (typeof flag === 'boolean') return flag;
  throw badArgument(ENGINE, what, 'true or false', flag);
}

function checkKeys(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options) throw badArgument(ENGINE, 'the options', 'an object', options);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const message = `SimpleAudioEngine: there is no option "${stray}" here. There is: ${known.join(', ')}.`;
  throw new CocopixError('invalid-argument', message);
}

export function fadeFrom(options: FadeOptions = {}): number {
  checkKeys(options, ['fade']);
  return checkNotNegative(ENGINE, 'fade', options.fade ?? 0);
}

/** `true` and `false` are Cocos2d's way to say whether to loop. */
export function settingsFrom(given: EffectOptions | boolean = {}): Settings {
  const options = typeof given === 'boolean' ? { loop: given } : given;
  checkKeys(options, ['loop', 'volume', 'pitch', 'pan', 'fade', 'onEnded']);
  const { loop = false, volume = 1, pitch = 1, pan = 0, fade, onEnded } = options;
  if (!(Number.isFinite(pitch) && pitch > 0 && pitch <= 16)) {
    throw badArgument(ENGINE, 'pitch', 'over 0 and at most 16', pitch);
  }
  return {
    loop: checkFlag('loop', loop),
    volume: checkVolume(volume),
    pitch,
    pan: Math.min(1, Math.max(-1, checkFinite(ENGINE, 'pan', pan))),
    fade: fade === undefined ? undefined : checkNotNegative(ENGINE, 'fade', fade),
    onEnded: onEnded === undefined ? undefined : checkCallback(ENGINE, 'onEnded', onEnded),
  };
}
