import { splitsPair } from './characters.js';
import { applyRules, type Rules, type Snapshot, withCaretAtEnd } from './filters.js';

/** A text that was set during a composition. It is the field's text at once, and goes into the box when that ends. */
export class HeldText {
  state: Snapshot;
  /** What the box held when this text last followed it. */
  #typed: string;

  constructor(text: string, typed: string) {
    this.state = withCaretAtEnd(text);
    this.#typed = typed;
  }

  select(anchor: number, caret: number): void {
    const [start, end] = [Math.min(anchor, caret), Math.max(anchor, caret)];
    this.state = { text: this.state.text, start, end, isBackward: caret < anchor };
  }

  /**
   * Makes the player's latest edit in this text too. If the edit replaces something that this text does not have, as
   * a correction may, the player's own text, `ruled`, takes its place.
   */
  follow(typed: string, ruled: Snapshot, rules: Rules): Snapshot {
    const before = this.#typed;
    if (typed === before) return this.state;
    this.#typed = typed;
    let same = 0;
    while (same < before.length && before[same] === typed[same]) same++;
    if (splitsPair(typed, same)) same--;
    const { text } = this.state;
    if (!text.endsWith(before.slice(same))) return (this.state = ruled);
    const edited = text.slice(0, text.length - before.length + same) + typed.slice(same);
    return (this.state = applyRules(withCaretAtEnd(text), withCaretAtEnd(edited), rules));
  }
}
