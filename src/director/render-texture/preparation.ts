// Layouts, text and shapes are brought up to date once a frame, and only on stage. A render texture draws at any moment
// and also what is off stage, so this file does that work for one subtree.
import { CCClippingNode } from '../../nodes/clipping/clipping-node.js';
import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { CCLabelTTF } from '../../nodes/text/label-ttf.js';
import type { CCSize } from '../../geometry/rect.js';
import { bodyOf } from '../../scene/kit.js';
import type { NodeBody } from '../../scene/node.js';
import { getPixelsPerPoint, getWindowSize, setWindow } from '../../scene/stage/window.js';
import { atlas } from '../../text/glyph-atlas.js';
import type { Engine } from '../engine.js';

/** Two layouts that resize each other could go on for ever. */
const MOST_ROUNDS = 16;

/** The visible bodies of some subtrees, with the stencils of their clips. Children come before their parents. */
function shownIn(roots: readonly NodeBody[], bodies: NodeBody[] = []): NodeBody[] {
  for (const body of roots) {
    if (!body.isVisible) continue;
    const stencil = body.node instanceof CCClippingNode ? body.node.getStencil() : null;
    if (stencil) shownIn([bodyOf(stencil).parent!], bodies);
    shownIn(body.children(), bodies).push(body);
  }
  return bodies;
}

/** Returns whether any layout was due. */
function layOut(bodies: readonly NodeBody[]): boolean {
  let wasDue = false;
  for (const { arrangement, node } of bodies) {
    if (!arrangement?.slot?.isDue) continue;
    wasDue = true;
    node.updateLayout();
  }
  return wasDue;
}

function catchUp({ node, hooks, drawing }: NodeBody): void {
  if (node instanceof CCLabelBMFont) node.$live?.watch.catchUpBeforeDraw();
  hooks.catchUpBeforeDraw?.();
  (drawing as { catchUpBeforeDraw?(): void } | undefined)?.catchUpBeforeDraw?.();
}

/** Has a node drawn for exactly the present density. It takes a density to be at rest once it has seen it twice. */
function sharpen(body: NodeBody): void {
  catchUp(body);
  catchUp(body);
  if (body.node instanceof CCLabelBMFont) body.node.$live?.painter.update(false);
}

/** A node off stage holds on to no glyphs and no memory of the GPU. */
function putAway({ node, hooks, twin }: NodeBody, { stage }: Engine): void {
  if (node instanceof CCLabelBMFont || node instanceof CCLabelTTF) hooks.detachFromStage(stage);
  twin?.follow('stage');
}

/** Gives some subtrees their final sizes and places. Returns their visible bodies. */
export function settle(roots: readonly NodeBody[]): NodeBody[] {
  for (let round = 1; ; round++) {
    const bodies = shownIn(roots);
    for (const body of bodies) {
      body.followPictures();
      catchUp(body);
    }
    if (!layOut(bodies) || round === MOST_ROUNDS) return shownIn(roots);
  }
}

/** The size and the pixels a point that nodes take for the window's while they are drawn into a texture. */
export interface TextureWindow extends CCSize {
  readonly density: number;
}

/**
 * Calls `draw` while the roots have no ancestors and their window is another, and then makes them fit for the screen
 * again. `bodies` is what `settle` returned for them.
 */
export function inWindow(
  engine: Engine,
  window: TextureWindow,
  roots: readonly NodeBody[],
  bodies: readonly NodeBody[],
  draw: () => void,
): void {
  const [size, density, safeArea] = [getWindowSize(), getPixelsPerPoint(), () => engine.screen.safeArea()];
  const parents = roots.map(({ parent }) => parent);
  try {
    try {
      setWindow(window, window.density);
      for (const root of roots) root.parent = undefined;
      for (const body of bodies) sharpen(body);
    } finally {
      roots.forEach((root, i) => (root.parent = parents[i]));
      setWindow(size, density, safeArea);
    }
    atlas.settle();
    draw();
  } finally {
    for (const body of bodies) {
      if (body.stage) sharpen(body);
      else putAway(body, engine);
    }
  }
}
