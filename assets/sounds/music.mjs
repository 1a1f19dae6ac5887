// The demo's loop: four bars at 160 beats a minute. No note crosses the end, so the seam is silent in any decoder.
import { BELL, hertz, hiss, REED, ROUND, tone, track, wav } from './synth.mjs';

const EIGHTH = 60 / 160 / 2;

// A dash holds the note before it.
const BARS = [
  { bass: 'C3 G3', chord: 'E4 G4 C5', tune: 'E5 G5 - E5 C6 - G5 -' },
  { bass: 'A2 E3', chord: 'E4 A4 C5', tune: 'A5 C6 - A5 E5 - G5 A5' },
  { bass: 'F2 C3', chord: 'F4 A4 C5', tune: 'F5 A5 - C6 D6 C6 A5 -' },
  { bass: 'G2 D3', chord: 'D4 G4 B4', tune: 'B5 - G5 A5 G5 F5 D5 G5' },
];

export function buildMusic() {
  const samples = track(BARS.length * 8 * EIGHTH);
  BARS.forEach(({ bass, chord, tune }, bar) => {
    tune.split(' ').forEach((note, step, notes) => {
      const at = (bar * 8 + step) * EIGHTH;
      const short = { at, length: EIGHTH * 0.95 };
      const length = short.length + (notes[step + 1] === '-' ? EIGHTH : 0);
      if (note !== '-') tone(samples, { at, length, from: hertz(note), decay: 0.3, gain: 0.5, timbre: REED });
      if (step % 2 === 0) {
        const from = hertz(bass.split(' ')[(step / 2) % 2]);
        tone(samples, { at, length: EIGHTH * 1.6, from, decay: 0.25, gain: 0.55, timbre: ROUND });
      } else {
        for (const each of chord.split(' ')) tone(samples, { ...short, from: hertz(each), gain: 0.2, timbre: BELL });
        hiss(samples, { at, length: 0.05, brightness: 0.8, gain: 0.12 });
      }
      if (step % 4 === 0) tone(samples, { at, length: 0.12, from: 150, to: 45, gain: 0.7 });
      if (step % 4 === 2) hiss(samples, { at, length: 0.12, brightness: 0.45, gain: 0.5 });
    });
  });
  return wav(samples, 0.5);
}
