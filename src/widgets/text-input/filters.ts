import { charactersOf } from '../../text/characters.js';
import { type Span, splitsPair } from './characters.js';

/** The characters that a field takes: all of them in a string, or a test that is asked about each. */
export type TextFilter = string | ((character: string) => boolean);

/** Geode's sets of characters. They limit what can be typed, not its order: `'1-.'` passes `Float`. */
export const CommonFilter = {
  Uint: 'uint',
  Int: 'int',
  Float: 'float',
  Hex: 'hex',
  Alphabetic: 'alphabetic',
  Alphanumeric: 'alphanumeric',
  ID: 'id',
  Name: 'name',
  Base64Normal: 'base64-normal',
  Base64URL: 'base64-url',
  Any: 'any',
} as const;

/** The name of one of Geode's sets of characters. */
export type CommonFilter = (typeof CommonFilter)[keyof typeof CommonFilter];

export const COMMON_FILTERS: Readonly<Record<CommonFilter, RegExp>> = {
  uint: /^\d$/,
  int: /^[\d-]$/,
  float: /^[\d.-]$/,
  hex: /^[\da-f]$/i,
  alphabetic: /^[a-z]$/i,
  alphanumeric: /^[\da-z]$/i,
  id: /^[\da-z_.-]$/,
  name: /^[\w ]$/,
  'base64-normal': /^[\da-z+/=]$/i,
  'base64-url': /^[\w=-]$/,
  any: /^[ -_a-~•]$/,
};

/** What a player may enter. */
export interface Rules {
  allows: ((character: string) => boolean) | undefined;
  /** 0 is for no limit. */
  maxCharCount: number;
}

/** A text with its selection. */
export interface Snapshot extends Span {
  readonly text: string;
  readonly isBackward: boolean;
}

export function withCaretAtEnd(text: string): Snapshot {
  return { text, start: text.length, end: text.length, isBackward: false };
}

function filtered(text: string, allows: (character: string) => boolean): string {
  const keep = (character: string): string => {
    if (allows(character)) return character;
    // An input method gives full-width digits and letters, and a paste may have its accents apart.
    const plain = character.normalize(/^[\u3000\uff01-\uff5e]$/.test(character) ? 'NFKC' : 'NFC');
    return plain !== character && allows(plain) ? plain : '';
  };
  return charactersOf(text).map(keep).join('');
}

/**
 * What is left of an edit under the rules: `after` itself if all of it is allowed, and `before` if none is.
 * The edit is found by comparing the texts, as a phone's keyboard does not say what it replaced.
 */
export function applyRules(before: Snapshot, after: Snapshot, { allows, maxCharCount }: Rules): Snapshot {
  const [old, text] = [before.text, after.text];
  let head = 0;
  while (head < before.start && old[head] === text[head]) head++;
  if (splitsPair(text, head)) head--;
  let tail = 0;
  // With nothing selected, a keyboard may have corrected a word some way before the caret.
  const longestTail = Math.min(old.length - (before.start < before.end ? before.end : head), text.length - head);
  while (tail < longestTail && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (splitsPair(text, text.length - tail)) tail--;

  const [prefix, suffix] = [text.slice(0, head), text.slice(text.length - tail)];
  const entered = text.slice(head, text.length - tail);
  let kept = allows ? filtered(entered, allows) : entered;
  if (maxCharCount > 0) {
    const room = Math.max(0, maxCharCount - charactersOf(suffix).length);
    // Counted with the prefix, as an accent joins the letter before it and takes no room.
    const characters = charactersOf(prefix + kept);
    kept = characters.slice(0, room).join('').slice(head);
  }
  if (kept === entered) return after;
  if (kept === '') return before;
  const caret = head + kept.length;
  return { text: prefix + kept + suffix, start: caret, end: caret, isBackward: false };
}
