/** In decibels. With the make-up gain, sound is untouched up to 0.9, and twice as much comes out just under 1. */
const THRESHOLD = -2;
const RATIO = 20;

const RELEASE = 0.1;
/** A new compressor starts turned down, which would muffle the first click. For so many seconds it lets go at once. */
const WARM_UP = 0.05;

const LIMITER = [
  ['threshold', THRESHOLD],
  ['knee', 0],
  ['ratio', RATIO],
  ['attack', 0],
  ['release', RELEASE],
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
      if (param.value !== Math.fround(value) && (name !== 'release' || param.value > 0)) return;
      param.cancelScheduledValues(0).value = param.defaultValue;
    });
  }
  const { release, context } = compressor;
  release.setValueAtTime(0, context.currentTime).setValueAtTime(RELEASE, context.currentTime + WARM_UP);
  return 1 / MAKE_UP_GAIN;
}
