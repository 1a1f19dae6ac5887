import { warn } from '../../diagnostics/warn.js';
import { CCDirector } from '../director.js';
import { lineageOf } from '../embedded/shadow-roots.js';

/**
 * The element to show full screen. It is not the canvas, as a browser switches off all that is outside that element,
 * and the elements for screen readers and typing lie beside the canvas.
 */
function holderOf(canvas: HTMLCanvasElement): Element | undefined {
  const { body, documentElement } = canvas.ownerDocument;
  const holder = lineageOf(canvas).find((each) => each !== canvas && getComputedStyle(each).display !== 'contents');
  // Browsers refuse a dialog, so the page that it lies on is shown instead.
  return holder === body || holder?.localName === 'dialog' ? documentElement : holder;
}

/** Whether the game is shown full screen, by `setFullScreen` or as part of an element that is. */
export function isFullScreen(): boolean {
  const canvas = CCDirector.$current()?.$engine.screen.canvas;
  const shown = canvas?.ownerDocument.fullscreenElement;
  // In a browser with no full screen, the selector would throw.
  return Boolean(shown) && lineageOf(canvas).some((each) => each.matches(':fullscreen'));
}

/**
 * Enters or leaves full screen, in a way that keeps typing and screen readers working. Enter it from a button's
 * callback, as browsers allow it only during a gesture. The promise tells whether the game is now full screen. If the
 * browser refuses, it gives false and a warning says why.
 */
export async function setFullScreen(fullScreen: boolean): Promise<boolean> {
  const engine = CCDirector.get().$engine;
  const { canvas } = engine.screen;
  if (!canvas || Boolean(fullScreen) === isFullScreen()) return isFullScreen();
  const page = canvas.ownerDocument;
  const holder = holderOf(canvas);
  try {
    if (!fullScreen) await page.exitFullscreen();
    else if (!holder) throw new Error('The canvas is not in the page.');
    else if (!page.fullscreenEnabled) throw new Error('An iPhone has none, and an iframe needs allow="fullscreen".');
    else {
      await holder.requestFullscreen();
      // An ended game would leave the whole screen blank.
      const leave = (): unknown => holder.matches(':fullscreen') && page.exitFullscreen().catch(() => {});
      if (engine.isDestroyed) await leave();
      else engine.onDestroy.add(leave);
    }
  } catch (error) {
    const hint = holder && page.fullscreenEnabled ? " Ask for it in a button's callback." : '';
    warn('full-screen-refused', `The browser refused a change of full screen: ${(error as Error).message}${hint}`);
  }
  return isFullScreen();
}
