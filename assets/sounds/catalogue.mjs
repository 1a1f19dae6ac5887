import { buildEffects } from './effects.mjs';
import { buildMusic } from './music.mjs';

/** Every sound file, by its path in the project. */
export function buildSounds() {
  const effects = Object.entries(buildEffects()).map(([name, file]) => [`src/audio/sounds/${name}.wav`, file]);
  return new Map([...effects, ['public/sounds/menu-loop.wav', buildMusic()]]);
}
