import { ImageSource, type TextureSource } from 'pixi.js';
import type { CCRect } from '../../geometry/rect.js';

/** Clear pixels round the copy, so that its edges blend as they do in a sheet. */
const MARGIN = 1;

/**
 * Copies the triangles of a polygon frame into an image of their own, without the neighbours that reach into its
 * rectangle. All lengths are points. Gives the new source and where `area` starts in it, or undefined without pixels.
 */
export function cutOut(
  sheet: TextureSource,
  area: CCRect,
  { textureVertices, triangles }: { textureVertices: readonly number[]; triangles: readonly number[] },
): { source: TextureSource; x: number; y: number } | undefined {
  const image: unknown = sheet.resource;
  if (typeof ImageBitmap !== 'function' || !(image instanceof ImageBitmap)) return undefined;
  const { resolution, scaleMode, autoGenerateMipmaps, label } = sheet;
  const [left, top] = [Math.floor(area.x * resolution) - MARGIN, Math.floor(area.y * resolution) - MARGIN];
  const sideFor = (points: number): number => Math.ceil(points * resolution) + 2 * MARGIN;
  const canvas = new OffscreenCanvas(sideFor(area.width), sideFor(area.height));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.translate(-left, -top);
  const corner = (at: number): [number, number] => [
    textureVertices[2 * triangles[at]!]! * resolution,
    textureVertices[2 * triangles[at]! + 1]! * resolution,
  ];
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [corner(at), corner(at + 1), corner(at + 2)];
    // Triangles that all wind one way leave no seam between them.
    const isClockwise = (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
    context.moveTo(...a);
    context.lineTo(...(isClockwise ? b : c));
    context.lineTo(...(isClockwise ? c : b));
    context.closePath();
  }
  context.clip();
  context.drawImage(image, 0, 0);
  const resource = canvas.transferToImageBitmap();
  const source = new ImageSource({
    resource,
    resolution,
    scaleMode,
    autoGenerateMipmaps,
    label,
    alphaMode: 'premultiplied-alpha',
  });
  sheet.on('unload', () => source.unload());
  return { source, x: area.x - left / resolution, y: area.y - top / resolution };
}
