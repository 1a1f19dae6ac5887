import { Texture } from 'pixi.js';
import type { MeshView } from './mesh-view.js';

/** Makes a view one white rectangle, from a node's origin to (width, height). */
export function fillRect(view: MeshView, width: number, height: number): void {
  view.begin();
  view.part(Texture.WHITE).addQuad(0, -height, width, 0, 0, 0, 1, 1);
  view.end();
}
