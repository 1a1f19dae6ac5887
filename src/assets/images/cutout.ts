import type { HighShaderBit } from 'pixi.js';

/** An addition to the shader that cuts a shape out of a texture. Only a game that needs one downloads it. */
export interface Cutout {
  readonly name: string;
  readonly glBits: HighShaderBit[];
  readonly gpuBits: HighShaderBit[];
  /** The 16 bits that tell the shader a distance field's range. */
  encode(range: number): number;
}

/** The one for distance fields. It is there once a font with such a page has loaded. */
export let cutout: Cutout | undefined;

export function setFieldCutout(loaded: Cutout): void {
  cutout = loaded;
}
