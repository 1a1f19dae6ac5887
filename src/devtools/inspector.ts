import { CocopixError } from '../diagnostics/errors.js';
import { CCDirector } from '../director/director.js';
import type { Engine } from '../director/engine.js';
import { Panel } from './panel.js';

/** An open inspector. */
export interface Inspector {
  /** Removes the panel and all its cost. Its Close button and destroying the director do the same. */
  close(): void;
  /** False once it has been closed, in whichever way. */
  isOpen(): boolean;
}

let current: { readonly engine: Engine; readonly panel: Panel; readonly handle: Inspector } | undefined;

/**
 * Opens a panel over the page with the live node tree, editable properties, the route of a touch, pending tasks,
 * textures and frame time. If it is already open, this gives it the keyboard and returns the same handle.
 */
export function openInspector(): Inspector {
  if (current) {
    current.panel.focus();
    return current.handle;
  }
  const engine = typeof document === 'undefined' ? undefined : CCDirector.get().$engine;
  if (!engine?.screen.canvas) {
    throw new CocopixError('headless', 'openInspector needs a browser page and a director with a canvas.');
  }
  const handle = makeHandle();
  current = { engine, handle, panel: new Panel(engine, close) };
  engine.onDestroy.add(close);
  return handle;
}

/** Made apart, so that a handle that is kept holds neither the panel nor the engine. */
function makeHandle(): Inspector {
  const isOpen = (): boolean => current?.handle === handle;
  const handle: Inspector = { isOpen, close: () => (isOpen() ? close() : undefined) };
  return handle;
}

function close(): void {
  current?.panel.destroy();
  current?.engine.onDestroy.delete(close);
  current = undefined;
}
