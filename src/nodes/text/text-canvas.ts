import { CanvasSource, Texture } from 'pixi.js';
import { getMaxTextureSize } from '../../assets/quality.js';
import { Mesh } from '../../render/mesh.js';
import { paintText, type SystemText, type SystemTextStyle } from './system-text.js';

/** Canvases come in steps of this many pixels, so that a text that changes a little keeps its texture. */
const STEP = 32;
/** Phones refuse a larger canvas. */
const MOST_PIXELS = 4096 * 3072;
/** A pixel on each side keeps filtering away from the ink. */
const MARGIN = 2;

/** The picture of one text, and its texture. */
export class TextCanvas {
  readonly mesh = new Mesh();
  #texture: Texture<CanvasSource> | undefined;

  /** `boxHeight` is the node's: the text hangs from its top. */
  draw(text: SystemText, style: SystemTextStyle, wanted: number, boxHeight: number): void {
    if (text.runs.length === 0) return this.free();
    const { ink } = text;
    const longest = (getMaxTextureSize() - STEP - MARGIN) / Math.max(ink.width, ink.height);
    const density = Math.min(wanted, longest, Math.sqrt(MOST_PIXELS / (ink.width * ink.height)));
    const [width, height] = [Math.ceil(ink.width * density) + MARGIN, Math.ceil(ink.height * density) + MARGIN];
    const texture = this.#textureFor(width, height);
    const pen = texture.source.context2D;
    pen.resetTransform();
    pen.clearRect(0, 0, texture.width, texture.height);
    paintText(pen, text, style, density);
    texture.source.update();

    // Corners snap to pixels. The nudge keeps a centred text off the halfway mark, where they could snap apart.
    const left = ink.x - 0.987 / density;
    const top = ink.y - boxHeight - 0.987 / density;
    this.mesh.begin();
    this.mesh.startPart(texture.source).isSnapped = true;
    const [right, bottom] = [left + width / density, top + height / density];
    this.mesh.addRect(left, top, right, bottom, 0, 0, width / texture.width, height / texture.height);
    this.mesh.end();
  }

  /** Gives back the GPU's memory and the canvas's. */
  free(): void {
    this.mesh.begin();
    this.mesh.end();
    this.#texture?.source.unload();
    this.#texture = undefined;
  }

  #textureFor(width: number, height: number): Texture<CanvasSource> {
    const serves = (has: number, needs: number): boolean => has >= needs && has <= 2 * needs + STEP;
    if (this.#texture && serves(this.#texture.width, width) && serves(this.#texture.height, height)) {
      return this.#texture;
    }
    this.#texture?.source.unload();
    const canvas = document.createElement('canvas');
    canvas.width = Math.ceil(width / STEP) * STEP;
    canvas.height = Math.ceil(height / STEP) * STEP;
    return (this.#texture = new Texture({ source: new CanvasSource({ resource: canvas, resolution: 1 }) }));
  }
}
