import { CocopixError } from '../../diagnostics/errors.js';
import { nameOf } from '../checks.js';

/** The render textures that have begun and not yet ended, the latest last. */
export const begun: { drawNode(node: object): void }[] = [];

/** Draws a node into the render texture that has begun last. */
export function visit(node: object): void {
  const texture = begun.at(-1);
  if (!texture) throw new CocopixError('not-begun', `${nameOf(node)}: call visit() between begin() and end().`);
  texture.drawNode(node);
}
