// Where a line may break, by Unicode's rules (UAX #14) in their strict form for Japanese. Browsers have no API for them.
// Like browsers, we always allow a break after a space, and within ASCII otherwise only after "-" and "?".

/** Chinese, Japanese, Korean, emoji, the long dash and a picture's stand-in: a line may break on either side. */
const BREAKS_AROUND =
  /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff01-\uffef\ufffc\u{20000}-\u{3ffff}\p{EPres}❤—]/u;
/** Hyphens, thin spaces, and the stops and word dividers of several scripts. */
const BREAKS_AFTER = /[-?\u00ad\u2000-\u2006\u2008-\u200a‐‒–…؟।॥་၊။፡។៕]/;
const NOT_AT_START =
  /[-!"%',./:;?|\p{Pe}\p{Pf}\p{M}¢°‰′″℃‐‒–‥…‼⁇-⁉،؛؟।॥၊။។៕、。々〜〻゛-ゞ゠・-ヾ！％，．：；？～｡､-ｰぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿ\u00a0\u00ad\u2007\u2011\u202f\u2060\ufeff]/u;
const NOT_AT_END = /["'+\\\p{Ps}\p{Pi}\p{Sc}¡¿\u00a0\u2007\u2011\u202f\u2060\ufeff]/u;
/** Thai, Lao, Burmese and Khmer put no spaces between words. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17dd]{2,}/g;

export const SOFT_HYPHEN = 0xad;

/** A space at which a line may break, which a no-break space is not. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 9 || code === 13 || code === 0x200b || code === 0x3000;
}

let segmenter: Intl.Segmenter | undefined;
let segmented = '';
const wordStarts = /* @__PURE__ */ new Set<number>();

/** Whether the browser's dictionary says that one word of an unspaced script ends here and another starts. */
export function isWordBreak(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (code < 0xe00 || code > 0x17ff || !Intl.Segmenter) return false;
  if (text !== segmented) {
    wordStarts.clear();
    for (const run of (segmented = text).matchAll(UNSPACED)) {
      for (const word of (segmenter ??= new Intl.Segmenter('th', { granularity: 'word' })).segment(run[0])) {
        if (word.index > 0 && word.isWordLike) wordStarts.add(run.index + word.index);
      }
    }
  }
  return wordStarts.has(index);
}

/** Whether a line may start with `after`, which is at `index` and is no space. `before` starts the grapheme before it. */
export function mayBreakAt(text: string, index: number, before: number, after: number): boolean {
  if (isSpace(before)) return true;
  // This settles nearly all of a European text without a pattern.
  if (before < 0x600 && after < 0xe00 && before !== 45 && before !== 63 && before !== SOFT_HYPHEN) return false;
  const [first, second] = [String.fromCodePoint(before), String.fromCodePoint(after)];
  if (NOT_AT_START.test(second) || NOT_AT_END.test(first) || first + second === '——') return false;
  // A hyphen that follows no word is a minus sign or a prefix.
  if (first === '-' && after < 0xe00) return /[\p{L}\p{N}\p{M}-]/u.test(text[index - 2] ?? '');
  return BREAKS_AFTER.test(first) || BREAKS_AROUND.test(first + second) || isWordBreak(text, index);
}
