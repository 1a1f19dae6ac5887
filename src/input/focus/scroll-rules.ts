import type { CCPoint } from '../../geometry/point.js';
import type { CCRect } from '../../geometry/rect.js';
import { semanticsOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import { nearest, nearestToward, stopsInSight } from './directions.js';
import { flatten, isStop, type Item, rectOf, scrollersAround, visibleRect } from './outline.js';

interface Focus {
  readonly node: CCNode | undefined;
  items(): Item[];
  moveTo(node: CCNode): void;
}

/** The share of a viewport that an arrow scrolls by. */
const LINE = 0.25;

/** What a scroller holds now. A list builds the rows that have come into view. */
function stopsIn(focus: Focus, scroller: Item): Item[] {
  return flatten(focus.items().find(({ node }) => node === scroller.node)?.children ?? []).filter(isStop);
}

/** Where an arrow leads. It may scroll to get there. */
function arrow(focus: Focus, items: Item[], current: Item, way: CCPoint): Item | undefined {
  const { node, semantics } = current;
  const scrollers = [...(semantics.scrolling ? [current] : []), ...scrollersAround(current)];
  for (const scroller of scrollers) {
    const scrolling = scroller.semantics.scrolling!;
    const others = flatten(scroller.children).filter((item) => item.node !== node && isStop(item));
    const next = nearestToward(others, current.rect, way);
    if (next) return next;
    if (scrolling.isVertical === !!way.x || !scrolling.by((way.x - way.y) * LINE)) continue;
    const stops = stopsIn(focus, scroller);
    if (focus.node === node && scroller !== current) return nearestToward(stops, rectOf(node.$body), way);
    return stops.at(way.x - way.y > 0 ? 0 : -1) ?? scroller;
  }
  const home = scrollers.at(-1);
  const isOutside = (item: Item): boolean => !home || !item.node.$body.isWithin(home.node.$body);
  const outside = stopsInSight(items.filter(isOutside), current);
  const next = nearestToward(outside, visibleRect(node.$body), way);
  // Sideways always leads out of a list, however long it is.
  const isSideways = home?.semantics.scrolling!.isVertical === !!way.x;
  return next ?? (isSideways ? nearest(outside, current.rect) : undefined);
}

/** Scrolls by a page or to an end, and takes the focus along. Returns false if there is nothing that scrolls. */
function leap(focus: Focus, items: Item[], current: Item | undefined, share: number): boolean {
  const near = current ? [current, ...scrollersAround(current)] : [];
  const scroller = [...near, ...items].find(({ semantics }) => semantics.scrolling && semantics.isEnabled);
  if (!scroller) return false;
  if (!scroller.semantics.scrolling!.by(share) || !near.includes(scroller)) return true;
  const stops = stopsIn(focus, scroller).filter((item) => visibleRect(item.node.$body).height > 0);
  const next = Number.isFinite(share) ? nearest(stops, current!.rect) : stops.at(share > 0 ? -1 : 0);
  focus.moveTo((next ?? scroller).node);
  return true;
}

/** A control that has gone from a scroller is replaced by the nearest in the same one. */
function replacement(items: Item[], lost: CCRect): Item | undefined {
  const home = items.findLast(({ semantics: { scrolling }, rect }) => {
    const [dx, dy] = [lost.x + lost.width / 2 - rect.x, lost.y + lost.height / 2 - rect.y];
    return scrolling && dx > 0 && dx < rect.width && dy > 0 && dy < rect.height;
  });
  return home && nearest(flatten([home]).filter(isStop), lost);
}

/** Scrolls everything around a node, from the inside out, until the node shows. */
function reveal(node: CCNode): void {
  const scrollers = [];
  for (let above = node.getParent(); above; above = above.getParent()) scrollers.push(semanticsOf(above)?.scrolling);
  for (const scrolling of scrollers) scrolling?.show(node);
}

const RULES = { arrow, leap, replacement, reveal };

/** How the focus moves where something scrolls. They are there once a scroller has run, so other games leave them out. */
export let scrollRules: typeof RULES | undefined;

export function useScrollRules(): void {
  scrollRules = RULES;
}
