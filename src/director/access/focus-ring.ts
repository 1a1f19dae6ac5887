import { Texture } from 'pixi.js';
import { findFrame, findTexture } from '../../assets/lookup.js';
import { visibleRect } from '../../input/focus/outline.js';
import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { Mesh } from '../../render/mesh.js';
import { lifeOf, setDrawing } from '../../scene/kit.js';
import { CCNode, type NodeBody } from '../../scene/node.js';
import { focusLook } from '../../scene/stage/semantics.js';

/** Points between a control and the outside of its ring. */
const MARGIN = 5;
const LINE = 2;
/** White would be lost among the controls' own outlines. */
const YELLOW = { r: 255, g: 225, b: 40 };
/** Above the scenes, and below toasts. */
const Z = 2.5;

/** For a game with no skin: a bright line inside a black one, which shows on any background. */
class PlainRing extends CCNode {
  constructor() {
    super();
    setDrawing(this, { meshFor: outlineOf });
  }
}

function outlineOf(width: number, height: number): Mesh {
  const mesh = new Mesh();
  [0x000000, 0xffffff].forEach((tint, inset) => {
    const [right, top, line] = [width - inset, inset - height, LINE * (2 - inset)];
    mesh.startPart(Texture.WHITE.source, tint);
    for (const x of [inset, right - line]) mesh.addRect(x, top, x + line, -inset);
    for (const y of [top, -inset - line]) mesh.addRect(inset, y, right, y + line);
  });
  return mesh;
}

/** Draws the ring round the control that has the focus. It is no part of any scene. */
export class FocusRing {
  readonly #world: NodeBody;
  #ring: CCNode | undefined;
  #art: unknown;

  constructor(world: NodeBody) {
    this.#world = world;
  }

  surround(node: CCNode | undefined): void {
    const rect = node && visibleRect(node.$body);
    const isShown = rect && rect.width > 0 && rect.height > 0;
    const art = isShown && (findFrame(focusLook.ring) ?? findTexture(focusLook.ring));
    if (this.#ring && (!isShown || art !== this.#art)) {
      lifeOf(this.#ring).exit();
      this.#world.removeChild(this.#ring.$body);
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
    ring.$body.z = Z;
    this.#world.addChild(ring.$body);
    lifeOf(ring).enter(this.#world.stage!);
    return ring;
  }
}
