import type { BLEND_MODES } from 'pixi.js';
import { WHITE } from '../geometry/color.js';
import type { Drawing, Mesh } from './mesh.js';
import { Transform } from './transform.js';

// What has changed since a figure was last packed, as bits.
/** Its transform, so that its corners and those of all its descendants lie elsewhere. */
export const MOVED = 1;
/** Its colour or opacity, so that it and all its descendants need other colours, and keep the rest. */
export const PAINTED = 64;
/** Its place in the buffer or its surroundings, so that it and all its descendants have to be written again in full. */
export const RENEWED = 32;
/** Its own drawing. */
export const REDRAWN = 2;
/** Which of its children are shown, their order, or the room that one of them needs. */
export const RELISTED = 4;
/** Something about a descendant. */
export const BELOW = 8;
/** Something about a descendant that may change how much room it needs. */
export const RESHAPED_BELOW = 16;
export const RESHAPED = 22;

/** Cut from an array of objects, so that the loops over children meet only one kind of array and stay fast. */
export const NO_CHILDREN: readonly never[] = /* @__PURE__ */ [{} as never].slice(1);

/**
 * The plain data from which something is drawn, with its record of what has changed and of where its quads lie.
 * A subtree takes one stretch of its run's buffer, in drawing order.
 */
export class Packable {
  readonly transform = new Transform();
  changes = RENEWED | RELISTED;
  /** What it is packed into: its parent, or the root of a run. None if it has a PixiJS object of its own. */
  holder: Packable | undefined;
  isVisible = true;
  z = 0;
  /** As 0xRRGGBB. */
  color = WHITE;
  /** From 0 to 255. */
  opacity = 255;
  /** A tint on top of `color`, for a look such as disabled. It always reaches the children. */
  shade = WHITE;
  cascadesColor = true;
  cascadesOpacity = true;
  blendMode: BLEND_MODES = 'inherit';
  drawing: Drawing | undefined;
  /** What the drawing last gave. */
  mesh: Mesh | undefined;
  /** Where its stretch starts, in quads from the start of its holder's, or -1 if it has none yet. */
  offset = -1;
  /** How many quads its stretch has room for. */
  room = 0;
  /** The same for its own mesh, which lies within its stretch, after the children with z below 0. */
  ownOffset = 0;
  ownRoom = 0;
  /** The first `changedCount` of these are the children that have changed. It does not matter while it is relisted. */
  changed: Packable[] | undefined;
  changedCount = 0;

  /** From back to front. */
  children(): readonly Packable[] {
    return NO_CHILDREN;
  }

  /** Notes a change, and leaves a trail to it from the root, so that packing visits nothing else. */
  mark(bits: number): void {
    const before = this.changes;
    if ((before & bits) === bits) return;
    this.changes = before | bits;
    const { holder } = this;
    if (holder === undefined) return;
    if (before === 0 && !(holder.changes & RELISTED)) (holder.changed ??= [])[holder.changedCount++] = this;
    holder.mark(bits & RESHAPED ? BELOW | RESHAPED_BELOW : BELOW);
  }

  /** Gives it a new stretch in this holder, or with none takes it out of its present one. */
  moveInto(holder: Packable | undefined): void {
    this.holder?.relist();
    this.holder = holder;
    this.offset = -1;
    holder?.relist();
  }

  relist(): void {
    // The list of changed children must not keep a removed one alive.
    this.changed = undefined;
    this.changedCount = 0;
    this.mark(RELISTED);
  }
}
