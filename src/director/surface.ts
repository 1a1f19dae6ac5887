import type { Container, Renderer } from 'pixi.js';
import type { CCSize } from '../geometry/rect.js';
import type { Reach } from '../input/reach.js';
import type * as Embedding from './embedded/embedding.js';
import type { Shield } from './shield.js';

/** What a surface tells its director. */
export interface SurfaceEvents {
  /** Its size or density has changed. */
  resized(): void;
  /** Its picture is gone. */
  wiped(): void;
  /** It is gone for good. */
  closed(): void;
}

/** Where a director draws: its own canvas, a user's PixiJS application, or nowhere. */
export interface Surface {
  readonly renderer?: Renderer;
  /** In the renderer's units. Undefined while there is no room at all. */
  readonly size: CCSize | undefined;
  /** Whether the canvas also takes input for others. */
  readonly isShared: boolean;
  /** Set where a page surrounds the canvas. */
  readonly embedding?: typeof Embedding;
  /** Whether the application around it has hidden the UI. */
  readonly isHidden?: boolean;
  /** If it is shared, makes what keeps the UI's input from them. */
  shield?(reach: Reach, isOnCanvas: (event: Event) => boolean, signal: AbortSignal): Shield;
  open(root: Container, events: SurfaceEvents): void;
  /** Calls `frame` once a frame, with the time in milliseconds. Returns a function that stops it. */
  startFrames(frame: (now: number) => void): () => void;
  /** Called as each frame starts. */
  poll(): void;
  /** Returns whether the picture is now up to date. */
  draw(root: Container): boolean;
  destroy(): void;
}

/** For Node, where the tree, input and time all work but nothing is drawn. */
export class HeadlessSurface implements Surface {
  size: CCSize | undefined;
  readonly isShared = false;
  #events: SurfaceEvents | undefined;

  constructor(size?: CCSize) {
    this.size = size;
  }

  resize(size: CCSize): void {
    this.size = size;
    this.#events?.resized();
  }

  open(_root: Container, events: SurfaceEvents): void {
    this.#events = events;
  }

  startFrames(frame: (now: number) => void): () => void {
    const timer = setInterval(() => frame(performance.now()), 1000 / 60);
    return () => clearInterval(timer);
  }

  poll(): void {}

  draw(): boolean {
    return true;
  }

  destroy(): void {}
}
