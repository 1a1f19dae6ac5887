// The default sounds. The tuned ones are in C major, as the demo's music is.
import { BELL, hertz, REED, ROUND, tone, track, wav } from './synth.mjs';

function sound(peak, ...notes) {
  const samples = track(Math.max(...notes.map(({ at = 0, length }) => at + length)) + 0.002);
  for (const note of notes) tone(samples, note);
  return wav(samples, peak);
}

const run = (notes, gap, length, timbre) =>
  notes.split(' ').map((note, i) => ({ at: i * gap, from: hertz(note), length, timbre }));

export const buildEffects = () => ({
  buttonClick: sound(0.35, { from: 880, to: 520, length: 0.06, decay: 0.016, timbre: BELL }),
  popupOpen: sound(0.3, { from: hertz('G4'), to: hertz('G5'), length: 0.14, decay: 0.09, timbre: BELL }),
  popupClose: sound(0.27, { from: hertz('E5'), to: hertz('E4'), length: 0.13, decay: 0.07, timbre: BELL }),
  success: sound(0.4, ...run('C5 E5 G5 C6', 0.07, 0.28, BELL)),
  error: sound(0.4, ...run('E4 C4', 0.13, 0.18, ROUND)),
  notify: sound(0.33, ...run('G5 D6', 0.09, 0.26, BELL)),
  coin: sound(0.3, ...run('E6 G6 C7', 0.04, 0.16, REED)),
});
