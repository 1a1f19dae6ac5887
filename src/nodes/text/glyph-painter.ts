import { canDrawText } from '../../assets/fonts/ruler.js';
import { guard } from '../../diagnostics/report.js';
import type { NodeBody } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import { getWindowSize } from '../../scene/stage/window.js';
import { atlas } from '../../text/glyph-atlas.js';
import { densityOf, SLACK } from '../density.js';
import type { Raster } from './glyph-quads.js';

const MOST_ROUNDS = 10;

const painters = /* @__PURE__ */ new Set<GlyphPainter>();
/** Above 1 while more text is in sight than the atlas can hold sharply. */
let coarseness = 1;

/** Runs after the layout of each frame, when every label's scale is known. */
function paintAll(): void {
  for (let round = 0, epoch = -1; epoch !== atlas.epoch && round < MOST_ROUNDS; round++) {
    // The atlas ran full, so what is in sight goes into an empty one, and at a lower density if that is too small too.
    if (round > 0) atlas.clear();
    if (round > 1) coarseness *= 1.5;
    ({ epoch } = atlas);
    for (const painter of painters) painter.update(round === 0);
  }
  atlas.settle();
}

/** Whether the node's axes are the screen's, at one scale, so that its glyphs can lie exactly on pixels. */
function isUpright(body: NodeBody | undefined): boolean {
  if (!body) return true;
  const { rotationX, rotationY, isSkewed, scaleX, scaleY } = body.transform;
  return rotationX === 0 && rotationY === 0 && !isSkewed && scaleX === scaleY && isUpright(body.parent);
}

/** Decides when, and for how many pixels a point, a label paints the glyphs that the browser draws. */
export class GlyphPainter implements Raster {
  density = 0;
  isSnapped = false;
  top = -Infinity;
  bottom = Infinity;
  readonly #body: NodeBody;
  readonly #paint: () => void;
  #epoch = 0;
  #seen = 0;
  #isAtRest = true;

  constructor(body: NodeBody, paint: () => void) {
    this.#body = body;
    this.#paint = paint;
  }

  attach(stage: Stage): void {
    if (!canDrawText()) return;
    painters.add(this);
    stage.afterLayout.add(paintAll);
    stage.wake();
  }

  /** A label off stage holds on to no page of the atlas. */
  detach(): void {
    painters.delete(this);
    coarseness = 1;
    this.#blank();
  }

  update(isNewFrame: boolean): void {
    const body = this.#body;
    const isStale = this.#epoch !== atlas.epoch;
    if (!body.isShown()) return isStale ? this.#blank() : undefined;
    const seen = densityOf(body) / coarseness;
    let { density } = this;
    if (isNewFrame) {
      // A scale that moves is followed in steps that all labels share, and exactly when it jumps or has come to rest.
      const isFar = seen > density * SLACK || seen < density / SLACK;
      if (seen === this.#seen || (isFar && this.#isAtRest)) density = seen;
      else if (isFar) density = Math.SQRT2 ** Math.round(2 * Math.log2(seen));
      this.#isAtRest = seen === this.#seen || this.#seen === 0;
      this.#seen = seen;
    } else density = seen;
    const isSnapped = density === seen && coarseness === 1 && isUpright(body);
    const isChanged = isStale || density !== this.density || isSnapped !== this.isSnapped;
    if (!this.#chooseLines(isChanged) && !isChanged) return;
    this.density = density;
    this.isSnapped = isSnapped;
    this.#epoch = atlas.epoch;
    guard(this.#paint);
  }

  /** Once the atlas has been full, only lines in or near the window are painted. Returns whether others are needed. */
  #chooseLines(isChanged: boolean): boolean {
    const body = this.#body;
    const { height } = body.transform;
    if (!atlas.isTight || (!isChanged && this.top <= 0 && this.bottom >= height)) return false;
    const window = getWindowSize();
    const depths = [0, 1, 2, 3].map(
      (i) => height - body.toLocal({ x: (i & 1) * window.width, y: (i >> 1) * window.height }).y,
    );
    const [top, bottom] = [Math.min(...depths), Math.max(...depths)];
    const isCovered = Math.max(top, 0) >= this.top && Math.min(bottom, height) <= this.bottom;
    // A scale of 0 gives no numbers, and then nothing is in sight.
    if (!isChanged && (isCovered || !(bottom > 0 && top < height))) return false;
    const margin = (bottom - top) / 4;
    this.top = top - margin || 0;
    this.bottom = bottom + margin || 0;
    return true;
  }

  #blank(): void {
    if (this.density === 0) return;
    this.density = this.#seen = 0;
    this.#isAtRest = true;
    guard(this.#paint);
  }
}
