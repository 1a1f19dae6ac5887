import { type ccColor3B, type ccColor4B, toByte } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import { type Mesh, meshOfTriangles } from '../render/mesh.js';
import { badArgument, checkFinite } from '../scene/checks.js';
import { redraw, setDrawing } from '../scene/kit.js';
import type { Stage } from '../scene/stage/stage.js';
import { checkColor, checkPoint } from './checks.js';
import { CCLayerColor } from './layer-color.js';
import { stripTexture } from './strip-texture.js';

const STEPS = 256;
const BLACK = { r: 0, g: 0, b: 0 };

/** A layer that fades from one colour to another, by default downwards. `setColor` tints both. */
export class CCLayerGradient extends CCLayerColor {
  readonly #pixels = new Uint8Array(STEPS * 4);
  readonly #texture = stripTexture(this.#pixels);
  #start: ccColor4B;
  #end: ccColor4B;
  #vector: CCPoint;
  #isCompressed = true;

  /** It is as large as the window until it is given a size. `vector` points from the start to the end. */
  constructor(
    start: ccColor3B | ccColor4B = BLACK,
    end: ccColor3B | ccColor4B = BLACK,
    vector: CCPoint = { x: 0, y: -1 },
  ) {
    super({ r: 255, g: 255, b: 255 });
    this.#start = checkColor(this, 'the start colour', start);
    this.#end = checkColor(this, 'the end colour', end);
    this.#vector = this.#checkVector(vector);
    this.#paint();
    this.#draw();
  }

  /** The colour that it starts with. */
  getStartColor(): ccColor3B {
    const { r, g, b } = this.#start;
    return { r, g, b };
  }

  /** Sets the colour that it starts with, and keeps that end's opacity. */
  setStartColor(color: ccColor3B): void {
    this.#start = { ...checkColor(this, 'the start colour', color), a: this.#start.a };
    this.#paint();
  }

  /** The colour that it ends with. */
  getEndColor(): ccColor3B {
    const { r, g, b } = this.#end;
    return { r, g, b };
  }

  /** Sets the colour that it ends with, and keeps that end's opacity. */
  setEndColor(color: ccColor3B): void {
    this.#end = { ...checkColor(this, 'the end colour', color), a: this.#end.a };
    this.#paint();
  }

  /** The opacity at the start. */
  getStartOpacity(): number {
    return this.#start.a;
  }

  /** Sets the opacity at the start, from 0 to 255. */
  setStartOpacity(opacity: number): void {
    this.#start.a = toByte(checkFinite(this, 'the start opacity', opacity));
    this.#paint();
  }

  /** The opacity at the end. */
  getEndOpacity(): number {
    return this.#end.a;
  }

  /** Sets the opacity at the end, from 0 to 255. */
  setEndOpacity(opacity: number): void {
    this.#end.a = toByte(checkFinite(this, 'the end opacity', opacity));
    this.#paint();
  }

  /** The direction from the start to the end. */
  getVector(): CCPoint {
    return { ...this.#vector };
  }

  /** Sets the direction, as if the layer were square: (1, 1) runs from corner to corner. */
  setVector(vector: CCPoint): void {
    this.#vector = this.#checkVector(vector);
    this.#draw();
  }

  /** Whether both colours are reached in every direction. */
  isCompressedInterpolation(): boolean {
    return this.#isCompressed;
  }

  /** With false, the gradient is as long in every direction as from corner to corner, so it does not pulse as it turns. */
  setCompressedInterpolation(compressed: boolean): void {
    this.#isCompressed = compressed;
    this.#draw();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    this.#texture.source.unload();
  }

  #checkVector(vector: CCPoint): CCPoint {
    const copy = checkPoint(this, 'the vector', vector);
    if (copy.x === 0 && copy.y === 0) throw badArgument(this, "the vector's length", 'above 0', 0);
    return copy;
  }

  #paint(): void {
    for (let i = 0; i < STEPS; i++) {
      const mix = (key: keyof ccColor4B): number =>
        this.#start[key] + ((this.#end[key] - this.#start[key]) * i) / (STEPS - 1);
      const alpha = mix('a') / 255;
      this.#pixels.set([mix('r') * alpha, mix('g') * alpha, mix('b') * alpha, mix('a')].map(Math.round), i * 4);
    }
    this.#texture.source.update();
    redraw(this);
  }

  #draw(): void {
    setDrawing(this, { meshFor: (width, height) => this.#meshFor(width, height) });
  }

  #meshFor(width: number, height: number): Mesh {
    const { x, y } = this.#vector;
    const reach = this.#isCompressed ? Math.abs(x) + Math.abs(y) : Math.hypot(x, y) * Math.SQRT2;
    const u = (right: number, up: number): number => 0.5 + ((x * right + y * up) / reach) * (0.5 - 0.5 / STEPS);
    const positions = [0, 0, width, 0, width, -height, 0, -height];
    const uvs = [u(-1, -1), 0.5, u(1, -1), 0.5, u(1, 1), 0.5, u(-1, 1), 0.5];
    return meshOfTriangles(this.#texture.source, { positions, uvs, indices: [0, 1, 2, 0, 2, 3] });
  }
}
