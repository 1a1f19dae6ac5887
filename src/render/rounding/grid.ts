import type { Matrix } from 'pixi.js';
import type { Mesh, MeshPart } from '../mesh.js';
import type { Transform } from '../transform.js';
import type { PixelGrid } from './hooks.js';
import { type Axes, isUpright, multiply, shiftOf, SLACK } from './placement.js';

/** The numbers of one corner in a mesh, and of one vertex in a buffer. Both start with x, y, u and v. */
const [CORNER, VERTEX] = [4, 6];

// These are used again for every figure and quad.
const parent: Axes = { a: 1, b: 0, c: 0, d: 1 };
const own: Axes = { a: 1, b: 0, c: 0, d: 1 };
/** The four corners of a quad, in pixels from its figure's origin. */
const xs = new Float64Array(4);
const ys = new Float64Array(4);

/**
 * Corners are rounded towards the figure's right and top. Its size then does not depend on where it is, and it
 * reaches a neighbour whose position was rounded away from it. The sign of `direction` says which way that is.
 */
function roundCorner(pixels: number, direction: number): number {
  return direction > 0 ? Math.ceil(pixels - SLACK) : Math.floor(pixels + SLACK);
}

const isPixelArt = ({ source }: MeshPart): boolean => source.style.magFilter === 'nearest';

/**
 * Where a quad is cut through its texels, as a scrolling tile is, moving its corners would stretch them. So if each is
 * a whole number of pixels along this axis, they are laid on the pixels anew. `from` and `to` point at the quad's
 * first u or v, in the mesh and in the buffer.
 */
function alignTexels(
  places: Float64Array,
  direction: number,
  size: number,
  corners: readonly number[],
  from: number,
  floats: Float32Array,
  to: number,
): void {
  const first = corners[from]! * size;
  const far = Math.abs(places[1]! - places[0]!) > Math.abs(places[2]! - places[0]!) ? 1 : 2;
  const texel = (places[far]! - places[0]!) / (corners[from + far * CORNER]! * size - first);
  if (!(Math.abs(texel - Math.round(texel)) < 1e-6) || Math.abs(texel) < 0.5) return;
  const start = places[0]! - first * texel;
  for (let i = 1; i < 4; i++) {
    if (Math.abs(start + corners[from + i * CORNER]! * size * texel - places[i]!) > SLACK) return;
  }
  const rounded = roundCorner(start, direction);
  for (let i = 0; i < 4; i++) floats[to + i * VERTEX] = (roundCorner(places[i]!, direction) - rounded) / texel / size;
}

/** Rounds the vertices of one PixiJS object, which `roundObjects` has put on a pixel. */
export class Grid implements PixelGrid {
  /** From the space of the vertices, which is that of their render group, to pixels. */
  readonly #axes: Axes;
  /** How many figures lie above those that it draws. */
  readonly #depth: number;

  constructor({ a, b, c, d }: Axes, depth: number) {
    this.#axes = { a, b, c, d };
    this.#depth = depth;
  }

  /** Whether a grid that is made from these would be the same. */
  matches({ a, b, c, d }: Axes, depth: number): boolean {
    const axes = this.#axes;
    return axes.a === a && axes.b === b && axes.c === c && axes.d === d && this.#depth === depth;
  }

  roundFigure(transform: Transform, stack: Float64Array, level: number, stride: number): void {
    this.#read(parent, stack, level - stride);
    this.#read(own, stack, level);
    // The first two levels are the surroundings and the run's root.
    const { x, y } = shiftOf(transform, parent, own, this.#depth + level / stride - 2);
    this.#put(stack, level + 4, stack[level + 4]!, stack[level + 5]!, x, y);
  }

  roundMesh(mesh: Mesh, stack: Float64Array, level: number, floats: Float32Array, start: number): void {
    if (!isUpright(this.#read(own, stack, level))) return;
    const { corners, parts } = mesh;
    const { a, b, c, d } = own;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]!;
      const hasHardTexels = isPixelArt(part);
      // Smooth text and shapes are made of pieces that lie between pixels on purpose.
      if (part.isSoft || part.isSnapped || part.field !== 0 || !(hasHardTexels || mesh.count === 1)) continue;
      const { pixelWidth, pixelHeight } = part.source;
      for (let quad = part.first, end = mesh.endOfPart(index); quad < end; quad++) {
        const from = 4 * CORNER * quad;
        const to = start + 4 * VERTEX * quad;
        for (let i = 0; i < 4; i++) {
          const x = corners[from + i * CORNER]!;
          const y = corners[from + i * CORNER + 1]!;
          xs[i] = a * x + c * y;
          ys[i] = b * x + d * y;
          floats[to + i * VERTEX + 2] = corners[from + i * CORNER + 2]!;
          floats[to + i * VERTEX + 3] = corners[from + i * CORNER + 3]!;
        }
        this.#putCorners(floats, to, stack[level + 4]!, stack[level + 5]!);
        if (!hasHardTexels) continue;
        // A frame may lie turned in its sheet, so u and v may each run along either axis.
        for (let uv = 2; uv < 4; uv++) {
          const size = uv === 2 ? pixelWidth : pixelHeight;
          alignTexels(xs, a - c, size, corners, from + uv, floats, to + uv);
          alignTexels(ys, b - d, size, corners, from + uv, floats, to + uv);
        }
      }
    }
  }

  roundQuad({ a, b, c, d, tx, ty }: Matrix, floats: Float32Array, start: number): void {
    const axes = this.#axes;
    if (!isUpright(multiply(own, axes, a, b, c, d))) return;
    for (let i = 0; i < 4; i++) {
      const x = floats[start + i * VERTEX]! - tx;
      const y = floats[start + i * VERTEX + 1]! - ty;
      xs[i] = axes.a * x + axes.c * y;
      ys[i] = axes.b * x + axes.d * y;
    }
    this.#putCorners(floats, start, tx, ty);
  }

  /** Sets `result` to the axes that lead from a level of the stack to pixels. */
  #read(result: Axes, stack: Float64Array, level: number): Axes {
    return multiply(result, this.#axes, stack[level]!, stack[level + 1]!, stack[level + 2]!, stack[level + 3]!);
  }

  /** Writes the corners in `xs` and `ys`, for a figure whose origin is at (x, y). */
  #putCorners(floats: Float32Array, start: number, x: number, y: number): void {
    const { a, b, c, d } = own;
    for (let i = 0; i < 4; i++) {
      this.#put(floats, start + i * VERTEX, x, y, roundCorner(xs[i]!, a - c), roundCorner(ys[i]!, b - d));
    }
  }

  /** Writes the point that lies so many pixels across and down from (x, y). */
  #put(target: Float32Array | Float64Array, at: number, x: number, y: number, across: number, down: number): void {
    const { a, b, c, d } = this.#axes;
    const area = a * d - b * c || Infinity;
    target[at] = x + (d * across - c * down) / area;
    target[at + 1] = y + (a * down - b * across) / area;
  }
}
