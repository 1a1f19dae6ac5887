import { guard } from '../diagnostics/report.js';

let player: ((name: string) => void) | undefined;

/** `cocopix/audio` puts itself here when it is first used. Until then widgets are silent. */
export function setSoundPlayer(next: ((name: string) => void) | undefined): void {
  player = next;
}

export function playSound(name: string | null): void {
  if (name !== null && player) guard(() => player!(name));
}
