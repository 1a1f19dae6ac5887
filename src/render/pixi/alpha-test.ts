import {
  type BatchableElement,
  type BatcherOptions,
  type DefaultBatcher,
  type DefaultShader,
  extensions,
  ExtensionType,
  type Renderer,
} from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';
import { fieldCutout } from '../../assets/images/field-shader.js';
import { FRAME_BATCHER, FrameBatcher } from './frame-sprite.js';
import { collecting } from './pipes.js';
import { shaderFor } from './shader.js';

const NAME = 'cocopixAlphaTest';

// The threshold is in the red and green of a vertex's colour, which a stencil has no other use for.
const THRESHOLD = 'vThreshold = (aColor.r + aColor.g * 256.0) / 257.0;';
const DISCARD = 'if (outColor.a <= vThreshold) { discard; }';

/** A stencil may hold text, so the test comes on top of distance fields. */
function makeCutout(): Cutout {
  const bit = (output: string, input: string) => ({
    name: 'alpha-test-bit',
    vertex: { header: output, end: THRESHOLD },
    fragment: { header: input, main: DISCARD },
  });
  return {
    ...fieldCutout,
    name: 'alpha-test',
    glBits: [...fieldCutout.glBits, bit('out float vThreshold;', 'in float vThreshold;')],
    gpuBits: [...fieldCutout.gpuBits, bit('@out vThreshold: f32;', '@in vThreshold: f32;')],
  };
}

const cutout = /* @__PURE__ */ makeCutout();

let isRegistered = false;

/** Gives the alpha test to PixiJS's own objects in a stencil. Runs apply it themselves. */
class AlphaTestBatcher extends FrameBatcher {
  readonly #thresholds = new WeakMap<BatchableElement, number>();

  constructor(options: BatcherOptions) {
    super(options);
    Object.assign(this, { name: NAME, shader: shaderFor(collecting.renderer!, cutout) as DefaultShader });
  }

  override add(element: BatchableElement): void {
    this.#thresholds.set(element, collecting.alphaTest!.threshold);
    super.add(element);
  }

  override packAttributes(...args: Parameters<DefaultBatcher['packAttributes']>): void {
    super.packAttributes(...args);
    this.writeFrame(args[0], args[3]);
    this.#addTest(args[0], args[2], args[3], args[4]);
  }

  override packQuadAttributes(...args: Parameters<DefaultBatcher['packQuadAttributes']>): void {
    super.packQuadAttributes(...args);
    this.#addTest(args[0], args[2], args[3], args[4]);
  }

  #addTest(element: BatchableElement, words: Uint32Array, start: number, slot: number): void {
    for (let vertex = 0, at = start; vertex < element.attributeSize; vertex++, at += this.vertexSize) {
      words[at + 4] = this.#thresholds.get(element)! * 0xffff;
      words[at + 5] = slot << 16;
    }
  }
}

/** Whatever `collect` adds to the instructions is drawn only where its texture's alpha is above `threshold`. */
export function withAlphaTest(renderer: Renderer, threshold: number, collect: () => void): void {
  // PixiJS learns of the batcher here, so that importing this file has no effect.
  if (!isRegistered) extensions.add({ type: ExtensionType.Batcher, name: NAME, ref: AlphaTestBatcher });
  isRegistered = true;
  const pipes = renderer.renderPipes;
  const { batch } = pipes;
  // Sprites have no setting for their batcher, so a stand-in for the pipe sends them here.
  const addToBatch: typeof batch.addToBatch = (element, instructions) => {
    const own = element.batcherName;
    if (own === 'default' || own === FRAME_BATCHER) element.batcherName = NAME;
    collecting.renderer = renderer;
    batch.addToBatch(element, instructions);
    collecting.renderer = undefined;
    element.batcherName = own;
  };
  const before = collecting.alphaTest;
  collecting.alphaTest = { cutout, threshold };
  pipes.batch = new Proxy(batch, { get: (pipe, key) => (key === 'addToBatch' ? addToBatch : Reflect.get(pipe, key)) });
  try {
    collect();
  } finally {
    pipes.batch = batch;
    collecting.alphaTest = before;
  }
}
