import { type Container, Sprite, type Texture } from 'pixi.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCNode } from '../../scene/node.js';
import { type MeshPart, MeshView } from '../mesh-view.js';

type Surface = Pick<MeshPart, 'texture' | 'positions' | 'uvs' | 'indices' | 'indexSize' | 'field'>;

let probe: OffscreenCanvasRenderingContext2D | undefined;

/** From 0 to 1. A texture whose pixels cannot be read, as in Node, counts as opaque. */
function alphaAt({ source }: Texture, u: number, v: number, field: number): number {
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

function surfaceCovers(surface: Surface, x: number, y: number, threshold: number): boolean {
  const { positions, uvs, indices } = surface;
  for (let i = 0; i < surface.indexSize; i += 3) {
    const [a, b, c] = [indices[i]! * 2, indices[i + 1]! * 2, indices[i + 2]! * 2];
    const side = (from: number, to: number): number =>
      (positions[from]! - x) * (positions[to + 1]! - y) - (positions[from + 1]! - y) * (positions[to]! - x);
    const area = side(b, c) + side(c, a) + side(a, b);
    const [wa, wb, wc] = [side(b, c) / area, side(c, a) / area, side(a, b) / area];
    if (!(wa >= 0 && wb >= 0 && wc >= 0)) continue;
    const mix = (axis: number): number => wa * uvs[a + axis]! + wb * uvs[b + axis]! + wc * uvs[c + axis]!;
    if (threshold >= 1 || alphaAt(surface.texture, mix(0), mix(1), surface.field) > threshold) return true;
  }
  return false;
}

/** Whether what a node itself draws covers a point of it, with y down. */
export function contentCovers(content: Container, x: number, y: number, threshold: number): boolean {
  if (content instanceof MeshView) return content.parts.some((part) => surfaceCovers(part, x, y, threshold));
  if (!(content instanceof Sprite)) return content.getLocalBounds().containsPoint(x, y);
  const { texture } = content;
  const { minX, minY, maxX, maxY } = content.visualBounds;
  const { x0, y0, x1, y1, x2, y2, x3, y3 } = texture.uvs;
  const positions = [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
  const uvs = [x0, y0, x1, y1, x2, y2, x3, y3];
  const quad = { texture, positions, uvs, indices: [0, 1, 2, 0, 2, 3], indexSize: 6, field: 0 };
  return surfaceCovers(quad, x, y, threshold);
}

/** Whether a node or a descendant draws at a point of its parent's space. A threshold of 1 ignores alpha. */
export function covers(node: CCNode, point: CCPoint, threshold: number): boolean {
  const { isVisible, transform, content } = node.$view;
  if (!isVisible) return false;
  const local = transform.toLocal({ ...point });
  if (content && contentCovers(content, local.x, -local.y, threshold)) return true;
  return node.$children().some((child) => covers(child, local, threshold));
}
