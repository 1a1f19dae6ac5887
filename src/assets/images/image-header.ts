import { headOf } from '../../formats/text.js';
import { AssetError } from '../errors.js';
import { shown } from '../loading/files.js';

/** What an image file says of itself before it is decoded. */
export interface ImageHeader {
  type: string;
  width: number;
  height: number;
}

export const isImageName = (path: string): boolean => /\.(?:png|jpe?g|webp|avif|gif|bmp|svg)$/i.test(path);

/** The quality suffix of a nine-patch may come before or after its ".9". */
export const isNinePatchName = (path: string): boolean => /\.9(?:-u?hd|@[\d.]+x)?\.png$/i.test(path);

/** Extensions of images that no browser opens. */
export const UNOPENABLE = /\.(?:pvr(?:\.ccz|\.gz)?|ccz|pkm|ktx2?|astc|dds|basis|tga|tiff?)$/i;

export function unopenable(url: string, usedBy = ''): AssetError {
  const problem = `"${shown(url)}"${usedBy} is in an image format that browsers cannot open`;
  return new AssetError('unsupported', `${problem}. Export it as PNG or WebP.`, { url });
}

const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

// In these, reading past the end throws a RangeError, which is how a cut file shows.

function png(view: DataView): [number, number] {
  const IEND = 0x49454e44;
  for (let at = 8; view.getUint32(at + 4) !== IEND;) at += 12 + view.getUint32(at);
  return [view.getUint32(16), view.getUint32(20)];
}

function jpeg(view: DataView): [number, number] {
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc) {
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webp(view: DataView, kind: string): [number, number] {
  view.getUint8(view.getUint32(4, true) + 7);
  if (kind === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  if (kind === 'VP8X') return [(view.getUint32(24, true) & 0xffffff) + 1, (view.getUint32(26, true) >>> 8) + 1];
  const bits = view.getUint32(21, true);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

function identify(bytes: Uint8Array, url: string): [type: string, width: number, height: number] | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = textAt(bytes, 0, 16);
  // CgBI marks the PNG files that Xcode has rewritten for iOS.
  if (/^(?:CCZ[!p]|PVR|PKM |.KTX|DDS )/.test(start) || start.endsWith('CgBI')) throw unopenable(url);
  if (start.startsWith('\x89PNG')) return ['png', ...png(view)];
  if (start.startsWith('\xff\xd8\xff')) return ['jpeg', ...jpeg(view)];
  if (start.startsWith('GIF8')) return ['gif', view.getUint16(6, true), view.getUint16(8, true)];
  if (start.startsWith('RIFF') && start.startsWith('WEBP', 8)) return ['webp', ...webp(view, start.slice(12))];
  if (start.startsWith('BM') && start.startsWith('\0\0\0\0', 6)) {
    return ['bmp', view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
  }
  if (start.startsWith('ftyp', 4) && /avi[fs]/.test(textAt(bytes, 8, 32))) {
    const at = textAt(bytes, 0, 4096).indexOf('ispe');
    return ['avif', view.getUint32(at < 0 ? bytes.length : at + 8), view.getUint32(at + 12)];
  }
  return undefined;
}

/** The opening tag of an SVG image. */
export function svgTagOf(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes);
  return head.startsWith('<') ? /<svg[\s>][^>]*/.exec(head)?.[0] : undefined;
}

/** Undefined if the bytes are no raster image. Throws for an image that is cut short or that no browser opens. */
export function readImageHeader(bytes: Uint8Array, url: string): ImageHeader | undefined {
  try {
    const found = identify(bytes, url);
    return found && { type: `image/${found[0]}`, width: found[1], height: found[2] };
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new AssetError('truncated', `The image "${shown(url)}" ends too early. Copy or export it again.`, {
      url,
      cause,
    });
  }
}
