import {
  type BatchableElement,
  Batcher,
  type BatcherOptions,
  Buffer,
  BufferUsage,
  type DefaultBatchableMeshElement,
  type DefaultBatchableQuadElement,
  extensions,
  ExtensionType,
  Geometry,
  type Renderer,
  type Shader,
} from 'pixi.js';
import { cutoutShader } from './cutout-shader.js';

const NAME = 'cocopixCutout';
const VERTEX_SIZE = 8;
const NO_THRESHOLD = -1;

/** The alpha threshold of what is being added. */
let threshold = NO_THRESHOLD;
let isRegistered = false;

function makeGeometry(): Geometry {
  const { VERTEX, INDEX, COPY_DST } = BufferUsage;
  const buffer = new Buffer({ data: new Float32Array(1), usage: VERTEX | COPY_DST, shrinkToFit: false });
  const stride = VERTEX_SIZE * 4;
  return new Geometry({
    attributes: {
      aPosition: { buffer, format: 'float32x2', stride, offset: 0 },
      aUV: { buffer, format: 'float32x2', stride, offset: 8 },
      aColor: { buffer, format: 'unorm8x4', stride, offset: 16 },
      aTextureIdAndRound: { buffer, format: 'uint16x2', stride, offset: 20 },
      aCutout: { buffer, format: 'float32x2', stride, offset: 24 },
    },
    indexBuffer: new Buffer({ data: new Uint32Array(1), usage: INDEX | COPY_DST, shrinkToFit: false }),
  });
}

/** Batches what has its shape cut out of a texture: distance-field glyphs, and stencils with an alpha threshold. */
class CutoutBatcher extends Batcher {
  readonly name = NAME;
  readonly geometry = makeGeometry();
  readonly shader: Shader;
  protected readonly vertexSize = VERTEX_SIZE;
  readonly #thresholds = new WeakMap<BatchableElement, number>();

  constructor(options: BatcherOptions) {
    super(options);
    this.shader = cutoutShader(options.maxTextures);
  }

  override add(element: BatchableElement): void {
    this.#thresholds.set(element, threshold);
    super.add(element);
  }

  packAttributes(
    element: DefaultBatchableMeshElement,
    floats: Float32Array,
    words: Uint32Array,
    at: number,
    textureId: number,
  ): void {
    const { positions, uvs, attributeOffset: first, attributeSize } = element;
    this.#pack(element, positions, uvs, first, first + attributeSize, floats, words, at, textureId);
  }

  packQuadAttributes(
    element: DefaultBatchableQuadElement,
    floats: Float32Array,
    words: Uint32Array,
    at: number,
    textureId: number,
  ): void {
    const { minX, minY, maxX, maxY } = element.bounds;
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = element.texture.uvs;
    const positions = [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
    this.#pack(element, positions, [x0, y0, x1, y1, x2, y2, x3, y3], 0, 4, floats, words, at, textureId);
  }

  #pack(
    element: (DefaultBatchableMeshElement | DefaultBatchableQuadElement) & { field?: number },
    positions: ArrayLike<number>,
    uvs: ArrayLike<number>,
    first: number,
    end: number,
    floats: Float32Array,
    words: Uint32Array,
    at: number,
    textureId: number,
  ): void {
    const { a, b, c, d, tx, ty } = element.transform;
    const { color, field = 0 } = element;
    const range = field * Math.sqrt(Math.abs(a * d - b * c));
    const least = this.#thresholds.get(element)!;
    for (let i = first * 2; i < end * 2; i += 2) {
      floats[at++] = a * positions[i]! + c * positions[i + 1]! + tx;
      floats[at++] = b * positions[i]! + d * positions[i + 1]! + ty;
      floats[at++] = uvs[i]!;
      floats[at++] = uvs[i + 1]!;
      words[at++] = color;
      words[at++] = (textureId << 16) | element.roundPixels;
      floats[at++] = range;
      floats[at++] = least;
    }
  }
}

/** The batcher's name, for a part to go to it. PixiJS learns of it here, so that importing has no effect. */
export function cutoutBatcher(): string {
  if (!isRegistered) extensions.add({ type: ExtensionType.Batcher, name: NAME, ref: CutoutBatcher });
  isRegistered = true;
  return NAME;
}

/** Whatever `collect` batches is drawn only where its texture's alpha is above `alpha`. */
export function withAlphaTest(renderer: Renderer, alpha: number, collect: () => void): void {
  const pipes = renderer.renderPipes;
  const { batch } = pipes;
  const name = cutoutBatcher();
  // Sprites have no setting for their batcher, so a stand-in for the pipe sends them here.
  const addToBatch: typeof batch.addToBatch = (element, instructions) => {
    const own = element.batcherName;
    if (own === 'default') element.batcherName = name;
    batch.addToBatch(element, instructions);
    element.batcherName = own;
  };
  const before = threshold;
  threshold = alpha;
  pipes.batch = new Proxy(batch, { get: (pipe, key) => (key === 'addToBatch' ? addToBatch : Reflect.get(pipe, key)) });
  try {
    collect();
  } finally {
    pipes.batch = batch;
    threshold = before;
  }
}
