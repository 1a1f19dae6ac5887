import type { ccColor3B, ccColor4B } from '../geometry/color.js';
import { CCLayer } from '../scene/layer.js';
import { type BlendMode, getBlendMode, setBlendMode } from './blend.js';
import { MeshView } from './mesh-view.js';
import { fillRect } from './rect-view.js';

/** A layer filled with one colour. Its colour and opacity do not reach its children. */
export class CCLayerColor extends CCLayer {
  readonly #fill = new MeshView();

  /** Without a size it is as large as the window. Without a colour it is clear black. */
  constructor(color: ccColor3B | ccColor4B = { r: 0, g: 0, b: 0, a: 0 }, width?: number, height?: number) {
    super();
    this.$view.cascadesColor = this.$view.cascadesOpacity = false;
    this.$view.setContent(this.#fill);
    super.setColor(color);
    super.setOpacity('a' in color ? color.a : 255);
    if (width !== undefined) this.$startWithSize({ width, height: height! });
    fillRect(this.#fill, this.getContentWidth(), this.getContentHeight());
  }

  /** How the fill mixes with what is behind it. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how the fill mixes with what is behind it. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** @internal */
  override $boxChanged(isResized: boolean): void {
    if (isResized) fillRect(this.#fill, this.getContentWidth(), this.getContentHeight());
    super.$boxChanged(isResized);
  }
}
