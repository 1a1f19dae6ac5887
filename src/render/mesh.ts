import type { BLEND_MODES, Texture, TextureSource } from 'pixi.js';
import type { Cutout } from '../assets/images/cutout.js';
import { isPadded } from '../assets/images/padded.js';
import { WHITE } from '../geometry/color.js';
import { sizeOf, span } from './packing/frames.js';

/** The numbers of one quad: x, y, u and v for each of its four corners. */
export const QUAD = 16;

/** Fractions, so that the engine stores a copy as plain doubles from the start. */
const BLANK = /* @__PURE__ */ Array.from({ length: 32 * QUAD }, () => 0.5);

/** The u and v of two corners of a frame. It is used again, as views ask for their frames whenever they move. */
const edges = [0.5, 0.5, 0.5, 0.5];

/** What a figure shows. It is asked for its mesh before a draw, and again after each resize. */
export interface Drawing {
  meshFor(width: number, height: number): Mesh;
}

/** The source of quads that all change in every frame, for which a copy in `corners` would double the work. */
export interface QuadWriter {
  /** Writes the vertices, from quad `start` on. With `isRenewed`, nothing that it wrote before is still there. */
  write(target: QuadTarget, start: number, tint: number, blendMode: BLEND_MODES, isRenewed: boolean): void;
  /** The same quads as an ordinary mesh, for bounds and hit tests. */
  toMesh(): Mesh;
}

/** Where a `QuadWriter` writes. */
export interface QuadTarget {
  readonly buffer: {
    readonly floats: Float32Array;
    readonly words: Uint32Array;
    touch(from: number, to: number): void;
    claim(from: number, to: number, source: TextureSource, blendMode: BLEND_MODES, cutout: Cutout | undefined): number;
    setFrames(start: number, part: MeshPart, end: number, corners: readonly number[]): void;
  };
  /** From `level` on it has the matrix from the mesh's space to the buffer's, as a, b, c, d, tx and ty. */
  readonly stack: ArrayLike<number>;
  readonly level: number;
  /** From 0 to 1. */
  readonly alpha: number;
  readonly alphaTest: { readonly cutout: Cutout; readonly threshold: number } | undefined;
}

/** A stretch of a mesh's quads that share a texture and a colour. */
export class MeshPart {
  source: TextureSource;
  /** The index of its first quad. It ends where the next part starts. */
  first = 0;
  /** As 0xRRGGBB. */
  tint = WHITE;
  /** Whether it keeps its own colours, as an emoji does. It then takes its figure's opacity, but not its tint. */
  untinted = false;
  /** From 0 to 1. */
  alpha = 1;
  /** Whether its corners snap to whole pixels. */
  isSnapped = false;
  /** Whether it fades out at its outline, so that it does not matter which pixels on the outline are drawn. */
  isSoft = false;
  /** For a distance field, its range in points, which is negative if it has several channels. Otherwise 0. */
  field = 0;
  cutout: Cutout | undefined;
  /** The words of its frame. While `across` is 0, each quad is a rectangle that shows only the texels that it covers. */
  across = 0;
  down = 0;
  size = 0;

  constructor(source: TextureSource) {
    this.source = source;
  }

  /** Lets its quads, of any shape, show only this part of the texture, by default all of it. */
  confine(u0 = 0, v0 = 0, u1 = 1, v1 = 1): this {
    const { source } = this;
    const isWhole = isPadded(source);
    edges[0] = isWhole ? 0 : u0;
    edges[1] = isWhole ? 0 : v0;
    edges[2] = isWhole ? 1 : u1;
    edges[3] = isWhole ? 1 : v1;
    this.across = span(edges, 0, 2, source.pixelWidth);
    this.down = span(edges, 1, 3, source.pixelHeight);
    this.size = sizeOf(source, true);
    return this;
  }
}

const isField = (part: MeshPart): boolean => part.field !== 0;

