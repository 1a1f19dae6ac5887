import { badArgument } from '../../../scene/checks.js';
import { decimals, Range } from '../../controls/range.js';
import { checkString } from '../../checks.js';

/** The most numbers whose texts are measured. */
const SAMPLES = 32;

/** The values that a stepper can have, and their texts. The value of a choice is its index. */
export class Steps {
  readonly range: Range;
  readonly choices: readonly string[] | undefined;
  readonly textOf: (value: number) => string;

  private constructor(range: Range, textOf: (value: number) => string, choices?: readonly string[]) {
    this.range = range;
    this.textOf = textOf;
    this.choices = choices;
  }

  static ofNumbers(
    owner: object,
    { min, max, step }: Pick<Range, 'min' | 'max' | 'step'>,
    format: ((value: number) => string) | null,
  ): Steps {
    if (!(step > 0)) throw badArgument(owner, 'the step', 'a number above 0', step);
    const range = new Range(owner, min, max, step);
    // All have the same number of decimal places, so that 1.0 follows 0.9.
    const places = Math.max(...[min, max, step].map(decimals));
    return new Steps(range, (value) =>
      format ? checkString(owner, 'what format returns', format(value)) : value.toFixed(places),
    );
  }

  static ofChoices(owner: object, given: readonly string[]): Steps {
    if (!Array.isArray(given) || given.length === 0) {
      throw badArgument(owner, 'the choices', 'an array of at least one string', given);
    }
    const choices = Array.from(given, (choice: string) => checkString(owner, 'each choice', choice));
    return new Steps(new Range(owner, 0, choices.length - 1, 1), (index) => choices[index]!, choices);
  }

  get count(): number {
    return this.range.indexOf(this.range.max) + 1;
  }

  /** The value at an index. Throws if there is none. */
  at(owner: object, index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.count) return this.#at(index);
    throw badArgument(owner, 'the selected index', `a whole number from 0 to ${this.count - 1}`, index);
  }

  /** The value so many steps away, which either stops at an end or goes round to the other. */
  move(value: number, steps: number, wraps: boolean): number {
    const { count } = this;
    const index = this.range.indexOf(value) + Math.round(steps);
    return this.#at(wraps ? ((index % count) + count) % count : Math.max(0, Math.min(index, count - 1)));
  }

  /** The texts that decide the width: all of them, or of a long range those at each end and some between. */
  samples(): readonly string[] {
    if (this.choices) return this.choices;
    const last = this.count - 1;
    const spread = Array.from({ length: SAMPLES }, (_, i) => Math.round((last * i) / (SAMPLES - 1)));
    // An end is often rounder, and so shorter, than its neighbour.
    const indices = new Set([...spread, Math.min(1, last), Math.max(0, last - 1)]);
    return [...indices].map((index) => this.textOf(this.#at(index)));
  }

  #at(index: number): number {
    return index >= this.count - 1 ? this.range.max : this.range.move(this.range.min, index);
  }
}
