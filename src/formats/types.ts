import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import type { FormatErrorCode } from './errors.js';
import type { Dictionary } from './syntax/value.js';

/** Options of the readers. */
export interface ParseOptions {
  /** The code page of text that is not Unicode and declares none, such as `'gbk'`. `'windows-1252'` by default. */
  encoding?: string;
}

/** One frame of a sheet, in pixels of the stored image. */
export interface SheetFrameData {
  /** The top left corner in the image, with the upright, trimmed size. */
  rect: CCRect;
  /** The pixels lie turned a quarter clockwise. */
  rotated: boolean;
  /** The pixels lie turned by a further half turn. With `rotated`, that makes a quarter anticlockwise, as libGDX packs. */
  upsideDown?: boolean;
  /** The centre of the trimmed part minus the centre of the original, y up. */
  offset: CCPoint;
  /** The size before trimming. */
  originalSize: CCSize;
  /** Which of the sheet's `images` holds the pixels. */
  image: number;
  /** Fractions of the original size, y up. */
  anchorPoint?: CCPoint;
  /** The stretching centre of a nine-slice, from the original's top left. */
  capInsets?: CCRect;
  /** How far a nine-slice's content should keep from each side, as the `pad` of an atlas gives it. */
  padding?: { top: number; right: number; bottom: number; left: number };
  /** x, y pairs from the original's top left, the same corners in the image, and three indices a triangle. */
  polygon?: { vertices: number[]; textureVertices: number[]; triangles: number[] };
}

/** An animation that a sheet defines. */
export interface SheetAnimationData {
  /** Frame names, in playing order. They may belong to a related sheet. */
  frames: string[];
  /** Seconds for each of `frames`, where the file gives them. */
  durations?: number[];
  loops: number;
}

/** What a sprite sheet's data file says. */
export interface SpriteSheetData {
  /** By name, in file order. */
  frames: Map<string, SheetFrameData>;
  /** Further names, each with the name of its frame. */
  aliases: Map<string, string>;
  /** The image files as written. A sheet that names none has its own name with `.png`. */
  images: string[];
  /** The size that the file states for its first image. */
  imageSize?: CCSize;
  animations: Map<string, SheetAnimationData>;
  /** The other data files of a multipack. */
  related: string[];
  /** `meta.scale` of a JSON sheet, or the `scale` of an atlas. It is not applied to any length. */
  scale?: number;
  /** The image's colours are already multiplied by its alpha. */
  premultipliedAlpha: boolean;
  /** What was doubtful but did not stop the reading. */
  warnings: string[];
}

/** One character of a font, in pixels of its page. */
export interface GlyphData {
  x: number;
  y: number;
  width: number;
  height: number;
  /** From the pen at the line's top to the rectangle's top left, y down. */
  xoffset: number;
  yoffset: number;
  xadvance: number;
  /** An index into `pages`. */
  page: number;
  /** The channels that hold it: 1 blue, 2 green, 4 red, 8 alpha, 15 all. */
  chnl: number;
}

/** What a bitmap font's data file says. */
export interface BitmapFontData {
  face: string;
  size: number;
  lineHeight: number;
  /** From the line's top to the baseline. */
  base: number;
  /** The image files as written. A font that names none has its own name with `.png`. */
  pages: string[];
  /** The size that the file states for its pages. */
  pageSize?: CCSize;
  /** By code point. The picture for missing characters, where there is one, is at -1. */
  glyphs: Map<number, GlyphData>;
  /** Amounts by the first code point, then the second. */
  kernings: Map<number, Map<number, number>>;
  /** Each channel of a page holds glyphs of its own. */
  packed: boolean;
  distanceField?: { type: 'sdf' | 'msdf'; range: number };
  /** What was doubtful but did not stop the reading. */
  warnings: string[];
}

/** Counts the work that a file costs, and throws its faults. */
export interface Meter {
  fail(code: FormatErrorCode, problem: string): never;
  limit(count: number, most: number, what: string): void;
  spend(values?: number): boolean;
}

/** What a data file turned out to be. The keys of a particle file or a manifest are read later, by code that only such files fetch. */
export type Parsed =
  | { kind: 'sheet'; sheet: SpriteSheetData }
  | { kind: 'font'; font: BitmapFontData }
  | { kind: 'particles'; root: Dictionary }
  | { kind: 'manifest'; root: Dictionary; meter: Meter };

/** Work that yields every fraction of a millisecond, so that its caller can spread it over frames. */
export type Steps<T> = Generator<void, T, unknown>;
