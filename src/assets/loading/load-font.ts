import type { BitmapFontData, Steps } from '../../formats/types.js';
import type { Asset, AssetImage } from '../asset.js';
import type { BitmapFont, Glyph } from '../bitmap-font.js';
import { fileNameOf, pathOf, suffixOf } from '../names.js';
import { isOpaque, shown } from './files.js';
import { checkInside, type DataFile, findImage } from './find-image.js';
import { inSlices, type Job, sideBySide, stage } from './job.js';

const USUAL_DISTANCE_RANGE = 4;
const ITEMS_A_STEP = 256;

/** Older tools write no `distanceField` record, and only the file's name tells. */
function distanceFieldOf({ file, request }: DataFile, font: BitmapFontData): BitmapFont['distanceField'] {
  const names = [isOpaque(file.url) ? '' : fileNameOf(pathOf(file.url)), request.names.at(-1)].join(' ');
  const isMulti = /(?:^|[-_. ])msdf[-_.@]/i.test(names);
  return (
    request.distanceField ??
    font.distanceField ??
    (isMulti
      ? { type: 'msdf', range: USUAL_DISTANCE_RANGE }
      : /(?:^|[-_. ])sdf[-_.@]/i.test(names)
        ? { type: 'sdf', range: USUAL_DISTANCE_RANGE }
        : undefined)
  );
}

/** Some tools measure `yoffset` from the baseline, which would put most of each glyph above its line. */
function isMeasuredFromBaseline({ glyphs }: BitmapFontData): boolean {
  let votes = 0;
  for (const { yoffset, height } of glyphs.values()) if (height > 0) votes += yoffset + height / 2 < 0 ? 1 : -1;
  return votes > 0;
}

function* build(data: DataFile, font: BitmapFontData, pages: AssetImage[], scale: number): Steps<Asset> {
  const { url } = data.file;
  const drop = isMeasuredFromBaseline(font) ? font.base : 0;
  const glyphs = new Map<number, Glyph>();
  let count = 0;
  for (const [id, { x, y, width, height, xoffset, yoffset, xadvance, page }] of font.glyphs) {
    if (++count % ITEMS_A_STEP === 0) yield;
    const image = pages[page]!;
    checkInside(image, [x, y, width, height], url, 'Character', id < 0 ? '-1' : String.fromCodePoint(id));
    const [wide, high] = [image.texture.getPixelsWide(), image.texture.getPixelsHigh()];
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
  return { kind: 'font', url, images: pages, font: loaded };
}

export async function loadFont(data: DataFile, font: BitmapFontData, job: Job): Promise<Asset> {
  const { file, request, settings } = data;
  const scale = request.scale ?? (suffixOf(pathOf(file.url)) ?? suffixOf(font.pages[0]!))?.scale ?? 1;
  const isField = distanceFieldOf(data, font) !== undefined;
  const style = { scale, smooth: isField || settings.smooth, mipmaps: !isField && settings.mipmaps, isRaw: isField };
  const isOnly = font.pages.length === 1;
  const pages = await sideBySide(stage(job, 0, 0.95), font.pages, (written, share, index) =>
    findImage(data, { written, index, isOnly, statedSize: font.pageSize, style }, share),
  );
  return inSlices(build(data, font, pages, scale), `build ${shown(file.url)}`, job.signal);
}
