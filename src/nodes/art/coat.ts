import { type ccColor3B, packColor, WHITE } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import { Mesh } from '../../render/mesh.js';
import { bodyOf, setDrawing, setShade, stageOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import {
  type Art,
  type ByState,
  type ControlState,
  type DrawnShape,
  hasStates,
  isShape,
  type PictureArt,
  showsDisabled,
  valueForState,
} from '../../scene/theme/art.js';
import { Density, densityOf } from '../density.js';
import { toFrame } from '../frame-source.js';
import { CCSprite } from '../sprite.js';

const NO_SIZE = { width: 0, height: 0 };
const PLAIN = { r: 255, g: 255, b: 255 };

/** A name is short for a picture with no settings. Shapes and null are no pictures. */
export function pictureOf(art: Art | undefined): PictureArt | undefined {
  return typeof art === 'string' ? { picture: art } : art && !isShape(art) ? art : undefined;
}

/** The size of art that nothing stretches. */
export function sizeOfArt(art: Art | undefined): CCSize {
  const { picture, scale = 1 } = pictureOf(art) ?? {};
  if (picture === undefined) return isShape(art) ? art.size : NO_SIZE;
  const { width, height } = toFrame(picture).getOriginalSize();
  return { width: width * scale, height: height * scale };
}

/** Calls `visit` with the name of each picture of some art, in all its states, and the path of keys to it. */
export function eachPicture(
  art: ByState<Art> | undefined,
  path: string,
  visit: (name: string, path: string) => void,
): void {
  if (!art || isShape(art)) return;
  if (typeof art === 'string') visit(art, path);
  else if (hasStates(art))
    for (const [state, each] of Object.entries(art)) eachPicture(each, `${path}.${state}`, visit);
  else {
    visit(art.picture, path);
    eachPicture(art.icon, `${path}.icon`, visit);
  }
}

/** Sets the tint and opacity only where they differ from the last art's, so that a user's own `setColor` stays. */
function paint(node: CCNode, last: PictureArt | undefined, next: PictureArt | undefined): void {
  const packed = ({ r, g, b }: ccColor3B = PLAIN): number => packColor(r, g, b);
  if (packed(next?.tint) !== packed(last?.tint)) node.setColor(next?.tint ?? PLAIN);
  if (next?.opacity !== last?.opacity) node.setOpacity(next?.opacity ?? 255);
}

/** What `ArtPanel` and `ArtSprite` share: the art of the present state, with its colours, its icon and its shape. */
export class Coat {
  art: ByState<Art> = null;
  tint: ByState<ccColor3B> | undefined;
  state: Partial<ControlState> = {};
  isFlipped = false;
  readonly #node: CCNode;
  #picture: PictureArt | undefined;
  #shape: DrawnShape | undefined;
  #icon: CCSprite | undefined;
  #density: Density | undefined;

  constructor(node: CCNode) {
    this.#node = node;
  }

  /** The picture that is shown, if the art is one. */
  get picture(): PictureArt | undefined {
    return this.#picture;
  }

  get showsDisabled(): boolean {
    return showsDisabled(this.art, this.state) || showsDisabled(this.tint, this.state);
  }

  /** Throws if a picture is not loaded, and then changes nothing. */
  setArt(art: ByState<Art>): void {
    eachPicture(art, '', (name) => toFrame(name));
    this.art = art;
  }

  /** Shows the present state, except that the node has to draw a picture itself. Returns the art of that state. */
  update(): Art {
    const node = this.#node;
    const art = valueForState(this.art, this.state) ?? null;
    const [last, next] = [this.#picture, pictureOf(art)];
    const tint = valueForState(this.tint, this.state);
    this.#picture = next;
    paint(node, last, next);
    setShade(node, tint ? packColor(tint.r, tint.g, tint.b) : WHITE);
    this.#showIcon(pictureOf(last?.icon), pictureOf(next?.icon));
    this.#shape = isShape(art) ? art : undefined;
    this.followStage();
    return art;
  }

  /** Makes the node draw its shape, or nothing. */
  drawShape(): void {
    setDrawing(this.#node, this.#shape && this);
  }

  /** Puts the icon in place, on a picture that is drawn at `scale`. */
  placeIcon(scale: number): void {
    const { icon, iconOffset = { x: 0, y: 0 }, scale: own = 1 } = this.#picture ?? {};
    const { width, height } = this.#node.getContentSize();
    this.#icon?.setScale(((pictureOf(icon)?.scale ?? own) * scale) / (own || 1));
    this.#icon?.setFlipX(this.isFlipped);
    this.#icon?.setPosition(width / 2 + (this.isFlipped ? -iconOffset.x : iconOffset.x), height / 2 + iconOffset.y);
  }

  /** A shape on stage is drawn again when the number of pixels that it covers has changed. */
  followStage(stage = stageOf(this.#node)): void {
    if (this.#shape && this.#node.isRunning()) stage?.beforeDraw.add(this);
    else if (this.#density) stage?.beforeDraw.delete(this);
    if (this.#shape) this.#density ??= new Density();
  }

  catchUpBeforeDraw(): void {
    if (this.#density!.update(bodyOf(this.#node))) this.drawShape();
  }

  meshFor(width: number, height: number): Mesh {
    const density = this.#density!.value || densityOf(bodyOf(this.#node));
    return this.#shape?.drawAt(width, height, density, this.isFlipped) ?? new Mesh();
  }

  #showIcon(last: PictureArt | undefined, next: PictureArt | undefined): void {
    const node = this.#node;
    if (next && !this.#icon) {
      node.addChild((this.#icon = new CCSprite()));
      // The icon has a tint of its own, and fades with the picture.
      node.setCascadeColorEnabled(false);
      node.setCascadeOpacityEnabled(true);
    }
    this.#icon?.setDisplayFrame(next?.picture ?? null);
    if (this.#icon) paint(this.#icon, last, next);
  }
}
