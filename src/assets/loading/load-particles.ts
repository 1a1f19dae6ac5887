// Only a load of a particle file needs this file, so it is fetched on demand.
import { warn } from '../../diagnostics/warn.js';
import { FormatError } from '../../formats/errors.js';
import type { Fail } from '../../formats/images/byte-sink.js';
import { checkEmbeddedSize, readEmbeddedImage } from '../../formats/particles/embedded-image.js';
import { readParticlePlist } from '../../formats/particles/particle-plist.js';
import { asText, type Dictionary, type Value } from '../../formats/syntax/value.js';
import type { Asset, AssetImage } from '../asset.js';
import { AssetError } from '../errors.js';
import { decodeImage } from '../images/decode-image.js';
import { readImageHeader } from '../images/image-header.js';
import { textureOfPixels } from '../images/pixel-texture.js';
import { fileNameOf, pathOf, suffixOf, unescaped, withoutSuffix } from '../names.js';
import { CCSpriteFrame } from '../sprite-frame.js';
import { frames } from '../store.js';
import { shown } from './files.js';
import { type DataFile, findImage, givenImage } from './find-image.js';
import { inSlices, type Job } from './job.js';
import { asLoadError } from './read-data.js';

const nameOf = ({ file }: DataFile): string => unescaped(shown(file.url));

const isMissing = (error: unknown): boolean =>
  error instanceof AssetError && (error.code === 'missing-image' || error.code === 'unsupported');

async function loadEmbedded(data: DataFile, value: Value, job: Job): Promise<AssetImage> {
  const { url } = data.file;
  const [smooth, { mipmaps }] = [data.request.smooth ?? data.settings.smooth, data.settings];
  const name = nameOf(data);
  const about = (problem: string): string => `the image in "textureImageData" ${problem}.`;
  const fail: Fail = (code, problem) => {
    throw new FormatError(code, about(problem), name);
  };
  const image = await inSlices(readEmbeddedImage(value, fail), `unpack ${name}`, job.signal);
  if ('data' in image) return { texture: textureOfPixels(image, fileNameOf(pathOf(name)), smooth, mipmaps) };
  try {
    const header = readImageHeader(image, url) ?? fail('malformed', 'is not a PNG, JPEG or TIFF image');
    checkEmbeddedSize(header.width, header.height, fail);
    return { texture: await decodeImage(image, data.file, { scale: 1, smooth, mipmaps }) };
  } catch (cause) {
    if (!(cause instanceof AssetError)) throw cause;
    const message = `Cannot read "${name}": ${about('cannot be opened')} Export the file again.`;
    throw new AssetError(cause.code, message, { url, cause });
  }
}

/** A particle's size does not depend on its image's, so a file with a quality suffix also takes the plain image. */
async function loadBeside(data: DataFile, written: string, job: Job): Promise<AssetImage> {
  const { file, request, settings } = data;
  const [smooth, { mipmaps }] = [request.smooth ?? settings.smooth, settings];
  const find = (from: DataFile, scale = suffixOf(written)?.scale ?? 1): Promise<AssetImage> => {
    const style = { scale: request.scale ?? scale, smooth, mipmaps };
    return findImage(from, { written, index: 0, isOnly: true, statedSize: undefined, style }, job);
  };
  const path = pathOf(file.url);
  const quality = suffixOf(path);
  try {
    return await find(data, quality?.scale);
  } catch (error) {
    if (!quality || !isMissing(error)) throw error;
    const plain = { ...data, file: { ...file, url: withoutSuffix(path) + file.url.slice(path.length) } };
    return find(plain).catch((other: unknown) => Promise.reject(isMissing(other) ? error : other));
  }
}

/** Tries the image that the caller gave, the one inside the file, the one beside it, and a frame that is loaded. */
async function loadPicture(
  data: DataFile,
  root: Dictionary,
  job: Job,
): Promise<AssetImage | CCSpriteFrame | undefined> {
  const written = asText(root.get('textureFileName'));
  if (givenImage(data, written ?? '', 0)) return loadBeside(data, written ?? '', job);
  const embedded = root.get('textureImageData') ?? '';
  let fault: unknown;
  if (typeof embedded !== 'string' || /\S/.test(embedded)) {
    try {
      return await loadEmbedded(data, embedded, job);
    } catch (error) {
      // Cocos2d looks beside the file first, so a file whose own image is broken may have worked there.
      const isBroken = (error instanceof FormatError || error instanceof AssetError) && error.code !== 'limit-exceeded';
      if (!written || !isBroken) throw error;
      fault = error;
    }
  }
  if (!written) return undefined;
  try {
    return await loadBeside(data, written, job);
  } catch (error) {
    if (!isMissing(error)) throw error;
    const frame = frames.get(written) ?? frames.get(fileNameOf(written));
    if (frame) return frame.value;
    throw fault ?? error;
  }
}

/** Reads the keys of a particle file, and loads its picture. */
export async function loadParticles(data: DataFile, root: Dictionary, job: Job): Promise<Asset> {
  const { url } = data.file;
  try {
    const warnings: string[] = [];
    const file = readParticlePlist(root, nameOf(data), warnings);
    const picture = await loadPicture(data, root, job);
    for (const warning of warnings) warn('doubtful-file', `"${nameOf(data)}": ${warning}`);
    const isImage = picture && 'texture' in picture;
    const frame = isImage ? CCSpriteFrame.$whole(picture.texture) : picture;
    return { kind: 'particles', url, images: isImage ? [picture] : [], particles: { ...file, frame } };
  } catch (cause) {
    throw asLoadError(cause, url);
  }
}
