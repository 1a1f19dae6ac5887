import { RenderTexture, type Texture } from 'pixi.js';
import type { ccColor3B } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import { CCLayerColor } from '../nodes/layer-color.js';
import { Mesh } from '../render/mesh.js';
import { setDrawing } from '../scene/kit.js';
import type { CCScene } from '../scene/scene.js';
import type { Screen } from './screen.js';
import { CCTransitionScene } from './transition-scene.js';

/** The surface as it would be drawn now, in a texture that the caller destroys. */
function snapshotOf({ surface, viewport, container }: Screen): Texture | undefined {
  const { renderer } = surface;
  if (!renderer) return undefined;
  const target = RenderTexture.create({ ...viewport.surface, resolution: renderer.resolution });
  const clearColor = surface.isShared ? [0, 0, 0, 0] : renderer.background.colorRgba;
  renderer.render({ container, target, clear: true, clearColor });
  return target;
}

/** Fades to a colour, black by default, and from it to the new scene. */
export class CCTransitionFade extends CCTransitionScene {
  readonly #cover: CCLayerColor;

  constructor(duration: number, scene: CCScene, color: ccColor3B = { r: 0, g: 0, b: 0 }) {
    super(duration, scene);
    this.#cover = new CCLayerColor(color);
    this.addChild(this.#cover);
  }

  animate(t: number, inScene: CCScene, outScene: CCScene): void {
    this.#cover.setOpacity(255 * (1 - Math.abs(2 * t - 1)));
    outScene.setVisible(t < 0.5);
    inScene.setVisible(t >= 0.5);
  }
}

/** Dissolves a still picture of the old scene into the new one. */
export class CCTransitionCrossFade extends CCTransitionScene {
  #picture: Texture | undefined;

  animate(t: number, _inScene: CCScene, outScene: CCScene): void {
    outScene.setVisible(false);
    this.setOpacity(255 * (1 - t));
  }

  /** @internal Fading the scene itself would let its own layers show through each other. */
  override $prepare(screen: Screen): void {
    const texture = snapshotOf(screen);
    if (!texture) return;
    const { origin, scale } = screen.viewport;
    const [left, top] = [-origin.x / scale, -origin.y / scale];
    const mesh = new Mesh();
    mesh.startPart(texture.source);
    mesh.addRect(left, top, left + texture.width / scale, top + texture.height / scale);
    this.#picture = texture;
    setDrawing(this, mesh);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    setDrawing(this, undefined);
    this.#picture?.destroy(true);
    this.#picture = undefined;
  }
}

/** Brings the new scene in from one side. */
abstract class SideTransition extends CCTransitionScene {
  /** @internal In windows from the centre. */
  abstract readonly $side: CCPoint;
  /** @internal Whether the old scene is pushed out. */
  readonly $pushes: boolean = false;

  animate(t: number, inScene: CCScene, outScene: CCScene): void {
    const eased = Math.sqrt(t);
    // Sliding scenes overlap a little, so that no gap opens between them.
    const overlap = this.$pushes ? 0.5 : 0;
    const x = this.$side.x * (this.getContentWidth() - overlap);
    const y = this.$side.y * (this.getContentHeight() - overlap);
    inScene.setPosition(x - x * eased, y - y * eased);
    if (this.$pushes) outScene.setPosition(0 - x * eased, 0 - y * eased);
  }
}

/** Moves the new scene over the old one from the left. */
export class CCTransitionMoveInL extends SideTransition {
  /** @internal */
  readonly $side = { x: -1, y: 0 };
}

/** Moves the new scene over the old one from the right. */
export class CCTransitionMoveInR extends SideTransition {
  /** @internal */
  readonly $side = { x: 1, y: 0 };
}

/** Moves the new scene over the old one from the top. */
export class CCTransitionMoveInT extends SideTransition {
  /** @internal */
  readonly $side = { x: 0, y: 1 };
}

/** Moves the new scene over the old one from the bottom. */
export class CCTransitionMoveInB extends SideTransition {
  /** @internal */
  readonly $side = { x: 0, y: -1 };
}

/** Pushes the old scene out with the new one from the left. */
export class CCTransitionSlideInL extends CCTransitionMoveInL {
  /** @internal */
  override readonly $pushes = true;
}

/** Pushes the old scene out with the new one from the right. */
export class CCTransitionSlideInR extends CCTransitionMoveInR {
  /** @internal */
  override readonly $pushes = true;
}

/** Pushes the old scene out with the new one from the top. */
export class CCTransitionSlideInT extends CCTransitionMoveInT {
  /** @internal */
  override readonly $pushes = true;
}

/** Pushes the old scene out with the new one from the bottom. */
export class CCTransitionSlideInB extends CCTransitionMoveInB {
  /** @internal */
  override readonly $pushes = true;
}
