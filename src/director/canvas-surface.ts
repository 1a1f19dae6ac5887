import { type Container, unsafeEvalSupported, WebGLRenderer } from 'pixi.js';
import { setMaxTextureSize } from '../assets/quality.js';
import { CocopixError } from '../diagnostics/errors.js';
import { type ccColor3B, type ccColor4B, packColor } from '../geometry/color.js';
import type { CCSize } from '../geometry/rect.js';
import { standInForFilters, takeOverHousekeeping } from '../render/pixi/pipes.js';
import { meansWindow, styleCanvas } from './canvas-style.js';
import type * as Embedding from './embedded/embedding.js';
import { contentOf, windowOf } from './page.js';
import type { Surface, SurfaceEvents } from './surface.js';

export interface CanvasOptions {
  parent: HTMLElement;
  designSize: CCSize;
  backgroundColor: ccColor3B | ccColor4B;
  antialias: boolean;
}

async function createRenderer(canvas: HTMLCanvasElement, options: CanvasOptions): Promise<WebGLRenderer> {
  const { backgroundColor: color, antialias } = options;
  const backgroundAlpha = 'a' in color ? color.a / 255 : 1;
  const attributes = { alpha: backgroundAlpha < 1, antialias, stencil: true, depth: false };
  if (!(canvas.getContext('webgl2', attributes) ?? canvas.getContext('webgl', attributes))) {
    const remedy = 'Turn on hardware acceleration in the browser, or try another browser.';
    throw new CocopixError('no-webgl', `This game needs WebGL, which this browser does not offer. ${remedy}`);
  }
  if (!unsafeEvalSupported()) await import('pixi.js/unsafe-eval');
  const renderer = new WebGLRenderer();
  await renderer.init({
    canvas,
    antialias,
    backgroundAlpha,
    // The canvas takes colours multiplied by their alpha.
    backgroundColor: packColor(color.r * backgroundAlpha, color.g * backgroundAlpha, color.b * backgroundAlpha),
    // Leaves out PixiJS's own events, accessibility and DOM layers.
    skipExtensionImports: true,
  });
  standInForFilters(renderer);
  return renderer;
}

/** A canvas of our own, with one pixel for each of the device's. */
export class CanvasSurface implements Surface {
  readonly renderer: WebGLRenderer;
  readonly isShared = false;
  size: CCSize | undefined;
  embedding: typeof Embedding | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #page: Window;
  readonly #observer: ResizeObserver;
  readonly #longestSide: number;
  readonly #keepHouse: () => void;
  /** Matches the present pixel ratio, and so tells of a change while no frames run. */
  #ratioQuery: MediaQueryList | undefined;
  #events: SurfaceEvents | undefined;
  #parentFit: Embedding.ParentFit | undefined;
  #ratio = 0;

  private constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    this.#canvas = renderer.canvas;
    const page = (this.#page = windowOf(this.#canvas));
    this.#observer = new page.ResizeObserver(([entry]) => this.#measure(entry));
    this.#keepHouse = takeOverHousekeeping(renderer);
    this.#longestSide = renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE) as number;
    setMaxTextureSize(this.#longestSide);
  }

  static async create(options: CanvasOptions): Promise<CanvasSurface> {
    const { parent, designSize } = options;
    // PixiJS knows a canvas by `instanceof`, so it must not be made by the document of an iframe.
    const canvas = document.createElement('canvas');
    const fillsWindow = meansWindow(parent);
    const isAlone = fillsWindow && windowOf(parent) === windowOf(parent).top;
    const embedding = isAlone ? undefined : await import('./embedded/embedding.js');
    const renderer = await createRenderer(canvas, options);
    styleCanvas(canvas, fillsWindow);
    parent.append(canvas);
    const surface = new CanvasSurface(renderer);
    surface.embedding = embedding;
    if (!fillsWindow) surface.#parentFit = new embedding!.ParentFit(canvas, designSize, () => surface.#measure());
    surface.#measure();
    return surface;
  }

  open(_root: Container, events: SurfaceEvents): void {
    this.#events = events;
    this.#canvas.addEventListener('webglcontextrestored', this.#onRestored);
    try {
      this.#observer.observe(this.#canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#observer.observe(this.#canvas); // Safari does not know that box.
    }
  }

  startFrames(frame: (now: number) => void): () => void {
    const page = this.#page;
    // An iframe's clock starts later than the script's.
    const lag = page.performance.timeOrigin - performance.timeOrigin;
    const next = (now: number): void => {
      request = page.requestAnimationFrame(next);
      frame(now + lag);
    };
    let request = page.requestAnimationFrame(next);
    return () => page.cancelAnimationFrame(request);
  }

  poll(): void {
    if (this.#page.devicePixelRatio !== this.#ratio) this.#measure();
  }

  draw(root: Container): boolean {
    if (this.renderer.gl.isContextLost()) return false;
    this.#keepHouse();
    this.renderer.render(root);
    return true;
  }

  destroy(): void {
    this.#events = undefined;
    this.#observer.disconnect();
    this.#parentFit?.destroy();
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
    this.#canvas.removeEventListener('webglcontextrestored', this.#onRestored);
    this.renderer.destroy({ removeView: true });
  }

  readonly #onRestored = (): void => this.#events?.wiped();

  #watchRatio(): void {
    this.#ratio = this.#page.devicePixelRatio;
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
    this.#ratioQuery = this.#page.matchMedia(`(resolution: ${this.#ratio}dppx)`);
    this.#ratioQuery.onchange = () => this.poll();
  }

  #measure(entry?: ResizeObserverEntry): void {
    const canvas = this.#canvas;
    // A closed window, as of an iframe that has been removed, answers nothing.
    if (this.#page.closed) return;
    if (this.#ratio !== this.#page.devicePixelRatio) this.#watchRatio();
    const { width: cssWidth, height: cssHeight } = contentOf(canvas);
    if (canvas.offsetWidth === 0 || !(cssWidth > 0 && cssHeight > 0)) return;
    // A page that CSS enlarges needs more pixels. One that it shrinks may be in the middle of growing.
    const { width, height } = canvas.getBoundingClientRect();
    const zoom = Math.max(width, height) / Math.max(canvas.offsetWidth, canvas.offsetHeight);
    const density = Math.min(this.#ratio * (zoom > 1.01 ? zoom : 1), this.#longestSide / Math.max(cssWidth, cssHeight));
    // The observer knows how the browser snapped to pixels, but under emulation it reports another density.
    const exact = entry?.devicePixelContentBoxSize?.[0];
    const pixels = (css: number, snapped = NaN): number =>
      Math.abs(snapped - css * density) <= 1 ? snapped : Math.max(1, Math.round(css * density));
    const size = { width: pixels(cssWidth, exact?.inlineSize), height: pixels(cssHeight, exact?.blockSize) };
    if (size.width === this.size?.width && size.height === this.size.height) return;
    this.size = size;
    this.renderer.resize(size.width, size.height, 1);
    this.#events?.resized();
  }
}
