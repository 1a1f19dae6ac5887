// What layout must know about the world's scripts.

const GRAPHEME = /(?:\p{RI}\p{RI}|[^])(?:[\p{M}\p{EMod}\u{E0020}-\u{E007F}]|\u200d\p{ExtPict}?)*/uy;
/** Scripts whose letters keep their form and order beside any neighbour. */
const SIMPLE = /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}]/u;
const JOINED_WORD = /(?:(?![\p{sc=Latn}\p{sc=Hani}])[\p{L}\u200c\u200d]\p{M}{0,8}){1,24}/uy;
const RIGHT_TO_LEFT = /^(?=\p{L})[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}]/u;
const INVISIBLE = /^[\p{Cc}\p{DI}]+$/u;
const UNSPACED =
  /[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\u3000-\u303f\uff01-\uff60\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{EPres}]/u;
const NOT_AT_LINE_START = /[\p{Pe}\p{Pf}!,.:;?、。，．：；！？…ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NOT_AT_LINE_END = /[\p{Ps}\p{Pi}]/u;
/** Keeps a letter under a thousand accents from filling an atlas. */
const LONGEST_GRAPHEME = 32;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** A character with its accents, or an emoji with its parts. */
export function graphemeAt(text: string, index: number): string {
  return matchAt(GRAPHEME, text, index)!;
}

export function shortened(grapheme: string): string {
  return grapheme.slice(0, LONGEST_GRAPHEME);
}

/** The word that starts here, if it is in a script whose letters join or change places, as Arabic's and Hindi's do. */
export function joinedWordAt(text: string, index: number): string | undefined {
  return SIMPLE.test(String.fromCodePoint(text.codePointAt(index)!)) ? undefined : matchAt(JOINED_WORD, text, index);
}

export function isRightToLeft(text: string, index: number): boolean {
  return text.charCodeAt(index) >= 0x590 && RIGHT_TO_LEFT.test(text.slice(index, index + 2));
}

export function isInvisible(grapheme: string): boolean {
  return INVISIBLE.test(grapheme);
}

/** A space at which a line may break, which a no-break space is not. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 9 || code === 13 || code === 0x200b || code === 0x3000;
}

/** Whether a line may break between two characters with no space between them, as it may in Chinese. */
export function mayBreakBetween(before: number, after: number): boolean {
  if (before < 0xe00 && after < 0xe00) return false;
  const [first, second] = [String.fromCodePoint(before), String.fromCodePoint(after)];
  return UNSPACED.test(first + second) && !NOT_AT_LINE_START.test(second) && !NOT_AT_LINE_END.test(first);
}
