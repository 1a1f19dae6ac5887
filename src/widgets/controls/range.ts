import { badArgument, checkFinite, checkNotNegative } from '../../scene/checks.js';

/** How many decimal places write a number, up to what `toFixed` takes. */
export function decimals(value: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Math.min(100, Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent)));
}

/** The values that a slider or a stepper can have: both ends, and whole steps from `min`. */
export class Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;

  constructor(owner: object, min: number, max: number, step: number) {
    this.min = checkFinite(owner, 'min', min);
    this.max = checkFinite(owner, 'max', max);
    this.step = checkNotNegative(owner, 'the step', step);
    if (max < min) throw badArgument(owner, 'max', `at least min, ${min}`, max);
  }

  /** The nearest value that it has. Three steps of 0.1 are 0.3 exactly. */
  snap(value: number): number {
    const { min, max, step } = this;
    const inside = Math.max(min, Math.min(value, max));
    if (step === 0) return inside;
    const stepped = this.#at(Math.round((inside - min) / step));
    return max - inside <= Math.abs(stepped - inside) ? max : stepped;
  }

  /** The value so many steps away. With no step, one is a twentieth of the range. */
  move(value: number, steps: number): number {
    const { min, max, step } = this;
    if (step === 0) return this.snap(Number((value + (steps * (max - min)) / 20).toPrecision(14)));
    return this.#at(Math.max(0, this.indexOf(value) + Math.round(steps)));
  }

  /** How many steps one of its values is from `min`, in a range that has steps. The last step may be a short one. */
  indexOf(value: number): number {
    const { min, max, step } = this;
    return value === max ? Math.max(0, Math.ceil((max - min) / step - 1e-9)) : Math.round((value - min) / step);
  }

  toFraction(value: number): number {
    return this.max > this.min ? (value - this.min) / (this.max - this.min) : 0;
  }

  fromFraction(fraction: number): number {
    return fraction >= 1 ? this.max : this.snap(this.min + fraction * (this.max - this.min));
  }

  #at(index: number): number {
    const { min, max, step } = this;
    return Math.min(max, Number((min + index * step).toFixed(Math.max(decimals(min), decimals(step)))) + 0);
  }
}
