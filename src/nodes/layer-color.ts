import type { ccColor3B, ccColor4B } from '../geometry/color.js';
import { Rectangle } from '../render/rectangle.js';
import { setDrawing } from '../scene/kit.js';
import { CCLayer } from '../scene/layer.js';
import { type BlendMode, getBlendMode, setBlendMode } from './blend.js';

/** A layer filled with one colour. Its colour and opacity do not reach its children. */
export class CCLayerColor extends CCLayer {
  /** Without a size it is as large as the window. Without a colour it is clear black. */
  constructor(color: ccColor3B | ccColor4B = { r: 0, g: 0, b: 0, a: 0 }, width?: number, height?: number) {
    super();
    super.setCascadeColorEnabled(false);
    super.setCascadeOpacityEnabled(false);
    setDrawing(this, new Rectangle());
    super.setColor(color);
    super.setOpacity('a' in color ? color.a : 255);
    if (width !== undefined) this.startWithSize({ width, height: height! });
  }

  /** How the fill mixes with what is behind it. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the fill mixes with what is behind it. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }
}
