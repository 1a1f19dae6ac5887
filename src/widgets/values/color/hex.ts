import type { ccColor3B, ccColor4B } from '../../../geometry/color.js';

/** A colour as six digits, or eight with its opacity. */
export function toHex({ r, g, b, a }: ccColor4B, hasAlpha: boolean): string {
  const bytes = hasAlpha ? [r, g, b, a] : [r, g, b];
  return bytes.map((byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join('');
}

/** The 3, 6 or 8 digits of a colour, without any spaces, `#` or `0x` round them. Any other text has none. */
export function hexDigits(text: string): string | undefined {
  // An input method may give full-width letters and digits.
  return /^(?:#|0x)?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.normalize('NFKC').trim())?.[1];
}

/** The colour that `hexDigits` has found. Only eight digits give an opacity. */
export function fromHex(digits: string): ccColor3B & { a?: number } {
  const long = digits.length === 3 ? digits.replace(/./g, (digit) => digit + digit) : digits;
  const [r, g, b, a] = long.match(/../g)!.map((pair) => parseInt(pair, 16));
  return { r: r!, g: g!, b: b!, a };
}
