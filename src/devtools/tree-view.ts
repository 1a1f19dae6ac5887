import type { Engine } from '../director/engine.js';
import { childrenOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import { count, element, fill, setAttributes, setText, shape } from './dom.js';
import { classOf, rootsOf, textOf, titleOf } from './nodes.js';
import type { Selection } from './selection.js';
import { ROW_HEIGHT, TREE_ROWS } from './styles.js';

const INDENT = 10;
/** Rows made beyond each edge of the view. */
const SPARE_ROWS = 6;
const MAX_TEXT = 60;

interface Row {
  readonly node: CCNode;
  readonly depth: number;
  readonly index: number;
  readonly siblings: number;
}

function makeRow(): Element {
  const parts = ['twisty', 'class', 'id', 'extra'].map((name) => element('span', { class: name }));
  return element('div', { role: 'treeitem' }, shape('svg', { height: 1, 'aria-hidden': true }), ...parts);
}

/** The node tree. Only the rows in view are elements, and the list of all rows is never kept, as it holds nodes. */
export class TreeView {
  readonly element: HTMLElement;
  readonly #engine: Engine;
  readonly #selection: Selection;
  readonly #search = element('input', {
    type: 'search',
    'aria-label': 'Find',
    placeholder: 'Find by class, #ID or text',
  });
  readonly #above = shape('svg', { class: 'spacer', width: 1, height: 0, 'aria-hidden': true });
  readonly #below = shape('svg', { class: 'spacer', width: 1, height: 0, 'aria-hidden': true });
  readonly #list = element('div');
  readonly #tree = element(
    'div',
    { role: 'tree', 'aria-label': 'Nodes', tabindex: 0 },
    this.#above,
    this.#list,
    this.#below,
  );
  readonly #status = element('p', { class: 'note' });
  readonly #isOpen = new WeakMap<CCNode, boolean>();
  readonly #nodeOfRow = new WeakMap<Element, WeakRef<CCNode>>();
  #shouldScroll = false;

  constructor(engine: Engine, selection: Selection) {
    this.#engine = engine;
    this.#selection = selection;
    this.element = element('div', {}, element('div', { class: 'search' }, this.#search), this.#tree, this.#status);
    this.#search.addEventListener('input', () => {
      this.#tree.scrollTop = 0;
      this.#shouldScroll = !this.#query;
      this.refresh();
    });
    this.#search.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      selection.select(this.#rows()[0]?.node ?? selection.node);
      this.#tree.focus();
    });
    this.#tree.addEventListener('scroll', () => this.refresh());
    this.#tree.addEventListener('click', (event) => this.#onClick(event));
    this.#tree.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Unfolds the way to the selected node, and has the next refresh scroll to it. */
  reveal(): void {
    const { node } = this.#selection;
    if (!node) return;
    for (let above = node.getParent(); above; above = above.getParent()) this.#isOpen.set(above, true);
    if (this.#query && !this.#matches(node, this.#query)) this.#search.value = '';
    this.#shouldScroll = true;
  }

  refresh(): void {
    if (!this.#tree.isConnected) return;
    const rows = this.#rows();
    const selected = this.#selection.node;
    const height = this.#tree.clientHeight;
    let top = Math.max(0, Math.min(this.#tree.scrollTop, rows.length * ROW_HEIGHT - height));
    const at = this.#shouldScroll ? rows.findIndex(({ node }) => node === selected) : -1;
    if (at >= 0) top = Math.max(Math.min(top, at * ROW_HEIGHT), (at + 1) * ROW_HEIGHT - height);
    this.#shouldScroll = false;
    const start = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
    const shown = rows.slice(start, start + TREE_ROWS + 2 * SPARE_ROWS);
    setAttributes(this.#above, { height: start * ROW_HEIGHT });
    setAttributes(this.#below, { height: (rows.length - start - shown.length) * ROW_HEIGHT });
    fill(this.#list, shown, makeRow, (target, row, i) => this.#show(target, row, start + i, row.node === selected));
    if (at >= 0) this.#tree.scrollTop = top;
    setAttributes(this.#tree, {
      'aria-activedescendant': this.#list.querySelector('[aria-selected=true]')?.id ?? null,
    });

    const all = count(this.#countNodes(), 'node');
    const [first, last] = [Math.round(top / ROW_HEIGHT) + 1, Math.round((top + height) / ROW_HEIGHT)];
    const [from, to, total] = [first, last, rows.length].map((number) => number.toLocaleString('en'));
    const range = rows.length > last - first + 1 ? ` · rows ${from}–${to} of ${total}` : '';
    setText(this.#status, (this.#query ? `${total} of ${all} found` : all) + range);
  }

  get #query(): string {
    return this.#search.value.trim().toLowerCase();
  }

  #matches(node: CCNode, query: string): boolean {
    return titleOf(node).toLowerCase().includes(query) || (textOf(node)?.toLowerCase().includes(query) ?? false);
  }

  #isUnfolded(node: CCNode): boolean {
    return this.#isOpen.get(node) ?? !node.getParent();
  }

  /** The unfolded tree, or a flat list of what the search finds. */
  #rows(): Row[] {
    const query = this.#query;
    const rows: Row[] = [];
    const visit = (nodes: readonly CCNode[], depth: number): void => {
      for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index]!;
        if (!query || this.#matches(node, query)) rows.push({ node, depth, index, siblings: nodes.length });
        if (node.$body.childCount > 0 && (query || this.#isUnfolded(node))) visit(childrenOf(node), depth + 1);
      }
    };
    visit(rootsOf(this.#engine), 0);
    return query ? rows.map(({ node }, index) => ({ node, depth: 0, index, siblings: rows.length })) : rows;
  }

  #countNodes(nodes = rootsOf(this.#engine)): number {
    let total = nodes.length;
    for (const node of nodes) if (node.$body.childCount > 0) total += this.#countNodes(childrenOf(node));
    return total;
  }

  #show(target: Element, { node, depth, index, siblings }: Row, place: number, isSelected: boolean): void {
    const children = node.getChildrenCount();
    const isOpen = children > 0 && !this.#query ? this.#isUnfolded(node) : null;
    const text = textOf(node);
    const extras = [
      node === this.#engine.switcher.getOverlay('notification') && 'notification node',
      node === this.#engine.switcher.getOverlay('toast') && 'toasts',
      !node.isVisible() && 'hidden',
      text && `"${text.slice(0, MAX_TEXT).replaceAll('\n', '↵')}"`,
      isOpen === false && `(${children.toLocaleString('en')})`,
    ];
    if (this.#nodeOfRow.get(target)?.deref() !== node) this.#nodeOfRow.set(target, new WeakRef(node));
    setAttributes(target, {
      id: `row-${place}`,
      class: node.$body.isShown() ? null : 'unseen',
      title: node.toString(),
      'aria-level': depth + 1,
      'aria-posinset': index + 1,
      'aria-setsize': siblings,
      'aria-selected': isSelected,
      'aria-expanded': isOpen,
    });
    const [indent, , type, id, extra] = target.children;
    setAttributes(indent!, { width: 2 + depth * INDENT });
    setText(type!, classOf(node));
    setText(id!, node.getID() && `#${node.getID()}`);
    setText(extra!, extras.filter(Boolean).join(' '));
  }

  #fold(node: CCNode, isOpen: boolean): void {
    this.#isOpen.set(node, isOpen);
    this.refresh();
  }

  #onClick({ target, detail }: MouseEvent): void {
    const row = (target as Element).closest('[role=treeitem]');
    const node = row && this.#nodeOfRow.get(row)?.deref();
    if (!node) return;
    const isFolding = row.hasAttribute('aria-expanded') && (detail === 2 || (target as Element).matches('.twisty'));
    if (isFolding) this.#fold(node, !this.#isUnfolded(node));
    else this.#selection.select(node);
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows();
    const { node } = this.#selection;
    // A selection that has been folded away moves on from the row that holds it.
    const at = rows.findLastIndex((row) => node?.$body.isWithin(row.node.$body));
    const current = rows[at]?.node;
    const page = Math.floor(this.#tree.clientHeight / ROW_HEIGHT) - 1;
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step !== undefined) this.#selection.select(rows[Math.max(0, Math.min(at + step, rows.length - 1))]?.node);
    else if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    else if (current && !this.#query) {
      const isOpening = event.key === 'ArrowRight';
      if (current.getChildrenCount() > 0 && this.#isUnfolded(current) !== isOpening) this.#fold(current, isOpening);
      else this.#selection.select((isOpening ? childrenOf(current)[0] : current.getParent()) ?? current);
    }
    event.preventDefault();
  }
}
