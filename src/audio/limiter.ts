/** In decibels. With the make-up gain, sound is untouched up to 0.9, and twice as much comes out just under 1. */
const THRESHOLD = -2;
const RATIO = 20;

/** The release is short since a new compressor starts turned down, which would muffle the first click. */
const LIMITER = [
  ['threshold', THRESHOLD],
  ['knee', 0],
  ['ratio', RATIO],
  ['attack', 0],
  ['release', 0.1],
] as const;

/** Web Audio makes every compressor raise its output by this factor: 0.6 of the decibels that it takes off full scale. */
const MAKE_UP_GAIN = 10 ** ((-0.6 * THRESHOLD * (1 - 1 / RATIO)) / 20);

/**
 * @pixi/sound sends everything through a compressor, whose defaults bend every level above 0.06. Until `signal` fires,
 * this makes it a limiter, unless the app has tuned it. Returns the gain that brings a sound out at its own level.
 */
export function useAsLimiter(compressor: DynamicsCompressorNode, signal: AbortSignal): number {
  if (LIMITER.some(([name]) => compressor[name].value !== compressor[name].defaultValue)) return 1;
  for (const [name, value] of LIMITER) {
    const param = compressor[name];
    param.value = value;
    signal.addEventListener('abort', () => {
      if (param.value === Math.fround(value)) param.value = param.defaultValue;
    });
  }
  return 1 / MAKE_UP_GAIN;
}
