import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { LIMITS, statedSize } from '../limits.js';
import { asNumber, asText, type Value } from '../syntax/value.js';
import type { BitmapFontData, GlyphData, Steps } from '../types.js';

export type Fields = ReadonlyMap<string, Value>;

const USUAL_DISTANCE_RANGE = 4;

function numberOf(value: Value | undefined): number {
  // Tools that follow the system's locale write decimal commas.
  return asNumber(typeof value === 'string' ? value.replace(',', '.') : value);
}

function codePointOf(value: Value | undefined): number | undefined {
  const id = asNumber(value);
  if (id === 0xffffffff) return -1;
  return Number.isInteger(id) && id >= -1 && id <= 0x10ffff ? id : undefined;
}

/** Gathers the records that all four encodings of BMFont share. */
export class FontBuilder {
  readonly #input: Input;
  readonly #position: () => number | undefined;
  readonly #pages = new Map<number, string>();
  readonly #font: BitmapFontData;
  #hasCommon = false;

  /** `position` gives the current record's index in the text, for messages. */
  constructor(input: Input, position: () => number | undefined = () => undefined) {
    const { warnings } = input;
    this.#input = input;
    this.#position = position;
    this.#font = {
      face: '',
      size: 0,
      lineHeight: 0,
      base: 0,
      pages: [],
      glyphs: new Map(),
      kernings: new Map(),
      packed: false,
      warnings,
    };
  }

  /** Records of other kinds are ignored. */
  add(tag: string, fields: Fields): void {
    const font = this.#font;
    if (tag === 'char') this.#addGlyph(fields);
    else if (tag === 'kerning') this.#addKerning(fields);
    else if (tag === 'info') {
      font.face = asText(fields.get('face')) ?? '';
      font.size = Math.min(Math.abs(numberOf(fields.get('size'))), LIMITS.pixels) || 0;
    } else if (tag === 'common') {
      this.#hasCommon = true;
      font.lineHeight = this.#number(fields, 'lineHeight');
      font.base = this.#number(fields, 'base', font.lineHeight);
      font.packed = fields.get('packed') === true || numberOf(fields.get('packed')) > 0;
      font.pageSize = statedSize(numberOf(fields.get('scaleW')), numberOf(fields.get('scaleH')));
    } else if (tag === 'page') {
      const file = asText(fields.get('file')) ?? `${this.#input.stem}.png`;
      this.#pages.set(this.#number(fields, 'id', this.#pages.size), file);
      this.#input.limit(this.#pages.size, LIMITS.images, 'pages');
    } else if (tag === 'distanceField') {
      const type = /^[mp]?t?sdf$/i.exec(asText(fields.get('fieldType')) ?? '')?.[0].toLowerCase();
      const range = Math.abs(this.#number(fields, 'distanceRange', 0)) || USUAL_DISTANCE_RANGE;
      if (type) font.distanceField = { type: type.startsWith('m') ? 'msdf' : 'sdf', range };
    }
  }

  *finish(): Steps<BitmapFontData> {
    const input: Input = this.#input;
    const font = this.#font;
    if (!this.#hasCommon) input.fail('malformed', 'it has no "common" record, which gives the line height.');
    if (font.glyphs.size === 0) input.fail('malformed', 'it has no characters.');
    const ids = [...this.#pages.keys()].sort((a, b) => a - b);
    font.pages = ids.length > 0 ? ids.map((id) => this.#pages.get(id)!) : [`${input.stem}.png`];
    font.size ||= font.lineHeight;
    for (const [id, glyph] of font.glyphs) {
      if (input.spend()) yield;
      const page = ids.indexOf(glyph.page);
      if (page < 0 && glyph.page !== 0 && glyph.width * glyph.height > 0) {
        input.fail('malformed', `character ${id} is on page ${glyph.page}, which the font does not list.`);
      }
      glyph.page = Math.max(page, 0);
    }
    input.checkNames(font.pages);
    return font;
  }

  #addGlyph(fields: Fields): void {
    const id = codePointOf(fields.get('id')) ?? this.#fail('a character\'s "id" must be a code point.');
    const glyph: GlyphData = {
      x: this.#number(fields, 'x'),
      y: this.#number(fields, 'y'),
      width: this.#number(fields, 'width'),
      height: this.#number(fields, 'height'),
      xoffset: this.#number(fields, 'xoffset', 0),
      yoffset: this.#number(fields, 'yoffset', 0),
      xadvance: this.#number(fields, 'xadvance'),
      page: this.#number(fields, 'page', 0),
      chnl: asNumber(fields.get('chnl')) & 15 || 15,
    };
    if (glyph.width < 0 || glyph.height < 0) this.#fail(`character ${id} has a negative size.`);
    this.#input.limit(this.#font.glyphs.set(id, glyph).size, LIMITS.glyphs, 'characters');
  }

  /** Some tools write pairs that cannot be read. The font is still good without them. */
  #addKerning(fields: Fields): void {
    const first = codePointOf(fields.get('first'));
    const second = codePointOf(fields.get('second'));
    const amount = numberOf(fields.get('amount'));
    if (first === undefined || second === undefined || !(Math.abs(amount) <= LIMITS.pixels)) return;
    const { kernings } = this.#font;
    kernings.set(first, (kernings.get(first) ?? new Map<number, number>()).set(second, amount));
  }

  #number(fields: Fields, key: string, fallback?: number): number {
    const value = fields.get(key) ?? '';
    if (value === '') return fallback ?? this.#fail(`"${key}" is missing.`);
    const number = numberOf(value);
    if (Math.abs(number) <= LIMITS.pixels) return number;
    const found = typeof value === 'object' ? '' : `, not ${quote(String(value))}`;
    return this.#fail(`"${key}" must be a number up to ${LIMITS.pixels.toLocaleString('en')}${found}.`);
  }

  #fail(problem: string): never {
    const at = this.#position();
    return at === undefined ? this.#input.fail('malformed', problem) : this.#input.failAt(at, 'malformed', problem);
  }
}
