import type { BitmapFontData, Steps } from '../../formats/types.js';
import type { Asset, AssetImage } from '../asset.js';
import { AssetError } from '../errors.js';
import type { BitmapFont, Glyph } from '../bitmap-font.js';
import type { TextureStyle } from '../images/decode-image.js';
import { lightnessOf } from '../images/sample-page.js';
import { extensionOf, fileNameOf, pathOf, stemOf, suffixOf, withoutSuffix } from '../names.js';
import { frames } from '../store.js';
import { codeFor } from './code.js';
import { importRare } from './fetch-ahead.js';
import { isOpaque, shown } from './files.js';
import { checkInside, type DataFile, findImage, givenImage } from './find-image.js';
import { inSlices, type Job, sideBySide, stage } from './job.js';
import type { PageRegion } from './page-region.js';
import { siblingsOf } from './siblings.js';

/** Guesses at the range in pixels, for a font that does not give it. */
const USUAL_RANGES = { sdf: 8, msdf: 4 };
const ITEMS_A_STEP = 256;
const ALL_CHANNELS = 15;
/** A glyph's `chnl` for red, green, blue and alpha. */
const CHANNEL_MASKS = [4, 2, 1, 8];

/** The images of one page, by `chnl`. */
type Page = Map<number, AssetImage & { readonly region?: PageRegion }>;

/** Older tools write no `distanceField` record, and only the file's name tells. */
function distanceFieldOf({ file, request }: DataFile, font: BitmapFontData): BitmapFont['distanceField'] {
  const names = [isOpaque(file.url) ? '' : fileNameOf(pathOf(file.url)), request.names.at(-1)].join(' ');
  const named = /(?:^|[-_. ])(m?)sdf[-_.@]/i.exec(names);
  const type = named?.[1] ? 'msdf' : 'sdf';
  const guess = named ? ({ type, range: USUAL_RANGES[type] } as const) : undefined;
  return request.distanceField ?? font.distanceField ?? guess;
}

/** Some tools measure `yoffset` from the baseline, which would put most of each glyph above its line. */
function isMeasuredFromBaseline({ glyphs }: BitmapFontData): boolean {
  let votes = 0;
  for (const { yoffset, height } of glyphs.values()) if (height > 0) votes += yoffset + height / 2 < 0 ? 1 : -1;
  return votes > 0;
}

function* build(data: DataFile, font: BitmapFontData, pages: Page[], scale: number): Steps<Asset> {
  const { url } = data.file;
  const drop = isMeasuredFromBaseline(font) ? font.base : 0;
  const glyphs = new Map<number, Glyph>();
  let count = 0;
  for (const [id, glyph] of font.glyphs) {
    if (++count % ITEMS_A_STEP === 0) yield;
    const image = pages[glyph.page]!.get(glyph.chnl) ?? pages[glyph.page]!.get(ALL_CHANNELS)!;
    const { region } = image;
    const { x, y, width, height, xoffset, yoffset, xadvance } = region?.place(glyph) ?? glyph;
    if (!region) checkInside(image, [x, y, width, height], url, 'Character', id < 0 ? '-1' : String.fromCodePoint(id));
    const [wide, high] = region?.imageSize ?? [image.texture.getPixelsWide(), image.texture.getPixelsHigh()];
    glyphs.set(id, {
      page: image.texture,
      u0: x / wide,
      v0: y / high,
      u1: (x + width) / wide,
      v1: (y + height) / high,
      width: width / scale,
      height: height / scale,
      xOffset: xoffset / scale,
      yOffset: (yoffset + drop) / scale,
      advance: xadvance / scale,
    });
  }
  for (const amounts of font.kernings.values()) {
    for (const [second, amount] of amounts) {
      if (++count % ITEMS_A_STEP === 0) yield;
      amounts.set(second, amount / scale);
    }
  }
  const loaded: BitmapFont = {
    name: shown(data.request.names.at(-1) ?? url),
    size: font.size / scale,
    lineHeight: font.lineHeight / scale,
    base: font.base / scale,
    glyphs,
    kernings: font.kernings,
    distanceField: distanceFieldOf(data, font),
  };
  return { kind: 'font', url, images: pages.flatMap((page) => [...page.values()]), font: loaded };
}

