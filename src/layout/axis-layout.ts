import { checkFinite, checkNotNegative } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { arrange, type Arrangement } from './arrange.js';
import { Axis, AxisAlignment } from './axis.js';
import { Layout } from './layout.js';
import { changed, type Check, checkBoolean, checkLimits, oneOf, orNull } from './settings.js';

/** The settings of an `AxisLayout`. Each also has a setter of the same name. */
export interface AxisLayoutSettings {
  /** Points between children, and between lines. 5 by default. */
  gap?: number;
  /** Where the children go along their line. `'center'` by default. */
  axisAlignment?: AxisAlignment;
  /** Where the lines go in the container, if `crossAxisOverflow` is off. `'center'` by default. */
  crossAxisAlignment?: AxisAlignment;
  /** Where each child sits across its line. `'center'` by default. */
  crossAxisLineAlignment?: AxisAlignment;
  /** Runs a row right to left, and a column **top to bottom**. */
  axisReverse?: boolean;
  /** Stacks rows upwards, and columns left to right. */
  crossAxisReverse?: boolean;
  /** Whether the layout owns each child's scale, replacing any that you gave it. On by default. */
  autoScale?: boolean;
  /** The range of automatic scales. 0.65 to 1 by default. */
  defaultScaleLimits?: { min: number; max: number };
  /** Wraps children that do not fit onto further lines. */
  growCrossAxis?: boolean;
  /** Whether the container becomes as thick as its lines. On by default. */
  crossAxisOverflow?: boolean;
  /** Makes the container as long as its children, and at least this long. */
  autoGrowAxis?: number | null;
}

const DEFAULTS: Arrangement = {
  axis: 'row',
  gap: 5,
  axisAlignment: 'center',
  crossAxisAlignment: 'center',
  crossAxisLineAlignment: 'center',
  axisReverse: false,
  crossAxisReverse: false,
  autoScale: true,
  defaultScaleLimits: { min: 0.65, max: 1 },
  growCrossAxis: false,
  crossAxisOverflow: true,
  autoGrowAxis: null,
};

const checkAlignment = /* @__PURE__ */ oneOf(AxisAlignment);
const CHECKS: Record<keyof Arrangement, Check> = {
  axis: /* @__PURE__ */ oneOf(Axis),
  gap: checkFinite,
  axisAlignment: checkAlignment,
  crossAxisAlignment: checkAlignment,
  crossAxisLineAlignment: checkAlignment,
  axisReverse: checkBoolean,
  crossAxisReverse: checkBoolean,
  autoScale: checkBoolean,
  defaultScaleLimits: checkLimits,
  growCrossAxis: checkBoolean,
  crossAxisOverflow: checkBoolean,
  autoGrowAxis: /* @__PURE__ */ orNull(checkNotNegative),
};

/**
 * Lines children up within the container's content size, and shrinks or wraps them to fit. A container with no
 * length takes that of its children. The setters chain.
 */
export class AxisLayout extends Layout {
  #settings: Arrangement;

  constructor(axis: Axis = 'row', settings: AxisLayoutSettings = {}) {
    super();
    this.#settings = changed(this, CHECKS, changed(this, CHECKS, DEFAULTS, { axis }), settings);
  }

