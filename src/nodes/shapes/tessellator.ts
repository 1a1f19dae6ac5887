import { earcut, type Texture } from 'pixi.js';
import { type ccColor4B, packColor } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import type { Mesh, Triangles } from '../../render/mesh.js';
import { stripTexture } from '../strip-texture.js';

/** A point of an outline, and where it goes when the outline grows by one point. */
interface Corner extends CCPoint {
  readonly dx: number;
  readonly dy: number;
}

interface Run extends Triangles {
  readonly tint: number;
  readonly alpha: number;
}

/** The centres of the ramp's two pixels. */
const SOLID = 0.25;
const CLEAR = 0.75;
/** The longest that a corner's point gets, in widths of the border. */
const MITRE_LIMIT = 4;
/** How far a curve's straight pieces may stray, in pixels. */
const FLATNESS = 0.08;

let ramp: Texture | undefined;

function withoutRepeats(points: readonly CCPoint[]): CCPoint[] {
  return points.filter(({ x, y }, i) => Math.hypot(x - points.at(i - 1)!.x, y - points.at(i - 1)!.y) > 1e-9);
}

/** With `bevels`, a sharp corner becomes two. Otherwise its point is only kept short. */
function cornersOf(points: readonly CCPoint[], bevels: boolean): Corner[] {
  const area = points.reduce((sum, { x, y }, i) => sum + points.at(i - 1)!.x * y - points.at(i - 1)!.y * x, 0);
  const normals = points.map(({ x, y }, i) => {
    const before = points.at(i - 1)!;
    const length = Math.hypot(x - before.x, y - before.y) * (area < 0 ? -1 : 1);
    return { dx: (y - before.y) / length, dy: (before.x - x) / length };
  });
  return points.flatMap((point, i) => {
    const [a, b] = [normals[i]!, normals[(i + 1) % points.length]!];
    const [bend, least] = [1 + a.dx * b.dx + a.dy * b.dy, 2 / MITRE_LIMIT ** 2];
    if (bevels && bend < least) return [a, b].map((normal) => ({ ...point, ...normal }));
    return { ...point, dx: (a.dx + b.dx) / Math.max(bend, least), dy: (a.dy + b.dy) / Math.max(bend, least) };
  });
}

/** Turns shapes into triangles. Every edge gets a fringe one pixel wide that fades out, in place of multisampling. */
export class Tessellator {
  readonly #runs: Run[] = [];
  /** Half a pixel, in points. */
  readonly #half: number;

  constructor(pixelsPerPoint: number) {
    this.#half = 0.5 / pixelsPerPoint;
  }

  /** The outline of all that lies within `radius` of the line between two points. */
  capsule(from: CCPoint, to: CCPoint, radius: number): CCPoint[] {
    const turn = 2 * Math.acos(Math.max(0, 1 - (FLATNESS * 2 * this.#half) / radius));
    const steps = Math.min(Math.max(Math.ceil(Math.PI / turn), 4), 256);
    const heading = Math.atan2(to.y - from.y, to.x - from.x);
    return [to, from].flatMap(({ x, y }, end) =>
      Array.from({ length: steps + 1 }, (_, i) => {
        const angle = heading + Math.PI * (end + i / steps - 0.5);
        return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
      }),
    );
  }

  /** A line with round ends, or a dot. One thinner than a pixel is drawn a pixel wide, and fainter. */
  line(from: CCPoint, to: CCPoint, radius: number, color: ccColor4B): void {
    const drawn = Math.max(radius, this.#half);
    const strength = (radius / drawn) ** (from.x === to.x && from.y === to.y ? 2 : 1);
    this.fill(this.capsule(from, to, drawn), { ...color, a: color.a * strength });
  }

  /** The edge fades out over `half` to each side of the outline, which a shadow makes wide. */
  fill(outline: readonly CCPoint[], color: ccColor4B, half = this.#half): void {
    const points = withoutRepeats(outline);
    if (points.length < 3) return;
    const inside = earcut(points.flatMap(({ x, y }) => [x, y]));
    if (inside.length === 0) return;
    const run = this.#run(color, 1);
    const first = this.#rings(run, cornersOf(points, false), [-half, half], [SOLID, CLEAR]);
    for (const index of inside) run.indices.push(first + index * 2);
  }

  /** A border that reaches `reach` to each side of an outline. */
  stroke(outline: readonly CCPoint[], reach: number, color: ccColor4B): void {
    const points = withoutRepeats(outline);
    if (points.length < 2) return;
    const drawn = Math.max(reach, this.#half);
    const [near, far] = [drawn - this.#half, drawn + this.#half];
    const run = this.#run(color, reach / drawn);
    this.#rings(run, cornersOf(points, true), [-far, -near, near, far], [CLEAR, SOLID, SOLID, CLEAR]);
  }

  show(mesh: Mesh): void {
    ramp ??= stripTexture(Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 0));
    mesh.begin();
    for (const run of this.#runs) {
      const part = mesh.startPart(ramp.source, run.tint).confine();
      part.alpha = run.alpha;
      part.isSoft = true;
      mesh.addTriangles(run);
    }
    mesh.end();
  }

  #run({ r, g, b, a }: ccColor4B, strength: number): Run {
    const [tint, alpha] = [packColor(r, g, b), (a / 255) * strength];
    const last = this.#runs.at(-1);
    if (last?.tint === tint && last.alpha === alpha) return last;
    const run = { tint, alpha, positions: [], uvs: [], indices: [] };
    this.#runs.push(run);
    return run;
  }

  /** Adds copies of an outline, grown by each of `offsets`, and joins them. Returns the index of the first vertex. */
  #rings({ positions, uvs, indices }: Run, corners: Corner[], offsets: number[], shades: number[]): number {
    const first = positions.length / 2;
    const rings = offsets.length;
    corners.forEach(({ x, y, dx, dy }, i) => {
      for (let ring = 0; ring < rings; ring++) {
        positions.push(x + dx * offsets[ring]!, -(y + dy * offsets[ring]!));
        uvs.push(shades[ring]!, 0.5);
        const [here, next] = [first + i * rings + ring, first + ((i + 1) % corners.length) * rings + ring];
        if (ring > 0) indices.push(here - 1, here, next, here - 1, next, next - 1);
      }
    });
    return first;
  }
}
