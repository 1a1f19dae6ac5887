import { BatchGeometry, type Geometry } from 'pixi.js';

const MOST_SPARES = 32;
const CORNERS = [0, 1, 2, 0, 2, 3];

/** Geometries are used again, as PixiJS keeps an entry for each that it has ever drawn until there are thousands. */
const spares: Geometry[] = [];
/** The same for every geometry, so that only vertices are ever uploaded again. */
let quadIndices = /* @__PURE__ */ new Uint32Array(0);

function fill(geometry: Geometry, vertices: Float32Array, quads: number): void {
  if (quadIndices.length < quads * 6) {
    quadIndices = new Uint32Array(quads * 6).map((_, i) => Math.floor(i / 6) * 4 + CORNERS[i % 6]!);
  }
  for (const buffer of geometry.buffers) buffer.shrinkToFit = true;
  geometry.buffers[0]!.data = vertices;
  geometry.indexBuffer.data = quadIndices.subarray(0, quads * 6);
}

/** A geometry that draws these vertices as so many quads. */
export function takeGeometry(vertices: Float32Array, quads: number): Geometry {
  const geometry = spares.pop() ?? new BatchGeometry();
  fill(geometry, vertices, quads);
  return geometry;
}

/** Frees a geometry's memory, also on the GPU. It must not be used again. */
export function returnGeometry(geometry: Geometry): void {
  if (spares.length >= MOST_SPARES) return geometry.destroy(true);
  geometry.unload();
  for (const buffer of geometry.buffers) buffer.unload();
  fill(geometry, new Float32Array(0), 0);
  spares.push(geometry);
}
