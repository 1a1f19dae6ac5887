import { WHITE } from '../../geometry/color.js';
import { cutoutBatcher } from '../cutout-batcher.js';
import type { MeshPart, MeshView } from '../mesh-view.js';
import type { TextLayout } from './text-layout.js';

/** From `start` in the string until the next run, the text has this colour (0xRRGGBB). */
export interface ColorRun {
  readonly start: number;
  readonly color: number;
}

/** Fills a view with the quads of a text. `runs` are in order of their start. */
export function drawGlyphs(view: MeshView, layout: TextLayout, runs: readonly ColorRun[]): void {
  const { shapes, xs, lines, indices, lineHeight, height } = layout;
  let part: MeshPart | undefined;
  let color = WHITE;
  let nextRun = 0;
  view.begin();
  for (let i = 0; i < layout.count; i++) {
    const shape = shapes[i]!;
    const { texture } = shape;
    if (texture === undefined) continue;
    while (nextRun < runs.length && runs[nextRun]!.start <= indices[i]!) {
      color = runs[nextRun++]!.color;
      part = undefined;
    }
    if (part?.texture !== texture) {
      part = view.part(texture, color, shape.field === 0 ? 'default' : cutoutBatcher());
      part.field = shape.field;
      part.reserve(layout.count - i);
    }
    const left = xs[i]! + shape.xOffset;
    const top = lines[i]! * lineHeight + shape.yOffset - height;
    part.addQuad(left, top, left + shape.width, top + shape.height, shape.u0, shape.v0, shape.u1, shape.v1);
  }
  view.end();
}
