import type { ParticlePositionType } from '../../formats/particles/settings.js';
import { type CCAffineTransform, concatTransforms } from '../../geometry/affine.js';
import type { NodeBody } from '../../scene/node.js';
import { CCScene } from '../../scene/scene.js';

export const OWN_SPACE: Readonly<CCAffineTransform> = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };

/**
 * The matrix from a system's space to the one that its particles stay in. For free particles that is the scene's and
 * not the world's, so that they leave with their scene in a transition.
 */
export function spaceOf(body: NodeBody, type: ParticlePositionType): CCAffineTransform {
  if (type === 'grouped') return OWN_SPACE;
  let matrix = body.transform.matrix();
  if (type === 'relative') return matrix;
  for (let above = body.parent; above?.node && !(above.node instanceof CCScene); above = above.parent) {
    matrix = concatTransforms(matrix, above.transform.matrix());
  }
  return matrix;
}
