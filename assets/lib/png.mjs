import UPNG from 'upng-js';

/** Encodes a bitmap without loss, or with a palette of `colours` entries if that is given. */
export function encodePng({ width, height, data }, colours = 0) {
  // UPNG sizes its output by its input and cuts off the file of a tiny image; real art is never that small.
  const file = Buffer.from(UPNG.encode([data.slice().buffer], width, height, colours));
  if (!file.subarray(-8).includes('IEND')) throw new Error(`The PNG of a ${width}x${height} image was cut short.`);
  return file;
}
