import type { CCNode } from '../scene/node.js';
import { element, fill, setAttributes, setText } from './dom.js';

const MAX_ENTRIES = 100;

/** One line of a listing. */
export interface Entry {
  readonly name: string;
  readonly figure?: string;
  readonly detail?: string;
  /** What a click on the name selects. */
  readonly node?: CCNode | undefined;
}

/** A heading and a list that shows its first entries, and says so when there are more. */
export class Listing {
  readonly #heading = element('h3');
  readonly #list = element('ul');
  readonly #more = element('p', { class: 'note' });
  readonly element = element('div', {}, this.#heading, this.#list, this.#more);
  readonly #nodes = new WeakMap<Element, WeakRef<CCNode> | undefined>();
  readonly #onChoose: ((node: CCNode) => void) | undefined;

  constructor(onChoose?: (node: CCNode) => void) {
    this.#onChoose = onChoose;
  }

  /** With no items it shows `empty`, or nothing at all without one. */
  show<T>(heading: string, items: readonly T[], describe: (item: T) => Entry, empty = ''): void {
    this.element.hidden = items.length === 0 && !empty;
    setText(this.#heading, heading);
    fill(this.#list, items.slice(0, MAX_ENTRIES).map(describe), this.#makeLine, (line, entry) => {
      const [name, figure, detail] = line.children;
      setText(name!, entry.name);
      setText(figure!, entry.figure ?? '');
      setText(detail!, entry.detail ?? '');
      if (this.#onChoose)
        setAttributes(name!, { disabled: entry.node ? null : '', title: entry.node?.toString() ?? null });
      this.#nodes.set(name!, entry.node && new WeakRef(entry.node));
    });
    const more = `Showing the first ${MAX_ENTRIES} of ${items.length.toLocaleString('en')}.`;
    setText(this.#more, items.length === 0 ? empty : items.length > MAX_ENTRIES ? more : '');
  }

  readonly #makeLine = (): Element => {
    const name: HTMLElement = element(this.#onChoose ? 'button' : 'span');
    name.addEventListener('click', () => {
      const node = this.#nodes.get(name)?.deref();
      if (node) this.#onChoose?.(node);
    });
    return element('li', {}, name, element('span', { class: 'figure' }), element('span', { class: 'detail' }));
  };
}
