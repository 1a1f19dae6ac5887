import type { BLEND_MODES } from 'pixi.js';
import { type CCAffineTransform, invertTransform } from '../../geometry/affine.js';
import { WHITE } from '../../geometry/color.js';
import { type Drawing, Mesh, QUAD, type QuadTarget, type QuadWriter } from '../mesh.js';
import { AGE, ALPHA, BLUE, GREEN, HOME_X, HOME_Y, PARTICLE, RED, SIZE, SPIN, X, Y } from './particle-layout.js';
import { QUAD_WORDS } from './quad-buffer.js';

/** The living particles of a system. */
export interface Particles {
  readonly data: Float32Array;
  readonly count: number;
}

/** A turn has so many entries in the table of sines, which is several times as fast as `Math.sin` and `Math.cos`. */
const STEPS = 1024;
let sines: Float64Array | undefined;

const UNMOVED = { stack: [1, 0, 0, 1, 0, 0], level: 0, alpha: 1 };

/** Draws one picture for each particle, straight into the vertex buffer. */
export class ParticleQuads implements Drawing, QuadWriter {
  readonly #mesh = new Mesh();
  readonly #particles: Particles;
  readonly #space: () => CCAffineTransform;
  /** The picture of a particle of size 1, centred on the origin. A polygon frame has several quads. */
  #shape = new Mesh();
  /** So many particles have their texture coordinates in the buffer, with `#detail` as the last word of each vertex. */
  #dressed = 0;
  #detail = 0;

  /** `space` gives the matrix from the system's space to the one that its particles stay in. */
  constructor(particles: Particles, space: () => CCAffineTransform) {
    this.#particles = particles;
    this.#space = space;
    this.#mesh.writer = this;
  }

  /** Sets the picture, which has one part. */
  setShape(shape: Mesh): void {
    this.#shape = shape;
    this.#dressed = 0;
  }

  meshFor(): Mesh {
    this.#mesh.count = this.#particles.count * this.#shape.count;
    return this.#mesh;
  }

