import { BatchGeometry, Buffer, BufferUsage, type Geometry } from 'pixi.js';
import { FRAME_WORDS } from './frames.js';

const MOST_SPARES = 32;
const CORNERS = [0, 1, 2, 0, 2, 3];

/** Geometries are used again, as PixiJS keeps an entry for each that it has ever drawn until there are thousands. */
const spares: Geometry[] = [];
/** The same for every geometry, so that only vertices are ever uploaded again. */
let quadIndices = /* @__PURE__ */ new Uint32Array(0);

/** Gives a geometry of PixiJS's batcher a third buffer, for the frames of its vertices. */
export function addFrames(geometry: Geometry): Buffer {
  const buffer = new Buffer({ data: new Int32Array(1), usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  const stride = 4 * FRAME_WORDS;
  geometry.addAttribute('aFrame', { buffer, format: 'sint16x4', stride, offset: 0 });
  geometry.addAttribute('aSize', { buffer, format: 'sint16x2', stride, offset: 8 });
  return buffer;
}

function fill(geometry: Geometry, vertices: Float32Array, frames: Int32Array): void {
  const quads = frames.length / (4 * FRAME_WORDS);
  if (quadIndices.length < quads * 6) {
    quadIndices = new Uint32Array(quads * 6).map((_, i) => Math.floor(i / 6) * 4 + CORNERS[i % 6]!);
  }
  for (const buffer of geometry.buffers) buffer.shrinkToFit = true;
  geometry.buffers[0]!.data = vertices;
  (geometry.buffers[2] ?? addFrames(geometry)).data = frames;
  geometry.indexBuffer.data = quadIndices.subarray(0, quads * 6);
}

/** A geometry that draws these vertices as quads. */
export function takeGeometry(vertices: Float32Array, frames: Int32Array): Geometry {
  const geometry = spares.pop() ?? new BatchGeometry();
  fill(geometry, vertices, frames);
  return geometry;
}

/** Frees a geometry's memory, also on the GPU. It must not be used again. */
export function returnGeometry(geometry: Geometry): void {
  if (spares.length >= MOST_SPARES) return geometry.destroy(true);
  geometry.unload();
  for (const buffer of geometry.buffers) buffer.unload();
  fill(geometry, new Float32Array(0), new Int32Array(0));
  spares.push(geometry);
}
