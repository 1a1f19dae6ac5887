import { CCSprite } from '../../nodes/sprite.js';
import { transformOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';

export type Side = 'width' | 'height';

/** A child as a row or a column sees it. Its lengths are in its parent's points. */
export interface Part {
  /** Its length as it would be if nothing stretched it along that side. */
  natural(side: Side): number;
  /** Stretches it along a side, or with undefined gives it its natural length back. */
  stretch(side: Side, length: number | undefined): void;
}

interface Text extends CCNode {
  getWidth(): number;
  setWidth(width: number): void;
}

/** What a part was given, and what it had before. It is forgotten if anything else has changed the length since. */
interface Memory {
  given: number;
  own: number;
}

/** Parts that rows and columns have made for themselves. */
export const ownParts = /* @__PURE__ */ new WeakMap<CCNode, Part>();

export function scaleAlong(node: CCNode, side: Side): number {
  return Math.abs(transformOf(node)[side === 'width' ? 'scaleX' : 'scaleY']);
}

/** The room that a node takes now. Its rotation and a button's bounce do not count. */
export function lengthOf(node: CCNode, side: Side): number {
  return transformOf(node)[side] * scaleAlong(node, side);
}

/** A text is stretched by wrapping it, so its height is always its own. */
function textPart(text: Text): Part {
  let memory: Memory | undefined;
  const restore = (): void => {
    if (memory?.given === text.getWidth()) text.setWidth(memory.own);
    memory = undefined;
  };
  return {
    natural(side) {
      if (side === 'width') restore();
      return lengthOf(text, side);
    },
    stretch(side, length) {
      if (side === 'height') return;
      restore();
      if (length === undefined) return;
      // A label's width is in its parent's points, and 0 would switch the wrapping off.
      const given = Math.max(1, length / (('getFntFile' in text ? 1 : scaleAlong(text, side)) || 1));
      memory = { given, own: text.getWidth() };
      text.setWidth(given);
    },
  };
}

function boxPart(node: CCNode): Part {
  const memories: Partial<Record<Side, Memory>> = {};
  const ownLength = (side: Side): number => {
    const now = transformOf(node)[side];
    return memories[side]?.given === now ? memories[side].own : now;
  };
  return {
    natural: (side) => ownLength(side) * scaleAlong(node, side),
    stretch(side, length) {
      const own = ownLength(side);
      const wanted = length === undefined ? own : length / (scaleAlong(node, side) || 1);
      // A button takes its size from its panel.
      const face = (node as { getNormalImage?(): CCNode }).getNormalImage?.();
      const sized = face && 'updateBGImage' in face ? face : node;
      const size = sized === node ? wanted : wanted / (scaleAlong(sized, side) || 1);
      if (Math.abs(wanted - transformOf(node)[side]) > 1e-9)
        sized[side === 'width' ? 'setContentWidth' : 'setContentHeight'](size);
      memories[side] = length === undefined ? undefined : { given: transformOf(node)[side], own };
    },
  };
}

/** How a node is measured and stretched. A picture is never stretched, as its size would not change what it shows. */
export function partOf(node: CCNode): Part {
  if (node instanceof CCSprite) return { natural: (side) => lengthOf(node, side), stretch: () => {} };
  return ownParts.get(node) ?? ('getWidth' in node && 'setWidth' in node ? textPart(node as Text) : boxPart(node));
}
