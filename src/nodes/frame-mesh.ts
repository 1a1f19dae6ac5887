import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import { Mesh, type MeshPart, type Triangles } from '../render/mesh.js';

/** Each frame's meshes, by their flips. All sprites that show a frame share them. */
const meshes = /* @__PURE__ */ new WeakMap<object, Mesh[]>();

/** The mesh that shows a frame in its untrimmed box. */
export function meshOfFrame(frame: CCSpriteFrame, flipX: boolean, flipY: boolean): Mesh {
  let known = meshes.get(frame.$key);
  if (!known) meshes.set(frame.$key, (known = []));
  return (known[Number(flipX) + 2 * Number(flipY)] ??= makeMesh(frame, flipX, flipY));
}

function makeMesh(frame: CCSpriteFrame, flipX: boolean, flipY: boolean): Mesh {
  const mesh = new Mesh();
  startFrame(mesh, frame);
  mesh.addTriangles(trianglesOfFrame(frame, flipX, flipY));
  if (!frame.$polygon) mesh.picture = () => frame.$pixiTexture(flipX, flipY);
  return mesh.end();
}

/** Starts a part of a mesh that shows nothing outside a frame. */
export function startFrame(mesh: Mesh, frame: CCSpriteFrame, tint?: number): MeshPart {
  const { source, width, height } = frame.getTexture().pixiTexture;
  const rect = frame.getRect();
  const [across, down] = frame.isRotated() ? [rect.height, rect.width] : [rect.width, rect.height];
  const part = mesh.startPart(source, tint);
  return part.confine(rect.x / width, rect.y / height, (rect.x + across) / width, (rect.y + down) / height);
}

/** The triangles that show a frame in its untrimmed box. */
export function trianglesOfFrame(frame: CCSpriteFrame, flipX: boolean, flipY: boolean): Triangles {
  const { width, height } = frame.getOriginalSize();
  const texture = frame.getTexture().pixiTexture;
  const { vertices, textureVertices, triangles } = frame.$polygon ?? outlineOf(frame);
  const x = (value: number): number => (flipX ? width - value : value);
  const y = (value: number): number => (flipY ? -value : value - height);
  return {
    positions: vertices.map((value, i) => (i % 2 === 0 ? x(value) : y(value))),
    uvs: textureVertices.map((value, i) => value / (i % 2 === 0 ? texture.width : texture.height)),
    indices: [...triangles],
  };
}

function outlineOf(frame: CCSpriteFrame): NonNullable<CCSpriteFrame['$polygon']> {
  const { x: left, y: top, width, height } = frame.$trim();
  const { x, y } = frame.getRect();
  return {
    vertices: [left, top, left + width, top, left + width, top + height, left, top + height],
    textureVertices: frame.isRotated()
      ? [x + height, y, x + height, y + width, x, y + width, x, y]
      : [x, y, x + width, y, x + width, y + height, x, y + height],
    triangles: [0, 1, 2, 0, 2, 3],
  };
}
