import { textureOfPixels } from '../../assets/images/pixel-texture.js';
import { CCSpriteFrame } from '../../assets/sprite-frame.js';
import { Mesh } from '../../render/mesh.js';
import { startFrame, trianglesOfFrame } from '../frame-mesh.js';

const DOT_SIDE = 64;
let dot: CCSpriteFrame | undefined;

/** A white dot that fades towards its edge. */
export function softDot(): CCSpriteFrame {
  if (dot) return dot;
  const data = new Uint8Array(4 * DOT_SIDE * DOT_SIDE);
  const fromMiddle = (pixel: number): number => (2 * pixel + 1) / DOT_SIDE - 1;
  for (let i = 0; i < DOT_SIDE * DOT_SIDE; i++) {
    const inside = Math.max(0, 1 - fromMiddle(i % DOT_SIDE) ** 2 - fromMiddle(Math.floor(i / DOT_SIDE)) ** 2);
    data.fill(Math.round(255 * inside * inside), 4 * i, 4 * i + 4);
  }
  return (dot = CCSpriteFrame.$whole(textureOfPixels({ width: DOT_SIDE, height: DOT_SIDE, data }, 'particle dot')));
}

/** The mesh that shows a frame's untrimmed box in a square of side 1 round the origin. */
export function shapeOf(frame: CCSpriteFrame, keepsRatio: boolean): Mesh {
  const { width, height } = frame.getOriginalSize();
  const mesh = new Mesh();
  startFrame(mesh, frame);
  if (width > 0 && height > 0) {
    const longer = Math.max(width, height);
    const [across, down] = keepsRatio ? [longer, longer] : [width, height];
    const triangles = trianglesOfFrame(frame, false, false);
    const positions = triangles.positions.map((value, i) =>
      i % 2 === 0 ? (value - width / 2) / across : (value + height / 2) / down,
    );
    mesh.addTriangles({ ...triangles, positions });
  }
  return mesh.end();
}
