import { isPadded } from '../assets/images/padded.js';
import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { type Drawing, Mesh, type Triangles } from '../render/mesh.js';
import { startFrame } from './frame-mesh.js';

const MOST_STRIPS = 8;
/** How many sizes of one picture keep their meshes. The buttons of a screen, or the rows of a list, share a few. */
const REMEMBERED = 8;

interface Slicing extends CCSize {
  readonly centre: CCRect;
  readonly scale: number;
  readonly mesh: Mesh;
}

const recent = /* @__PURE__ */ new WeakMap<object, Slicing[]>();

/** One of up to three bands along an axis: where it is drawn, and where it lies in the trimmed picture. */
interface Band {
  readonly from: number;
  readonly to: number;
  readonly sourceFrom: number;
  readonly sourceTo: number;
}

/**
 * `cuts` are the four lines across the untrimmed picture, `places` where they are drawn. Trimmed-away parts are left
 * out. `half` is half a texel.
 */
function bands(cuts: number[], places: number[], start: number, length: number, half: number): Band[] {
  const found: Band[] = [];
  for (let i = 0; i < 3; i++) {
    const from = Math.max(cuts[i]!, start);
    const to = Math.min(cuts[i + 1]!, start + length);
    const cut = cuts[i + 1]! - cuts[i]!;
    const room = places[i + 1]! - places[i]!;
    if (room <= 0 || to < from || (to === from && cut > 0)) continue;
    const place = (value: number): number => places[i]! + ((value - cuts[i]!) * room) / cut;
    found.push({
      from: cut > 0 ? place(from) : places[i]!,
      to: cut > 0 ? place(to) : places[i + 1]!,
      // A band with no width must not lie on the frame's edge, where it would show the texel outside.
      sourceFrom: Math.min(from - start, length - half),
      sourceTo: Math.max(to - start, half),
    });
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

/** A stretched band runs from the middle of its first texel to that of its last, so that no cap smears into it. */
function unsmeared(band: Band, half: number): Band {
  const length = band.sourceTo - band.sourceFrom;
  // The inset grows with the stretch, so that a picture at its own size is drawn texel for texel.
  const inset = Math.max(0, Math.min(half, length / 2, (band.to - band.from - length) / 2));
  return { ...band, sourceFrom: band.sourceFrom + inset, sourceTo: band.sourceTo - inset };
}

/** The lines of the grid along one axis. Bands that meet share one. */
function stopsOf(all: Band[]): { place: number; source: number; endsBand: boolean }[] {
  return all.flatMap((band, i) => {
    const end = { place: band.to, source: band.sourceTo, endsBand: true };
    const isJoined = i > 0 && all[i - 1]!.to === band.from && all[i - 1]!.sourceTo === band.sourceFrom;
    return isJoined ? [end] : [{ place: band.from, source: band.sourceFrom, endsBand: false }, end];
  });
}

function slice(frame: CCSpriteFrame, centre: CCRect, size: CCSize, scale: number): Triangles {
  const { width, height } = frame.getOriginalSize();
  const [left, top] = [centre.x, centre.y];
  const [right, bottom] = [width - left - centre.width, height - top - centre.height];
  // Both axes shrink alike, so that round corners stay round.
  const fit = Math.min(scale, size.width / (left + right) || scale, size.height / (top + bottom) || scale);
  const texture = frame.getTexture().pixiTexture;
  const trim = frame.$trim();
  const xs = [0, left * fit, size.width - right * fit, size.width];
  const ys = [-size.height, top * fit - size.height, -bottom * fit, 0];
  const { source } = texture;
  const half = 0.5 / source.resolution;
  const inset = source.magFilter === 'nearest' || isPadded(source) ? 0 : half;
  const sharp = (all: Band[]): Band[] =>
    source.autoGenerateMipmaps
      ? all.flatMap((band) => unsqueezed(unsmeared(band, inset), fit, source.maxAnisotropy))
      : all;
  const columns = sharp(bands([0, left, width - right, width], xs, trim.x, trim.width, half));
  const rows = sharp(bands([0, top, height - bottom, height], ys, trim.y, trim.height, half));
  const stored = frame.getRect();
  const isTurned = frame.isRotated();
  const isUpsideDown = frame.$isUpsideDown();
  const across = stopsOf(columns);
  const down = stopsOf(rows);
  const mesh: Triangles = { positions: [], uvs: [], indices: [] };
  for (const row of down) {
    for (const column of across) {
      const along = isUpsideDown ? trim.width - column.source : column.source;
      const below = isUpsideDown ? trim.height - row.source : row.source;
      const x = stored.x + (isTurned ? trim.height - below : along);
      const y = stored.y + (isTurned ? along : below);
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
  /** The scale of the corners. If it is undefined, a frame that is higher than the node is scaled to that height. */
  readonly scale: number | undefined;

  constructor(frame: CCSpriteFrame, centre: CCRect, scale: number | undefined) {
    this.frame = frame;
    this.centre = centre;
    this.scale = scale;
  }

  scaleAt(height: number): number {
    return this.scale ?? Math.min(1, height / this.frame.getOriginalSize().height);
  }

  meshFor(width: number, height: number): Mesh {
    const { frame, centre } = this;
    if (width === 0 || height === 0) return new Mesh();
    const scale = this.scaleAt(height);
    let known = recent.get(frame.$key);
    if (!known) recent.set(frame.$key, (known = []));
    for (const slicing of known) {
      const isAsLarge = slicing.width === width && slicing.height === height && slicing.scale === scale;
      if (isAsLarge && isSameRect(slicing.centre, centre)) return slicing.mesh;
    }
    const mesh = new Mesh();
    const { source } = frame.getTexture().pixiTexture;
    // Each piece keeps to its own texels. With mipmaps they share one frame, or the seams would be sharper than the rest.
    if (source.autoGenerateMipmaps) startFrame(mesh, frame);
    else mesh.startPart(source);
    mesh.addTriangles(slice(frame, centre, { width, height }, scale));
    mesh.end();
    if (known.unshift({ mesh, centre, scale, width, height }) > REMEMBERED) known.pop();
    return mesh;
  }
}

function isSameRect(a: CCRect, b: CCRect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
