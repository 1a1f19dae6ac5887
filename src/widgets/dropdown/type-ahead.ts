/** Seconds after which the next letter starts a new search. */
const PAUSE = 0.8;

/** Case and accents do not count. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trimStart();
}

/** Finds the option that starts with what the player is typing. */
export class TypeAhead {
  #typed = '';
  #left = 0;

  get isTyping(): boolean {
    return this.#left > 0;
  }

  /** Returns whether a search is still under way. */
  tick(dt: number): boolean {
    this.#left -= dt;
    return this.isTyping;
  }

  /** Adds a letter, and returns the index that it leads to from `from`, if any. */
  type(letter: string, labels: readonly string[], from: number): number | undefined {
    const isNew = !this.isTyping;
    const typed = (this.#typed = (isNew ? '' : this.#typed) + letter);
    this.#left = PAUSE;
    const find = (text: string, start: number): number | undefined => {
      const wanted = plain(text);
      for (let step = 0; step < labels.length; step++) {
        const index = (Math.max(0, start) + step) % labels.length;
        if (plain(labels[index]!).startsWith(wanted)) return index;
      }
      return undefined;
    };
    // The same letter again goes on to the next option that starts with it.
    const isRepeated = typed.replaceAll(letter, '') === '';
    return find(typed, isNew ? from + 1 : from) ?? (isRepeated ? find(letter, from + 1) : undefined);
  }
}
