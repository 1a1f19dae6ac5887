import type { Application, Container, Renderer } from 'pixi.js';
import type { CCSize } from '../geometry/rect.js';
import type { Reach } from '../input/reach.js';
import { Shield } from './shield.js';
import type { Surface, SurfaceEvents } from './surface.js';

/** The parts of a PixiJS application that a director needs. */
export type HostApplication = Pick<Application, 'renderer' | 'stage' | 'ticker'>;

/** Above the stage of a user's application, which goes on drawing as it did. */
export class HostedSurface implements Surface {
  readonly renderer: Renderer;
  readonly isShared = true;
  readonly #app: HostApplication;
  readonly #priority: number;
  #close: (() => void) | undefined;

  /** `priority` is that of our frames on the application's ticker. */
  constructor(app: HostApplication, priority: number) {
    this.#priority = priority;
    this.#app = app;
    this.renderer = app.renderer;
  }

  get size(): CCSize | undefined {
    const { width, height } = this.renderer.screen;
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  shield(reach: Reach, isOnCanvas: (event: Event) => boolean, signal: AbortSignal): Shield {
    return new Shield(this.renderer, reach, isOnCanvas, signal);
  }

  open(root: Container, events: SurfaceEvents): void {
    const resized = (): void => events.resized();
    root.zIndex = Number.MAX_SAFE_INTEGER;
    root.eventMode = 'none';
    this.#app.stage.addChild(root);
    this.renderer.on('resize', resized);
    this.#close = () => {
      this.renderer.off('resize', resized);
      root.removeFromParent();
    };
  }

  startFrames(frame: (now: number) => void): () => void {
    const { ticker } = this.#app;
    const tick = (): void => frame(performance.now());
    ticker.add(tick, undefined, this.#priority);
    // A destroyed application has no ticker left.
    return () => void this.#app.ticker?.remove(tick);
  }

  poll(): void {}

  draw(): boolean {
    return true;
  }

  destroy(): void {
    this.#close?.();
  }
}
