import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { type Drawing, Mesh, meshOfTriangles, type Triangles } from '../render/mesh.js';

const MOST_STRIPS = 8;
/** How many sizes of one picture keep their meshes. The buttons of a screen, or the rows of a list, share a few. */
const REMEMBERED = 8;

interface Slicing extends CCSize {
  readonly centre: CCRect;
  readonly mesh: Mesh;
}

const recent = /* @__PURE__ */ new WeakMap<CCSpriteFrame, Slicing[]>();

/** One of up to three bands along an axis: where it is drawn, and where it lies in the trimmed picture. */
interface Band {
  readonly from: number;
  readonly to: number;
  readonly sourceFrom: number;
  readonly sourceTo: number;
}

/**
 * `cuts` are the four lines across the untrimmed picture, `places` where they are drawn. Trimmed-away parts are left
 * out, and the outer edges keep `margin` from the frame's own, so that filtering never reaches a neighbour.
 */
function bands(cuts: number[], places: number[], start: number, length: number, margin: number): Band[] {
  const found: Band[] = [];
  const inset = Math.min(margin, length / 2);
  const keepInside = (value: number): number => Math.min(Math.max(value - start, inset), length - inset);
  for (let i = 0; i < 3; i++) {
    const from = Math.max(cuts[i]!, start);
    const to = Math.min(cuts[i + 1]!, start + length);
    const cut = cuts[i + 1]! - cuts[i]!;
    const room = places[i + 1]! - places[i]!;
    if (room <= 0 || to < from || (to === from && cut > 0)) continue;
    const place = (value: number): number => places[i]! + ((value - cuts[i]!) * room) / cut;
    // The margin is a band of its own that repeats the edge, so that the rest is drawn texel for texel.
    let previous = from;
    for (let j = 0; j < 3; j++) {
      const stop = j === 2 ? to : start + (j === 0 ? inset : length - inset);
      if (j < 2 && (stop <= previous || stop >= to)) continue;
      found.push({
        from: cut > 0 ? place(previous) : places[i]!,
        to: cut > 0 ? place(stop) : places[i + 1]!,
        sourceFrom: keepInside(previous),
        sourceTo: keepInside(stop),
      });
      previous = stop;
    }
  }
  return found;
}

/**
 * A band that is squeezed past what filtering copes with would be drawn from a coarse mipmap, as a blurred stripe across
 * the border. This cuts it into strips about a point wide, each at the corners' `scale` and taken from evenly along it.
 */
function unsqueezed(band: Band, scale: number, anisotropy: number): Band[] {
  const [room, length] = [band.to - band.from, band.sourceTo - band.sourceFrom];
  if (room * anisotropy >= length * scale) return [band];
  const count = Math.min(Math.max(Math.round(room), 2), MOST_STRIPS);
  const piece = room / count / scale;
  const edge = (i: number): number => (i === count ? band.to : band.from + (room * i) / count);
  return Array.from({ length: count }, (_, i) => {
    const sourceFrom = band.sourceFrom + ((length - piece) * i) / (count - 1);
    return { from: edge(i), to: edge(i + 1), sourceFrom, sourceTo: sourceFrom + piece };
  });
}

/** The lines of the grid along one axis. Bands that meet share one. */
function stopsOf(all: Band[]): { place: number; source: number; endsBand: boolean }[] {
  return all.flatMap((band, i) => {
    const end = { place: band.to, source: band.sourceTo, endsBand: true };
    const isJoined = i > 0 && all[i - 1]!.to === band.from && all[i - 1]!.sourceTo === band.sourceFrom;
    return isJoined ? [end] : [{ place: band.from, source: band.sourceFrom, endsBand: false }, end];
  });
}

function slice(frame: CCSpriteFrame, centre: CCRect, size: CCSize): Triangles {
  const { width, height } = frame.getOriginalSize();
  const [left, top] = [centre.x, centre.y];
  const [right, bottom] = [width - left - centre.width, height - top - centre.height];
  // Both axes shrink alike, so that round corners stay round.
  const fit = Math.min(1, size.width / (left + right) || 1, size.height / (top + bottom) || 1);
  const texture = frame.getTexture().pixiTexture;
  const trim = frame.$trim();
  const hasNeighbours = trim.width * trim.height < texture.width * texture.height;
  const margin = hasNeighbours ? 0.5 / frame.getTexture().getContentScaleFactor() : 0;
  const xs = [0, left * fit, size.width - right * fit, size.width];
  const ys = [-size.height, top * fit - size.height, -bottom * fit, 0];
  const sharp = (all: Band[]): Band[] =>
    texture.source.autoGenerateMipmaps
      ? all.flatMap((band) => unsqueezed(band, fit, texture.source.maxAnisotropy))
      : all;
  const columns = sharp(bands([0, left, width - right, width], xs, trim.x, trim.width, margin));
  const rows = sharp(bands([0, top, height - bottom, height], ys, trim.y, trim.height, margin));
  const stored = frame.getRect();
  const isTurned = frame.isRotated();
  const across = stopsOf(columns);
  const down = stopsOf(rows);
  const mesh: Triangles = { positions: [], uvs: [], indices: [] };
  for (const row of down) {
    for (const column of across) {
      const x = stored.x + (isTurned ? trim.height - row.source : column.source);
      const y = stored.y + (isTurned ? column.source : row.source);
      const corner = mesh.positions.push(column.place, row.place) / 2 - 1;
      mesh.uvs.push(x / texture.width, y / texture.height);
      const above = corner - across.length;
      if (row.endsBand && column.endsBand) mesh.indices.push(above - 1, above, corner, above - 1, corner, corner - 1);
    }
  }
  return mesh;
}

/** A frame that is stretched to the size of its node. */
export class NineSlice implements Drawing {
  readonly frame: CCSpriteFrame;
  /** The part that stretches, from the top left. */
  readonly centre: CCRect;

  constructor(frame: CCSpriteFrame, centre: CCRect) {
    this.frame = frame;
    this.centre = centre;
  }

  meshFor(width: number, height: number): Mesh {
    const { frame, centre } = this;
    if (width === 0 || height === 0) return new Mesh();
    let known = recent.get(frame);
    if (!known) recent.set(frame, (known = []));
    for (const slicing of known) {
      if (slicing.width === width && slicing.height === height && isSameRect(slicing.centre, centre))
        return slicing.mesh;
    }
    const mesh = meshOfTriangles(frame.getTexture().pixiTexture.source, slice(frame, centre, { width, height }));
    if (known.unshift({ mesh, centre, width, height }) > REMEMBERED) known.pop();
    return mesh;
  }
}

function isSameRect(a: CCRect, b: CCRect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
