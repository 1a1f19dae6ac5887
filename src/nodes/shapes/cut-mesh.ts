import type { Triangles } from '../../render/mesh.js';

/** Positive on the side of a straight line that is kept. */
export type HalfPlane = (x: number, y: number) => number;

/** x, y, u and v. */
type Vertex = readonly number[];

function cut(polygon: Vertex[], side: HalfPlane): Vertex[] {
  return polygon.flatMap((vertex, i) => {
    const before = polygon.at(i - 1)!;
    const [from, to] = [side(before[0]!, before[1]!), side(vertex[0]!, vertex[1]!)];
    const kept = to >= 0 ? [vertex] : [];
    if (from * to >= 0) return kept;
    return [before.map((value, k) => value + ((vertex[k]! - value) * from) / (from - to)), ...kept];
  });
}

/** The parts of a mesh that lie in some convex regions, which must not overlap. */
export function cutMesh({ positions, uvs, indices }: Triangles, regions: HalfPlane[][]): Triangles {
  const result: Triangles = { positions: [], uvs: [], indices: [] };
  const vertexAt = (i: number): Vertex => [positions[2 * i]!, positions[2 * i + 1]!, uvs[2 * i]!, uvs[2 * i + 1]!];
  for (const region of regions) {
    for (let i = 0; i < indices.length; i += 3) {
      const polygon = region.reduce(cut, indices.slice(i, i + 3).map(vertexAt));
      if (polygon.length < 3) continue;
      const first = result.positions.length / 2;
      polygon.forEach(([x, y, u, v], k) => {
        result.positions.push(x!, y!);
        result.uvs.push(u!, v!);
        if (k >= 2) result.indices.push(first, first + k - 1, first + k);
      });
    }
  }
  return result;
}
