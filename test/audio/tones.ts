import { RATE, wav } from '../../assets/sounds/synth.mjs';

/** A WAV file of steady tones, each `[hertz, seconds]`, too quiet for the output's compressor to act. */
export function tones(...parts: [number, number][]): Buffer {
  const samples = parts.flatMap(([hertz, seconds]) =>
    Array.from({ length: seconds * RATE }, (_, i) => Math.sin((2 * Math.PI * hertz * i) / RATE)),
  );
  return wav(samples, 0.02);
}
