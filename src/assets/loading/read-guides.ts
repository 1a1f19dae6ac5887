import { warn } from '../../diagnostics/warn.js';
import type { NinePatch } from '../../formats/images/nine-patch.js';
import { readImageHeader } from '../images/image-header.js';
import { unescaped } from '../names.js';
import { codeFor } from './code.js';
import { shown } from './files.js';
import { inSlices } from './job.js';
import { asLoadError } from './read-data.js';

/** Reads a nine-patch a slice each frame, and gives its borders in points. Undefined for an ordinary image. */
export async function readGuides(
  bytes: Uint8Array,
  url: string,
  scale: number,
  signal: AbortSignal,
): Promise<NinePatch | undefined> {
  if (readImageHeader(bytes, url)?.type !== 'image/png') return undefined;
  const { readNinePatch } = await codeFor(url, import('../../formats/images/nine-patch.js'));
  const name = unescaped(shown(url));
  const warnings: string[] = [];
  const patch = await inSlices(readNinePatch(bytes, name, warnings), `read ${name}`, signal).catch((cause: unknown) =>
    Promise.reject(asLoadError(cause, url)),
  );
  for (const warning of warnings) warn('doubtful-file', `"${name}": ${warning}`);
  if (!patch) return undefined;
  const { top, right, bottom, left } = patch.borders;
  const borders = { top: top / scale, right: right / scale, bottom: bottom / scale, left: left / scale };
  return { margin: patch.margin, borders };
}
