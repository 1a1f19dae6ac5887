import type { MarkedToken, Token, Tokens } from 'marked';
import { requireFont } from '../../assets/lookup.js';
import { WHITE } from '../../geometry/color.js';
import { unpad } from './entities.js';
import { CODE_COLOR, InlineReader } from './inline.js';
import type { Band, Line, Look, Piece, Span, Style } from './model.js';
import { widthOf, wrap } from './wrap.js';

/** Sizes of headings 1 to 6, as multiples of the text's. */
const HEADINGS = [1.7, 1.4, 1.17, 1, 0.9, 0.8];
/** As shares of the text's size. */
const [GAP, INDENT] = [0.5, 0.6];
const RULE = { color: WHITE, opacity: 90 };
const QUOTE_COLOR = 0xd0d8e4;
const SHARES = { left: 0, center: 0.5, right: 1 };

/** Where blocks go, and what they inherit from the quotes and lists around them. */
interface Box {
  readonly left: number;
  readonly style: Style;
  readonly bands: readonly Band[];
  /** In a tight list there is no gap between blocks. */
  readonly isTight: boolean;
}

class Typesetter {
  readonly lines: Line[] = [];
  readonly #look: Look;
  readonly #width: number;
  readonly #size: number;
  readonly #inline: InlineReader;
  /** Bullets and numbers that wait for their item's first line. */
  #markers: Piece[] = [];

  constructor(tokens: readonly Token[], look: Look, width: number) {
    this.#look = look;
    this.#width = width;
    this.#size = requireFont(look.font).lineHeight * look.scale || 1;
    this.#inline = new InlineReader(look);
    const style = { font: look.font, size: this.#size, color: look.color };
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
        const band = { x: box.left, width: this.#width - box.left, color: 0, opacity: 90 };
        const inner = { ...this.#indent(box, this.#size * INDENT), bands: [...box.bands, band] };
        const code = { font: this.#look.codeFont ?? this.#look.font, size: this.#size, color: CODE_COLOR };
        this.#space(3, inner);
        this.#text([{ text: unpad(token.text), style: code }], inner, this.#size * INDENT);
        return this.#space(3, inner);
      }
      case 'blockquote': {
        const bands = [...box.bands, { x: box.left, width: 2, color: WHITE, opacity: 130 }];
        const quoted = { ...style, color: this.#look.color === WHITE ? QUOTE_COLOR : style.color };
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
      return { text, style, width: widthOf(text, style) };
    });
    const gap = (this.#size * INDENT) / 2;
    const widest = marks.reduce((most, { width }) => Math.max(most, width), 0);
    const inner = { ...this.#indent(box, widest + 2 * gap), isTight: !loose };
    items.forEach((item, index) => {
      if (index > 0 && loose) this.#space(this.#size * GAP, box);
      this.#markers.push({ ...marks[index]!, x: inner.left - gap - marks[index]!.width });
      this.#blocks(item.tokens, inner);
      if (this.#markers.length > 0) this.#line(this.#size, [], inner);
    });
  }

  #table({ header, rows, align }: Tokens.Table, box: Box): void {
    const pitch = (this.#width - box.left) / header.length;
    const room = Math.max(this.#size, pitch - this.#size * INDENT);
    for (const cells of [header, ...rows]) {
      const style = cells === header ? this.#inline.bold(box.style) : box.style;
      const columns = cells.map(({ tokens }) => wrap(this.#inline.read(tokens, style), room, this.#size));
      for (let index = 0; index === 0 || columns.some((lines) => index < lines.length); index++) {
        const pieces = columns.flatMap(({ [index]: line }, column) => {
          const left = box.left + column * pitch + (room - (line?.width ?? 0)) * SHARES[align[column] ?? 'left'];
          return line?.pieces.map((piece) => ({ ...piece, x: left + piece.x })) ?? [];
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
    for (const { pieces, height } of wrap(spans, Math.max(this.#size, this.#width - box.left - margin), this.#size)) {
      const placed = pieces.map((piece) => ({ ...piece, x: piece.x + box.left }));
      this.#line(height, placed, box);
    }
  }

  #line(height: number, pieces: readonly Piece[], { bands }: Box): void {
    this.lines.push({ height, pieces: this.#markers.concat(pieces), bands });
    this.#markers = [];
  }

  #space(height: number, { bands }: Pick<Box, 'bands'>): void {
    this.lines.push({ height, pieces: [], bands });
  }

  #rule(box: Box): void {
    this.#space(2, box);
    this.#space(1, { bands: [...box.bands, { x: box.left, width: this.#width - box.left, ...RULE }] });
    this.#space(2, box);
  }
}

/** Lays a document out as lines of plain data, from the top down. */
export function typeset(tokens: readonly Token[], look: Look, width: number): Line[] {
  return new Typesetter(tokens, look, width).lines;
}
