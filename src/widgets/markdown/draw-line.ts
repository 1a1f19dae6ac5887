import { unpackColor } from '../../geometry/color.js';
import { CCSprite } from '../../nodes/sprite.js';
import { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { Typeface } from '../../text/typeface.js';
import { Button } from '../buttons/button.js';
import { Fill } from '../scroll/list-cell.js';
import { type Line, type Piece, THICKENING } from './model.js';

const SLANT = 12;

class Link extends Button {
  protected override describeSemantics(): Semantics {
    return { ...super.describeSemantics(), role: 'link' };
  }
}

function addFill(
  to: CCNode,
  color: number,
  opacity: number,
  [x, y, width, height]: [number, number, number, number],
): void {
  const fill = new Fill().show({ ...unpackColor(color), a: opacity }, Math.max(0, width), height);
  fill.setPosition(x, y);
  to.addChild(fill);
}

/** A node that holds one piece, with its bottom-left corner at the origin. */
function drawPiece({ text, style, width, picture, isRightToLeft }: Piece): CCNode {
  const node = new CCNode();
  node.setContentSize(Math.max(0, width), picture?.height ?? style.size);
  if (picture) {
    const sprite = new CCSprite(picture.frame);
    sprite.setAnchorPoint(0, 0);
    sprite.setScale(picture.height / sprite.getContentHeight());
    node.addChild(sprite);
    return node;
  }
  const { size, color } = style;
  const { lineHeight, base } = Typeface.named(style.font);
  const scale = size / (lineHeight || 1);
  const baseline = size - base * scale;
  if (style.background) addFill(node, style.background.color, style.background.opacity, [-1, 0, width + 2, size]);
  for (const shift of style.isThickened ? [0, size * THICKENING] : [0]) {
    const label = new CCLabelBMFont(text, style.font);
    label.$setStyle({ direction: isRightToLeft ? 'rtl' : 'ltr' });
    if (shift > 0) label.setAccessibleName('');
    label.setAnchorPoint(0, 0);
    label.setScale(scale);
    label.setColor(unpackColor(color));
    if (style.isThickened) label.setExtraKerning(lineHeight * THICKENING);
    if (style.isSlanted) label.setSkewX(SLANT);
    // The slant is about the middle of the small letters, so that it leans on neither neighbour.
    label.setPositionX(shift - (style.isSlanted ? (baseline + size / 6) * Math.tan((SLANT * Math.PI) / 180) : 0));
    node.addChild(label);
  }
  const stroke = size / 18;
  if (style.isUnderlined) addFill(node, color, 255, [0, baseline - 2.5 * stroke, width, stroke]);
  if (style.isStruck) addFill(node, color, 255, [0, baseline + size / 6, width, stroke]);
  return node;
}

/** Fills an empty row with a line. Each piece of a link is a button. */
export function drawLine(row: CCNode, line: Line, onLink: (address: string) => void): void {
  for (const { x, width, color, opacity } of line.bands) addFill(row, color, opacity, [x, 0, width, line.height]);
  for (const piece of line.pieces) {
    const { link } = piece.style;
    let node = drawPiece(piece);
    if (link !== undefined) {
      const button = (node = new Link(node, () => onLink(link)));
      button.setID('link');
      // However long it is, it swells by a few points.
      button.setScaleMultiplier(1 + Math.min(0.1, 4 / (piece.width || 1)));
    }
    node.setAnchorPoint(0.5, 0.5);
    node.setPosition(piece.x + piece.width / 2, line.height / 2);
    row.addChild(node);
  }
}
