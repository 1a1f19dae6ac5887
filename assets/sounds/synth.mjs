// A small additive synthesiser. A track is a Float64Array of samples, and a sound is a function of time.
export const RATE = 24_000;

const STEPS = { C: -9, D: -7, E: -5, F: -4, G: -2, A: 0, B: 2 };

/** The frequency of a note such as 'A4'. */
export const hertz = (note) => 440 * 2 ** (STEPS[note[0]] / 12 + Number(note[1]) - 4);

/** Timbres, as the strength of each harmonic. */
export const PURE = [1];
export const BELL = [1, 0.25, 0.08, 0.1];
export const REED = [1, 0.12, 0.3, 0.05, 0.14, 0, 0.06];
export const ROUND = [1, 0.5, 0.25, 0.1];

const ease = (x) => (x >= 1 ? 1 : Math.sin((Math.PI / 2) * x) ** 2);

/** Starts and ends at zero, with no corner, so that no note clicks. */
const envelope = (t, length, decay) =>
  ease(t / 0.004) * ease((length - t) / Math.min(0.03, length / 2)) * Math.exp(-t / decay);

export const track = (seconds) => new Float64Array(Math.round(seconds * RATE));

function add(samples, { at = 0, length, decay = length / 3, gain = 1 }, wave) {
  const first = Math.round(at * RATE);
  const count = Math.round(length * RATE);
  if (first + count > samples.length) throw new Error(`The note at ${at} s runs past the end of its track.`);
  for (let i = 0; i < count; i++) samples[first + i] += gain * envelope(i / RATE, length, decay) * wave(i / RATE);
}

/** Adds a note that glides from one frequency to another. Higher harmonics die sooner, as in a struck bar. */
export function tone(samples, { from, to = from, timbre = PURE, ...shape }) {
  let phase = 0;
  add(samples, shape, (t) => {
    const frequency = from * (to / from) ** (t / shape.length);
    phase += (2 * Math.PI * frequency) / RATE;
    const audible = timbre.slice(0, Math.floor((0.45 * RATE) / frequency));
    return audible.reduce((sum, strength, k) => sum + strength * Math.exp(-3 * k * t) * Math.sin((k + 1) * phase), 0);
  });
}

/** Adds seeded noise, the brighter the nearer `brightness` is to 1. */
export function hiss(samples, { brightness, ...shape }) {
  let [seed, low, last] = [1, 0, 0];
  add(samples, shape, () => {
    seed = (seed * 48_271) % 2_147_483_647;
    last = low;
    low += brightness * (seed / 2 ** 30 - 1 - low);
    return low - brightness * last;
  });
}

/** A mono 16-bit WAV file, scaled so that its highest sample is `peak`. */
export function wav(samples, peak) {
  const scale = (peak * 32_767) / samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const file = Buffer.alloc(44 + samples.length * 2);
  file.write('RIFF', 0);
  file.writeUInt32LE(file.length - 8, 4);
  file.write('WAVEfmt ', 8);
  file.writeUInt32LE(16, 16);
  file.writeUInt16LE(1, 20);
  file.writeUInt16LE(1, 22);
  file.writeUInt32LE(RATE, 24);
  file.writeUInt32LE(RATE * 2, 28);
  file.writeUInt16LE(2, 32);
  file.writeUInt16LE(16, 34);
  file.write('data', 36);
  file.writeUInt32LE(samples.length * 2, 40);
  samples.forEach((sample, i) => file.writeInt16LE(Math.round(sample * scale), 44 + i * 2));
  return file;
}
