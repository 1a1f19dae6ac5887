import { type CCNode, ccp, type CCSize, Scrollbar, ScrollLayer } from 'cocopix';
import { lines, well } from './pieces.js';

/** An inset whose children wrap into lines that scroll. A child may be 24 points narrower than the box. */
export function scrollBox({ width, height }: CCSize, children: CCNode[]): CCNode {
  const box = well(width, height);
  const view = { x: 0, y: 0, width: width - 20, height: height - 12 };
  const scroller = ScrollLayer.create(view, { content: lines(view.width, children) });
  box.addChildAtPosition(scroller, 'bottom-left', ccp(4, 6));
  box.addChildAtPosition(Scrollbar.create(scroller), 'right', ccp(-8, 0));
  return box;
}
