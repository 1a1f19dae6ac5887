import { RATE, wav } from '../../assets/sounds/synth.mjs';

/** A WAV file of quiet, steady tones, each `[hertz, seconds]`. */
export const tones = (...parts: [number, number][]): Buffer => tonesAt(0.02, ...parts);

export function tonesAt(peak: number, ...parts: [number, number][]): Buffer {
  const samples = parts.flatMap(([hertz, seconds]) =>
    Array.from({ length: seconds * RATE }, (_, i) => Math.sin((2 * Math.PI * hertz * i) / RATE)),
  );
  return wav(samples, peak);
}
