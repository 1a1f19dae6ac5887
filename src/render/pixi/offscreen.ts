import { CLEAR, Container, type Renderer, RenderTarget, Texture, TextureSource } from 'pixi.js';
import type { Figure } from '../figure.js';
import { roundings } from '../rounding/hooks.js';
import { Group } from './group.js';
import { Run } from './run.js';
import { Twin } from './twin.js';

/** Holds figures for the length of one draw. All textures of a renderer share one, with its buffers. */
interface Easel {
  readonly root: Container;
  readonly runs: Run[];
}

const easels = /* @__PURE__ */ new WeakMap<Renderer, Easel>();

/** A PixiJS object and all that is drawn in it. */
export function objectsIn(object: Container): Container[] {
  return object.visible ? [object, ...object.children.filter(({ renderable }) => renderable).flatMap(objectsIn)] : [];
}

/** Off stage, nothing else brings a container's children into line with those of its figure. */
function settleBelow(object: Container): void {
  if (object instanceof Group) object.settle();
  for (const child of object.children) settleBelow(child);
}

/** Takes figures out of where they are drawn and onto the easel. Returns a function that puts them back. */
function borrow(figures: readonly Figure[], { root, runs }: Easel): () => void {
  const holders = figures.map(({ holder }) => holder);
  let runCount = 0;
  for (let first = 0, end = 1; first < figures.length; first = end++) {
    if (figures[first]!.twin) root.addChild(Twin.of(figures[first]!).outer);
    else {
      while (end < figures.length && !figures[end]!.twin) end++;
      root.addChild((runs[runCount++] ??= new Run())).hold(figures.slice(first, end));
    }
  }
  return () => {
    root.removeChildren();
    // The render group's lists and the runs must not keep the figures alive.
    root.renderGroup?.instructionSet.instructions.splice(0);
    root.disableRenderGroup();
    for (const run of runs) run.hold([]);
    figures.forEach((figure, i) => (figure.twin ? figure.twin.follow('parent') : figure.moveInto(holders[i])));
  };
}

function unmultiply(pixels: Uint8ClampedArray): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3]!;
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) pixels[channel] = (pixels[channel]! * 255) / alpha;
  }
}

/** A picture on the GPU that figures can be drawn into. While the context is lost, it stays empty. */
export class Offscreen {
  readonly source: TextureSource;
  #renderer: Renderer | undefined;
  #target: RenderTarget | undefined;

  /** The size is in pixels, and `density` is in pixels a point. */
  constructor(width: number, height: number, density: number, isSmooth: boolean) {
    this.source = new TextureSource({
      width,
      height,
      alphaMode: 'premultiplied-alpha',
      scaleMode: isSmooth ? 'linear' : 'nearest',
      // A game may have changed PixiJS's defaults for these.
      resolution: 1,
      addressMode: 'clamp-to-edge',
      antialias: false,
      autoGenerateMipmaps: false,
      autoGarbageCollect: false,
    });
    // Set afterwards, as PixiJS would multiply it into a size that is not quite whole.
    this.source.resolution = density;
  }

  /** Draws figures that have one parent, with the origin at the bottom left. `fill` is premultiplied, from 0 to 1. */
  draw(renderer: Renderer, figures: readonly Figure[], fill?: [number, number, number, number]): void {
    if ('gl' in renderer && renderer.gl.isContextLost()) return;
    let easel = easels.get(renderer);
    if (!easel) easels.set(renderer, (easel = { root: new Container(), runs: [] }));
    easel.root.y = this.source.height;
    const target = this.#targetOn(renderer);
    const giveBack = borrow(figures, easel);
    try {
      settleBelow(easel.root);
      roundings.get(renderer)?.(easel.root, this.source.resolution);
      renderer.render({ container: easel.root, target, clear: fill ? CLEAR.ALL : CLEAR.NONE, clearColor: fill });
    } finally {
      giveBack();
    }
  }

  /** Red, green, blue and alpha, not premultiplied, from the top row down. */
  read(renderer: Renderer | undefined): Uint8ClampedArray<ArrayBuffer> {
    const { source } = this;
    const pixels = new Uint8ClampedArray(4 * source.pixelWidth * source.pixelHeight);
    if (!renderer || !this.#target || renderer !== this.#renderer) return pixels;
    if (!('gl' in renderer)) {
      const texture = new Texture({ source });
      pixels.set(renderer.texture.getPixels(texture).pixels);
      texture.destroy();
    } else if (!renderer.gl.isContextLost()) {
      // PixiJS's own reading would make a second framebuffer, which only destroying the source frees.
      const { gl } = renderer;
      renderer.renderTarget.bind({ target: this.#target, clear: false });
      gl.readPixels(
        0,
        0,
        source.pixelWidth,
        source.pixelHeight,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        new Uint8Array(pixels.buffer),
      );
      unmultiply(pixels);
    }
    return pixels;
  }

  /** Gives back the GPU's memory, and with it the picture. */
  release(): void {
    this.#target?.destroy();
    this.#target = this.#renderer = undefined;
    this.source.unload();
  }

  #targetOn(renderer: Renderer): RenderTarget {
    if (this.#renderer && this.#renderer !== renderer) this.release();
    this.#renderer = renderer;
    return (this.#target ??= new RenderTarget({ colorTextures: [this.source] }));
  }
}
