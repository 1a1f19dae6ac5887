import type { MarkedToken, Token } from 'marked';
import { findFrame } from '../../assets/lookup.js';
import { findIn } from '../../nodes/frame-source.js';
import { colorOfTag } from '../text/color-tags.js';
import { decodeEntities, unpad } from './entities.js';
import type { Look, Picture, Span, Style } from './model.js';

/** A picture is never drawn larger than this, in points. */
const LARGEST = 4096;

/** A frame or image that is already loaded: a document never fetches anything. */
function findPicture(address: string): Picture | undefined {
  const [name = '', query = ''] = address.replace(/^frame:/, '').split('?', 2);
  const frame = findFrame(name) ?? findIn('file', name);
  const size = frame?.getOriginalSize();
  if (!frame || !size || size.width === 0 || size.height === 0) return undefined;
  const asked = (key: string): number => {
    const value = Number(new RegExp(`(?:^|&)${key}=([^&]*)`).exec(query)?.[1]);
    return value > 0 ? value : Infinity;
  };
  const fit = Math.min(asked('scale'), asked('width') / size.width, asked('height') / size.height);
  const scale = Math.min(fit === Infinity ? 1 : fit, LARGEST / Math.max(size.width, size.height));
  return { frame, width: size.width * scale, height: size.height * scale };
}

/** Turns inline tokens into styled spans. A colour tag stays open from one block to the next. */
export class InlineReader {
  readonly #look: Look;
  readonly #colors: number[] = [];

  constructor(look: Look) {
    this.#look = look;
  }

  bold(style: Style): Style {
    const { font, boldFont } = this.#look;
    return boldFont && style.font === font ? { ...style, font: boldFont } : { ...style, isThickened: true };
  }

  read(tokens: readonly Token[], style: Style, spans: Span[] = []): Span[] {
    const { font, italicFont, codeFont, linkColor, codeColor, codeBackground, tagColors } = this.#look;
    const add = (text: string, own = style): void => {
      const color = this.#colors.at(-1);
      spans.push({ text, style: color === undefined ? own : { ...own, color } });
    };
    for (const token of tokens as readonly MarkedToken[]) {
      switch (token.type) {
        case 'strong':
          this.read(token.tokens, this.bold(style), spans);
          break;
        case 'em': {
          const italic = italicFont && style.font === font ? { font: italicFont } : { isSlanted: true };
          this.read(token.tokens, { ...style, ...italic }, spans);
          break;
        }
        case 'del':
          this.read(token.tokens, { ...style, isStruck: true }, spans);
          break;
        case 'link': {
          const isBare = !token.raw.startsWith('[');
          const link = isBare ? unpad(token.href) : decodeEntities(token.href);
          const linked = { ...style, link, color: linkColor, isUnderlined: true };
          if (isBare) add(unpad(token.text), linked);
          else this.read(token.tokens, linked, spans);
          break;
        }
        case 'image': {
          const picture = findPicture(decodeEntities(token.href));
          if (picture) spans.push({ text: '', style, picture });
          else add(decodeEntities(token.text));
          break;
        }
        case 'codespan':
          add(unpad(token.text), { ...style, font: codeFont ?? font, color: codeColor, background: codeBackground });
          break;
        case 'html':
          if (token.raw !== '</c>') this.#colors.push(colorOfTag(token.raw, tagColors)!);
          else if (this.#colors.pop() === undefined) add(token.raw);
          break;
        case 'br':
          add('\n');
          break;
        case 'escape':
          add(token.text);
          break;
        case 'checkbox':
          break;
        default:
          // The raw text, as the lexer has decoded some of the entities in the other.
          add(decodeEntities(unpad(token.raw).replace(/[ \t\n]+/g, ' ')));
      }
    }
    return spans;
  }
}