  write(target: QuadTarget, start: number, tint: number, blendMode: BLEND_MODES, isRenewed: boolean): void {
    const { buffer, alphaTest } = target;
    const { floats, words } = buffer;
    const quads = this.#shape.count;
    const { count } = this.#mesh;
    if (isRenewed || count === 0) this.#dressed = 0;
    if (count === 0) return;
    const part = this.#shape.parts[0]!;
    const slot = buffer.claim(start, start + count, part.source, blendMode, alphaTest?.cutout);
    const detail = (alphaTest?.cutout.encode(0) ?? 0) | (slot << 16);
    const dressed = detail === this.#detail ? this.#dressed * quads : 0;
    buffer.touch(start, start + count);
    buffer.setFrames(start + dressed, part, count - dressed, this.#shape.corners);
    this.#dress(floats, words, start, dressed, count, detail);
    this.#dressed = count / quads;
    this.#detail = detail;
    for (let quad = 0; quad < quads; quad++) this.#place(floats, words, start, quad, target, tint);
    if (!alphaTest) return;
    for (let at = start * QUAD_WORDS; at < (start + count) * QUAD_WORDS; at += 6)
      words[at + 4] = alphaTest.threshold * 0xffff;
  }

  toMesh(): Mesh {
    const { count } = this.meshFor();
    const floats = new Float32Array(count * QUAD_WORDS);
    const words = new Uint32Array(floats.buffer);
    this.#dress(floats, words, 0, 0, count, 0);
    for (let quad = 0; quad < this.#shape.count; quad++) this.#place(floats, words, 0, quad, UNMOVED, WHITE);
    const mesh = new Mesh();
    mesh.parts.push(...this.#shape.parts);
    for (let i = 0; i < count * QUAD; i++) mesh.corners[i] = floats[6 * (i >> 2) + (i & 3)]!;
    mesh.count = count;
    return mesh;
  }

  /** Writes what is the same for all particles, for the quads between `from` and `to`. */
  #dress(floats: Float32Array, words: Uint32Array, start: number, from: number, to: number, detail: number): void {
    const { corners, count } = this.#shape;
    for (let vertex = 4 * from; vertex < 4 * to; vertex++) {
      const at = start * QUAD_WORDS + 6 * vertex;
      const corner = 4 * (vertex % (4 * count));
      floats[at + 2] = corners[corner + 2]!;
      floats[at + 3] = corners[corner + 3]!;
      words[at + 5] = detail;
    }
  }

  /** Writes the corners and the colour of one of the shape's quads, for every particle. */
  #place(
    floats: Float32Array,
    words: Uint32Array,
    start: number,
    quad: number,
    { stack, level, alpha }: Pick<QuadTarget, 'stack' | 'level' | 'alpha'>,
    tint: number,
  ): void {
    const table = (sines ??= Float64Array.from({ length: STEPS }, (_, i) => Math.sin((2 * Math.PI * i) / STEPS)));
    const a = stack[level]!;
    const b = stack[level + 1]!;
    const c = stack[level + 2]!;
    const d = stack[level + 3]!;
    // This matrix takes a particle's home back to the system's space, and from there to the buffer's.
    const inverse = invertTransform(this.#space());
    const back = Number.isFinite(inverse.tx + inverse.ty) ? inverse : { a: 0, b: 0, c: 0, d: 0, tx: 0, ty: 0 };
    const homeA = a * back.a - c * back.b;
    const homeB = b * back.a - d * back.b;
    const homeC = a * back.c - c * back.d;
    const homeD = b * back.c - d * back.d;
    const tx = a * back.tx - c * back.ty + stack[level + 4]!;
    const ty = b * back.tx - d * back.ty + stack[level + 5]!;
    const red = (tint >> 16) / 255;
    const green = ((tint >> 8) & 255) / 255;
    const blue = (tint & 255) / 255;
    const { corners, count: quads } = this.#shape;
    const first = quad * QUAD;
    const u0 = corners[first]!;
    const v0 = corners[first + 1]!;
    const u1 = corners[first + 4]!;
    const v1 = corners[first + 5]!;
    const u2 = corners[first + 8]!;
    const v2 = corners[first + 9]!;
    const u3 = corners[first + 12]!;
    const v3 = corners[first + 13]!;
    const { data, count } = this.#particles;
    const stride = quads * QUAD_WORDS;
    for (
      let from = 0, at = (start + quad) * QUAD_WORDS, end = count * PARTICLE;
      from < end;
      from += PARTICLE, at += stride
    ) {
      const age = data[from + AGE]!;
      const x =
        a * data[from + X]! - c * data[from + Y]! + homeA * data[from + HOME_X]! + homeC * data[from + HOME_Y]! + tx;
      const y =
        b * data[from + X]! - d * data[from + Y]! + homeB * data[from + HOME_X]! + homeD * data[from + HOME_Y]! + ty;
      const size = data[from + SIZE]! + data[from + SIZE + 1]! * age;
      const steps = (data[from + SPIN]! + data[from + SPIN + 1]! * age) * STEPS;
      const step = Math.floor(steps);
      // What is left of the angle is so small that it equals its own sine.
      const rest = (steps - step) * ((2 * Math.PI) / STEPS);
      const nearSin = table[step & (STEPS - 1)]! * size;
      const nearCos = table[(step + STEPS / 4) & (STEPS - 1)]! * size;
      const sin = nearSin + nearCos * rest;
      const cos = nearCos - nearSin * rest;
      const acrossX = a * cos + c * sin;
      const acrossY = b * cos + d * sin;
      const downX = c * cos - a * sin;
      const downY = d * cos - b * sin;
      const color =
        ((data[from + RED]! + data[from + RED + 1]! * age) * red + 0.5) |
        (((data[from + GREEN]! + data[from + GREEN + 1]! * age) * green + 0.5) << 8) |
        (((data[from + BLUE]! + data[from + BLUE + 1]! * age) * blue + 0.5) << 16) |
        (((data[from + ALPHA]! + data[from + ALPHA + 1]! * age) * alpha + 0.5) << 24);
      floats[at] = x + acrossX * u0 + downX * v0;
      floats[at + 1] = y + acrossY * u0 + downY * v0;
      words[at + 4] = color;
      floats[at + 6] = x + acrossX * u1 + downX * v1;
      floats[at + 7] = y + acrossY * u1 + downY * v1;
      words[at + 10] = color;
      floats[at + 12] = x + acrossX * u2 + downX * v2;
      floats[at + 13] = y + acrossY * u2 + downY * v2;
      words[at + 16] = color;
      floats[at + 18] = x + acrossX * u3 + downX * v3;
      floats[at + 19] = y + acrossY * u3 + downY * v3;
      words[at + 22] = color;
    }
  }
}
