import type { Bounds } from 'pixi.js';
import { type CCAffineTransform, concatTransforms, transformRect } from '../../geometry/affine.js';
import type { CCRect } from '../../geometry/rect.js';
import { type Mesh, QUAD } from '../mesh.js';
import type { Packable } from '../packable.js';

/** The box around a mesh, with y up. A picture counts with the edges that were trimmed away, as in PixiJS. */
export function boxOf({ corners, count, picture }: Mesh): CCRect {
  if (picture) return { x: 0, y: 0, width: picture().width, height: picture().height };
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = 0; i < count * QUAD; i += 4) {
    left = Math.min(left, corners[i]!);
    right = Math.max(right, corners[i]!);
    bottom = Math.min(bottom, -corners[i + 1]!);
    top = Math.max(top, -corners[i + 1]!);
  }
  return { x: left, y: bottom, width: right - left, height: top - bottom };
}

/** The mesh that a figure shows now, whether or not it has been packed. */
export function meshOf({ mesh, drawing, transform }: Packable): Mesh | undefined {
  const shown = mesh ?? drawing?.meshFor(transform.width, transform.height);
  return shown?.writer?.toMesh() ?? shown;
}

/** Adds all that a figure and its descendants draw to PixiJS's bounds. `matrix` leads from the figure's own space. */
export function addBounds(figure: Packable, matrix: CCAffineTransform, bounds: Bounds): void {
  const mesh = meshOf(figure);
  if (mesh?.count) {
    const { x, y, width, height } = transformRect(matrix, boxOf(mesh));
    bounds.addFrame(x, 0 - y - height, x + width, 0 - y);
  }
  for (const child of figure.children()) {
    if (child.holder !== figure || !child.isVisible) continue;
    addBounds(child, concatTransforms(child.transform.matrix(), matrix), bounds);
  }
}
