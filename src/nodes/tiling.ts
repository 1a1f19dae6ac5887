import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import type { CCPoint } from '../geometry/point.js';
import { type Mesh, QUAD, type Triangles } from '../render/mesh.js';
import { span } from '../render/packing/frames.js';
import { trianglesOfFrame } from './frame-mesh.js';
import { cutMesh, type HalfPlane } from './shapes/cut-mesh.js';

/** The tiles along one axis of a box. */
interface Axis {
  /** Where the first tile starts, at or before 0. */
  readonly start: number;
  readonly period: number;
  readonly count: number;
  readonly length: number;
}

function axisOf(length: number, period: number, offset: number): Axis {
  const rest = offset % period;
  const start = rest > 0 ? rest - period : rest;
  return { start, period, length, count: Math.ceil((length - start) / period) };
}

/** Two neighbours get the very same number for the edge that they share, so no pixel can fall between them. */
function placeOn(axis: Axis, tile: number, share: number): number {
  return axis.start + (tile + share) * axis.period;
}

/** Repeats one frame over a box. Each tile is a quad of its own, as the GPU cannot repeat a part of a sheet. */
export class Tiling {
  readonly frame: CCSpriteFrame;
  /** The size of a tile in points, with its scale. */
  readonly width: number;
  readonly height: number;
  /** One tile. Its positions are shares of its size, from the bottom left. */
  readonly #tile: Triangles;
  /** A picture that is one texel wide or high looks the same when one tile is stretched along that axis. */
  readonly #isEvenAcross: boolean;
  readonly #isEvenUp: boolean;

  constructor(frame: CCSpriteFrame, scale: CCPoint) {
    const { width, height } = frame.getOriginalSize();
    const tile = trianglesOfFrame(frame, false, false);
    const texel = frame.$polygon ? NaN : 1 / frame.getTexture().getContentScaleFactor();
    this.frame = frame;
    this.width = width * scale.x;
    this.height = height * scale.y;
    this.#tile = { ...tile, positions: tile.positions.map((value, i) => (i % 2 ? -value / height : value / width)) };
    this.#isEvenAcross = width <= texel;
    this.#isEvenUp = height <= texel;
  }

  /** How many pieces a box takes at the worst offset. A piece is a tile, or one triangle of a polygon tile. */
  piecesFor(width: number, height: number): number {
    if (this.#isEmpty(width, height)) return 0;
    const columns = this.#isEvenAcross ? 1 : Math.ceil(width / this.width) + 1;
    const rows = this.#isEvenUp ? 1 : Math.ceil(height / this.height) + 1;
    return columns * rows * (this.frame.$polygon ? this.#tile.indices.length / 3 : 1);
  }

  /** Adds the tiles of a box to a mesh. One tile has its bottom left at (x, y). */
  fill(mesh: Mesh, width: number, height: number, x: number, y: number): void {
    if (this.#isEmpty(width, height)) return;
    const across = this.#isEvenAcross ? axisOf(width, width, 0) : axisOf(width, this.width, x);
    const up = this.#isEvenUp ? axisOf(height, height, 0) : axisOf(height, this.height, y);
    this.#startPart(mesh);
    for (let row = 0; row < up.count; row++) {
      for (let column = 0; column < across.count; column++) {
        if (this.frame.$polygon) this.#addPolygon(mesh, across, up, column, row);
        else this.#addRect(mesh, across, up, column, row);
      }
    }
  }

  #isEmpty(width: number, height: number): boolean {
    const picture = this.frame.getOriginalSize();
    return width === 0 || height === 0 || picture.width === 0 || picture.height === 0;
  }

  /** Unlike `startFrame`, this confines a padded frame too, whose clear padding would show as seams. */
  #startPart(mesh: Mesh): void {
    const { source, width, height } = this.frame.getTexture().pixiTexture;
    const rect = this.frame.getRect();
    const [wide, high] = this.frame.isRotated() ? [rect.height, rect.width] : [rect.width, rect.height];
    const edges = [rect.x / width, rect.y / height, (rect.x + wide) / width, (rect.y + high) / height];
    const part = mesh.startPart(source).confine();
    part.across = span(edges, 0, 2, source.pixelWidth);
    part.down = span(edges, 1, 3, source.pixelHeight);
  }

  /** A scrolling node runs this for every tile in every frame, so it allocates nothing. */
  #addRect(mesh: Mesh, across: Axis, up: Axis, column: number, row: number): void {
    const { positions, uvs } = this.#tile;
    const left = placeOn(across, column, positions[0]!);
    const top = placeOn(up, row, positions[1]!);
    const right = placeOn(across, column, positions[4]!);
    const bottom = placeOn(up, row, positions[5]!);
    const cutLeft = Math.max(left, 0);
    const cutTop = Math.min(top, up.length);
    const cutRight = Math.min(right, across.length);
    const cutBottom = Math.max(bottom, 0);
    if (cutLeft >= cutRight || cutBottom >= cutTop) return;
    mesh.addRect(cutLeft, -cutTop, cutRight, -cutBottom);
    // The frame may lie turned in its sheet, so u and v each depend on both x and y.
    const { corners } = mesh;
    for (let end = mesh.count * QUAD, at = end - QUAD; at < end; at += 4) {
      const along = (corners[at]! - left) / (right - left);
      const down = (top + corners[at + 1]!) / (top - bottom);
      corners[at + 2] = uvs[0]! + along * (uvs[2]! - uvs[0]!) + down * (uvs[6]! - uvs[0]!);
      corners[at + 3] = uvs[1]! + along * (uvs[3]! - uvs[1]!) + down * (uvs[7]! - uvs[1]!);
    }
  }

  #addPolygon(mesh: Mesh, across: Axis, up: Axis, column: number, row: number): void {
    const positions = this.#tile.positions.map((share, i) =>
      i % 2 ? -placeOn(up, row, share) : placeOn(across, column, share),
    );
    const tile = { ...this.#tile, positions };
    if (column > 0 && row > 0 && column < across.count - 1 && row < up.count - 1) return mesh.addTriangles(tile);
    const box: HalfPlane[] = [(x) => x, (x) => across.length - x, (_, y) => -y, (_, y) => y + up.length];
    mesh.addTriangles(cutMesh(tile, [box]));
  }
}
