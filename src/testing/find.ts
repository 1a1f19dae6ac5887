import { CocopixError } from '../diagnostics/errors.js';
import { CCLabelBMFont } from '../nodes/text/label-bmfont.js';
import { CCLabelTTF } from '../nodes/text/label-ttf.js';
import type { CCNode } from '../scene/node.js';
import { querySelector } from '../scene/query.js';

/** A whole visible text, a pattern in one, an ID, a `querySelector` query, or a class. */
export type NodeQuery<T extends CCNode = CCNode> =
  | string
  | RegExp
  | { id: string }
  | { selector: string }
  | (abstract new (...args: never[]) => T);

const MOST_LISTED = 30;

export function listed(lines: readonly string[]): string {
  const shown = lines.slice(0, MOST_LISTED);
  if (lines.length > MOST_LISTED) shown.push(`and ${lines.length - MOST_LISTED} more`);
  return shown.length > 0 ? shown.map((line) => `\n  ${line}`).join('') : ' none';
}

export function treeOf(node: CCNode): CCNode[] {
  return [node, ...node.$children().flatMap(treeOf)];
}

export function centreOf(node: CCNode): { x: number; y: number } {
  return node.convertToWorldSpace({ x: node.getContentWidth() / 2, y: node.getContentHeight() / 2 });
}

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Every widget draws its text with labels, which hold it without tags. */
export function textOf(node: CCNode): string {
  return node instanceof CCLabelBMFont || node instanceof CCLabelTTF ? tidy(node.getString()) : '';
}

export function matching(nodes: CCNode[], query: NodeQuery): CCNode[] {
  if (typeof query === 'function') return nodes.filter((node) => node instanceof query);
  if (typeof query === 'string') return nodes.filter((node) => textOf(node) && textOf(node) === tidy(query));
  if (query instanceof RegExp) return nodes.filter((node) => textOf(node) && textOf(node).search(query) >= 0);
  if (query && 'id' in query) return nodes.filter((node) => node.getID() === query.id);
  if (query && 'selector' in query) return nodes.filter((node) => isSelected(node, query.selector));
  throw new CocopixError('invalid-argument', 'A query is a text, a RegExp, a class, { id } or { selector }.');
}

interface Link {
  getID(): string;
  $children(): Link[];
}

/** Runs the query on the node's line of ancestors alone, as `querySelector` gives only its first hit. */
function isSelected(node: CCNode, selector: string): boolean {
  const last = selector
    .trim()
    .split(/[\s>]+/)
    .at(-1);
  let line: Link = { getID: () => node.getID(), $children: () => [] };
  for (let above = node.getParent(); above; above = above.getParent()) {
    const [id, child] = [above.getID(), line];
    line = { getID: () => id, $children: () => [child] };
  }
  return querySelector(line, selector) !== null && node.getID() === last;
}

function nameOf(query: NodeQuery): string {
  if (typeof query === 'function') return `the class ${query.name}`;
  if (typeof query === 'string') return `the text "${query}"`;
  if (query instanceof RegExp) return `a text like ${String(query)}`;
  return 'id' in query ? `the ID "${query.id}"` : `the selector "${query.selector}"`;
}

export const isTextQuery = (query: NodeQuery): boolean => typeof query === 'string' || query instanceof RegExp;

export function theOnly(hits: CCNode[], query: NodeQuery, nodes: CCNode[], texts: string[]): CCNode {
  if (hits.length === 1) return hits[0]!;
  if (hits.length > 1) {
    const problem = `${hits.length} nodes have ${nameOf(query)}. Use an ID, or pick one from findAll:`;
    throw new CocopixError('several-found', problem + listed(hits.map(String)));
  }
  const unique = (names: string[]): string => listed([...new Set(names)].filter(Boolean));
  let there = `IDs:${unique(nodes.map((node) => node.getID()))}`;
  if (typeof query === 'function') there = `Classes:${unique(nodes.map((node) => node.constructor.name))}`;
  if (isTextQuery(query)) {
    there = `Visible texts:${unique(texts.map((text) => `"${text}"`))}`;
    const unseen = matching(nodes, query)[0];
    if (unseen) there = `${String(unseen)} has it, but is hidden, clipped or off screen. ${there}`;
  }
  throw new CocopixError('not-found', `No node on screen has ${nameOf(query)}. ${there}`);
}
