import { type Asset, installedAsset } from '../asset.js';
import { AssetError } from '../errors.js';
import { isImageName, readImageHeader, svgTagOf, UNOPENABLE, unopenable } from '../images/image-header.js';
import { pathOf, suffixOf } from '../names.js';
import { codeFor } from './code.js';
import { mayPass } from './download.js';
import type { FileSet } from './file-set.js';
import { type AssetFile, isOpaque } from './files.js';
import { type DataFile, loadImage } from './find-image.js';
import { type Job, stage } from './job.js';
import { loadFont } from './load-font.js';
import type { Settings } from './options.js';
import { readData } from './read-data.js';
import { readFile } from './read-file.js';
import { search } from './search.js';
import { SharedWork } from './shared-work.js';
import type { Request } from './sources.js';

const loads = /* @__PURE__ */ new SharedWork<Asset>();

// oxlint-disable-next-line no-control-regex -- a TrueType file starts with these bytes
const FONT_START = /^(?:wOF[2F]|OTTO|ttcf|\0\x01\0\0)/;
const FONT_NAME = /\.(?:[ot]tf|woff2?)$/i;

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
  const { bytes, movedTo } = await readFile(file, settings, stage(job, 0, downloaded));
  job.progress(downloaded);
  if (isImageName(path) || readImageHeader(bytes, file.url) || svgTagOf(bytes)) {
    const style = {
      scale: request.scale ?? suffixOf(path)?.scale ?? 1,
      smooth: settings.smooth,
      mipmaps: settings.mipmaps,
    };
    return { kind: 'image', url: file.url, images: [await loadImage(file, style, settings, job, bytes)] };
  }
  if (FONT_START.test(String.fromCharCode(...bytes.subarray(0, 4))) || FONT_NAME.test(path)) {
    return (await codeFor(file.url, import('./load-font-file.js'))).loadFontFile(data, bytes, job.signal);
  }
  const parsed = await readData(bytes, file.url, settings, job.signal, fetchAhead);
  job.progress(0.3);
  const rest = stage(job, 0.3, 1);
  const located = { ...data, movedTo };
  if (parsed.kind === 'font') return loadFont(located, parsed.font, rest);
  if (parsed.kind === 'particles') {
    return (await codeFor(file.url, import('./load-particles.js'))).loadParticles(located, parsed.root, rest);
  }
  return (await codeFor(file.url, importSheets())).loadSheet(located, parsed.sheet, rest);
}

/** Tries a request's files in order, until one is there, whole, and fits the GPU. */
export async function firstAvailable<T>(
  { candidates }: Request,
  job: Job,
  load: (file: AssetFile, job: Job) => Promise<T>,
): Promise<T> {
  const { found, faults } = await search(candidates, job, load);
  if (found) return found;
  // What befell the file as it was asked for says more than what befell a guess.
  const errors = [...faults].sort(([a], [b]) => Number(!!a.doubt) - Number(!!b.doubt)).map(([, error]) => error);
  const obstacle = errors.find(({ code }) => code === 'missing-image' || code === 'image-too-large');
  const main = obstacle ?? errors.find(mayPass) ?? errors[0]!;
  if (obstacle || errors.length === 1) throw main;
  const others = errors.filter((error) => error !== main).map(({ url }) => `"${url}"`);
  throw new AssetError(main.code, `${main.message} Also tried: ${others.join(', ')}.`, main);
}

/** Loads a source, or finds it loaded or being loaded. The caches are left alone. */
export async function loadRequest(
  key: string,
  request: Request,
  settings: Settings,
  fileSet: FileSet | undefined,
  job: Job,
) {
  return (
    installedAsset(key) ??
    loads.join(key, job, (shared) =>
      firstAvailable(request, shared, (file, attempt) => loadFile({ file, request, settings, fileSet }, attempt)),
    )
  );
}
