import type { Container } from 'pixi.js';
import { Twin } from '../../render/pixi/twin.js';
import type { NodeBody } from '../../scene/node.js';

/**
 * Keeps all children of a node but one from the screen and from touches, while they go on running and keep their own
 * visibility. The node gets a PixiJS container, in which only that child's object is renderable.
 */
export function hideChildren(body: NodeBody, shown: NodeBody): void {
  const kept = Twin.of(shown);
  const group = Twin.of(body).group();
  const hide = (object: Container): void => void (object.renderable = object === kept.outer);
  for (const object of group.children) hide(object);
  group.on('childAdded', hide);
  group.on('childRemoved', (object) => (object.renderable = true));
  body.clip = () => false;
}
