import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCRect } from '../../geometry/rect.js';
import { Mesh } from '../../render/mesh.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, isShown, redraw, setDrawing } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { type BlendMode, getBlendMode, setBlendMode } from '../blend.js';
import { checkColor, checkPoint, checkRect } from '../checks.js';
import { Density } from '../density.js';
import { Tessellator } from './tessellator.js';

type Color = ccColor3B | ccColor4B;

const BLACK = { r: 0, g: 0, b: 0 };

/** Draws dots, lines and filled shapes with smooth edges, in its own space. They stay until `clear`. It has no size. */
export class CCDrawNode extends CCNode {
  readonly #mesh = new Mesh();
  readonly #density = new Density();
  readonly #shapes: ((tessellator: Tessellator) => void)[] = [];
  #tessellator: Tessellator | undefined;
  /** How many shapes the tessellator has had. */
  #done = 0;

  constructor() {
    super();
    setDrawing(this, this.#mesh);
  }

  /** Adds a disc. Colours here run from 0 to 255, and may have an `a`. */
  drawDot(position: CCPoint, radius: number, color: Color): void {
    const centre = checkPoint(this, 'the position', position);
    this.#addLine(centre, centre, radius, color);
  }

  /** Adds a line with round ends, twice as thick as `radius`. */
  drawSegment(from: CCPoint, to: CCPoint, radius: number, color: Color): void {
    this.#addLine(checkPoint(this, 'the start', from), checkPoint(this, 'the end', to), radius, color);
  }

  /**
   * Adds a polygon, which may be concave but must not cross itself. `fillColor` may be null. The border reaches
   * `borderWidth` to each side of the outline.
   */
  drawPolygon(points: readonly CCPoint[], fillColor: Color | null, borderWidth = 0, borderColor: Color = BLACK): void {
    if (!Array.isArray(points)) throw badArgument(this, 'the points', 'an array', points);
    const outline = Array.from(points, (point: CCPoint, i) => checkPoint(this, `point ${i + 1}`, point));
    const { fill, border } = this.#checkPaint(fillColor, borderWidth, borderColor);
    this.#add((tessellator) => {
      if (fill) tessellator.fill(outline, fill);
      if (border) tessellator.stroke(outline, borderWidth, border);
    });
  }

  /** Adds a rectangle, filled and bordered as in `drawPolygon`. */
  drawRect(rect: CCRect, fillColor: Color | null, borderWidth = 0, borderColor: Color = BLACK): void {
    const { x, y, width, height } = checkRect(this, 'the rectangle', rect);
    const corners = [0, 1, 2, 3].map((i) => ({ x: i === 1 || i === 2 ? x + width : x, y: i > 1 ? y + height : y }));
    this.drawPolygon(corners, fillColor, borderWidth, borderColor);
  }

  /** Adds a circle, filled and bordered as in `drawPolygon`. */
  drawCircle(
    center: CCPoint,
    radius: number,
    fillColor: Color | null,
    borderWidth = 0,
    borderColor: Color = BLACK,
  ): void {
    const at = checkPoint(this, 'the centre', center);
    checkNotNegative(this, 'the radius', radius);
    const { fill, border } = this.#checkPaint(fillColor, borderWidth, borderColor);
    this.#add((tessellator) => {
      if (fill && radius > 0) tessellator.line(at, at, radius, fill);
      if (!border) return;
      if (borderWidth >= radius) tessellator.line(at, at, radius + borderWidth, border);
      else tessellator.stroke(tessellator.capsule(at, at, radius), borderWidth, border);
    });
  }

  /** Removes all that has been drawn. */
  clear(): void {
    if (this.#shapes.length === 0) return;
    this.#shapes.length = 0;
    this.#tessellator = undefined;
    redraw(this);
  }

  /** How the shapes mix with what is behind them. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the shapes mix with what is behind them. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    if (!isShown(this)) return;
    if (this.#density.update(bodyOf(this)) || !this.#tessellator) {
      this.#tessellator = new Tessellator(this.#density.value);
      this.#done = 0;
    } else if (this.#done === this.#shapes.length) return;
    while (this.#done < this.#shapes.length) this.#shapes[this.#done++]!(this.#tessellator);
    this.#tessellator.show(this.#mesh);
    setDrawing(this, this.#mesh);
  }

  #add(shape: (tessellator: Tessellator) => void): void {
    this.#shapes.push(shape);
    redraw(this);
  }

  #addLine(from: CCPoint, to: CCPoint, radius: number, color: Color): void {
    const paint = checkColor(this, 'the colour', color);
    if (checkNotNegative(this, 'the radius', radius) === 0) return;
    this.#add((tessellator) => tessellator.line(from, to, radius, paint));
  }

  #checkPaint(fill: Color | null, borderWidth: number, border: Color): Record<'fill' | 'border', ccColor4B | null> {
    const hasBorder = checkNotNegative(this, "the border's width", borderWidth) > 0;
    return {
      fill: fill === null ? null : checkColor(this, 'the fill colour', fill),
      border: hasBorder ? checkColor(this, "the border's colour", border) : null,
    };
  }
}
