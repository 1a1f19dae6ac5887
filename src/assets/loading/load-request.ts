import { type Asset, installedAsset } from '../asset.js';
import { AssetError } from '../errors.js';
import { readImageHeader, UNOPENABLE, unopenable } from '../images/image-header.js';
import { pathOf, suffixOf } from '../names.js';
import { codeFor } from './code.js';
import { type FileSet, isImageName } from './file-set.js';
import { type AssetFile, isOpaque } from './files.js';
import { type DataFile, loadImage } from './find-image.js';
import { type Job, stage } from './job.js';
import { loadFont } from './load-font.js';
import type { Settings } from './options.js';
import { readData } from './read-data.js';
import { meansAbsent, readFile } from './read-file.js';
import { SharedWork } from './shared-work.js';
import type { Request } from './sources.js';

const loads = /* @__PURE__ */ new SharedWork<Asset>();

const importSheets = () => import('./load-sheet.js');

/** The code for sheets is fetched beside the reader of a file that may be one, so that it costs no further round trip. */
function fetchAhead(syntax: string): void {
  if (syntax !== 'text' && !syntax.endsWith('font')) importSheets().catch(() => {});
}

/** What a file is shows in its content. Its name only helps to word an error. */
async function loadFile(data: DataFile, job: Job): Promise<Asset> {
  const { file, request, settings } = data;
  const path = isOpaque(file.url) ? '' : pathOf(file.url);
  if (UNOPENABLE.test(path)) throw unopenable(file.url);
  const downloaded = isImageName(path) ? 0.9 : 0.2;
  const bytes = await readFile(file, settings, stage(job, 0, downloaded));
  job.progress(downloaded);
  if (isImageName(path) || readImageHeader(bytes, file.url)) {
    const style = {
      scale: request.scale ?? suffixOf(path)?.scale ?? 1,
      smooth: settings.smooth,
      mipmaps: settings.mipmaps,
    };
    return { kind: 'image', url: file.url, images: [await loadImage(file, style, settings, job, bytes)] };
  }
  const parsed = await readData(bytes, file.url, settings, job.signal, fetchAhead);
  job.progress(0.3);
  const rest = stage(job, 0.3, 1);
  if (parsed.kind === 'font') return loadFont(data, parsed.font, rest);
  return (await codeFor(file.url, importSheets())).loadSheet(data, parsed.sheet, rest);
}

/** Tries a request's files in order, until one is there, whole, and fits the GPU. */
export async function firstAvailable<T>({ candidates }: Request, load: (file: AssetFile) => Promise<T>): Promise<T> {
  const absences: AssetError[] = [];
  let obstacle: AssetError | undefined;
  for (const file of candidates) {
    try {
      return await load(file);
    } catch (error) {
      if (!(error instanceof AssetError)) throw error;
      if (error.code === 'missing-image' || error.code === 'image-too-large') obstacle ??= error;
      else if (meansAbsent(error)) absences.push(error);
      else throw error;
    }
  }
  const asAsked = absences.find(({ url }) => !suffixOf(pathOf(url))) ?? absences[0]!;
  if (obstacle || absences.length === 1) throw obstacle ?? asAsked;
  const others = absences.filter((error) => error !== asAsked).map(({ url }) => `"${url}"`);
  const { code, message, url, status, cause } = asAsked;
  throw new AssetError(code, `${message} Also tried: ${others.join(', ')}.`, { url, status, cause });
}

/** Loads a source, or finds it loaded or being loaded. The caches are left alone. */
export async function loadRequest(key: string, request: Request, settings: Settings, fileSet: FileSet, job: Job) {
  return (
    installedAsset(key) ??
    loads.join(key, job, (shared) =>
      firstAvailable(request, (file) => loadFile({ file, request, settings, fileSet }, shared)),
    )
  );
}
