import { Texture } from 'pixi.js';
import { type Drawing, Mesh } from './mesh.js';

/** A white rectangle as large as the figure that shows it. */
export class Rectangle implements Drawing {
  readonly #mesh = new Mesh();

  meshFor(width: number, height: number): Mesh {
    const mesh = this.#mesh.begin(1);
    mesh.startPart(Texture.WHITE.source);
    mesh.addRect(0, -height, width, 0);
    return mesh.end();
  }
}
