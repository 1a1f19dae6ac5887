import '../diagnostics/node-navigator.js';

export { SimpleAudioEngine } from './audio-engine.js';
export { loadDefaultSounds } from './load-default-sounds.js';
export type { EffectOptions, FadeOptions, MusicOptions, PlayOptions } from './options.js';
