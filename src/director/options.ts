import type { Quality } from '../assets/quality.js';
import { CocopixError } from '../diagnostics/errors.js';
import type { ccColor3B, ccColor4B } from '../geometry/color.js';
import type { CCSize } from '../geometry/rect.js';
import { roundings } from '../render/rounding/hooks.js';
import { DEFAULT_DESIGN_SIZE } from '../scene/stage/window.js';
import { CanvasSurface } from './canvas-surface.js';
import type { HostApplication } from './hosted-surface.js';
import { checkDesign, type Design } from './screen.js';
import { HeadlessSurface, type Surface } from './surface.js';
import type { ResolutionPolicy } from './viewport.js';

/** Options of `CCDirector.create`. */
export interface DirectorOptions {
  /** The element that the canvas fills. By default `document.body`, which if it has no height means the window. */
  parent?: HTMLElement;
  /** A running PixiJS application to draw above, in place of a canvas of our own. */
  app?: HostApplication;
  /** The size in points that your screens are made for. 480x320 by default. */
  designSize?: CCSize;
  /**
   * How the design size meets a canvas of another shape. `'expand'` by default. `'integer'`, for pixel art, draws the
   * design size at a whole number of device pixels a point, and leaves bars.
   */
  policy?: ResolutionPolicy | 'integer';
  /** Draws nodes on whole device pixels, for pixel art. The positions that you read stay exact. Off by default. */
  roundPixels?: boolean;
  /** Which art is loaded. By default the lowest quality that looks sharp on this screen. */
  quality?: Quality | 'auto';
  /** With false, frames run only when you call `step`. */
  autoStart?: boolean;
  /** What shows where no node draws. Black by default; with an `a` below 255 the page shows through. */
  backgroundColor?: ccColor3B | ccColor4B;
  /** Smooths the edges of turned rectangles and clips, at a cost in speed. Off by default. */
  antialias?: boolean;
}

export function designOf(options: DirectorOptions): Design {
  const { designSize = DEFAULT_DESIGN_SIZE, policy = 'expand', quality = 'auto', roundPixels = false } = options;
  if (typeof roundPixels !== 'boolean') {
    throw new CocopixError('invalid-argument', `roundPixels is true or false, not ${JSON.stringify(roundPixels)}.`);
  }
  return checkDesign({ designSize, policy, quality });
}

export async function surfaceFor(options: DirectorOptions, design: Design): Promise<Surface> {
  // It is fetched first, so that a failure leaves no canvas behind.
  const rounding = options.roundPixels ? await import('../render/rounding/round-objects.js') : undefined;
  const surface = await createSurface(options, design);
  if (rounding && surface.renderer) roundings.set(surface.renderer, rounding.roundObjects);
  return surface;
}

async function createSurface(options: DirectorOptions, { designSize }: Design): Promise<Surface> {
  // Only a game with an application of its own fetches the code for that.
  if (options.app !== undefined) return new (await import('./hosted-surface.js')).HostedSurface(options.app);
  if (typeof document === 'undefined') return new HeadlessSurface();
  const { parent = document.body, backgroundColor = { r: 0, g: 0, b: 0 }, antialias = false } = options;
  if (parent?.nodeType !== Node.ELEMENT_NODE || !parent.ownerDocument.defaultView) {
    const hint = 'Check its selector, and that the script runs after the page has loaded.';
    throw new CocopixError('invalid-argument', `The director's parent must be an element of the page. ${hint}`);
  }
  return CanvasSurface.create({ parent, designSize, backgroundColor, antialias });
}
