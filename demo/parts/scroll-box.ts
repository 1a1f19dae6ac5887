import { type CCNode, ccp, type CCSize, RowLayout, Scrollbar, ScrollLayer } from 'cocopix';
import { well } from './pieces.js';

/** An inset whose children wrap into lines that scroll. A child may be 24 points narrower than the box. */
export function scrollBox({ width, height }: CCSize, children: CCNode[]): CCNode {
  const box = well(width, height);
  const scroller = ScrollLayer.create({ x: 4, y: 6, width: width - 20, height: height - 12 });
  for (const child of children) scroller.contentLayer.addChild(child);
  scroller.contentLayer.setLayout(RowLayout.create({ gap: 8, autoScale: false, growCrossAxis: true }));
  box.addChild(scroller);
  box.addChildAtPosition(Scrollbar.create(scroller), 'right', ccp(-8, 0));
  return box;
}
