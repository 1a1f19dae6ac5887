import { type Packable, REDRAWN, RELISTED, RENEWED, RESHAPED } from '../packable.js';

/** A stretch is given back once it is this many times larger than what it holds, and more than a few quads. */
function isWasteful(room: number, needed: number): boolean {
  return needed < room / 4 - 8;
}

/** Returns whether the room for the figure's own mesh has changed. */
function allotMesh(figure: Packable): boolean {
  const mesh = (figure.mesh = figure.drawing?.meshFor(figure.transform.width, figure.transform.height));
  const count = mesh ? mesh.count : 0;
  const room = figure.ownRoom;
  if (count <= room && !isWasteful(room, count)) return false;
  // What has grown once, such as a label, is likely to grow again.
  figure.ownRoom = room === 0 ? count : count + (count >> 2) + 2;
  return true;
}

/**
 * Gives the children and the figure's own mesh their offsets, and returns where the last one ends. Unless `isTight`, a
 * child stays where it is if it can, so that the gap of a removed child moves nothing and takes up a later addition.
 */
function place(figure: Packable, children: readonly Packable[], isTight: boolean): number {
  let end = 0;
  let ownOffset = -1;
  for (let i = 0; i < children.length; i++) {
    const child = children[i]!;
    if (child.holder !== figure || !child.isVisible) continue;
    if (ownOffset < 0 && child.z >= 0) end = (ownOffset = end) + figure.ownRoom;
    if (child.offset < end || (isTight && child.offset > end)) {
      child.offset = end;
      child.changes |= RENEWED;
    }
    end = child.offset + child.room;
  }
  if (ownOffset < 0) end = (ownOffset = end) + figure.ownRoom;
  figure.ownOffset = ownOffset;
  return end;
}

/** Returns whether the figure needs another amount of room. */
function allotChildren(figure: Packable, children: readonly Packable[]): boolean {
  let needed = figure.ownRoom;
  let largest = needed;
  for (let i = 0; i < children.length; i++) {
    const child = children[i]!;
    if (child.holder !== figure || !child.isVisible) continue;
    needed += child.room;
    if (child.room > largest) largest = child.room;
  }
  const before = figure.room;
  const shrinks = isWasteful(before, needed);
  if (!shrinks && needed <= before && place(figure, children, false) <= before) return false;
  place(figure, children, true);
  // Spare room lets children be added without moving what is drawn after them. The largest child does not count
  // towards it, or it would compound along a chain of containers.
  const wanted = needed + ((needed - largest) >> 3);
  figure.room = shrinks || needed + ((needed - largest) >> 4) > before ? wanted : before;
  return figure.room !== before;
}

/**
 * The first pass of packing. It follows the trails of changes, works out how much room each changed subtree needs,
 * and marks what has to move for it. Returns whether this figure needs another amount of room.
 */
export function allot(figure: Packable): boolean {
  const { changes } = figure;
  if (!(changes & RESHAPED)) return false;
  const wasRelisted = (changes & RELISTED) !== 0;
  let isRelisted = ((changes & REDRAWN) !== 0 && allotMesh(figure)) || wasRelisted;
  const changed = wasRelisted ? figure.children() : figure.changed;
  for (let i = 0, count = wasRelisted ? changed!.length : figure.changedCount; i < count; i++) {
    const child = changed![i]!;
    if (child.holder === figure && child.isVisible && allot(child)) isRelisted = true;
  }
  if (!isRelisted) return false;
  figure.changes |= RELISTED;
  return allotChildren(figure, figure.children());
}
