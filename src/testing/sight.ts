import { CCDirector } from '../director/director.js';
import type { CCPoint } from '../geometry/point.js';
import { flatten, nameOf, outline } from '../input/focus/outline.js';
import { isInsideClips } from '../input/reach.js';
import { CCLabelBMFont } from '../nodes/text/label-bmfont.js';
import { CCLabelTTF } from '../nodes/text/label-ttf.js';
import { childrenOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import { GridCell } from '../widgets/grid/grid-cell.js';
import { ListCell } from '../widgets/scroll/list-cell.js';

/** Shares of a side at which a node is looked for, from the middle outwards. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.02, 0.98];

export function treeOf(node: CCNode): CCNode[] {
  const children = childrenOf(node);
  // Lists and grids reuse their cells in any order.
  const isCell = (child: CCNode): child is ListCell | GridCell =>
    child instanceof ListCell || child instanceof GridCell;
  const cells = children.filter(isCell).sort((a, b) => a.index - b.index);
  return [node, ...children.map((child) => (isCell(child) ? cells.shift()! : child)).flatMap(treeOf)];
}

/** The running scene, a scene that is leaving, and what lies above them, such as toasts. */
export function nodesOnStage(): CCNode[] {
  return (CCDirector.get().$engine.screen.world.childNodes() as CCNode[]).flatMap(treeOf);
}

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

const isLabel = (node: CCNode): node is CCLabelBMFont | CCLabelTTF =>
  node instanceof CCLabelBMFont || node instanceof CCLabelTTF;

/** Every widget draws its text with labels, which hold it without tags. */
export function textOf(node: CCNode): string {
  if (!isLabel(node)) return '';
  // A nameless copy of the label beside it is a shadow, or what makes Markdown bold.
  const siblings = node.getAccessibleName() === '' ? (node.$body.parent?.childNodes() ?? []) : [];
  const isCopy = siblings.some(
    (other) => isLabel(other) && other.getAccessibleName() !== '' && other.getString() === node.getString(),
  );
  return isCopy ? '' : tidy(node.getString());
}

/** What a screen reader calls each control, and each node that has been given a name. */
export function accessibleNames(): Map<CCNode, string> {
  const names = new Map<CCNode, string>();
  for (const node of nodesOnStage()) if (node.getAccessibleName()) names.set(node, tidy(node.getAccessibleName()!));
  const top = outline(CCDirector.get().getRunningScene()?.$body);
  for (const item of flatten(top)) {
    if (item.semantics.isEnabled === undefined || item.semantics.scrolling) continue;
    names.set(item.node, tidy(nameOf(item, item.parent?.children ?? top)));
  }
  return names;
}

export function isOnScreen({ x, y }: CCPoint): boolean {
  const { width, height } = CCDirector.get().getWinSize();
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

export function pointAt(node: CCNode, shareX = 0.5, shareY = 0.5): CCPoint {
  return node.convertToWorldSpace({ x: node.getContentWidth() * shareX, y: node.getContentHeight() * shareY });
}

/** A node's middle; if that is cut off, another part of it that is not. */
export function pointInSight(node: CCNode): CCPoint | undefined {
  for (const shareY of SHARES) {
    for (const shareX of SHARES) {
      const point = pointAt(node, shareX, shareY);
      if (isOnScreen(point) && isInsideClips(node.$body, point)) return point;
    }
  }
  return undefined;
}

/** Whether a node shows, were nothing drawn over it. */
export function isSeen(node: CCNode): boolean {
  return node.$body.isShown() && node.getDisplayedOpacity() > 0 && pointInSight(node) !== undefined;
}

export function visibleTexts(): string[] {
  return nodesOnStage()
    .filter((node) => textOf(node) && isSeen(node))
    .map(textOf);
}
