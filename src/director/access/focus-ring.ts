import { Texture } from 'pixi.js';
import { findFrame, findTexture } from '../../assets/lookup.js';
import { visibleRect } from '../../input/focus/outline.js';
import { MeshView } from '../../nodes/mesh-view.js';
import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import type { NodeView } from '../../scene/node-view.js';
import { CCNode } from '../../scene/node.js';
import { focusLook } from '../../scene/semantics.js';

/** Points between a control and the outside of its ring. */
const MARGIN = 5;
const LINE = 2;
/** White would be lost among the controls' own outlines. */
const YELLOW = { r: 255, g: 225, b: 40 };
/** Above the scenes, and below toasts. */
const Z = 2.5;

/** For a game with no skin: a bright line inside a black one, which shows on any background. */
class PlainRing extends CCNode {
  readonly #meshes = [0x000000, 0xffffff].map((tint) => Object.assign(new MeshView(), { tint }));

  constructor() {
    super();
    this.$view.group().addChild(...this.#meshes);
  }

  protected override onContentSizeChanged(): void {
    this.#meshes.forEach((mesh, inset) => {
      const [right, top, line] = [this.getContentWidth() - inset, inset - this.getContentHeight(), LINE * (2 - inset)];
      mesh.begin();
      const part = mesh.part(Texture.WHITE);
      for (const x of [inset, right - line]) part.addQuad(x, top, x + line, -inset, 0, 0, 1, 1);
      for (const y of [top, -inset - line]) part.addQuad(inset, y, right, y + line, 0, 0, 1, 1);
      mesh.end();
    });
  }
}

/** Draws the ring round the control that has the focus. It is no part of any scene. */
export class FocusRing {
  readonly #world: NodeView;
  #ring: CCNode | undefined;
  #art: unknown;

  constructor(world: NodeView) {
    this.#world = world;
  }

  surround(node: CCNode | undefined): void {
    const rect = node && visibleRect(node.$view);
    const isShown = rect && rect.width > 0 && rect.height > 0;
    const art = isShown && (findFrame(focusLook.ring) ?? findTexture(focusLook.ring));
    if (this.#ring && (!isShown || art !== this.#art)) {
      this.#ring.$life.exit();
      this.#world.removeChild(this.#ring.$view);
      this.#ring = undefined;
    }
    this.#art = art;
    if (!isShown) return;
    const ring = (this.#ring ??= this.#add(art ? new CCScale9Sprite(focusLook.ring) : new PlainRing()));
    ring.setPosition(rect.x - MARGIN, rect.y - MARGIN);
    ring.setContentSize(rect.width + 2 * MARGIN, rect.height + 2 * MARGIN);
  }

  #add(ring: CCNode): CCNode {
    ring.setID('focus-ring');
    ring.setColor(YELLOW);
    ring.setAnchorPoint(0, 0);
    ring.$view.z = Z;
    this.#world.addChild(ring.$view);
    ring.$life.enter(this.#world.stage!);
    return ring;
  }
}
