/** The TrueType file inside a WOFF file, as the font packages ship no other kind. */
export async function ttfOf(woff: Uint8Array<ArrayBuffer>) {
  const from = new DataView(woff.buffer, woff.byteOffset);
  const count = from.getUint16(12);
  const ttf = new Uint8Array(from.getUint32(16));
  const to = new DataView(ttf.buffer);
  to.setUint32(0, from.getUint32(4));
  to.setUint16(4, count);
  for (let table = 0, end = 12 + 16 * count; table < count; table++) {
    const [tag, start, packed, length, sum] = [0, 4, 8, 12, 16].map((at) => from.getUint32(44 + 20 * table + at));
    let stream = new Blob([woff.subarray(start, start + packed)]).stream();
    if (packed < length) stream = stream.pipeThrough(new DecompressionStream('deflate'));
    ttf.set(new Uint8Array(await new Response(stream).arrayBuffer()), end);
    [tag, sum, end, length].forEach((value, i) => to.setUint32(12 + 16 * table + 4 * i, value));
    end += Math.ceil(length / 4) * 4;
  }
  return ttf;
}
