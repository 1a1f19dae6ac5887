// Which UTF-16 units make one character for a reader, and which characters must be drawn together.
import { isWordBreak } from './line-breaks.js';

/** A letter or flag, and then any of: a virama with its consonant, a joiner with its emoji, and marks. */
const GRAPHEME =
  /(?:\p{RI}\p{RI}|[^])(?:[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2]\u200d?(?=[\u0900-\u17ff])\p{L}|\u200d\p{ExtPict}?|[\p{M}\p{EMod}\u200c\u0e33\u0eb3\u1160-\u11ff\uff9e\uff9f\u{E0020}-\u{E007F}])*/uy;
/** A letter of a script in which neighbours join or change places, as in Arabic and Hindi. */
export const JOINED_LETTER =
  /(?![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}])\p{L}|\u0640/uy;
/** An Arabic letter that reaches for the next one, with its marks, and a letter that lets itself be reached. */
const JOINS_NEXT =
  /(?![\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5])[\u0620-\u064a\u066e-\u06d5]\p{M}*$/u;
const JOINS_PREVIOUS = /[\u0622-\u064a\u066e\u066f\u0671-\u06d5]/;
const INVISIBLE = /^[\p{Cc}\p{DI}]+$/u;
/** Keeps a letter under a thousand accents, or a word without an end, from filling an atlas. In UTF-16 units. */
export const LONGEST_CLUSTER = 32;

/** What a sticky pattern matches at this index. */
export function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** A character with its accents, or an emoji with its parts. */
export function graphemeAt(text: string, index: number): string {
  return matchAt(GRAPHEME, text, index)!;
}

/** A text's characters as a reader counts them: a letter with its accents is one, and so is an emoji. */
export function charactersOf(text: string): string[] {
  const characters: string[] = [];
  for (let index = 0; index < text.length; index += characters.at(-1)!.length) {
    characters.push(graphemeAt(text, index));
  }
  return characters;
}

/** Where the word of such `letters` that starts here ends, or `limit` if that is sooner. It has at least one grapheme. */
export function endOfWord(text: string, start: number, limit: number, letters: RegExp): number {
  let end = start + graphemeAt(text, start).length;
  while (matchAt(letters, text, end) && !isWordBreak(text, end)) {
    const next = end + graphemeAt(text, end).length;
    if (next > limit || next - start > LONGEST_CLUSTER) break;
    end = next;
  }
  return end;
}

/** A part of a text. Where it is cut out of an Arabic word, joiners keep the forms that its letters have there. */
export function sliceJoined(text: string, start: number, end: number): string {
  const joiner = (index: number): string =>
    JOINS_PREVIOUS.test(text[index] ?? '') && JOINS_NEXT.test(text.slice(Math.max(0, index - 4), index))
      ? '\u200d'
      : '';
  return joiner(start) + text.slice(start, end) + joiner(end);
}

export function isInvisible(grapheme: string): boolean {
  return INVISIBLE.test(grapheme);
}

/** Whether the last "(" before `index` follows a script other than Latin. Browsers kern such a pair with no Latin letter. */
export function opensInOtherScript(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - 200), index);
  return /[^\P{L}\p{sc=Latn}]\P{L}*$/u.test(before.slice(0, Math.max(0, before.lastIndexOf('('))));
}
