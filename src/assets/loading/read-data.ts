import { warn } from '../../diagnostics/warn.js';
import { FormatError } from '../../formats/errors.js';
import { Input } from '../../formats/input.js';
import type { Parsed } from '../../formats/types.js';
import { AssetError } from '../errors.js';
import { unescaped } from '../names.js';
import { codeFor } from './code.js';
import { shown } from './files.js';
import { inSlices } from './job.js';
import type { Settings } from './options.js';

/** A page fetches only the readers that its files need. */
export const READERS = {
  atlas: () => import('../../formats/readers/atlas.js'),
  'xml-atlas': () => import('../../formats/readers/xml-atlas.js'),
  xml: () => import('../../formats/readers/xml.js'),
  'xml-font': () => import('../../formats/readers/xml-font.js'),
  text: () => import('../../formats/readers/text-font.js'),
  json: () => import('../../formats/readers/json.js'),
  'binary-plist': () => import('../../formats/readers/binary-plist.js'),
  'binary-font': () => import('../../formats/readers/binary-font.js'),
};

/** Reads the data file of a sheet, a font or particles, a slice each frame. */
export async function readData(
  bytes: Uint8Array,
  url: string,
  settings: Settings,
  signal: AbortSignal,
  onSyntax?: (syntax: Input['syntax']) => void,
): Promise<Parsed> {
  const name = unescaped(shown(url));
  try {
    const input = new Input(bytes, name, settings);
    onSyntax?.(input.syntax);
    const { read } = await codeFor(url, READERS[input.syntax]());
    const parsed = await inSlices(read(input), `read ${name}`, signal);
    for (const warning of input.warnings.slice(0, 5)) warn('doubtful-file', `"${name}": ${warning}`);
    return parsed;
  } catch (cause) {
    throw asLoadError(cause, url);
  }
}

/** Turns a reader's error into a load's, and leaves any other as it is. */
export function asLoadError(cause: unknown, url: string): unknown {
  if (!(cause instanceof FormatError)) return cause;
  return new AssetError(cause.code, cause.message, { url, frame: cause.frame, line: cause.line, cause });
}
