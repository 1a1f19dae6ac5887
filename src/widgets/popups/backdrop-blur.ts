import { report } from '../../diagnostics/report.js';
import { CCDirector } from '../../director/director.js';
import type { BlurBehind } from '../../render/pixi/blur.js';
import { Twin } from '../../render/pixi/twin.js';
import { bodyOf, redraw } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import { getPixelsPerPoint } from '../../scene/stage/window.js';

/** PixiJS's filters are large, so they are fetched when a popup first blurs. */
let loaded: typeof BlurBehind | undefined;

/** Blurs what a popup's parent draws beneath it. */
export class BackdropBlur {
  readonly #popup: CCNode;
  #blur: BlurBehind | undefined;
  #radius = 0;
  #share = 1;

  constructor(popup: CCNode) {
    this.#popup = popup;
  }

  /** `radius` is in points. Call it again when the popup goes on or off stage. */
  update(radius = this.#radius, share = this.#share): void {
    const popup = this.#popup;
    const renderer = CCDirector.$current()?.$engine.screen.surface.renderer;
    [this.#radius, this.#share] = [radius, share];
    if (!renderer || radius === 0 || !popup.isRunning()) {
      this.#blur?.destroy();
      this.#blur = undefined;
    } else if (loaded) {
      this.#blur ??= new loaded(renderer, Twin.of(bodyOf(popup).parent!).group(), Twin.of(bodyOf(popup)).group());
      this.#blur.setStrength(radius * share * getPixelsPerPoint());
      redraw(popup);
    } else {
      import('../../render/pixi/blur.js').then(({ BlurBehind: Blur }) => ((loaded = Blur), this.update()), report);
    }
  }
}
