import { type Container, unsafeEvalSupported, WebGLRenderer } from 'pixi.js';
import { setMaxTextureSize } from '../assets/quality.js';
import { CocopixError } from '../diagnostics/errors.js';
import { type ccColor3B, type ccColor4B, packColor } from '../geometry/color.js';
import type { CCSize } from '../geometry/rect.js';
import { standInForFilters, takeOverHousekeeping } from '../render/pixi/pipes.js';
import { mountCanvas } from './canvas-style.js';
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
  readonly #canvas: HTMLCanvasElement;
  readonly #observer = new ResizeObserver(([entry]) => this.#measure(entry));
  readonly #longestSide: number;
  readonly #keepHouse: () => void;
  /** Matches the present pixel ratio, and so tells of a change while no frames run. */
  #ratioQuery: MediaQueryList | undefined;
  #events: SurfaceEvents | undefined;
  #ratio = 0;

  private constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    this.#canvas = renderer.canvas;
    this.#keepHouse = takeOverHousekeeping(renderer);
    this.#longestSide = renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE) as number;
    setMaxTextureSize(this.#longestSide);
  }

  static async create(options: CanvasOptions): Promise<CanvasSurface> {
    const canvas = options.parent.ownerDocument.createElement('canvas');
    const surface = new CanvasSurface(await createRenderer(canvas, options));
    mountCanvas(canvas, options.parent, options.designSize);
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
    const next = (now: number): void => {
      request = requestAnimationFrame(next);
      frame(now);
    };
    let request = requestAnimationFrame(next);
    return () => cancelAnimationFrame(request);
  }

  poll(): void {
    if (devicePixelRatio !== this.#ratio) this.#measure();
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
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
    this.#canvas.removeEventListener('webglcontextrestored', this.#onRestored);
    this.renderer.destroy({ removeView: true });
  }

  readonly #onRestored = (): void => this.#events?.wiped();

  #watchRatio(): void {
    this.#ratio = devicePixelRatio;
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
    this.#ratioQuery = matchMedia(`(resolution: ${this.#ratio}dppx)`);
    this.#ratioQuery.onchange = () => this.poll();
  }

  #measure(entry?: ResizeObserverEntry): void {
    const canvas = this.#canvas;
    if (this.#ratio !== devicePixelRatio) this.#watchRatio();
    const style = getComputedStyle(canvas);
    const [cssWidth, cssHeight] = [parseFloat(style.width), parseFloat(style.height)];
    if (canvas.offsetWidth === 0 || !(cssWidth > 0 && cssHeight > 0)) return;
    // A page that CSS enlarges needs more pixels. One that it shrinks may be in the middle of growing.
    const zoom = canvas.getBoundingClientRect().width / canvas.offsetWidth;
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
