/** A child as the sums see it. At scale `s` it takes `fixed + length * s` along its line and `thickness * s` across. */
export interface Item {
  readonly fixed: number;
  readonly length: number;
  readonly thickness: number;
  /** Whether the layout owns its scale. If not, `min` and `max` are 1. */
  readonly isScaled: boolean;
  readonly min: number;
  readonly max: number;
  readonly priority: number;
  /** Between it and the item before. */
  readonly gap: number;
  /** Whether it must start a line, must not, or may. */
  readonly startsLine: boolean | undefined;
  scale: number;
}

export interface Line<T extends Item> {
  readonly items: T[];
  /** Gaps shrink with the items. */
  gapScale: number;
}

export interface Room {
  readonly length: number;
  readonly thickness: number;
  readonly lineGap: number;
  readonly wraps: boolean;
}

/** Sums of fractions may end a hair over. */
export const ROUNDING = 1e-7;
/** Enough to find a scale to a millionth. */
const HALVINGS = 20;

function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function sum<T>(list: readonly T[], measure: (each: T, index: number) => number): number {
  return list.reduce((total, each, index) => total + measure(each, index), 0);
}

export function largest<T>(list: readonly T[], measure: (each: T) => number, least = 0): number {
  return list.reduce((most, each) => Math.max(most, measure(each)), least);
}

function gapsOf({ items, gapScale }: Line<Item>): number {
  return sum(items, (item, index) => (index > 0 ? item.gap * gapScale : 0));
}

function lengthOf(line: Line<Item>): number {
  return gapsOf(line) + sum(line.items, (item) => item.fixed + item.length * item.scale);
}

/**
 * Lowers the scale that `group` shares, and `gaps` with it, until the line is `excess` shorter or all are at their
 * least. The length is a straight line in the scale between the items' limits, so each stretch is one division.
 * Returns what is left of the excess, and the share of their scale that the gaps keep.
 */
function shrink(group: Item[], gaps: number, excess: number): [excess: number, kept: number] {
  const top = largest(group, (item) => item.scale);
  if (top === 0) return [excess, 1];
  const slopeChanges = new Map<number, number>();
  for (const { scale, min, length } of group) {
    slopeChanges.set(scale, (slopeChanges.get(scale) ?? 0) + length);
    slopeChanges.set(min, (slopeChanges.get(min) ?? 0) - length);
  }
  let scale = top;
  let slope = gaps / top;
  for (const [limit, change] of [...slopeChanges].sort(([a], [b]) => b - a)) {
    const saved = slope * (scale - limit);
    if (saved >= excess) {
      scale -= excess / slope;
      excess = 0;
      break;
    }
    excess -= saved;
    scale = limit;
    slope += change;
  }
  for (const item of group) item.scale = clamp(scale, item.min, item.scale);
  return [excess, scale / top];
}

/** Higher priorities shrink first. The gaps shrink with the last. */
function fitLine(line: Line<Item>, room: number): void {
  let excess = lengthOf(line) - room;
  if (excess <= ROUNDING) return;
  const groups = new Map<number, Item[]>();
  for (const item of line.items) {
    if (item.isScaled && !groups.get(item.priority)?.push(item)) groups.set(item.priority, [item]);
  }
  const inTurn = [...groups].sort(([a], [b]) => b - a);
  for (let i = 0; i < inTurn.length && excess > ROUNDING; i++) {
    const gaps = i === inTurn.length - 1 ? Math.max(0, gapsOf(line)) : 0;
    const [left, kept] = shrink(inTurn[i]![1], gaps, excess);
    excess = left;
    if (gaps > 0) line.gapScale *= kept;
  }
}

/** Breaks the items into lines with no scale above `ceiling`, and shrinks each line that is still too long. */
function linesAt<T extends Item>(items: T[], room: Room, ceiling: number, top: number): Line<T>[] {
  const gapScale = top > 0 ? ceiling / top : 1;
  const lines: Line<T>[] = [];
  let used = 0;
  for (const item of items) {
    item.scale = clamp(ceiling, item.min, item.max);
    const length = item.fixed + item.length * item.scale;
    used += item.gap * gapScale + length;
    if (lines.length === 0 || (room.wraps && (item.startsLine ?? used > room.length + ROUNDING))) {
      lines.push({ items: [], gapScale });
      used = length;
    }
    lines.at(-1)!.items.push(item);
  }
  for (const line of lines) fitLine(line, room.length);
  return lines;
}

/** Puts the items in lines and gives each the largest scale at which all fit the room. */
export function fit<T extends Item>(items: T[], room: Room): Line<T>[] {
  const scaled = items.filter((item) => item.isScaled);
  const top = largest(scaled, (item) => item.max);
  if (room.thickness === Infinity || scaled.length === 0) return linesAt(items, room, top, top);
  const bottom = -largest(scaled, (item) => -item.min, -top);
  const tooThick = scaled.filter((item) => item.thickness * item.max > room.thickness);
  let high = Math.max(bottom, -largest(tooThick, (item) => -room.thickness / item.thickness, -top));
  const fits = (lines: Line<T>[]): boolean =>
    sum(lines, (line) => largest(line.items, (item) => item.thickness * item.scale) + room.lineGap) <=
    room.thickness + room.lineGap + ROUNDING;
  const lines = linesAt(items, room, high, top);
  if (lines.length === 1 || fits(lines)) return lines;
  // A smaller scale moves the line breaks, so here the thickness jumps and no formula gives the scale.
  let low = bottom;
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (fits(linesAt(items, room, middle, top))) low = middle;
    else high = middle;
  }
  return linesAt(items, room, low, top);
}
