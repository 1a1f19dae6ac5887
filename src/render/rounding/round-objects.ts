import type { Container } from 'pixi.js';
import type { Transform } from '../transform.js';
import { Grid } from './grid.js';
import { type PixelGrid, transforms } from './hooks.js';
import { type Axes, multiply, shiftOf } from './placement.js';

/** What our own PixiJS objects add to a container. Importing their classes would split the main bundle. */
interface OwnObject extends Container {
  settle?(): void;
  setGrid?(grid: PixelGrid): void;
}

const grids = new WeakMap<Container, Grid>();

function axesOf(object: Container, parent: Axes): Axes {
  object.updateLocalTransform();
  const { a, b, c, d } = object.localTransform;
  return multiply({ a, b, c, d }, parent, a, b, c, d);
}

/** The shift goes into the pivot, so that the view's position stays exact, and its filters, masks and children follow. */
function place(object: Container, transform: Transform, parent: Axes, own: Axes, depth: number): void {
  const { x, y } = shiftOf(transform, parent, own, depth);
  const { a, b, c, d } = own;
  const area = a * d - b * c || Infinity;
  object.pivot.set(
    transform.anchorX * transform.width - (d * x - c * y) / area,
    0 - transform.anchorY * transform.height - (a * y - b * x) / area,
  );
}

/** `own` leads from the container's space to pixels, and `outer` from that of the render group around it. */
function roundBelow(container: OwnObject, own: Axes, outer: Axes, depth: number): void {
  const group = container.isRenderGroup ? own : outer;
  container.settle?.();
  if (container.setGrid && !grids.get(container)?.matches(group, depth)) {
    const grid = new Grid(group, depth);
    grids.set(container, grid);
    container.setGrid(grid);
  }
  for (const child of container.children) {
    if (!child.visible) continue;
    const axes = axesOf(child, own);
    const transform = transforms.get(child);
    if (transform) place(child, transform, own, axes, depth);
    roundBelow(child, axes, group, transform ? depth + 1 : depth);
  }
}

/** Puts the PixiJS objects of all figures below `root` on whole pixels, and has them round what they draw. */
export function roundObjects(root: Container, resolution: number): void {
  const axes = axesOf(root, { a: resolution, b: 0, c: 0, d: resolution });
  roundBelow(root, axes, axes, 0);
}
