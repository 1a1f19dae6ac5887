import { checkFinite, checkNotNegative } from '../scene/checks.js';
import { AxisAlignment } from './axis.js';
import { changed, type Check, checkBoolean, checkLimits, oneOf, orNull } from './settings.js';

/** The settings of `AxisLayoutOptions`. Null leaves a matter to the layout. */
export interface AxisChildSettings {
  /** Whether the layout owns this child's scale. */
  autoScale?: boolean | null;
  /** The range of this child's automatic scale. */
  scaleLimits?: { min: number | null; max: number | null };
  /** Multiplies the automatic scale. 1 by default. */
  relativeScale?: number;
  /** The room that it takes along the line, in place of its size. It is never scaled. */
  length?: number | null;
  /** The gap between it and the child before. */
  prevGap?: number | null;
  /** The gap between it and the child after. */
  nextGap?: number | null;
  /** In a layout that wraps, ends the line after it. */
  breakLine?: boolean;
  /** In a layout that wraps, keeps it on the line of the child before. */
  sameLine?: boolean;
  /** Children with a higher number shrink first. 0 by default. */
  scalePriority?: number;
  /** Where it sits across its line. */
  crossAxisAlignment?: AxisAlignment | null;
}

export const CHILD_DEFAULTS: Readonly<Required<AxisChildSettings>> = {
  autoScale: null,
  scaleLimits: { min: null, max: null },
  relativeScale: 1,
  length: null,
  prevGap: null,
  nextGap: null,
  breakLine: false,
  sameLine: false,
  scalePriority: 0,
  crossAxisAlignment: null,
};

const CHECKS: Record<keyof AxisChildSettings, Check> = {
  autoScale: /* @__PURE__ */ orNull(checkBoolean),
  scaleLimits: checkLimits,
  relativeScale: checkNotNegative,
  length: /* @__PURE__ */ orNull(checkNotNegative),
  prevGap: /* @__PURE__ */ orNull(checkFinite),
  nextGap: /* @__PURE__ */ orNull(checkFinite),
  breakLine: checkBoolean,
  sameLine: checkBoolean,
  scalePriority: checkFinite,
  crossAxisAlignment: /* @__PURE__ */ orNull(/* @__PURE__ */ oneOf(AxisAlignment)),
};

/** How an `AxisLayout` treats one child. Give it to `child.setLayoutOptions`. The setters chain. */
export class AxisLayoutOptions {
  /** @internal */
  $settings = CHILD_DEFAULTS;
  #onChange: (() => void) | undefined;

  constructor(settings: AxisChildSettings = {}) {
    this.#change(settings);
  }

  /** The same as the constructor. */
  static create(settings?: AxisChildSettings): AxisLayoutOptions {
    return new AxisLayoutOptions(settings);
  }

  /** Whether the layout owns this child's scale, or null if the layout decides. */
  getAutoScale(): boolean | null {
    return this.$settings.autoScale;
  }

  /** With false the child keeps the scale that you give it. */
  setAutoScale(enabled: boolean | null): this {
    return this.#change({ autoScale: enabled });
  }

  /** What multiplies the automatic scale. */
  getRelativeScale(): number {
    return this.$settings.relativeScale;
  }

  /** Multiplies the automatic scale: the way to have a smaller child in a layout that scales. */
  setRelativeScale(scale: number): this {
    return this.#change({ relativeScale: scale });
  }

  /** The room that it takes along the line, or null for its size. */
  getLength(): number | null {
    return this.$settings.length;
  }

  /** Sets the room that it takes along the line. Its anchor point decides where in that room it sits. */
  setLength(length: number | null): this {
    return this.#change({ length });
  }

  /** The gap before it, or null for the layout's. */
  getPrevGap(): number | null {
    return this.$settings.prevGap;
  }

  /** Sets the gap before it. If both neighbours set a gap, the larger holds. */
  setPrevGap(gap: number | null): this {
    return this.#change({ prevGap: gap });
  }

  /** The gap after it, or null for the layout's. */
  getNextGap(): number | null {
    return this.$settings.nextGap;
  }

  /** Sets the gap after it. If both neighbours set a gap, the larger holds. */
  setNextGap(gap: number | null): this {
    return this.#change({ nextGap: gap });
  }

  /** Whether the line ends after it. */
  getBreakLine(): boolean {
    return this.$settings.breakLine;
  }

  /** In a layout that wraps, ends the line after it. */
  setBreakLine(enabled: boolean): this {
    return this.#change({ breakLine: enabled });
  }

  /** Whether it stays on the line of the child before. */
  getSameLine(): boolean {
    return this.$settings.sameLine;
  }

  /** In a layout that wraps, keeps it on the line of the child before. */
  setSameLine(enabled: boolean): this {
    return this.#change({ sameLine: enabled });
  }

  /** Its turn to shrink. */
  getScalePriority(): number {
    return this.$settings.scalePriority;
  }

  /** Children with a higher number shrink first, down to their least scale. */
  setScalePriority(priority: number): this {
    return this.#change({ scalePriority: priority });
  }

  /** Where it sits across its line, or null if the layout decides. */
  getCrossAxisAlignment(): AxisAlignment | null {
    return this.$settings.crossAxisAlignment;
  }

  /** Sets where it sits across its line. */
  setCrossAxisAlignment(alignment: AxisAlignment | null): this {
    return this.#change({ crossAxisAlignment: alignment });
  }

  /** Its least automatic scale, or null for the layout's. */
  getMinScale(): number | null {
    return this.$settings.scaleLimits.min;
  }

  /** Its greatest automatic scale, or null for the layout's. */
  getMaxScale(): number | null {
    return this.$settings.scaleLimits.max;
  }

  /** Sets the range of its automatic scale. Null leaves an end to the layout. */
  setScaleLimits(min: number | null, max: number | null): this {
    return this.#change({ scaleLimits: { min, max } });
  }

  /** The name of its class, for messages. */
  toString(): string {
    return this.constructor.name;
  }

  /** @internal */
  $attach(onChange: () => void): void {
    this.#onChange = onChange;
  }

  #change(changes: AxisChildSettings): this {
    this.$settings = changed(this, CHECKS, this.$settings, changes);
    this.#onChange?.();
    return this;
  }
}
