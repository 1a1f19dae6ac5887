import type { Texture } from 'pixi.js';
import { WHITE } from '../../geometry/color.js';
import type { Mesh } from '../../render/mesh.js';
import { cutout } from '../../render/pixi/cutout.js';
import type { TextLayout } from './text-layout.js';

/** From `start` in the string until the next run, the text has this colour (0xRRGGBB). */
export interface ColorRun {
  readonly start: number;
  readonly color: number;
}

/** Fills a mesh with the quads of a text. `runs` are in order of their start. */
export function drawGlyphs(mesh: Mesh, layout: TextLayout, runs: readonly ColorRun[]): void {
  const { shapes, xs, lines, indices, lineHeight, height } = layout;
  let page: Texture | undefined;
  let color = WHITE;
  let nextRun = 0;
  mesh.begin(layout.count);
  for (let i = 0; i < layout.count; i++) {
    const shape = shapes[i]!;
    const { texture } = shape;
    if (texture === undefined) continue;
    while (nextRun < runs.length && runs[nextRun]!.start <= indices[i]!) {
      color = runs[nextRun++]!.color;
      page = undefined;
    }
    if (page !== texture) {
      const part = mesh.startPart((page = texture).source, color);
      part.field = shape.field;
      if (shape.field !== 0) part.cutout = cutout;
    }
    const left = xs[i]! + shape.xOffset;
    const top = lines[i]! * lineHeight + shape.yOffset - height;
    mesh.addRect(left, top, left + shape.width, top + shape.height, shape.u0, shape.v0, shape.u1, shape.v1);
  }
  mesh.end();
}