/**
 * Textured quads. As in PixiJS y is down, so a node's point (x, y) is the mesh's (x, -y). Many figures may share one.
 * To fill it, call `begin`, then `startPart` and the methods that add quads in drawing order, then `end`.
 */
export class Mesh implements Drawing {
  /** It may be longer than `count` quads. */
  corners = BLANK.slice(0, 1);
  count = 0;
  readonly parts: MeshPart[] = [];
  /** Set if a PixiJS sprite with this texture would show the same. */
  picture: (() => Texture) | undefined;
  /** Whether a part is a distance field, whose vertices say at what scale it is drawn. */
  hasField = false;
  /** Set if it has only a `count`, and its quads go straight into the vertex buffer. */
  writer: QuadWriter | undefined;
  #partCount = 0;

  meshFor(): Mesh {
    return this;
  }

  /** `expected` makes room for so many quads at once, which leaves less garbage than growing to it. */
  begin(expected = 0): this {
    if (this.corners.length === 1 && expected > 0) this.corners = BLANK.slice(0, expected * QUAD);
    this.count = this.#partCount = 0;
    return this;
  }

  startPart(source: TextureSource, tint = WHITE): MeshPart {
    const part = (this.parts[this.#partCount++] ??= new MeshPart(source));
    part.source = source;
    part.first = this.count;
    part.tint = tint;
    part.alpha = 1;
    part.isSnapped = part.isSoft = part.untinted = false;
    part.field = 0;
    part.cutout = undefined;
    part.across = 0;
    // A small glyph is all edge, and would be jagged without its mipmaps.
    part.size = sizeOf(source, false);
    return isPadded(source) ? part.confine() : part;
  }

  /** The index after the last quad of a part. */
  endOfPart(index: number): number {
    return index + 1 < this.parts.length ? this.parts[index + 1]!.first : this.count;
  }

  /** Adds an upright rectangle that shows the given part of the texture, by default all of it. */
  addRect(left: number, top: number, right: number, bottom: number, u0 = 0, v0 = 0, u1 = 1, v1 = 1): void {
    const { corners } = this;
    const at = this.count++ * QUAD;
    corners[at] = left;
    corners[at + 1] = top;
    corners[at + 2] = u0;
    corners[at + 3] = v0;
    corners[at + 4] = right;
    corners[at + 5] = top;
    corners[at + 6] = u1;
    corners[at + 7] = v0;
    corners[at + 8] = right;
    corners[at + 9] = bottom;
    corners[at + 10] = u1;
    corners[at + 11] = v1;
    corners[at + 12] = left;
    corners[at + 13] = bottom;
    corners[at + 14] = u0;
    corners[at + 15] = v1;
  }

  /** Adds triangles. Two in a row that fan out from one corner make one quad, and any other repeats its last corner. */
  addTriangles({ positions, uvs, indices }: Triangles): void {
    const { corners } = this;
    let at = this.count * QUAD;
    for (let i = 0; i < indices.length; i += 3, this.count++) {
      const isPair = indices[i + 3] === indices[i] && indices[i + 4] === indices[i + 2];
      for (let corner = 0; corner < 4; corner++) {
        const from = 2 * indices[i + (corner < 3 ? corner : isPair ? 5 : 2)]!;
        corners[at++] = positions[from]!;
        corners[at++] = positions[from + 1]!;
        corners[at++] = uvs[from]!;
        corners[at++] = uvs[from + 1]!;
      }
      if (isPair) i += 3;
    }
  }

  end(): this {
    if (this.parts.length > this.#partCount) this.parts.length = this.#partCount;
    this.hasField = this.parts.some(isField);
    return this;
  }
}

/** Pairs of x and y, pairs of u and v, and three indices into them for each triangle. */
export interface Triangles {
  readonly positions: number[];
  readonly uvs: number[];
  readonly indices: number[];
}

/** A new mesh of triangles with one texture. */
export function meshOfTriangles(source: TextureSource, triangles: Triangles): Mesh {
  const mesh = new Mesh();
  mesh.startPart(source).confine();
  mesh.addTriangles(triangles);
  return mesh.end();
}
