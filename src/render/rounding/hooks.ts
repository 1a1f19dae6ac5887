// Only a game with `roundPixels` fetches the other files of this folder. This is all that the rest knows of them.
import type { Container, Matrix, Renderer } from 'pixi.js';
import type { Mesh } from '../mesh.js';
import type { Transform } from '../transform.js';

/** The pixels that a run or a sprite is drawn on. A matrix in a stack is a, b, c, d, tx and ty, with y down. */
export interface PixelGrid {
  /** Moves the matrix at `level` onto a pixel. That of the figure's parent starts `stride` numbers before it. */
  roundFigure(transform: Transform, stack: Float64Array, level: number, stride: number): void;
  /** Moves the corners of a mesh onto pixels. Its vertices have been written from `floats[start]` on. */
  roundMesh(mesh: Mesh, stack: Float64Array, level: number, floats: Float32Array, start: number): void;
  /** The same for the quad of a PixiJS sprite. */
  roundQuad(matrix: Matrix, floats: Float32Array, start: number): void;
}

/** For each renderer that has `roundPixels`, what must be called before it draws `root` at so many pixels a unit. */
export const roundings = /* @__PURE__ */ new WeakMap<Renderer, (root: Container, resolution: number) => void>();

/** The transform that each of a figure's PixiJS objects stands for. */
export const transforms = /* @__PURE__ */ new WeakMap<Container, Transform>();
