import { mayBreakBetween } from '../../nodes/text/scripts.js';
import { Typeface } from '../../nodes/text/typeface.js';
import { type Piece, type Span, type Style, THICKENING } from './model.js';

/** One character or picture of a paragraph. */
interface Atom {
  readonly span: Span;
  readonly text: string;
  readonly width: number;
}

export interface WrappedLine {
  readonly pieces: Piece[];
  readonly width: number;
  readonly height: number;
}

const PICTURE_MARGIN = 2;

function isBlank({ text }: Atom): boolean {
  return text === ' ' || text === '\t';
}

/** Visits each character with its advance, measured as a label will draw it. */
function measure(text: string, style: Style, visit: (character: string, width: number) => void): void {
  const face = Typeface.named(style.font);
  const scale = style.size / (face.font.lineHeight || 1);
  const extra = style.isThickened ? style.size * THICKENING : 0;
  for (let index = 0; index < text.length;) {
    if (text[index] === '\n') {
      visit(text[index++]!, 0);
      continue;
    }
    const { advance, kerning } = face.shapeAt(text, index);
    const character = text.slice(index, (index += face.consumed));
    visit(character, (advance + (kerning?.get(text.codePointAt(index) ?? 0) ?? 0)) * scale + extra);
  }
  face.finish();
}

export function widthOf(text: string, style: Style): number {
  let total = 0;
  measure(text, style, (_, width) => (total += width));
  return total;
}

function toLine(atoms: readonly Atom[], leastHeight: number): WrappedLine {
  let end = atoms.length;
  while (end > 0 && isBlank(atoms[end - 1]!)) end--;
  const pieces: Piece[] = [];
  let [x, height] = [0, leastHeight];
  for (let index = 0; index < end;) {
    const { span } = atoms[index]!;
    let [text, width] = ['', 0];
    do {
      text += atoms[index]!.text;
      width += atoms[index++]!.width;
    } while (index < end && !span.picture && !atoms[index]!.span.picture && atoms[index]!.span.style === span.style);
    pieces.push({ ...span, text, x, width });
    x += width;
    height = Math.max(height, span.picture ? span.picture.height + PICTURE_MARGIN : span.style.size);
  }
  return { pieces, width: x, height };
}

/** Breaks spans into lines. A word stays whole across styles, unless it is wider than a line. */
export function wrap(spans: readonly Span[], room: number, leastHeight: number): WrappedLine[] {
  const lines: WrappedLine[] = [];
  let atoms: Atom[] = [];
  let width = 0;
  /** The latest atom that could start a line, or 0. */
  let breakAt = 0;
  let hasInk = false;
  const cut = (at: number): void => {
    lines.push(toLine(atoms.slice(0, at), leastHeight));
    atoms = atoms.slice(at);
    width = atoms.reduce((sum, atom) => sum + atom.width, 0);
    hasInk = atoms.length > 0;
    breakAt = 0;
  };
  const add = (atom: Atom): void => {
    if (atom.text === '\n') return cut(atoms.length);
    const last = atoms.at(-1);
    if (!isBlank(atom)) {
      if (last && hasInk) {
        const isBesidePicture = last.span.picture !== undefined || atom.span.picture !== undefined;
        const isBreak = isBesidePicture || mayBreakBetween(last.text.codePointAt(0)!, atom.text.codePointAt(0)!);
        if (isBreak || isBlank(last)) breakAt = atoms.length;
      }
      while (atoms.length > 0 && width + atom.width > room + 1e-6) cut(breakAt || atoms.length);
      hasInk = true;
    }
    atoms.push(atom);
    width += atom.width;
  };
  for (const span of spans) {
    const { picture } = span;
    if (picture) {
      const fit = Math.min(1, room / picture.width);
      const fitted = { ...picture, width: picture.width * fit, height: picture.height * fit };
      add({ span: { ...span, picture: fitted }, text: '', width: fitted.width });
    } else measure(span.text, span.style, (text, advance) => add({ span, text, width: advance }));
  }
  if (atoms.length > 0) cut(atoms.length);
  return lines;
}
