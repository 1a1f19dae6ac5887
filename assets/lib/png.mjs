import { crc32, deflateSync, inflateSync } from 'node:zlib';
import UPNG from 'upng-js';

/** The largest step in any channel between two pixels of one smooth area. */
const SMOOTH_STEP = 5;

/** Encodes a bitmap with a palette of `colours` entries. Right for art of one or two hues. */
export function encodeWithPalette({ width, height, data }, colours) {
  const file = Buffer.from(UPNG.encode([data.slice().buffer], width, height, colours));
  // UPNG sizes its output by its input, and silently cuts off the file of an image of a few pixels.
  if (!file.subarray(-8).includes('IEND')) throw new Error(`The PNG of a ${width}x${height} image was cut short.`);
  return recompress(file);
}

/** Deflates the file's one data chunk again at the highest level, which UPNG has no setting for. */
function recompress(file) {
  let start = 8;
  while (file.toString('latin1', start + 4, start + 8) !== 'IDAT') start += 12 + file.readUInt32BE(start);
  const end = start + 8 + file.readUInt32BE(start);
  const packed = deflateSync(inflateSync(file.subarray(start + 8, end)), { level: 9, memLevel: 9 });
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from('IDAT'), packed, Buffer.alloc(4)]);
  chunk.writeUInt32BE(packed.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([file.subarray(0, start), chunk, file.subarray(end + 4)]);
}

/**
 * Encodes a bitmap with its gradients exact and its edges reduced to `edgeColours`.
 * Edges hold most of the bytes and hide the change, while a palette for the whole image would band the gradients.
 */
export function encodePng(bitmap, edgeColours) {
  const data = bitmap.data.slice();
  const pixels = new Uint32Array(data.buffer);
  const edges = edgePixels(bitmap);
  const colours = Uint32Array.from(edges, (index) => pixels[index]);
  if (new Set(colours).size > edgeColours) {
    const reduced = new Uint32Array(UPNG.quantize([colours.buffer], edgeColours).bufs[0]);
    edges.forEach((index, i) => (pixels[index] = reduced[i]));
  }
  // No palette size asks for no further loss.
  return encodeWithPalette({ ...bitmap, data }, 0);
}

/** The visible pixels that differ sharply from a neighbour on both sides, across or down. */
function edgePixels({ width, height, data }) {
  const differs = (a, b) => {
    for (let channel = 0; channel < 4; channel++) {
      if (Math.abs(data[a * 4 + channel] - data[b * 4 + channel]) > SMOOTH_STEP) return true;
    }
    return false;
  };
  const between = (index, step) => differs(index, index - step) && differs(index, index + step);
  const edges = [];
  for (let y = 1; y < height - 1; y++) {
    for (let index = y * width + 1; index < (y + 1) * width - 1; index++) {
      if (data[index * 4 + 3] > 0 && (between(index, 1) || between(index, width))) edges.push(index);
    }
  }
  return edges;
}
