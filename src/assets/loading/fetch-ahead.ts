import { installedAssets } from '../asset.js';
import { isNinePatchName } from '../images/image-header.js';
import { extensionOf, isManifestName, pathOf } from '../names.js';
import { CCTexture2D } from '../texture.js';
import { isOpaque } from './files.js';
import type { DataFile } from './find-image.js';
import type { Job } from './job.js';
import { READERS } from './read-data.js';
import { readAhead } from './read-file.js';

export const importSheets = () => import('./load-sheet.js');
export const importFontFiles = () => import('./load-font-file.js');
export const importRare = () => import('./rare-loaders.js');

/** The code that a file of this name most likely needs. */
function codeOf(name: string): (() => Promise<unknown>)[] {
  if (isNinePatchName(name)) return [importRare, () => import('../../formats/images/nine-patch.js')];
  if (isManifestName(name)) return [READERS.json, importRare];
  const extension = extensionOf(name);
  if (extension === 'plist') return [READERS.xml, importSheets];
  if (extension === 'json' || extension === 'atlas') return [READERS[extension], importSheets];
  if (extension === 'xml') return [READERS['xml-atlas'], READERS['xml-font'], importSheets];
  if (extension === 'fnt') return [READERS.text];
  if (extension === 'svg') return [() => import('../images/svg.js')];
  return FONT_NAME.test(name) ? [importFontFiles] : [];
}

export const FONT_NAME = /\.(?:[ot]tf|woff2?)$/i;

const isLoaded = (url: string): boolean =>
  [...installedAssets()].some(({ asset }) => asset.images.some((image) => image.url === url));

/** Starts to fetch what a file will need, beside the file itself. A failure shows later, if the thing is needed. */
export function fetchAhead({ file, request, settings }: DataFile, job: Job): void {
  const code = file.blob || isOpaque(file.url) ? [] : codeOf(pathOf(file.url));
  if (request.borders !== undefined) code.push(importRare);
  for (const start of code) start().catch(() => {});
  for (const image of request.images.values()) {
    if (image instanceof CCTexture2D || image.blob || isOpaque(image.url) || isLoaded(image.url)) continue;
    readAhead(image, settings, job);
  }
}
