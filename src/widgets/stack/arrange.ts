import type { CCRect, CCSize } from '../../geometry/rect.js';
import type { CCNode } from '../../scene/node.js';
import { optionsOfChild, sidesOf, type StackAlign, type StackJustify, type StackSettings } from './options.js';
import { lengthOf, type Part, type Side } from './parts.js';

/** A child while it is being arranged. */
interface Entry extends CCSize {
  readonly node: CCNode;
  readonly part: Part;
  readonly grow: number;
  readonly align: StackAlign;
}

export interface Arranged {
  /** Each child's box, measured from the top and from the side at which lines start. */
  readonly boxes: Map<CCNode, CCRect>;
  /** The size that would hug the children. The height is for the width that they have now. */
  readonly natural: CCSize;
}

const SHARES = { start: 0, stretch: 0, center: 0.5, end: 1 };

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
const most = (numbers: number[]): number => numbers.reduce((best, each) => Math.max(best, each), 0);

/** The room before the first child, and that which is added to each gap. What does not fit sticks out at the end. */
function spread(justify: StackJustify, spare: number, count: number): [number, number] {
  const room = Math.max(0, spare);
  if (justify === 'space-between') return [0, count > 1 ? room / (count - 1) : 0];
  if (justify === 'space-around') return [room / count / 2, room / count];
  return justify === 'space-evenly' ? [room / (count + 1), room / (count + 1)] : [room * SHARES[justify], 0];
}

function breakLines(entries: Entry[], along: Side, room: number, gap: number): Entry[][] {
  const lines: Entry[][] = [];
  let used = 0;
  for (const entry of entries) {
    used += gap + entry[along];
    if (lines.length > 0 && used <= room + 1e-6) lines.at(-1)!.push(entry);
    else [lines[lines.length], used] = [[entry], entry[along]];
  }
  return lines;
}

/** Sizes the children that stretch, and works out where all of them go. `size` has the lengths that are not hugged. */
export function arrange(
  parts: ReadonlyMap<CCNode, Part>,
  along: Side,
  settings: StackSettings,
  size: Partial<CCSize>,
): Arranged {
  const across: Side = along === 'width' ? 'height' : 'width';
  const { gap, wrap, justify } = settings;
  const { top, bottom, start, end } = sidesOf(settings.padding);
  const padding = { width: start + end, height: top + bottom };
  const inner = (side: Side): number | undefined =>
    size[side] === undefined ? undefined : Math.max(0, size[side] - padding[side]);
  const entries = Array.from(parts, ([node, part]): Entry => {
    const { grow = 0, align = settings.align } = optionsOfChild(node);
    return { node, part, grow, align, width: part.natural('width'), height: part.natural('height') };
  });
  const lengthOfAll = (lengths: number[]): number => sum(lengths) + gap * Math.max(0, lengths.length - 1);
  const lengthOfLine = (line: Entry[]): number => lengthOfAll(line.map((entry) => entry[along]));
  const lines = breakLines(entries, along, (wrap ? inner(along) : undefined) ?? Infinity, gap);
  const natural = { ...padding };
  let depths: number[] = [];

  const stretch = (entry: Entry, side: Side, length: number | undefined): void => {
    entry.part.stretch(side, length);
    entry[side] = Math.max(length ?? 0, lengthOf(entry.node, side));
    // A text or a row that wraps has another height at another width.
    if (side === 'width') entry.height = entry.part.natural('height');
  };
  const sizeAlong = (): void => {
    natural[along] += lengthOfLine(entries);
    for (const line of lines) {
      // With no wrapping, those that grow share the room whatever their own sizes, so that they can shrink too.
      const base = (entry: Entry): number => (entry.grow > 0 && !wrap ? 0 : entry[along]);
      const spare = Math.max(0, (inner(along) ?? 0) - lengthOfAll(line.map(base)));
      const unit = spare / sum(line.map(({ grow }) => grow));
      const grows = (entry: Entry): boolean => entry.grow > 0 && inner(along) !== undefined;
      for (const entry of line) stretch(entry, along, grows(entry) ? base(entry) + entry.grow * unit : undefined);
    }
  };
  const sizeAcross = (): void => {
    depths = lines.map((line) => most(line.map((entry) => entry[across])));
    natural[across] += lengthOfAll(depths);
    if (lines.length === 1 && !wrap) depths = [inner(across) ?? depths[0]!];
    lines.forEach((line, index) => {
      for (const entry of line) stretch(entry, across, entry.align === 'stretch' ? depths[index] : undefined);
    });
  };
  // Widths come first, as heights may follow from them.
  for (const step of along === 'width' ? [sizeAlong, sizeAcross] : [sizeAcross, sizeAlong]) step();

  const boxes = new Map<CCNode, CCRect>();
  const length = inner(along) ?? most(lines.map(lengthOfLine));
  let depth = Math.max(0, (inner(across) ?? 0) - lengthOfAll(depths)) * SHARES[settings.align];
  lines.forEach((line, index) => {
    const [first, between] = spread(justify, length - lengthOfLine(line), line.length);
    let place = first;
    for (const entry of line) {
      const inset = depth + (depths[index]! - entry[across]) * SHARES[entry.align];
      const [x, y] = along === 'width' ? [place, inset] : [inset, place];
      const [width, height] = [lengthOf(entry.node, 'width'), lengthOf(entry.node, 'height')];
      // What could not be stretched lies in the middle of its room, except a text, which starts where lines do.
      const share = 'getWidth' in entry.node ? 0 : 0.5;
      boxes.set(entry.node, {
        x: start + x + (entry.width - width) * share,
        y: top + y + (entry.height - height) / 2,
        width,
        height,
      });
      place += entry[along] + gap + between;
    }
    depth += depths[index]! + gap;
  });
  return { boxes, natural };
}
