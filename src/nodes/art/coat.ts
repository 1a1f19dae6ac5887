import type { CCSpriteFrame } from '../../assets/sprite-frame.js';
import { type ccColor3B, packed } from '../../geometry/color.js';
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

const NO_FRAMES: ReadonlyMap<string, CCSpriteFrame> = /* @__PURE__ */ new Map();
const NO_SIZE = { width: 0, height: 0 };
const PLAIN = { r: 255, g: 255, b: 255 };

/** A name is short for a picture with no settings. Shapes and null are no pictures. */
export function pictureOf(art: Art | undefined): PictureArt | undefined {
  return typeof art === 'string' ? { picture: art } : art && !isShape(art) ? art : undefined;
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
    if (art.icon) eachPicture(art.icon, `${path}.icon`, visit);
  }
}

/** Sets the tint and opacity only where they differ from the last art's, so that a user's own `setColor` stays. */
function paint(node: CCNode, last: PictureArt | undefined, next: PictureArt | undefined): void {
  if (next?.tint !== last?.tint && packed(next?.tint) !== packed(last?.tint)) node.setColor(next?.tint ?? PLAIN);
  if (next?.opacity !== last?.opacity) node.setOpacity(next?.opacity ?? 255);
}

/** What `ArtPanel` and `ArtSprite` share: the art of the present state, with its colours, its icon and its shape. */
export class Coat {
  art: ByState<Art> = null;
  tint: ByState<ccColor3B> | undefined;
  state: Partial<ControlState> = {};
  isFlipped = false;
  /** The frames of all states by name. They are looked up once, as a sprite's is. */
  frames = NO_FRAMES;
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

  /** Returns whether the new state looks any different. */
  setState(state: Partial<ControlState>): boolean {
    const [before, { art, tint }] = [this.state, this];
    this.state = state;
    return (
      valueForState(art, state) !== valueForState(art, before) ||
      valueForState(tint, state) !== valueForState(tint, before)
    );
  }

  /** Throws if a picture is not loaded, and then changes nothing. */
  setArt(art: ByState<Art>): void {
    const frames = new Map<string, CCSpriteFrame>();
    eachPicture(art, '', (name) => frames.set(name, toFrame(name)));
    this.frames = frames;
    this.art = art;
  }

  /** The size of one state's art while nothing stretches it: by default the normal one's. */
  sizeOf(art = valueForState(this.art, {})): CCSize {
    const picture = pictureOf(art);
    if (!picture) return { ...(isShape(art) ? art.size : NO_SIZE) };
    const { width, height } = this.frames.get(picture.picture)!.getOriginalSize();
    return { width: width * (picture.scale ?? 1), height: height * (picture.scale ?? 1) };
  }

  /** Shows the present state, except that the node has to draw a picture itself. Returns the art of that state. */
  update(): Art {
    const node = this.#node;
    const art = valueForState(this.art, this.state) ?? null;
    const [last, next] = [this.#picture, pictureOf(art)];
    const tint = valueForState(this.tint, this.state);
    this.#picture = next;
    paint(node, last, next);
    setShade(node, packed(tint));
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
    this.#icon?.setDisplayFrame(next ? this.frames.get(next.picture)! : null);
    if (this.#icon) paint(this.#icon, last, next);
  }
}
