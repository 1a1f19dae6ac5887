// Few games load an SVG, so this file is fetched on demand.
import type { ImageHeader } from './image-header.js';

/** Reads the size from the opening tag. */
export function readSvgHeader(tag: string): ImageHeader {
  const box =
    /\sviewBox\s*=\s*["']([^"']*)/
      .exec(tag)?.[1]
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  const [width, height] = ['width', 'height'].map((name) =>
    Number(new RegExp(`\\s${name}\\s*=\\s*["']([\\d.]+)(?:px)?["']`).exec(tag)?.[1]),
  ) as [number, number];
  const aspect = box[2]! / box[3]!;
  return {
    type: 'image/svg+xml',
    width: Math.ceil(width || height * aspect || box[2] || 300),
    height: Math.ceil(height || width / aspect || box[3] || 150),
  };
}

/** An SVG decodes only through an image element. */
export async function rasterise(blob: Blob, { width, height }: ImageHeader): Promise<OffscreenCanvas> {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
    return canvas;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
