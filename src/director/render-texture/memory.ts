// A renderer keeps every texture that it has used, so the GPU's memory has to be given back by hand.
import type { CCTexture2D } from '../../assets/texture.js';
import type { Offscreen } from '../../render/pixi/offscreen.js';
import type { Engine } from '../engine.js';

const alive = /* @__PURE__ */ new Set<Offscreen>();
let collector: FinalizationRegistry<Offscreen> | undefined;

function forget(offscreen: Offscreen): void {
  alive.delete(offscreen);
  offscreen.release();
}

function releaseAll(): void {
  for (const offscreen of alive) offscreen.release();
}

/** Releases a picture once its texture is garbage, which it is not while a sprite shows it. */
export function releaseWithTexture(texture: CCTexture2D, offscreen: Offscreen): void {
  alive.add(offscreen);
  (collector ??= new FinalizationRegistry(forget)).register(texture, offscreen);
}

/** Releases all pictures as a director ends, since a hosting application's renderer outlives it. */
export function releaseWithDirector({ onDestroy }: Engine): void {
  onDestroy.add(releaseAll);
}
