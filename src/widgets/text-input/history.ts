import type { Snapshot } from './filters.js';

const MOST_STEPS = 200;
/** Edits of these kinds undo together while each starts where the last ended. */
const RUNS = new Set(['insertText', 'deleteContentBackward', 'deleteContentForward']);

/** Undo and redo. The browser's own is lost whenever a filter corrects the text. */
export class History {
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];
  #run: { kind: string; caret: number } | undefined;

  /** `kind` is the `inputType` of the edit. */
  record(before: Snapshot, after: Snapshot, kind: string): void {
    const run = this.#run;
    const goesOn = run?.kind === kind && before.start === run.caret && before.end === run.caret;
    if (!goesOn && this.#past.push(before) > MOST_STEPS) this.#past.shift();
    this.#future = [];
    const endsWord = kind === 'insertText' && after.text[after.end - 1] === ' ';
    this.#run = RUNS.has(kind) && !endsWord ? { kind, caret: after.end } : undefined;
  }

  /** The state to go to, if there is one. */
  travel(way: 'undo' | 'redo', present: Snapshot): Snapshot | undefined {
    const [from, to] = way === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const state = from.pop();
    if (state) to.push(present);
    this.#run = undefined;
    return state;
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
    this.#run = undefined;
  }
}
