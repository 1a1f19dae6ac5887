import { findFrame } from '../../assets/lookup.js';
import { transformRect } from '../../geometry/affine.js';
import { type CCRect, rectIntersectsRect } from '../../geometry/rect.js';
import { childrenOf, semanticsOf } from '../../scene/kit.js';
import type { CCNode, NodeBody } from '../../scene/node.js';
import { pictureNames, type Semantics } from '../../scene/stage/semantics.js';
import { getWindowSize } from '../../scene/stage/window.js';
import { isMirrored } from '../../text/direction.js';

/** A node that means something to the player. */
export interface Item {
  readonly node: CCNode;
  readonly semantics: Semantics;
  /** In world space. */
  readonly rect: CCRect;
  readonly parent: Item | undefined;
  /** In reading order. */
  children: Item[];
}

const CONTAINERS = 'dialog grid gridcell group list listbox listitem none radiogroup row tablist'.split(' ');
/** How many points from a nameless control a text may lie and still name it. */
const CAPTION_REACH = 80;

/** Behaviours that are added to any node, such as tooltips and dragging, change here what that node says of itself. */
export const amendments = /* @__PURE__ */ new Set<
  (node: CCNode, said: Semantics | undefined) => Semantics | undefined
>();

export function describe(node: CCNode): Semantics | undefined {
  let said = semanticsOf(node);
  if (!said && node.getAccessibleName()) said = { role: holdsMeaning(node) ? 'group' : 'img' };
  for (const amend of amendments) said = amend(node, said);
  return said;
}

function holdsMeaning(node: CCNode): boolean {
  return childrenOf(node).some((child) => semanticsOf(child) || child.getAccessibleName() || holdsMeaning(child));
}

export function rectOf(view: NodeBody): CCRect {
  const { width, height } = view.transform;
  return transformRect(view.worldMatrix(), { x: 0, y: 0, width, height });
}

/** The part of a node's box that the window and the clips around it leave. */
export function visibleRect(view: NodeBody, { x, y, width, height } = rectOf(view)): CCRect {
  let [right, top] = [x + width, y + height];
  for (let above = view.parent; above; above = above.parent) {
    if (above.parent && !(above.clip && above.transform.width > 0)) continue;
    const clip = above.parent ? rectOf(above) : { x: 0, y: 0, ...getWindowSize() };
    [x, y] = [Math.max(x, clip.x), Math.max(y, clip.y)];
    [right, top] = [Math.min(right, clip.x + clip.width), Math.min(top, clip.y + clip.height)];
  }
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, top - y) };
}

/** The room between two rectangles, across and down. Each is 0 where they overlap. */
export function gaps(a: CCRect, b: CCRect): [number, number] {
  return [
    Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width),
    Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height),
  ];
}

