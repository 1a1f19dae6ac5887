import { Notification, Task } from 'cocopix';
import { loadDefaultSounds, SimpleAudioEngine } from 'cocopix/audio';
import { saved } from './save.js';

const audio = SimpleAudioEngine.get();

export function applyVolumes(): void {
  audio.setBackgroundMusicVolume(saved.musicVolume);
  audio.setBackgroundMusicMuted(saved.musicMuted);
  audio.setEffectsVolume(saved.effectsVolume);
  audio.setEffectsMuted(saved.effectsMuted);
}

/** Loads the sounds in the background. The music starts at the first tap or key. */
export function startSound(): void {
  applyVolumes();
  Task.all([loadDefaultSounds(), audio.preload('sounds/menu-loop.wav')]).listen({
    onResult: () => audio.playBackgroundMusic('menu-loop.wav', { loop: true, fade: 2 }),
    onFailed: () => Notification.create('The sounds did not load', 'warning').show(),
  });
}

export function playEffect(name: string, pitch = 1): void {
  audio.playEffect(name, { pitch });
}
