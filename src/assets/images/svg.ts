// Few games load an SVG, so this file is fetched on demand.
import { decodeText } from '../../formats/text.js';
import { AssetError } from '../errors.js';
import { absoluteUrl, type AssetFile, isOpaque, shown } from '../loading/files.js';
import type { ImageHeader } from './image-header.js';

/** An SVG image, with its size in CSS pixels. */
export interface Svg extends ImageHeader {
  /** The same image as a file that has this many pixels for each CSS pixel. */
  enlarged(density: number): string;
}

const TYPE = 'image/svg+xml';
const NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"';
/** CSS pixels a unit. */
const UNITS = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }),
);
const FONT_UNITS = new Map(Object.entries({ em: 16, rem: 16, ex: 8, ch: 8 }));
/** Lets a size that was worked out in fractions end a hair past a whole pixel. */
const ROUNDING = 1e-3;

/** NaN for a percentage, which says nothing of an image's own size. */
function lengthOf(written = ''): number {
  const [, number, unit = ''] = /^([\d.+]+(?:e[-+]?\d+)?)([a-z]*)$/.exec(written.trim().toLowerCase()) ?? [];
  return Number(number) * (UNITS.get(unit) ?? FONT_UNITS.get(unit) ?? NaN);
}

/** Where the attributes of the root start, past any comment that mentions an `<svg>`. */
function rootOf(text: string): number | undefined {
  for (const { 0: found, index } of text.matchAll(/<!--[^]*?(?:-->|$)|<svg(?=[\s/>])/g)) {
    if (found === '<svg') return index + found.length;
  }
  return undefined;
}

/** Undefined if the bytes are no SVG. */
export function readSvg(bytes: Uint8Array): Svg | undefined {
  // The text is written out again as UTF-8, whatever it declared.
  const text = decodeText(bytes, undefined).text.replace(/^\s*<\?xml\s[^>]*>/, '');
  const start = rootOf(text);
  if (start === undefined) return undefined;
  const values = new Map<string, string>();
  const attribute = /\s+([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  let kept = '';
  let end = (attribute.lastIndex = start);
  for (let found; (found = attribute.exec(text)); end = attribute.lastIndex) {
    values.set(found[1]!, found[2] ?? found[3]!);
    if (found[1] !== 'width' && found[1] !== 'height') kept += found[0];
  }
  const box = (values.get('viewBox') ?? '').trim().split(/[\s,]+/, 4);
  const [boxWidth, boxHeight] = [Number(box[2]), Number(box[3])];
  const [wide, high] = [lengthOf(values.get('width')), lengthOf(values.get('height'))];
  const aspect = boxWidth / boxHeight;
  const width = Math.ceil((wide || high * aspect || boxWidth || 300) - ROUNDING);
  const height = Math.ceil((high || wide / aspect || boxHeight || 150) - ROUNDING);
  if (!values.has('viewBox')) kept += ` viewBox="0 0 ${width} ${height}"`;
  // An SVG that was copied out of a web page has no namespace.
  if (!values.has('xmlns')) kept += ` ${NAMESPACE}`;
  // Browsers differ in how they size an SVG and in whether they enlarge it sharply, unless the file itself says so.
  const enlarged = (density: number): string =>
    `${text.slice(0, start)} width="${width * density}" height="${height * density}"${kept}${text.slice(end)}`;
  return { type: TYPE, width, height, enlarged };
}

/** An SVG decodes only through an image element. */
async function open(url: string): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  return image.decode().then(
    () => image,
    () => undefined,
  );
}

function openBlob(text: string): Promise<HTMLImageElement | undefined> {
  const url = URL.createObjectURL(new Blob([text], { type: TYPE }));
  return open(url).finally(() => URL.revokeObjectURL(url));
}

/** A content security policy may forbid `blob:` images, and still allow `data:` ones or those of the file's server. */
async function openAnyhow(text: string, { url, blob }: AssetFile): Promise<HTMLImageElement | undefined> {
  const opened = await openBlob(text);
  if (opened || (await openBlob(`<svg ${NAMESPACE} width="1" height="1"/>`))) return opened;
  const image =
    (await open(`data:${TYPE},${encodeURIComponent(text)}`)) ??
    (blob || isOpaque(url) ? undefined : await open(absoluteUrl(url)));
  if (image) return image;
  const problem = `The SVG "${shown(url)}" cannot be drawn under this page's content security policy.`;
  throw new AssetError('unsupported', `${problem} Add blob: to its img-src.`, { url });
}

/** Draws an SVG with `density` pixels for each CSS pixel. */
export async function rasterise(svg: Svg, density: number, file: AssetFile): Promise<OffscreenCanvas> {
  const image = await openAnyhow(svg.enlarged(density), file);
  if (!image) throw new Error('The browser could not read the SVG.');
  const canvas = new OffscreenCanvas(svg.width * density, svg.height * density);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}
