import { CocopixError } from '../../diagnostics/errors.js';

interface Searchable<N> {
  readonly id: string;
  children(): readonly N[];
}

interface Step {
  readonly id: string;
  readonly isDirect: boolean;
}

function parse(query: string): Step[] {
  const steps: Step[] = [];
  const step = /\s*(>?)\s*([^\s>#*,[\]]+)\s*/y;
  let end = 0;
  for (let match; typeof query === 'string' && (match = step.exec(query)); end = step.lastIndex) {
    steps.push({ id: match[2]!, isDirect: match[1] === '>' });
  }
  if (steps.length > 0 && end === query.length) return steps;
  const rule = 'It takes IDs joined by spaces (any descendant) or ">" (a direct child), such as "main-menu > play".';
  throw new CocopixError('invalid-query', `querySelector cannot read ${JSON.stringify(query)}. ${rule}`);
}

function search<N extends Searchable<N>>(root: N, steps: Step[], index: number): N | null {
  const step = steps[index];
  if (!step) return root;
  const queue = [...root.children()];
  for (const node of queue) {
    const found = node.id === step.id && search(node, steps, index + 1);
    if (found) return found;
    if (!step.isDirect) for (const child of node.children()) queue.push(child);
  }
  return null;
}

/** The first descendant, breadth first, that a query of IDs leads to. */
export function querySelector<N extends Searchable<N>>(root: N, query: string): N | null {
  return search(root, parse(query), 0);
}