/** The item with the least finite cost. */
export function cheapest(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

const startOf = ({ rect }: Item): number => (isMirrored() ? -rect.x - rect.width : rect.x);

/** Lines from the top down, each in the director's direction. */
function inReadingOrder(items: Item[]): Item[] {
  const lines: Item[][] = [];
  for (const item of items.sort((a, b) => b.rect.y + b.rect.height - a.rect.y - a.rect.height)) {
    const [a, b] = [lines.at(-1)?.[0]!.rect, item.rect];
    const overlap = a ? b.y + b.height - Math.max(a.y, b.y) : 0;
    const isBeside = a && overlap > Math.min(a.height, b.height) / 2 && a.height < 4 * b.height;
    if (isBeside) lines.at(-1)!.push(item);
    else lines.push([item]);
  }
  for (const item of items) if (item.children.length > 1) item.children = inReadingOrder(item.children);
  return lines.flatMap((line) => line.sort((a, b) => startOf(a) - startOf(b)));
}

/** What is shown under `root`, as a tree. It climbs from the nodes that describe themselves, and so sees no others. */
export function outline(root: NodeBody | undefined): Item[] {
  const top = { children: [] as Item[] };
  const window = { x: 0, y: 0, ...getWindowSize() };
  /** The item that takes a view's descendants, or null if they are not exposed. */
  const holders = new Map<NodeBody, Item | undefined | null>();
  const visit = (view: NodeBody | undefined): Item | undefined | null => {
    if (!view?.isVisible || !view.node || (view !== root && view.life.keepsInputOut)) return null;
    if (holders.has(view)) return holders.get(view);
    const node = view.node;
    let holder = node.getAccessibleName() === '' ? null : view === root ? undefined : visit(view.parent);
    const semantics = holder === null ? undefined : describe(node);
    if (semantics) {
      if (semantics.holder) holder = visit((semantics.holder as CCNode).$body);
      const item: Item = { node, semantics, rect: rectOf(view), parent: holder!, children: [] };
      const isContainer = CONTAINERS.includes(semantics.role);
      const isInSight = (): boolean => rectIntersectsRect(item.rect, window) || scrollersAround(item).length > 0;
      if (isContainer || (node.getDisplayedOpacity() > 0 && isInSight())) (holder ?? top).children.push(item);
      holder = isContainer ? item : null;
    }
    holders.set(view, holder);
    return holder;
  };
  for (const { body } of root?.stage?.described ?? []) visit(body as NodeBody);
  return inReadingOrder(top.children);
}

/** Innermost first. */
export function scrollersAround({ parent }: Item): Item[] {
  return parent ? [...(parent.semantics.scrolling ? [parent] : []), ...scrollersAround(parent)] : [];
}

export function flatten(items: readonly Item[]): Item[] {
  return items.flatMap((item) => [item, ...flatten(item.children)]);
}

/** Whether the focus can go here. A scroller is a stop only while it holds no other. */
export function isStop({ semantics, children }: Item): boolean {
  return semantics.isEnabled === true && !flatten(children).some((inner) => inner.semantics.isEnabled);
}

/** Tab stops once in a radio group or tab bar: where the focus is, else on the chosen item, else on the first. */
export function isTabStop(item: Item, focused?: CCNode): boolean {
  const peers = /^(radio|tab)$/.test(item.semantics.role) ? item.parent?.children.filter(isStop) : undefined;
  const stop =
    peers?.find(({ node }) => node === focused) ??
    peers?.find(({ semantics: { states } }) => states?.checked || states?.selected) ??
    peers?.[0];
  return stop ? stop === item : isStop(item) && !item.semantics.skipsTab;
}

function pictureName(node: CCNode): string {
  const sprite = node as { displayFrame?(): unknown; isFlipX?(): boolean };
  const frame = sprite.displayFrame?.();
  for (const [file, [name, flipped = name]] of frame ? pictureNames : []) {
    if (findFrame(file) === frame) return sprite.isFlipX?.() || node.getScaleX() < 0 ? flipped : name;
  }
  return '';
}

function readParts(node: CCNode, read: (part: CCNode) => string | undefined): string {
  const parts = childrenOf(node).filter((part) => part.isVisible());
  return parts.map((part) => part.getAccessibleName() ?? (read(part) || readParts(part, read))).join(' ');
}

/** What a screen reader calls an item. A control with no text goes by a text beside it, its picture or its ID. */
export function nameOf({ node, semantics: { name, role }, rect }: Item, siblings: readonly Item[]): string {
  const given = node.getAccessibleName() ?? name;
  if (given || role === 'text') return given ?? '';
  const distance = (text: Item): number => {
    const [across, down] = gaps(rect, text.rect);
    const cost = across + 4 * down;
    return text.semantics.role === 'text' && cost < CAPTION_REACH ? cost : Infinity;
  };
  const caption = (): string | undefined =>
    role === 'button' ? undefined : cheapest(siblings, distance)?.semantics.name;
  if (CONTAINERS.includes(role)) return (role === 'radiogroup' && caption()) || '';
  const own = name ?? readParts(node, (part) => semanticsOf(part)?.name).trim();
  return own || caption() || readParts(node, pictureName).trim() || node.getID().replace(/[-_]/g, ' ') || role;
}
