import { CocopixError } from '../diagnostics/errors.js';
import type { CCNode } from '../scene/node.js';
import { querySelector } from '../scene/tree/query.js';
import { badArgument, listed, placeOf, titleOf } from './messages.js';
import { accessibleNames, isSeen, nodesOnStage, pointAt, textOf, tidy, visibleTexts } from './sight.js';

/**
 * A whole visible text or accessible name, a pattern in one, a class, an ID, or a query as the scene's
 * `querySelector` takes it.
 */
export type NodeQuery = string | RegExp | { id: string } | { selector: string } | NodeClass<CCNode>;

export type NodeClass<T extends CCNode> = abstract new (...args: never[]) => T;

interface Link {
  readonly id: string;
  children(): Link[];
}

const link = (id: string, ...children: Link[]): Link => ({ id, children: () => children });

const isByText = (query: NodeQuery): query is string | RegExp => typeof query === 'string' || query instanceof RegExp;

/** As `querySelector` gives only its first hit, it is run on each node's line of ancestors alone. */
function selecting(selector: string): (node: CCNode) => boolean {
  // Throws if the selector cannot be read.
  querySelector(link(''), selector);
  const [, start, last] = /^(.*?)([^\s>]+)\s*$/s.exec(selector)!;
  return (node) => {
    if (node.getID() !== last) return false;
    let line = link('\0');
    for (let above = node.getParent(); above; above = above.getParent()) line = link(above.getID(), line);
    return querySelector(line, `${start}\0`) !== null;
  };
}

function testFor(query: NodeQuery): (node: CCNode) => boolean {
  if (typeof query === 'function') return (node) => node instanceof query;
  if (isByText(query)) {
    const fits = (text: string): boolean =>
      text !== '' && (typeof query === 'string' ? text === tidy(query) : text.search(query) >= 0);
    const names = accessibleNames();
    return (node) => fits(textOf(node)) || fits(names.get(node) ?? '');
  }
  const { id, selector } = (query ?? {}) as { id?: unknown; selector?: unknown };
  if (typeof id === 'string') return (node) => node.getID() === id;
  if (typeof selector === 'string') return selecting(selector);
  throw badArgument('A query', 'a text, a RegExp, a class, { id } or { selector }', query);
}

function describe(query: NodeQuery): string {
  if (typeof query === 'function') return `the class ${query.name}`;
  if (typeof query === 'string') return `the text "${query}"`;
  if (query instanceof RegExp) return `a text like ${String(query)}`;
  return 'id' in query ? `the ID "${query.id}"` : `the selector "${query.selector}"`;
}

/** The nodes on stage that match, seen or not. */
export function matching(query: NodeQuery): CCNode[] {
  return nodesOnStage().filter(testFor(query));
}

/** The nodes that a player could mean. A text matches only what can be seen. */
export function candidates(query: NodeQuery): CCNode[] {
  if (!isByText(query)) return matching(query);
  const hits = matching(query).filter(isSeen);
  // A button that is named after its label is one hit.
  return hits.filter((node) => !hits.some((inner) => inner !== node && inner.hasAncestor(node)));
}

/** Names count only where no label has the text, as a control may be named after a label beside it. */
export function findAll(query: NodeQuery, inner?: NodeQuery): CCNode[] {
  const hits = candidates(query);
  if (inner !== undefined) {
    const within = candidates(inner);
    return hits.filter((node) => within.some((each) => each === node || each.hasAncestor(node)));
  }
  return isByText(query) && hits.some(textOf) ? hits.filter(textOf) : hits;
}

function whatIsThere(query: NodeQuery): string {
  const nodes = nodesOnStage();
  const unique = (names: string[]): string => listed([...new Set(names)].filter(Boolean));
  if (typeof query === 'function') return `Classes:${unique(nodes.map((node) => node.constructor.name))}`;
  if (!isByText(query)) {
    const pathOf = (node: CCNode | null): string[] => (node ? [...pathOf(node.getParent()), node.getID()] : []);
    const paths = nodes.filter((node) => node.getID()).map((node) => pathOf(node).filter(Boolean).join(' '));
    return `IDs, each after those of its ancestors:${unique(paths)}`;
  }
  const shown = visibleTexts();
  const names = [...accessibleNames()].flatMap(([node, name]) =>
    isSeen(node) && !shown.includes(name) ? `"${name}"` : [],
  );
  const [unseen] = matching(query);
  const hints = [
    unseen && `${String(unseen)} has it, but is hidden, transparent, clipped or off screen. `,
    typeof query === 'string' && nodes.some((node) => query && node.getID() === query)
      ? `For the node with that ID, pass { id: '${query}' }. `
      : '',
  ];
  const texts = `${hints.join('')}Visible texts:${unique(shown.map((text) => `"${text}"`))}`;
  return names.length > 0 ? `${texts}\nAccessible names:${unique(names)}` : texts;
}

export function theOnly(hits: CCNode[], query: NodeQuery, inner?: NodeQuery): CCNode {
  if (hits.length === 1) return hits[0]!;
  const wanted = describe(query) + (inner === undefined ? '' : ` and ${describe(inner)}`);
  if (hits.length === 0) {
    throw new CocopixError('not-found', `No node on screen has ${wanted}. ${whatIsThere(inner ?? query)}`);
  }
  const lines = hits.map((node) => {
    const title = titleOf(node);
    return `${title === String(node) ? '' : `${title} in `}${String(node)} at ${placeOf(pointAt(node))}`;
  });
  const problem = `${hits.length} nodes have ${wanted}. Narrow the query, or pick one from findAll:`;
  throw new CocopixError('several-found', problem + listed(lines));
}
