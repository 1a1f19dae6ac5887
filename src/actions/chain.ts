import { catchRejection } from '../diagnostics/report.js';
import type { CCNode } from '../scene/node.js';
import { type CCAction, CCActionInstant, CCActionInterval, type CCFiniteTimeAction, SLACK } from './action.js';

/** An action with everything inside it. */
export function family(action: CCAction): CCAction[] {
  return [action, ...action.$parts.flatMap(family)];
}

/**
 * Plays actions one after another, each to its exact end however long the step is.
 * Where time may turn back (in a bounce, say), the links stay started until the chain stops, so that they remember
 * their start values, and an action that comes twice is played by a clone.
 */
export abstract class ActionChain extends CCActionInterval {
  readonly #count: number;
  #index = 0;
  #startedCount = 0;
  #endedCount = 0;
  #link: CCFiniteTimeAction | undefined;
  #from = 0;
  #to = 0;
  /** The links of a chain that may rewind. */
  #kept: CCFiniteTimeAction[] | undefined;

  constructor(duration: number, count: number) {
    super(duration);
    this.#count = count;
  }

  /** @internal */
  abstract $linkAt(index: number): CCFiniteTimeAction;

  /** @internal The second at which a link ends. */
  abstract $endOf(index: number): number;

  /** @internal Whether an earlier link has any action of this one. */
  abstract $isRepeated(index: number): boolean;

  /** @internal The node that the links change. */
  $linkTarget(): CCNode {
    return this.target;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.#startedCount = this.#endedCount = 0;
    if (this.#count > 0) this.#goTo(0);
  }

  override stop(): void {
    super.stop();
    const kept = this.#kept;
    if (kept) for (let i = 0; i < kept.length; i++) kept[i]!.$stop();
  }

  update(t: number): void {
    const time = t * this.$duration;
    const from = this.#from;
    if (time > from && time < this.#to - SLACK && this.#index < this.#startedCount) {
      this.#link!.update((time - from) / (this.#to - from));
    } else if (this.#count > 0) this.#seek(time);
  }

  /** @internal Starts the first link now, where it would otherwise start at the first update. */
  $startFirstLink(): void {
    if (this.#count > 0) this.#startLink();
  }

  /** @internal */
  override $isOnLastPart(): boolean {
    return this.#index >= this.#count - 1 && (this.#link?.$isOnLastPart() ?? true);
  }

  /** Any call into a link may stop or restart this action, after which nothing more of this run may happen. */
  #seek(time: number): void {
    const run = this.$run;
    while (this.$rewinds && this.#from > 0 && time < this.#from - SLACK) {
      if (!(this.#link instanceof CCActionInstant)) this.#link!.update(0);
      if (run !== this.$run) return;
      this.#goTo(this.#index - 1);
    }
    for (;;) {
      const link = this.#link!;
      if (this.#index === this.#startedCount) this.#startLink();
      if (run !== this.$run) return;
      const isLast = this.#index === this.#count - 1;
      const length = this.#to - this.#from;
      if (length > 0 && (time < this.#to - SLACK || (isLast && time > this.#to + SLACK))) {
        const t = (time - this.#from) / length;
        link.update(t < 0 && this.#from > 0 ? 0 : t);
        return;
      }
      const isFirstEnd = this.#index === this.#endedCount;
      if (isFirstEnd) this.#endedCount++;
      if (isFirstEnd || !(link instanceof CCActionInstant)) catchRejection(link.update(1));
      if (isLast || run !== this.$run) return;
      if (!this.$rewinds) link.$stop();
      if (run !== this.$run) return;
      this.#goTo(this.#index + 1);
    }
  }

  #startLink(): void {
    this.#startedCount++;
    this.#link!.$start(this.$linkTarget(), this.$rewinds);
  }

  #goTo(index: number): void {
    const link = this.$linkAt(index);
    this.#link = this.$rewinds ? ((this.#kept ??= [])[index] ??= this.$isRepeated(index) ? link.clone() : link) : link;
    this.#index = index;
    this.#from = index > 0 ? this.$endOf(index - 1) : 0;
    this.#to = this.$endOf(index);
  }
}
