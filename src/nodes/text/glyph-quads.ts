import type { TextureSource } from 'pixi.js';
import { WHITE } from '../../geometry/color.js';
import type { Mesh } from '../../render/mesh.js';
import { cutout } from '../../render/pixi/cutout.js';
import { FILL, OUTLINE, SHADOW } from '../../text/glyph-atlas.js';
import type { TextLayout } from '../../text/layout.js';
import type { ColorRun } from '../../text/style.js';

/** How the glyphs that the browser draws are to be painted. */
export interface Raster {
  /** Pixels a point of the label. With 0 they are left out. */
  readonly density: number;
  /** Whether each pixel of a glyph is to lie on one of the screen. */
  readonly isSnapped: boolean;
  /** Lines that lie outside these, in points down from the label's top, are left out. */
  readonly top: number;
  readonly bottom: number;
}

/** Letters smaller than these sizes, in pixels, are placed to a quarter and to a half of a pixel. */
const [SMALL, MEDIUM] = [20, 40];
/** Keeps a centred text off the halfway mark between two pixels, where its corners could snap apart. */
const NUDGE = 0.013;

function addLayer(
  mesh: Mesh,
  layout: TextLayout,
  runs: readonly ColorRun[],
  raster: Raster | undefined,
  layer: number,
): void {
  const { shapes, xs, lines, indices, lineHeight, height, scale } = layout;
  const density = raster ? raster.density * scale : 0;
  let page: TextureSource | undefined;
  let wasEmoji = false;
  let color = WHITE;
  let nextRun = 0;
  for (let i = 0; i < layout.count; i++) {
    const shape = shapes[i]!;
    const { texture, ink } = shape;
    while (nextRun < runs.length && runs[nextRun]!.start <= indices[i]!) {
      color = runs[nextRun++]!.color;
      page = undefined;
    }
    const lineTop = lines[i]! * lineHeight;
    if (texture !== undefined && layer === FILL) {
      if (page !== texture.source) {
        const part = mesh.startPart((page = texture.source), color);
        part.field = shape.field * scale;
        if (shape.field !== 0) part.cutout = cutout;
      }
      const { drawn } = shape;
      const left = (xs[i]! + (drawn ? drawn.x : shape.xOffset)) * scale;
      const top = (lineTop + (drawn ? drawn.y : shape.yOffset) - height) * scale;
      const right = left + (drawn ? drawn.width : shape.width) * scale;
      const bottom = top + (drawn ? drawn.height : shape.height) * scale;
      mesh.addRect(left, top, right, bottom, shape.u0, shape.v0, shape.u1, shape.v1);
    } else if (ink !== undefined && density > 0 && ink.layers & (1 << layer)) {
      if (lineTop * scale > raster!.bottom || (lineTop + lineHeight) * scale < raster!.top) continue;
      const size = ink.font.look.size * density;
      const step = !raster!.isSnapped || size >= MEDIUM ? 4 : size >= SMALL ? 2 : 1;
      const quarters = Math.round((xs[i]! * density * 4) / step) * step;
      const picture = ink.pictureOf(layer, density, quarters & 3);
      if (page !== picture.source || wasEmoji !== ink.isEmoji) {
        wasEmoji = ink.isEmoji;
        const part = mesh.startPart((page = picture.source), wasEmoji ? WHITE : color);
        part.isSnapped = raster!.isSnapped;
        part.untinted = wasEmoji;
      }
      let x = xs[i]! * density;
      let y = (lineTop + shape.yOffset - height) * density;
      if (raster!.isSnapped) {
        x = (quarters >> 2) + NUDGE;
        y = Math.round(y) + NUDGE;
      }
      const unit = 1 / raster!.density;
      const { left, top, right, bottom, u0, v0, u1, v1 } = picture;
      mesh.addRect((x + left) * unit, (y + top) * unit, (x + right) * unit, (y + bottom) * unit, u0, v0, u1, v1);
    }
  }
}

/** Fills a mesh with the quads of a text. */
export function drawGlyphs(mesh: Mesh, layout: TextLayout, runs: readonly ColorRun[], raster?: Raster): void {
  mesh.begin(layout.count);
  if (layout.layers & (1 << SHADOW)) addLayer(mesh, layout, runs, raster, SHADOW);
  if (layout.layers & (1 << OUTLINE)) addLayer(mesh, layout, runs, raster, OUTLINE);
  addLayer(mesh, layout, runs, raster, FILL);
  mesh.end();
}