  apply(container: CCNode): void {
    arrange(container, this.getNodesToPosition(container), this.#settings);
  }

  /** Whether it makes rows or columns. */
  getAxis(): Axis {
    return this.#settings.axis;
  }

  /** Sets whether it makes rows or columns. */
  setAxis(axis: Axis): this {
    return this.#change({ axis });
  }

  /** The points between children, and between lines. */
  getGap(): number {
    return this.#settings.gap;
  }

  /** Sets the points between children, and between lines. */
  setGap(gap: number): this {
    return this.#change({ gap });
  }

  /** Where the children go along their line. */
  getAxisAlignment(): AxisAlignment {
    return this.#settings.axisAlignment;
  }

  /** Sets where the children go along their line. `'start'` is the left or the bottom, also when reversed. */
  setAxisAlignment(alignment: AxisAlignment): this {
    return this.#change({ axisAlignment: alignment });
  }

  /** Where the lines go in the container. */
  getCrossAxisAlignment(): AxisAlignment {
    return this.#settings.crossAxisAlignment;
  }

  /** Sets where the lines go in the container. It shows only with `setCrossAxisOverflow(false)`. */
  setCrossAxisAlignment(alignment: AxisAlignment): this {
    return this.#change({ crossAxisAlignment: alignment });
  }

  /** Where each child sits across its line. */
  getCrossAxisLineAlignment(): AxisAlignment {
    return this.#settings.crossAxisLineAlignment;
  }

  /** Sets where each child sits across its line. */
  setCrossAxisLineAlignment(alignment: AxisAlignment): this {
    return this.#change({ crossAxisLineAlignment: alignment });
  }

  /** Whether each line runs the other way. */
  getAxisReverse(): boolean {
    return this.#settings.axisReverse;
  }

  /** With true a row runs right to left, and a column top to bottom. */
  setAxisReverse(enabled: boolean): this {
    return this.#change({ axisReverse: enabled });
  }

  /** Whether the lines are stacked the other way. */
  getCrossAxisReverse(): boolean {
    return this.#settings.crossAxisReverse;
  }

  /** With true rows are stacked upwards, and columns left to right. */
  setCrossAxisReverse(enabled: boolean): this {
    return this.#change({ crossAxisReverse: enabled });
  }

  /** Whether the layout owns each child's scale. */
  getAutoScale(): boolean {
    return this.#settings.autoScale;
  }

  /** With false the children keep the scales that you give them. */
  setAutoScale(enabled: boolean): this {
    return this.#change({ autoScale: enabled });
  }

  /** Whether children wrap. */
  getGrowCrossAxis(): boolean {
    return this.#settings.growCrossAxis;
  }

  /** With true, children that do not fit wrap onto further lines. */
  setGrowCrossAxis(enabled: boolean): this {
    return this.#change({ growCrossAxis: enabled });
  }

  /** Whether the container becomes as thick as its lines. */
  getCrossAxisOverflow(): boolean {
    return this.#settings.crossAxisOverflow;
  }

  /** With false the container keeps its thickness, and the children shrink to fit that too. */
  setCrossAxisOverflow(enabled: boolean): this {
    return this.#change({ crossAxisOverflow: enabled });
  }

  /** The least length of a container that grows with its children, or null. */
  getAutoGrowAxis(): number | null {
    return this.#settings.autoGrowAxis;
  }

  /** Makes the container as long as its children, and at least `least`. Null switches that off. */
  setAutoGrowAxis(least: number | null): this {
    return this.#change({ autoGrowAxis: least });
  }

  /** The least automatic scale. */
  getDefaultMinScale(): number {
    return this.#settings.defaultScaleLimits.min;
  }

  /** The greatest automatic scale, which children have when there is room. */
  getDefaultMaxScale(): number {
    return this.#settings.defaultScaleLimits.max;
  }

  /** Sets the range of automatic scales. */
  setDefaultScaleLimits(min: number, max: number): this {
    return this.#change({ defaultScaleLimits: { min, max } });
  }

  #change(changes: Partial<Arrangement>): this {
    this.#settings = changed(this, CHECKS, this.#settings, changes);
    this.invalidate();
    return this;
  }
}

/** An `AxisLayout` that runs left to right. */
export class RowLayout extends AxisLayout {
  constructor(settings?: AxisLayoutSettings) {
    super('row', settings);
  }
}

/** An `AxisLayout` that runs **bottom to top**, as y does. For top to bottom, set `axisReverse`. */
export class ColumnLayout extends AxisLayout {
  constructor(settings?: AxisLayoutSettings) {
    super('column', settings);
  }
}
