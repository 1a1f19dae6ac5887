import { guard } from '../diagnostics/report.js';
import type { CCPoint } from '../geometry/point.js';
import { Mesh } from '../render/mesh.js';
import { checkFinite } from '../scene/checks.js';
import { bodyOf, presize, resize, setDrawing, stageOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { checkChoice, checkPoint } from './checks.js';
import { startFrame, trianglesOfFrame } from './frame-mesh.js';
import type { FrameSource } from './frame-source.js';
import { cutMesh, type HalfPlane } from './shapes/cut-mesh.js';
import { CCSprite } from './sprite.js';

/** Whether a progress timer sweeps round like a clock's hand, or grows like a bar. */
export type ProgressTimerType = 'radial' | 'bar';

const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
const toSprite = (source: CCSprite | FrameSource): CCSprite =>
  source instanceof CCSprite ? source : new CCSprite(source);

/** Shows a share of a sprite, anchored at its centre. It starts radial, at 0 percent. */
export class CCProgressTimer extends CCNode {
  readonly #mesh = new Mesh();
  #sprite: CCSprite;
  #type: ProgressTimerType = 'radial';
  #percentage = 0;
  #midpoint: CCPoint = { x: 0.5, y: 0.5 };
  #rate: CCPoint = { x: 1, y: 1 };
  #isReversed = false;
  /** How the sprite looked at the last draw. Empty when a draw is due. */
  #drawn: unknown[] = [];

  /** The sprite is not added to the tree. The timer follows its frame, flips, colour, opacity and blend mode. */
  constructor(sprite: CCSprite | FrameSource) {
    super();
    this.#sprite = toSprite(sprite);
    setDrawing(this, this.#mesh);
    presize(this, this.#sprite.getContentSize(), 0.5);
  }

  /** The sprite that is shown. */
  getSprite(): CCSprite {
    return this.#sprite;
  }

  /** Shows another sprite, and takes its size. */
  setSprite(sprite: CCSprite | FrameSource): void {
    this.#sprite = toSprite(sprite);
    this.#refresh();
  }

  /** How it fills. */
  getType(): ProgressTimerType {
    return this.#type;
  }

  /** Sets how it fills. */
  setType(type: ProgressTimerType): void {
    this.#type = checkChoice(this, 'the type', type, ['radial', 'bar']);
    this.#change();
  }

  /** How much is shown, from 0 to 100. */
  getPercentage(): number {
    return this.#percentage;
  }

  /** Sets how much is shown. It is kept from 0 to 100. */
  setPercentage(percentage: number): void {
    const next = within(checkFinite(this, 'the percentage', percentage), 100);
    if (next !== this.#percentage) this.#change();
    this.#percentage = next;
  }

  /** The point that it sweeps round or grows from. */
  getMidpoint(): CCPoint {
    return { ...this.#midpoint };
  }

  /** Sets the point that it sweeps round or grows from, as fractions of its size. (0, 0) fills a bar from the left. */
  setMidpoint(midpoint: CCPoint): void {
    this.#midpoint = this.#checkFractions('the midpoint', midpoint);
    this.#change();
  }

  /** How much of a bar's width and height follows the percentage. */
  getBarChangeRate(): CCPoint {
    return { ...this.#rate };
  }

  /** Sets how much of a bar's width and height follows the percentage: (1, 0) for a level bar, (0, 1) for an upright one. */
  setBarChangeRate(rate: CCPoint): void {
    this.#rate = this.#checkFractions('the change rate', rate);
    this.#change();
  }

  /** Whether a radial timer sweeps anticlockwise. */
  isReverseDirection(): boolean {
    return this.#isReversed;
  }

  /** With true, a radial timer sweeps anticlockwise. */
  setReverseDirection(reverse: boolean): void {
    this.#isReversed = reverse;
    this.#change();
  }

  /** The same as `setReverseDirection`. */
  setReverseProgress(reverse: boolean): void {
    this.setReverseDirection(reverse);
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    this.#refresh();
  }

  #change(): void {
    this.#drawn = [];
    stageOf(this)?.wake();
  }

  #refresh(): void {
    const sprite = this.#sprite;
    const frame = sprite.displayFrame();
    const { color, opacity } = bodyOf(sprite);
    // The sprite is not on stage, so its changes would not wake the director.
    bodyOf(sprite).onRestyled = stageOf(this)?.wake ?? bodyOf(sprite).onRestyled;
    const look = [frame?.$key, sprite.isFlipX(), sprite.isFlipY(), color, opacity, sprite.getBlendMode()];
    if (look.every((value, i) => value === this.#drawn[i])) return;
    this.#drawn = look;
    const { width, height } = frame?.getOriginalSize() ?? { width: 0, height: 0 };
    const mesh = this.#mesh;
    mesh.begin();
    if (frame && width > 0 && height > 0) {
      const inPoints =
        (side: HalfPlane): HalfPlane =>
        (x, y) =>
          side(x / width, -y / height);
      const regions = (this.#type === 'bar' ? this.#bar() : this.#wedges()).map((sides) => sides.map(inPoints));
      startFrame(mesh, frame, color).alpha = opacity / 255;
      mesh.addTriangles(cutMesh(trianglesOfFrame(frame, sprite.isFlipX(), sprite.isFlipY()), regions));
    }
    mesh.end();
    bodyOf(this).setBlendMode(sprite.getBlendMode());
    guard(() => resize(this, width, height));
  }

  /** Regions are in fractions of the size, y up. */
  #bar(): HalfPlane[][] {
    const span = (axis: 'x' | 'y'): [number, number] => {
      const length = 1 - this.#rate[axis] * (1 - this.#percentage / 100);
      const start = within(this.#midpoint[axis] - length / 2, 1 - length);
      return [start, start + length];
    };
    const [[left, right], [bottom, top]] = [span('x'), span('y')];
    return [[(x) => x - left, (x) => right - x, (_, y) => y - bottom, (_, y) => top - y]];
  }

  /** One for each half turn, as a region must be convex. */
  #wedges(): HalfPlane[][] {
    if (this.#percentage === 100) return [[]];
    const { x: midX, y: midY } = this.#midpoint;
    const mirror = this.#isReversed ? -1 : 1;
    const past = (percent: number, sign: number): HalfPlane => {
      const angle = (percent / 50) * Math.PI;
      return (x, y) => sign * (mirror * (x - midX) * Math.cos(angle) - (y - midY) * Math.sin(angle));
    };
    return [0, 50]
      .filter((start) => start < this.#percentage)
      .map((start) => [past(start, 1), past(Math.min(this.#percentage, start + 50), -1)]);
  }

  #checkFractions(what: string, point: CCPoint): CCPoint {
    const { x, y } = checkPoint(this, what, point);
    return { x: within(x, 1), y: within(y, 1) };
  }
}
