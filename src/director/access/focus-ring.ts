import { Texture } from 'pixi.js';
import { hasPicture } from '../../assets/lookup.js';
import { visibleRect } from '../../input/focus/outline.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { eachPicture } from '../../nodes/art/coat.js';
import { Mesh } from '../../render/mesh.js';
import { lifeOf, setDrawing } from '../../scene/kit.js';
import { CCNode, type NodeBody } from '../../scene/node.js';
import type { Art } from '../../scene/theme/art.js';
import { lookIn, presentThemeOf } from '../../scene/theme/resolve.js';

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
    this.setColor(YELLOW);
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

function isLoaded(art: Art | undefined): boolean {
  let isMissing = false;
  eachPicture(art, '', (name) => (isMissing ||= !hasPicture(name)));
  return !isMissing;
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
    const theme = node && presentThemeOf(node.$body);
    const { ring: given, margin = MARGIN } = theme ? lookIn(theme, 'focus') : {};
    const wanted = given === undefined ? theme?.focusRing : given;
    const art = isShown && isLoaded(wanted) ? wanted : undefined;
    if (this.#ring && (!isShown || art !== this.#art)) {
      lifeOf(this.#ring).exit();
      this.#world.removeChild(this.#ring.$body);
      this.#ring = undefined;
    }
    this.#art = art;
    if (!isShown) return;
    const skinned = (name: string): Art => ({ picture: name, scale: 1, tint: YELLOW });
    const ring = (this.#ring ??= this.#add(
      art === undefined ? new PlainRing() : new ArtPanel(given === undefined ? skinned(art as string) : art),
    ));
    ring.setPosition(rect.x - margin, rect.y - margin);
    ring.setContentSize(rect.width + 2 * margin, rect.height + 2 * margin);
  }

  #add(ring: CCNode): CCNode {
    ring.setID('focus-ring');
    ring.setAnchorPoint(0, 0);
    ring.$body.z = Z;
    this.#world.addChild(ring.$body);
    lifeOf(ring).enter(this.#world.stage!);
    return ring;
  }
}
