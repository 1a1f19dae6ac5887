import { hashOf } from '../hash.js';
import type { Memo } from '../memo.js';
import { outputFile, type Quality, sheetName, type Source } from '../source.js';
import { encode } from './codec.js';
import type { Cutout } from './cutout.js';
import { type Layout, layOut, PADDING } from './layout.js';
import type { Shape } from './picture.js';
import { blank, copy } from './pixels.js';
import { frameRecord, sheetText, suffixFor } from './sheet-data.js';

/** A picture that is ready to go on a sheet. */
export interface Tile extends Shape {
  /** The same for tiles with the same pixels and shape. */
  readonly key: string;
  /** Copies of one picture share its place. */
  readonly names: readonly string[];
  readonly isSmooth: boolean;
  readonly hasPalette: boolean;
  /** From the lowest quality up. */
  readonly cutouts: readonly Cutout[];
}

async function draw(stem: string, { width, height, places }: Layout<Tile>, quality: number): Promise<Quality> {
  const sheet = blank(width, height);
  const frames = [...places].flatMap(([tile, place]) => {
    const cutout = tile.cutouts[quality]!;
    const { pixels } = cutout;
    const padded = { x: -PADDING, y: -PADDING, width: pixels.width + 2 * PADDING, height: pixels.height + 2 * PADDING };
    copy(pixels, padded, sheet, place.x - PADDING, place.y - PADDING);
    return tile.names.map((name) => frameRecord(name, tile, cutout, place));
  });
  const { cutouts, hasPalette } = [...places.keys()][0]!;
  const { scale } = cutouts[quality]!;
  const path = stem + suffixFor(scale);
  const image = outputFile(`${path}.png`, await encode(sheet, 'png', hasPalette));
  const file = outputFile(`${path}.json`, new TextEncoder().encode(sheetText(frames, image.name)));
  return { file, images: { [image.name]: image }, scale };
}

/** Packs tiles into sheets. A sheet has one scale, so tiles that come in different qualities go on different sheets. */
export async function packSheets(bundle: string, tiles: readonly Tile[], memo: Memo): Promise<Source[]> {
  const groups = new Map<string, Tile[]>();
  for (const tile of tiles) {
    const key = [tile.isSmooth, tile.hasPalette, ...tile.cutouts.map(({ scale }) => scale)].join();
    if (!groups.get(key)?.push(tile)) groups.set(key, [tile]);
  }
  const sources: Source[] = [];
  for (const group of groups.values()) {
    const { cutouts, isSmooth } = group[0]!;
    for (const layouts of await layOut(group, cutouts.length, (tile, quality) => tile.cutouts[quality]!.pixels)) {
      const stem = `${bundle}-sheet-${sources.length + 1}`;
      const content = [...layouts[0]!.places.keys()].map(({ key, names }) => [key, names]);
      const qualities = await memo.get(hashOf([stem, content]), () =>
        Promise.all(layouts.map((layout, quality) => draw(stem, layout, quality))),
      );
      sources.push({ name: sheetName(stem), qualities, extras: isSmooth ? undefined : { smooth: false } });
    }
  }
  return sources;
}