/**
 * Looks for a page among the frames of sheets: those of the same load, and those that are loaded. Before the page's own
 * file has been tried, only a region as libGDX names it serves, and only atlases are waited for.
 */
async function findRegion(data: DataFile, font: BitmapFontData, index: number, style: TextureStyle, isEarly: boolean) {
  const written = font.pages[index]!;
  const fileName = withoutSuffix(fileNameOf(written));
  const names = [stemOf(written), stemOf(fileName), ...(isEarly ? [] : [written, fileName])];
  let frame;
  for (const sibling of siblingsOf(data.settings)) {
    const sheet = isEarly && extensionOf(sibling.name) !== 'atlas' ? undefined : await sibling.sheet;
    const name = sheet && names.find((each) => sheet.frames.has(each) || sheet.aliases.has(each));
    if (name !== undefined) frame = (await sibling.asset)?.frames?.get(name) ?? frame;
  }
  for (const name of names) frame ??= frames.get(name)?.value;
  if (!frame || font.packed) return undefined;
  return (await codeFor(data.file.url, importRare())).regionOf(frame, font, index, style, isEarly);
}

async function loadPage(data: DataFile, font: BitmapFontData, index: number, style: TextureStyle, job: Job) {
  const inSheet = async (isEarly: boolean): Promise<Page | undefined> => {
    if (givenImage(data, font.pages[index]!, index)) return undefined;
    const region = await findRegion(data, font, index, style, isEarly);
    return region && new Map([[ALL_CHANNELS, { texture: region.texture, region }]]);
  };
  const orInSheet = async (error: unknown): Promise<Page> => {
    const isMissing = error instanceof AssetError && error.code === 'missing-image';
    return (isMissing ? await inSheet(false) : undefined) ?? Promise.reject(error);
  };
  return (await inSheet(true)) ?? loadPageFile(data, font, index, style, job).catch(orInSheet);
}

async function loadPageFile(
  data: DataFile,
  font: BitmapFontData,
  index: number,
  style: TextureStyle,
  job: Job,
): Promise<Page> {
  const { pages, pageSize: statedSize, packed } = font;
  const wanted = { written: pages[index]!, index, isOnly: pages.length === 1, statedSize };
  const used = new Set<number>();
  if (packed) for (const { page, chnl } of font.glyphs.values()) if (page === index) used.add(chnl);
  const masks = CHANNEL_MASKS.filter((mask) => used.has(mask));
  const image = await findImage(data, { ...wanted, style: masks.length > 0 ? { ...style, isRaw: true } : style }, job);
  const isMsdf = distanceFieldOf(data, font)?.type === 'msdf';
  const lightness = isMsdf || masks.length > 0 ? undefined : lightnessOf(image.texture);
  // Most pages are white on clear, and need none of the code that prepares the others.
  if (masks.length === 0 && !style.isRaw && lightness === undefined) return new Map([[ALL_CHANNELS, image]]);
  const { preparePage, splitPage } = await codeFor(image.texture.name, import('../images/prepare-page.js'));
  if (masks.length > 0) {
    const channels = masks.map((mask) => CHANNEL_MASKS.indexOf(mask));
    const split = await splitPage(image.texture, channels, style, job.signal);
    return new Map(split.map((texture, at): [number, AssetImage] => [masks[at]!, { texture }])).set(
      ALL_CHANNELS,
      image,
    );
  }
  const texture = await preparePage(image.texture, { font, index, isMsdf, lightness }, style, job.signal);
  return new Map([[ALL_CHANNELS, texture === image.texture ? image : { texture, url: image.url }]]);
}

export async function loadFont(data: DataFile, font: BitmapFontData, job: Job): Promise<Asset> {
  const { file, request, settings } = data;
  const scale = request.scale ?? (suffixOf(pathOf(file.url)) ?? suffixOf(font.pages[0]!))?.scale ?? 1;
  const isField = distanceFieldOf(data, font) !== undefined;
  const style = {
    scale,
    smooth: isField || (request.smooth ?? settings.smooth),
    mipmaps: !isField && settings.mipmaps,
    isRaw: isField,
  };
  const pages = await sideBySide(stage(job, 0, 0.95), font.pages, (_name, share, index) =>
    loadPage(data, font, index, style, share),
  );
  return inSlices(build(data, font, pages, scale), `build ${shown(file.url)}`, job.signal);
}
