import { CCTexture2D } from '../assets/texture.js';
import { Twin } from '../render/pixi/twin.js';
import { badArgument, checkNotNegative } from '../scene/checks.js';
import { bodyOf, childrenOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { type BlendMode, getBlendMode, setBlendMode } from './blend.js';
import { requireIn } from './frame-source.js';

/** A node and all that is below it, in drawing order. */
function familyOf(node: CCNode): CCNode[] {
  const children = childrenOf(node);
  const behind = children.filter((child) => child.getZOrder() < 0);
  return [...behind.flatMap(familyOf), node, ...children.slice(behind.length).flatMap(familyOf)];
}

/**
 * A plain container, for code that is ported from Cocos2d. It makes nothing faster, as all nodes are batched anyway.
 * It takes children of any kind and any texture.
 */
export class CCSpriteBatchNode extends CCNode {
  #texture: CCTexture2D;

  /** Takes a texture or the name of a loaded image file, and throws if there is none. The capacity has no effect. */
  constructor(source: string | CCTexture2D, capacity = 29) {
    super();
    checkNotNegative(this, 'the capacity', capacity);
    this.#texture = typeof source === 'string' ? requireIn('file', source).getTexture() : this.#checkTexture(source);
  }

  /** The same as the constructor. */
  static createWithTexture(texture: CCTexture2D, capacity?: number): CCSpriteBatchNode {
    return new CCSpriteBatchNode(texture, capacity);
  }

  /** The texture that it was given, from which to make its sprites. */
  getTexture(): CCTexture2D {
    return this.#texture;
  }

  /** Changes what `getTexture` returns. The children keep their own pictures. */
  setTexture(texture: CCTexture2D): void {
    this.#texture = this.#checkTexture(texture);
  }

  /** Its children and all that is below them, in drawing order. */
  getDescendants(): CCNode[] {
    return childrenOf(this).flatMap(familyOf);
  }

  /** Removes the child at this index of `getChildren()`. */
  removeChildAtIndex(index: number, cleanup = true): void {
    const children = childrenOf(this);
    const child = Number.isInteger(index) ? children[index] : undefined;
    if (!child) throw badArgument(this, 'the index', `that of one of its ${children.length} children`, index);
    this.removeChild(child, cleanup);
  }

  /** How its descendants mix with what is behind them. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets the blend mode of every descendant that has not been given one of its own. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
    // Only a PixiJS container passes a blend mode on to what it holds.
    const body = bodyOf(this);
    if (mode !== 'normal' || body.twin) Twin.of(body).group().blendMode = mode;
  }

  #checkTexture(texture: CCTexture2D): CCTexture2D {
    if (texture instanceof CCTexture2D) return texture;
    throw badArgument(this, 'the texture', 'a CCTexture2D', texture);
  }
}
