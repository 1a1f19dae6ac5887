import { Texture, type TextureSource } from 'pixi.js';
import type { CCSize } from '../geometry/rect.js';

/** A loaded image. */
export class CCTexture2D {
  /** The name that the image goes by in messages. */
  readonly name: string;
  /** The whole image as a PixiJS texture, measured in points. */
  readonly pixiTexture: Texture;

  /** Wraps a PixiJS texture source. Its `resolution` is taken as the pixels a point. */
  constructor(source: TextureSource, name: string = source.label) {
    this.name = name;
    this.pixiTexture = new Texture({ source, label: name });
  }

  /** The size in points, which does not depend on the quality that was loaded. */
  getContentSize(): CCSize {
    return { width: this.pixiTexture.width, height: this.pixiTexture.height };
  }

  /** The width of the stored image. */
  getPixelsWide(): number {
    return this.pixiTexture.source.pixelWidth;
  }

  /** The height of the stored image. */
  getPixelsHigh(): number {
    return this.pixiTexture.source.pixelHeight;
  }

  /** Pixels a point: 1, or 2 for `-hd`, or 4 for `-uhd`. */
  getContentScaleFactor(): number {
    return this.pixiTexture.source.resolution;
  }
}
