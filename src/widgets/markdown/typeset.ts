import type { MarkedToken, Token, Tokens } from 'marked';
import { startsFromRight } from '../../text/bidi.js';
import { SHARES } from '../../text/style.js';
import { Typeface } from '../../text/typeface.js';
import { decodeEntities, unpad } from './entities.js';
import { InlineReader } from './inline.js';
import type { Band, Line, Look, Piece, Span, Style } from './model.js';
import { wrap } from './wrap.js';

/** Sizes of headings 1 to 6, as multiples of the text's. */
const HEADINGS = [1.7, 1.4, 1.17, 1, 0.9, 0.8];
/** As shares of the text's size. */
const [GAP, INDENT] = [0.5, 0.6];

/** Where blocks go, and what they inherit from the quotes and lists around them. */
interface Box {
  /** The indent. In a document that runs from the right, it is mirrored as each line is added, and so are bands. */
  readonly left: number;
  readonly style: Style;
  readonly bands: readonly Band[];
  /** In a tight list there is no gap between blocks. */
  readonly isTight: boolean;
}

function moved(pieces: readonly Piece[], by: number): Piece[] {
  return pieces.map((piece) => ({ ...piece, x: piece.x + by }));
}

/** The first strong letter that is shown decides, and not one of a tag or an address. */
function isRightToLeft(tokens: readonly Token[], look: Look): boolean {
  const textOf = (token: MarkedToken): string => {
    if (token.type === 'list') return token.items.map(textOf).join('');
    if (token.type === 'table') return token.header.map((cell) => textsOf(cell.tokens)).join('');
    if ('tokens' in token && token.tokens) return token.type === 'image' ? '' : textsOf(token.tokens);
    return token.type === 'text' || token.type === 'codespan' ? decodeEntities(token.text) : '';
  };
  const textsOf = (list: readonly Token[]): string => (list as readonly MarkedToken[]).map(textOf).join('');
  const first = (tokens as readonly MarkedToken[]).find((token) => /\p{L}/u.test(textOf(token)));
  const text = first ? textOf(first) : '';
  return startsFromRight(text) && !Typeface.named(look.font).keepsOrder(text);
}

class Typesetter {
  readonly lines: Line[] = [];
  readonly #look: Look;
  readonly #width: number;
  readonly #size: number;
  readonly #inline: InlineReader;
  readonly #isRightToLeft: boolean;
  /** Bullets and numbers that wait for their item's first line. */
  #markers: Piece[] = [];

  constructor(tokens: readonly Token[], look: Look, width: number) {
    this.#look = look;
    this.#width = width;
    this.#size = Typeface.named(look.font).lineHeight * look.scale || 1;
    this.#inline = new InlineReader(look);
    const style = { font: look.font, size: this.#size, color: look.color };
    this.#isRightToLeft = isRightToLeft(tokens, look);
    this.#blocks(tokens, { left: 0, style, bands: [], isTight: false });
  }

  #blocks(tokens: readonly Token[], box: Box): void {
    let isFirst = true;
    for (const token of tokens as readonly MarkedToken[]) {
      if (token.type === 'space' || token.type === 'def' || token.type === 'checkbox') continue;
      if (!isFirst && !box.isTight) this.#space(this.#size * GAP, box);
      isFirst = false;
      this.#block(token, box);
    }
  }

