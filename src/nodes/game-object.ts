import { transformRect } from '../geometry/affine.js';
import { type ccColor3B, unpackColor, WHITE } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect } from '../geometry/rect.js';
import { badArgument, checkFinite } from '../scene/checks.js';
import type { CCNode } from '../scene/node.js';
import { checkColor, checkPoint, checkRect } from './checks.js';
import type { FrameSource } from './frame-source.js';
import { CCSprite } from './sprite.js';

type Role = 'base' | 'detail' | 'glow';

interface Layer {
  readonly sprite: CCSprite;
  readonly role: Role;
  readonly offset: CCPoint;
}

const CENTRE = { x: 0, y: 0 };

let lastUniqueID = 0;

/** A piece of a level: a sprite with detail and glow layers in their own colours, groups and a hit rectangle. */
export class GameObject extends CCSprite {
  readonly #uniqueID = ++lastUniqueID;
  readonly #groups = new Set<number>();
  readonly #colors = { detail: unpackColor(WHITE), glow: unpackColor(WHITE) };
  #layers: Layer[] = [];
  #objectID: number;
  #hitRect: CCRect | null = null;

  /** `frame` is the base layer, and `objectID` a number of your choice for the kind of object. */
  constructor(frame: FrameSource, objectID = 0) {
    super(frame);
    this.#objectID = this.#checkID('the object ID', objectID);
    super.setCascadeOpacityEnabled(true);
  }

  /** The same as the constructor. */
  static createWithFrame(frame: FrameSource, objectID?: number): GameObject {
    return new GameObject(frame, objectID);
  }

  /** The kind of object. */
  getObjectID(): number {
    return this.#objectID;
  }

  /** Sets the kind of object. */
  setObjectID(id: number): void {
    this.#objectID = this.#checkID('the object ID', id);
  }

  /** A number that no other object has. */
  getUniqueID(): number {
    return this.#uniqueID;
  }

  /** Adds more of the base layer, in its colour, at an offset from the centre. */
  addCustomChild(frame: FrameSource, offset: CCPoint = CENTRE, zOrder = 0): CCSprite {
    checkFinite(this, 'the z-order', zOrder);
    return this.#addLayer(new CCSprite(frame), 'base', checkPoint(this, 'the offset', offset), zOrder);
  }

  /** Sets the detail layer, which is drawn above the base. */
  addColorSprite(frame: FrameSource): CCSprite {
    return this.#addLayer(new CCSprite(frame), 'detail', CENTRE, 1);
  }

  /** The detail layer, or null. */
  getColorSprite(): CCSprite | null {
    return this.#find('detail');
  }

  /** Sets the glow, which lightens what is behind the base. */
  addGlow(frame: FrameSource): CCSprite {
    const glow = new CCSprite(frame);
    glow.setBlendMode('add');
    return this.#addLayer(glow, 'glow', CENTRE, -1);
  }

  /** The glow, or null. */
  getGlowSprite(): CCSprite | null {
    return this.#find('glow');
  }

  /** Takes the glow away, if there is one. */
  removeGlow(): void {
    this.removeChild(this.#find('glow'));
  }

  /** Tints the base layer. The same as `setColor`. */
  setObjectColor(color: ccColor3B): void {
    this.setColor(color);
  }

  /** Tints the detail layer, also one that is added later. */
  setChildColor(color: ccColor3B): void {
    this.#colors.detail = checkColor(this, 'the colour', color);
    this.#paint('detail');
  }

  /** Tints the glow, also one that is added later. */
  setGlowColor(color: ccColor3B): void {
    this.#colors.glow = checkColor(this, 'the colour', color);
    this.#paint('glow');
  }

  override setColor(color: ccColor3B): void;
  override setColor(r: number, g: number, b: number): void;
  override setColor(first: ccColor3B | number, g?: number, b?: number): void {
    super.setColor(first as number, g!, b!);
    this.#paint('base');
  }

  /** Mirrors every layer and the hit rectangle left to right. */
  override setFlipX(flip: boolean): void {
    super.setFlipX(flip);
    this.#place();
  }

  /** Mirrors every layer and the hit rectangle top to bottom. */
  override setFlipY(flip: boolean): void {
    super.setFlipY(flip);
    this.#place();
  }

  /** Puts the object in a group. It can be in any number. */
  addToGroup(id: number): void {
    this.#groups.add(this.#checkID('a group ID', id));
  }

  /** Takes the object out of a group, if it is in it. */
  removeFromGroup(id: number): void {
    this.#groups.delete(id);
  }

  /** Whether the object is in a group. */
  belongsToGroup(id: number): boolean {
    return this.#groups.has(id);
  }

  /** The object's groups, in the order that it joined them. */
  getGroups(): number[] {
    return [...this.#groups];
  }

  /** The hit rectangle in the object's own space, before any flip. */
  getHitRect(): CCRect {
    return { x: 0, y: 0, ...(this.#hitRect ?? this.getContentSize()) };
  }

  /** Sets the hit rectangle, from the object's bottom left. With null it is the content box. */
  setHitRect(rect: CCRect | null): void {
    this.#hitRect = rect === null ? null : checkRect(this, 'the hit rectangle', rect);
  }

  /** The upright rectangle around the hit rectangle in the parent's space, for `rectIntersectsRect`. */
  getObjectRect(): CCRect {
    const rect = this.getHitRect();
    if (this.isFlipX()) rect.x = this.getContentWidth() - rect.x - rect.width;
    if (this.isFlipY()) rect.y = this.getContentHeight() - rect.y - rect.height;
    return transformRect(this.nodeToParentTransform(), rect);
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#place();
  }

  override removeChild(child: CCNode | null, cleanup?: boolean): void {
    super.removeChild(child, cleanup);
    this.#layers = this.#layers.filter(({ sprite }) => sprite.getParent() === this);
  }

  #checkID(what: string, id: number): number {
    if (Number.isSafeInteger(id)) return id;
    throw badArgument(this, what, 'a whole number', id);
  }

  #find(role: Role): CCSprite | null {
    return this.#layers.find((layer) => layer.role === role)?.sprite ?? null;
  }

  #addLayer(sprite: CCSprite, role: Role, offset: CCPoint, zOrder: number): CCSprite {
    if (role !== 'base') this.removeChild(this.#find(role));
    this.addChild(sprite, zOrder);
    this.#layers.push({ sprite, role, offset });
    this.#paint(role);
    this.#place();
    return sprite;
  }

  #paint(role: Role): void {
    const color = role === 'base' ? this.getColor() : this.#colors[role];
    for (const layer of this.#layers) if (layer.role === role) layer.sprite.setColor(color);
  }

  #place(): void {
    const [flipX, flipY] = [this.isFlipX(), this.isFlipY()];
    const { width, height } = this.getContentSize();
    for (const { sprite, offset } of this.#layers) {
      sprite.setAnchorPoint(0.5, 0.5);
      sprite.setPosition(width / 2 + (flipX ? -offset.x : offset.x), height / 2 + (flipY ? -offset.y : offset.y));
      sprite.setFlipX(flipX);
      sprite.setFlipY(flipY);
    }
  }
}
