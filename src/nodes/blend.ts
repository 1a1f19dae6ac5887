import { badArgument } from '../scene/checks.js';
import { bodyOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';

/** How what a node draws mixes with what is behind it. */
export type BlendMode = 'normal' | 'add' | 'multiply' | 'screen';

const MODES = ['normal', 'add', 'multiply', 'screen'];

export function getBlendMode(node: CCNode): BlendMode {
  const mode = bodyOf(node).blendMode;
  return mode === 'inherit' ? 'normal' : (mode as BlendMode);
}

export function setBlendMode(node: CCNode, mode: BlendMode): void {
  if (!MODES.includes(mode)) throw badArgument(node, 'the blend mode', `one of ${MODES.join(', ')}`, mode);
  bodyOf(node).setBlendMode(mode);
}
