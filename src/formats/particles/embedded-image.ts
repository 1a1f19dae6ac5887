import { ByteSink, type Fail } from '../images/byte-sink.js';
import { inflate, isDeflated } from '../images/inflate.js';
import { isTiff, type Pixels, readTiff } from '../images/tiff.js';
import type { Value } from '../syntax/value.js';
import type { Steps } from '../types.js';
import { LONGEST_SIDE, MOST_IMAGE_BYTES } from './limits.js';

function fromBase64(value: Value, fail: Fail): string {
  try {
    if (typeof value === 'string') return atob(value);
  } catch {
    // The message below says more than the browser's.
  }
  return fail('malformed', 'is not base64 text');
}

/** Fails for an image that is too large to be inside a particle file. */
export function checkEmbeddedSize(width: number, height: number, fail: Fail): void {
  if (Math.max(width, height) <= LONGEST_SIDE) return;
  fail('limit-exceeded', `is ${width} by ${height} pixels, and may be ${LONGEST_SIDE} a side`);
}

/** Unpacks the value of "textureImageData". A TIFF gives its pixels, as few browsers open one, and the rest a file. */
export function* readEmbeddedImage(value: Value, fail: Fail): Steps<Pixels | Uint8Array<ArrayBuffer>> {
  let stored = new ByteSink(MOST_IMAGE_BYTES, fail);
  if (value instanceof Uint8Array) stored.append(value);
  else {
    const text = fromBase64(value, fail);
    for (let at = 0; at < text.length; at++) {
      stored.push(text.charCodeAt(at));
      if (stored.isPauseDue()) yield;
    }
  }
  const packed = stored.bytes;
  if (isDeflated(packed)) yield* inflate(packed, (stored = new ByteSink(MOST_IMAGE_BYTES, fail)), fail);
  const { bytes } = stored;
  if (!isTiff(bytes)) return bytes;
  return yield* readTiff(bytes, MOST_IMAGE_BYTES, (width, height) => checkEmbeddedSize(width, height, fail), fail);
}
