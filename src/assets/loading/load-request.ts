import { warn } from '../../diagnostics/warn.js';
import type { SpriteSheetData } from '../../formats/types.js';
import { type Asset, installedAsset } from '../asset.js';
import { AssetError } from '../errors.js';
import {
  isImageName,
  isNinePatchName,
  readImageHeader,
  svgTagOf,
  UNOPENABLE,
  unopenable,
} from '../images/image-header.js';
import { extensionOf, pathOf, suffixOf, withoutNine } from '../names.js';
import { QUALITY_SCALES } from '../quality.js';
import { codeFor } from './code.js';
import { type Bytes, mayPass } from './download.js';
import { fetchAhead, FONT_NAME, importFontFiles, importRare, importSheets } from './fetch-ahead.js';
import type { FileSet } from './file-set.js';
import { type AssetFile, isOpaque, shown } from './files.js';
import { type DataFile, loadImage } from './find-image.js';
import { type Job, stage } from './job.js';
import { loadFont } from './load-font.js';
import type { Manifest } from './load-manifest.js';
import type { Settings } from './options.js';
import { readData } from './read-data.js';
import { readFile } from './read-file.js';
import { search } from './search.js';
import { SharedWork } from './shared-work.js';
import { type Sibling, siblingsOf } from './siblings.js';
import type { Request } from './sources.js';

/** Hears what a data file says if it is a sheet, and undefined if it is something else. */
type OnRead = (sheet: SpriteSheetData | undefined) => void;

const loads = /* @__PURE__ */ new SharedWork<Asset | Manifest>();
/** For each of those loads, its sheet's data. */
const sheetsUnderWay = /* @__PURE__ */ new Map<string, Sibling['sheet']>();

// oxlint-disable-next-line no-control-regex -- a TrueType file starts with these bytes
const FONT_START = /^(?:wOF[2F]|OTTO|ttcf|\0\x01\0\0)/;

/** The code for sheets is fetched beside the reader of a file that may be one, so that it costs no further round trip. */
function onSyntax(syntax: string): void {
  if (syntax !== 'text' && !syntax.endsWith('font')) importSheets().catch(() => {});
}

async function loadLooseImage(data: DataFile, path: string, bytes: Bytes, job: Job): Promise<Asset> {
  const { file, request, settings } = data;
  const style = {
    scale: request.scale ?? (suffixOf(path) ?? suffixOf(withoutNine(path)))?.scale ?? 1,
    smooth: request.smooth ?? settings.smooth,
    mipmaps: settings.mipmaps,
    sharpness: extensionOf(path) === 'svg' || svgTagOf(bytes) ? QUALITY_SCALES[settings.quality] : undefined,
  };
  const image =
    request.borders !== undefined || request.names.some(isNinePatchName)
      ? await (await codeFor(file.url, importRare())).loadBordered(data, bytes, style, job)
      : await loadImage(file, style, settings, job, bytes);
  return { kind: 'image', url: file.url, images: [image] };
}

/** What a file is shows in its content. Its name only helps to word an error, and to fetch the right code early. */
async function loadFile(data: DataFile, job: Job, onRead: OnRead): Promise<Asset | Manifest> {
  const { file, request, settings } = data;
  if (file.pixi) return (await codeFor(file.url, importRare())).loadPixi(file.pixi, request, job);
  const path = isOpaque(file.url) ? '' : pathOf(file.url);
  if (UNOPENABLE.test(path)) throw unopenable(file.url);
  const downloaded = isImageName(path) ? 0.9 : 0.2;
  const reading = readFile(file, settings, stage(job, 0, downloaded));
  fetchAhead(data, job);
  const { bytes, movedTo } = await reading;
  job.progress(downloaded);
  if (isImageName(path) || readImageHeader(bytes, file.url) || svgTagOf(bytes)) {
    return loadLooseImage(data, path, bytes, job);
  }
  if (request.borders !== undefined) {
    const message = `"${shown(file.url)}" is not an image, so it cannot be given borders.`;
    throw new AssetError('invalid-source', message, { url: file.url });
  }
  if (FONT_START.test(String.fromCharCode(...bytes.subarray(0, 4))) || FONT_NAME.test(path)) {
    return (await codeFor(file.url, importFontFiles())).loadFontFile(data, bytes, job.signal);
  }
  const parsed = await readData(bytes, file.url, settings, job.signal, onSyntax);
  onRead(parsed.kind === 'sheet' ? parsed.sheet : undefined);
  job.progress(0.3);
  const rest = stage(job, 0.3, 1);
  const located = { ...data, movedTo };
  if (parsed.kind === 'font') return loadFont(located, parsed.font, rest);
  if (parsed.kind === 'manifest') return (await codeFor(file.url, importRare())).loadManifest(located, parsed, rest);
  if (parsed.kind === 'particles') {
    return (await codeFor(file.url, import('./load-particles.js'))).loadParticles(located, parsed.root, rest);
  }
  return (await codeFor(file.url, importSheets())).loadSheet(located, parsed.sheet, rest);
}

/** Three guesses for one file are made only where the game has not said which suffixes it has. */
function hintAtSuffixes(faults: Map<AssetFile, AssetError>): void {
  const misses = [...faults].filter(
    ([{ doubt }, { code, status }]) => doubt && (status === 404 || code === 'html-page'),
  );
  if (new Set(misses.map(([{ url }]) => suffixOf(withoutNine(pathOf(url)))?.suffix)).size < 3) return;
  const remedy =
    "Say which suffixes your files have, as in setAssetDefaults({ suffixes: [] }) or { suffixes: ['-hd'] }.";
  warn('guessed-suffixes', `A file was asked for in three qualities that it does not have. ${remedy}`);
}

/** Tries a request's files in order, until one is there, whole, and fits the GPU. */
export async function firstAvailable<T>(
  { candidates }: Request,
  job: Job,
  load: (file: AssetFile, job: Job) => Promise<T>,
): Promise<T> {
  const { found, faults } = await search(candidates, job, load);
  if (found) {
    hintAtSuffixes(faults);
    return found;
  }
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
): Promise<Asset | Manifest> {
  const installed = installedAsset(key);
  if (installed) return installed;
  const versions = [request, ...(request.fallbacks ?? [])];
  const candidates = versions.flatMap((each) => each.candidates);
  const loading = loads.join(key, job, (shared) => {
    let onRead!: OnRead;
    const sheet = new Promise<SpriteSheetData | undefined>((resolve) => (onRead = resolve));
    sheetsUnderWay.set(key, sheet);
    return firstAvailable({ ...request, candidates }, shared, (file, attempt) => {
      const version = { ...versions.find((each) => each.candidates.includes(file))!, names: request.names };
      return loadFile({ file, request: version, settings, fileSet }, attempt, onRead);
    }).finally(() => {
      onRead(undefined);
      if (sheetsUnderWay.get(key) === sheet) sheetsUnderWay.delete(key);
    });
  });
  const [name = '', sheet] = [request.names.at(-1), sheetsUnderWay.get(key)];
  if (sheet && !isImageName(name)) {
    const asset = loading.then(
      (loaded) => (loaded.kind === 'sheet' ? loaded : undefined),
      () => undefined,
    );
    siblingsOf(settings).push({ name, sheet, asset });
  }
  return loading;
}
