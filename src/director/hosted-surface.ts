import { type Application, type Container, RendererType, type Renderer, UPDATE_PRIORITY } from 'pixi.js';
import { CocopixError } from '../diagnostics/errors.js';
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
  #close: (() => void) | undefined;

  constructor(app: HostApplication) {
    if (!app?.renderer || !app.stage) {
      throw new CocopixError('invalid-argument', 'The app option takes a PixiJS Application. Await app.init() first.');
    }
    if (!(app.renderer.type & RendererType.BOTH)) {
      throw new CocopixError('no-webgl', "cocopix needs WebGL or WebGPU, and this app uses PixiJS's canvas renderer.");
    }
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
    // After the game's own updates, and just before the application draws.
    ticker.add(tick, undefined, UPDATE_PRIORITY.LOW + 1);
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
