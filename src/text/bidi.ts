// The order of text that runs both ways, by Unicode's bidirectional algorithm (UAX #9).
import type { Bidi } from 'bidi-js';
import { textChanged } from '../assets/fonts/changes.js';

/** The letters and signs of the scripts that run from the right, and the controls that ask for that. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const STRONG = /[\p{L}\u061c\u200e\u200f]/u;
const ISOLATED = /[\u2066-\u2068][^\u2069]*/g;
/** A number with its separators, a letter with its marks, or whatever lies between those. */
const PARTS = /(\p{N}+(?:[.,:/]\p{N}+)*%?)|(\p{L}\p{M}*)|[^\p{L}\p{N}]+/gu;
const PAIRS = '()[]{}<>«»';

let library: Bidi | undefined;
let loading: Promise<void> | undefined;

/** Fetches the whole algorithm, which only a game with such text needs. Text is laid out again when it has come. */
export function loadBidi(): Promise<void> {
  return (loading ??= import('bidi-js').then(
    (imported) => {
      library = imported.default();
      textChanged();
    },
    // Offline, the simple rules go on serving.
    () => {},
  ));
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

export function firstRightToLeft(text: string): number | undefined {
  return RIGHT_TO_LEFT.exec(text)?.[0].codePointAt(0);
}

/** Whether the first strong letter runs from the right, which decides for the whole text, as with `dir="auto"`. */
export function startsFromRight(text: string): boolean {
  return hasRightToLeft(STRONG.exec(text.replace(ISOLATED, ''))?.[0] ?? '');
}

/** The rules for letters, numbers and what lies between them, which serve until the whole algorithm has come. */
function simpleLevels(text: string, base: number): Uint8Array {
  const levels = new Uint8Array(text.length).fill(base);
  let [side, gap] = [base, 0];
  for (const { 0: part, 1: number, 2: letter, index } of text.matchAll(PARTS)) {
    if (!number && !letter) continue;
    const next = letter ? Number(hasRightToLeft(letter)) : side;
    if (next === side) levels.fill(side || 2 * base, gap, index);
    side = next;
    levels.fill(number && side ? 2 : side || 2 * base, index, (gap = index + part.length));
  }
  return levels;
}

/** The library reads UTF-16 units one by one, so each half of a pair is given a character of the pair's kind. */
function standIn(character: string): string {
  return hasRightToLeft(character) ? 'אא' : /\p{L}/u.test(character) ? 'aa' : '!!';
}

/** The level of each UTF-16 unit. Odd levels run from the right. */
export function levelsOf(text: string, isRightToLeft: boolean): Uint8Array {
  if (library) {
    return library.getEmbeddingLevels(text.replace(/[^\0-\uffff]/gu, standIn), isRightToLeft ? 'rtl' : 'ltr').levels;
  }
  void loadBidi();
  return simpleLevels(text, Number(isRightToLeft));
}

/** The text with each bracket that runs from the right turned round. */
export function mirrored(text: string, levels: Uint8Array): string {
  return text.replace(/\p{Bidi_M}/gu, (sign, index: number) => {
    if (levels[index]! % 2 === 0) return sign;
    return library?.getMirroredCharacter(sign) ?? PAIRS[PAIRS.indexOf(sign) ^ 1] ?? sign;
  });
}
