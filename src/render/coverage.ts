import type { TextureSource } from 'pixi.js';
import type { CCPoint } from '../geometry/point.js';
import type { Figure } from './figure.js';
import { type Mesh, type MeshPart, QUAD } from './mesh.js';
import { meshOf } from './packing/bounds.js';
import type { Twin } from './pixi/twin.js';

let probe: OffscreenCanvasRenderingContext2D | undefined;

/** From 0 to 1. A texture whose pixels cannot be read, as in Node, counts as opaque. */
function alphaAt(source: TextureSource, u: number, v: number, field: number): number {
  if (source.uploadMethodId !== 'image' || typeof OffscreenCanvas === 'undefined') return 1;
  probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const texel = (share: number, side: number): number => Math.min(Math.floor(share * side), side - 1);
  const [x, y] = [texel(u, source.pixelWidth), texel(v, source.pixelHeight)];
  probe.clearRect(0, 0, 1, 1);
  probe.drawImage(source.resource as CanvasImageSource, x, y, 1, 1, 0, 0, 1, 1);
  const [r = 0, g = 0, b = 0, a = 0] = probe.getImageData(0, 0, 1, 1).data;
  if (field === 0) return a / 255;
  return (field < 0 ? r + g + b - Math.min(r, g, b) - Math.max(r, g, b) : a) > 127 ? 1 : 0;
}

/** `x` and `y` are in the mesh's space. */
function partCovers({ corners }: Mesh, part: MeshPart, end: number, x: number, y: number, threshold: number): boolean {
  const side = (from: number, to: number): number =>
    (corners[from]! - x) * (corners[to + 1]! - y) - (corners[from + 1]! - y) * (corners[to]! - x);
  for (let triangle = 2 * part.first; triangle < 2 * end; triangle++) {
    const a = (triangle >> 1) * QUAD;
    const b = a + (triangle % 2 ? 8 : 4);
    const c = b + 4;
    const area = side(b, c) + side(c, a) + side(a, b);
    const [wa, wb, wc] = [side(b, c) / area, side(c, a) / area, side(a, b) / area];
    if (!(wa >= 0 && wb >= 0 && wc >= 0)) continue;
    const mix = (at: number): number => wa * corners[a + at]! + wb * corners[b + at]! + wc * corners[c + at]!;
    if (threshold >= 1 || alphaAt(part.source, mix(2), mix(3), part.field) > threshold) return true;
  }
  return false;
}

/** Whether what a figure itself draws covers a point of its own space. A threshold of 1 ignores alpha. */
export function drawsAt(figure: Figure, { x, y }: CCPoint, threshold: number): boolean {
  const mesh = meshOf(figure);
  if (mesh) return mesh.parts.some((part, i) => partCovers(mesh, part, mesh.endOfPart(i), x, -y, threshold));
  return (figure.twin as Twin | undefined)?.content?.getLocalBounds().containsPoint(x, -y) ?? false;
}

/** Whether a figure or a descendant draws at a point of its parent's space. */
export function covers(figure: Figure, point: CCPoint, threshold: number): boolean {
  if (!figure.isVisible) return false;
  const local = figure.transform.toLocal({ ...point });
  return drawsAt(figure, local, threshold) || figure.children().some((child) => covers(child, local, threshold));
}
