import { graphemeAt, isSpace, mayBreakBetween } from './scripts.js';

/** Cuts a paragraph wherever a line may break. Spaces stay with the word before them. */
function wordsOf(paragraph: string): string[][] {
  const words: string[][] = [[]];
  let previous = 32;
  let hasInk = false;
  for (let index = 0; index < paragraph.length;) {
    const grapheme = graphemeAt(paragraph, index);
    const code = grapheme.codePointAt(0)!;
    if (hasInk && !isSpace(code) && (isSpace(previous) || mayBreakBetween(previous, code))) words.push([]);
    words.at(-1)!.push(grapheme);
    hasInk ||= !isSpace(code);
    previous = code;
    index += grapheme.length;
  }
  return words;
}

function withoutEndSpaces(line: string): string {
  let end = line.length;
  while (end > 0 && isSpace(line.charCodeAt(end - 1))) end--;
  return line.slice(0, end);
}

/** The lines of a text. With a `width` above 0 they wrap, inside a word if it is too long for a line of its own. */
export function wrapLines(text: string, width: number, measure: (line: string) => number): string[] {
  const paragraphs = text.split(/\r?\n/);
  if (paragraphs.at(-1) === '') paragraphs.pop();
  if (width <= 0) return paragraphs;
  const lines: string[] = [];
  const fits = (line: string): boolean => measure(withoutEndSpaces(line)) <= width;
  for (const paragraph of paragraphs) {
    let line = '';
    const add = (piece: string): void => {
      if (withoutEndSpaces(line) !== '' && withoutEndSpaces(piece) !== '' && !fits(line + piece)) {
        lines.push(withoutEndSpaces(line));
        line = '';
      }
      line += piece;
    };
    for (const graphemes of wordsOf(paragraph)) {
      const word = graphemes.join('');
      if (fits(word)) add(word);
      else graphemes.forEach(add);
    }
    lines.push(withoutEndSpaces(line));
  }
  return lines;
}
