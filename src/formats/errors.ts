import { CocopixError } from '../diagnostics/errors.js';

/** Why a file could not be read. */
export type FormatErrorCode = 'html-page' | 'truncated' | 'malformed' | 'wrong-kind' | 'unsupported' | 'limit-exceeded';

/** Where in a file a fault lies. */
export interface Place {
  frame?: string;
  line?: number;
}

/** The bytes are not a sprite sheet or a font that can be read. */
export class FormatError extends CocopixError<FormatErrorCode> {
  override name = 'FormatError';
  /** The name that the reader was given. */
  readonly fileName: string;
  /** The frame at fault, where there is one. */
  readonly frame: string | undefined;
  /** The line at fault, from 1, where there is one. */
  readonly line: number | undefined;

  constructor(code: FormatErrorCode, problem: string, fileName: string, place: { frame?: string; line?: number } = {}) {
    const line = place.line === undefined ? '' : `, line ${place.line}`;
    const frame = place.frame === undefined ? '' : `, frame ${quote(place.frame)}`;
    super(code, `Cannot read "${fileName}"${line}${frame}: ${problem}`);
    this.fileName = fileName;
    this.frame = place.frame;
    this.line = place.line;
  }
}

/** Text from a file, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}...` : text);
}
