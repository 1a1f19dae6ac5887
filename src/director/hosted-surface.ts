import { type Application, Container, Matrix, type Renderer, RendererType, UPDATE_PRIORITY } from 'pixi.js';
import { setMaxTextureSize } from '../assets/quality.js';
import { CocopixError } from '../diagnostics/errors.js';
import { warn } from '../diagnostics/warn.js';
import type { CCSize } from '../geometry/rect.js';
import type { Reach } from '../input/reach.js';
import { installWebGpu } from '../render/pixi/webgpu.js';
import * as embedding from './embedded/embedding.js';
import { Shield } from './shield.js';
import type { Surface, SurfaceEvents } from './surface.js';

/** The parts of a PixiJS application that a director needs. */
export type HostApplication = Pick<Application, 'renderer' | 'stage' | 'ticker'>;

/** Holds the UI on a game's stage. A game that destroys all that is on its stage only removes it. */
class Holder extends Container {
  override destroy(): void {
    this.removeFromParent();
  }
}

function maxTextureSizeOf(renderer: Renderer): number {
  if ('gl' in renderer) return renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE) as number;
  return 'gpu' in renderer ? renderer.gpu.device.limits.maxTextureDimension2D : 0;
}

/** Above the stage of a user's application, which goes on drawing as it did. */
export class HostedSurface implements Surface {
  readonly renderer: Renderer;
  readonly isShared = true;
  readonly embedding = embedding;
  readonly #app: HostApplication;
  readonly #holder = new Holder({ label: 'cocopix', zIndex: Number.MAX_SAFE_INTEGER, eventMode: 'none' });
  /** The stage's transform, as it was last undone. */
  readonly #undone = new Matrix();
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
    installWebGpu(app.renderer);
    setMaxTextureSize(maxTextureSizeOf(app.renderer));
  }

  get size(): CCSize | undefined {
    const { width, height } = this.renderer.screen;
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  get isHidden(): boolean {
    const stage = this.#holder.parent;
    return !stage?.visible || !stage.renderable || stage.alpha === 0;
  }

  shield(reach: Reach, isOnCanvas: (event: Event) => boolean, signal: AbortSignal): Shield {
    return new Shield(this.renderer, reach, isOnCanvas, signal);
  }

  open(root: Container, events: SurfaceEvents): void {
    const { renderer } = this;
    const { runners } = renderer;
    const resized = (): void => events.resized();
    let isGone = false;
    const listener = {
      resolutionChange: resized,
      destroy(): void {
        isGone = true;
        events.closed();
      },
    };
    this.#app.stage.addChild(this.#holder).addChild(root);
    renderer.on('resize', resized);
    runners.resolutionChange.add(listener);
    runners.destroy.add(listener);
    this.#close = () => {
      root.removeFromParent();
      this.#holder.removeFromParent();
      // A renderer that is being destroyed is still going through its list, and drops its listeners itself.
      if (isGone) return;
      renderer.off('resize', resized);
      runners.resolutionChange.remove(listener);
      runners.destroy.remove(listener);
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

  /** Keeps the UI on the stage, and in its place when the game moves the stage as a camera. */
  poll(): void {
    const { stage } = this.#app;
    const holder = this.#holder;
    if (!stage || stage.destroyed) return;
    if (holder.parent !== stage) {
      const remedy = 'Keep the game in a container of its own, and clear that instead.';
      warn('ui-removed', `The UI was taken off app.stage, and has been put back. ${remedy}`);
      stage.addChild(holder);
    }
    stage.updateLocalTransform();
    const { a, b, c, d } = stage.localTransform;
    if (a * d === b * c || stage.localTransform.equals(this.#undone)) return;
    holder.setFromMatrix(this.#undone.copyFrom(stage.localTransform).clone().invert());
  }

  draw(): boolean {
    return true;
  }

  destroy(): void {
    this.#close?.();
  }
}
