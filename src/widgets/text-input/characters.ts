/** From `start` up to `end`, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Whether an index falls between the halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff;
}

/** A field has one line. */
export function oneLine(text: string): string {
  return text.replace(/\r\n?|\n/g, ' ');
}

/** The word, gap or sign that holds the character at `index`. */
export function wordAt(text: string, index: number): Span {
  const words =
    typeof Intl.Segmenter === 'function'
      ? Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text), ({ segment }) => segment)
      : (text.match(/\s+|\S+/g) ?? []);
  let span = { start: 0, end: 0 };
  for (const word of words) {
    span = { start: span.end, end: span.end + word.length };
    if (index < span.end) break;
  }
  return span;
}