  #block(token: MarkedToken, box: Box): void {
    const { style } = box;
    switch (token.type) {
      case 'heading': {
        const heading = { ...style, font: this.#look.headingFont, size: this.#size * HEADINGS[token.depth - 1]! };
        this.#text(this.#inline.read(token.tokens, heading), box);
        if (token.depth === 1) this.#rule(box);
        return;
      }
      case 'hr':
        return this.#rule(box);
      case 'code': {
        const band = { x: box.left, width: this.#width - box.left, ...this.#look.codeBackground };
        const inner = { ...this.#indent(box, this.#size * INDENT), bands: [...box.bands, band] };
        const code = { font: this.#look.codeFont ?? this.#look.font, size: this.#size, color: this.#look.codeColor };
        this.#space(3, inner);
        this.#text([{ text: unpad(token.text), style: code }], inner, this.#size * INDENT);
        return this.#space(3, inner);
      }
      case 'blockquote': {
        const bands = [...box.bands, { x: box.left, width: 2, color: this.#look.ruleColor, opacity: 130 }];
        const quoted = { ...style, color: this.#look.quoteColor };
        const inner = this.#indent(box, this.#size * INDENT);
        return this.#blocks(token.tokens, { ...inner, bands, style: quoted, isTight: false });
      }
      case 'list':
        return this.#list(token, box);
      case 'table':
        return this.#table(token, box);
      default: {
        const tokens = 'tokens' in token && token.tokens ? token.tokens : [token];
        return this.#text(this.#inline.read(tokens, style), box);
      }
    }
  }

  #list({ items, ordered, start, loose }: Tokens.List, box: Box): void {
    const { style } = box;
    const marks = items.map(({ task, checked }, index) => {
      const text = task ? (checked ? '[x]' : '[  ]') : ordered ? `${Number(start) + index}.` : '•';
      return wrap([{ text, style }], 0, 0, this.#isRightToLeft).lines[0]!;
    });
    const gap = (this.#size * INDENT) / 2;
    const widest = marks.reduce((most, { width }) => Math.max(most, width), 0);
    const inner = { ...this.#indent(box, widest + 2 * gap), isTight: !loose };
    items.forEach((item, index) => {
      if (index > 0 && loose) this.#space(this.#size * GAP, box);
      const { pieces, width } = marks[index]!;
      this.#markers.push(...moved(pieces, this.#leftOf(inner.left - gap - width, width)));
      this.#blocks(item.tokens, inner);
      if (this.#markers.length > 0) this.#line(this.#size, [], inner);
    });
  }

  #table({ header, rows, align }: Tokens.Table, box: Box): void {
    const pitch = (this.#width - box.left) / header.length;
    const room = Math.max(this.#size, pitch - this.#size * INDENT);
    for (const cells of [header, ...rows]) {
      const style = cells === header ? this.#inline.bold(box.style) : box.style;
      const columns = cells.map(({ tokens }) => wrap(this.#inline.read(tokens, style), room, this.#size).lines);
      for (let index = 0; index === 0 || columns.some((lines) => index < lines.length); index++) {
        const pieces = columns.flatMap(({ [index]: line }, column) => {
          if (!line) return [];
          const start = box.left + column * pitch + (room - line.width) * SHARES[align[column] ?? 'left'];
          return moved(line.pieces, this.#leftOf(start, line.width));
        });
        this.#line(Math.max(...columns.map((lines) => lines[index]?.height ?? this.#size)), pieces, box);
      }
      if (cells === header) this.#rule(box);
    }
  }

  /** However deep the nesting goes, half the width is left for text. */
  #indent(box: Box, by: number): Box {
    return { ...box, left: Math.min(box.left + by, this.#width / 2) };
  }

  #text(spans: readonly Span[], box: Box, margin = 0): void {
    const room = Math.max(this.#size, this.#width - box.left - margin);
    const { lines, isRightToLeft: startsAtRight } = wrap(spans, room, this.#size);
    // A paragraph without letters goes with the document, and one in a list or a quote stays beside its mark.
    const isFree = box.left === 0 && spans.some(({ text }) => /\p{L}/u.test(text));
    const isAtRight = isFree ? startsAtRight : this.#isRightToLeft;
    for (const { pieces, width, height } of lines) {
      this.#line(height, moved(pieces, this.#leftOf(box.left, room) + (isAtRight ? room - width : 0)), box);
    }
  }

  /** The left side of something that starts so far from the side at which the document does. */
  #leftOf(start: number, width: number): number {
    return this.#isRightToLeft ? this.#width - start - width : start;
  }

  #line(height: number, pieces: readonly Piece[], box: Box): void {
    this.#add(height, this.#markers.concat(pieces), box.bands);
    this.#markers = [];
  }

  #space(height: number, { bands }: Pick<Box, 'bands'>): void {
    this.#add(height, [], bands);
  }

  #add(height: number, pieces: readonly Piece[], bands: readonly Band[]): void {
    this.lines.push({ height, pieces, bands: bands.map((band) => ({ ...band, x: this.#leftOf(band.x, band.width) })) });
  }

  #rule(box: Box): void {
    this.#space(2, box);
    this.#space(1, {
      bands: [...box.bands, { x: box.left, width: this.#width - box.left, color: this.#look.ruleColor, opacity: 90 }],
    });
    this.#space(2, box);
  }
}

/** Lays a document out as lines of plain data, from the top down. */
export function typeset(tokens: readonly Token[], look: Look, width: number): Line[] {
  return new Typesetter(tokens, look, width).lines;
}
