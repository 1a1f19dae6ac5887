/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro ' +
  'para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil ' +
  'Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave ' +
  'Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml ' +
  'igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute ' +
  'thorn yuml';
const OTHERS =
  'amp& lt< gt> quot" apos\' ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” bull• hellip… euro€ trade™ larr← uarr↑ rarr→ ' +
  'darr↓ harr↔ minus− infin∞ ne≠ le≤ ge≥ hearts♥ spades♠ clubs♣ diams♦ star☆ starf★ check✓ dagger† ensp\u2002 emsp\u2003';

/**
 * Markdown does not pair marks that have punctuation on their inner side and a letter on their outer side.
 * It takes this invisible separator for a letter, so escaped text is padded with it where needed.
 */
const PADDING = '\u2063';

let named: Map<string, string> | undefined;

function byName(name: string): string | undefined {
  named ??= new Map([
    ...LATIN_1.split(' ').map((each, index) => [each, String.fromCharCode(0xa0 + index)] as const),
    ...OTHERS.split(' ').map((each) => [each.slice(0, -1), each.slice(-1)] as const),
  ]);
  return named.get(name);
}

/** Removes the padding that `escapeMarkdown` adds. */
export function unpad(text: string): string {
  return text.replaceAll(PADDING, '');
}

/** Removes padding, and replaces `&#65;`, `&#x41;` and the common named entities, once. An unknown name stays. */
export function decodeEntities(text: string): string {
  const pattern = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([a-zA-Z\d]{1,8}));/g;
  return unpad(text).replace(pattern, (entity: string, decimal?: string, hex?: string, name?: string) => {
    if (name !== undefined) return byName(name) ?? entity;
    const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? '\ufffd' : String.fromCodePoint(code);
  });
}

/**
 * Makes a player's text safe to put inside Markdown: it shows as it is, with no emphasis, link, image or colour of its
 * own. Marks put around the result apply to it, whatever the text starts or ends with. An empty text stays empty.
 */
export function escapeMarkdown(text: string): string {
  const escaped = String(text).replace(
    /[!-/:-@[-`{-~\u2063]|[^\S ]|^ | $/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
  return escaped.replace(/^(?=[\p{P}\p{S}])/u, PADDING).replace(/[\p{P}\p{S}]$/u, `$&${PADDING}`);
}
