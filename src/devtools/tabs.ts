import { element, setAttributes } from './dom.js';

/** A part of the panel that can bring itself up to date. */
export interface View {
  readonly element: HTMLElement;
  refresh(): void;
}

/** A row of tabs and the one view that shows. The others do no work. */
export class Tabs {
  readonly list = element('div', { role: 'tablist' });
  readonly page = element('div', { role: 'tabpanel', tabindex: 0 });
  readonly #views: [string, View][];
  #index = 0;

  constructor(views: Record<string, View>, onChange: () => void) {
    this.#views = Object.entries(views);
    const choose = (index: number): void => {
      this.#show((index + this.#views.length) % this.#views.length);
      (this.list.children[this.#index] as HTMLElement).focus();
      onChange();
    };
    this.#views.forEach(([name, view], index) => {
      const tab = this.list.appendChild(element('button', { role: 'tab' }, name));
      tab.addEventListener('click', () => choose(index));
      this.page.append(view.element);
    });
    this.list.addEventListener('keydown', (event) => {
      const moves: Record<string, number> = {
        ArrowLeft: this.#index - 1,
        ArrowRight: this.#index + 1,
        Home: 0,
        End: -1,
      };
      const index = moves[event.key];
      if (index === undefined) return;
      event.preventDefault();
      choose(index);
    });
    this.#show(0);
  }

  /** The name of the view that shows. */
  get current(): string {
    return this.#views[this.#index]![0];
  }

  set current(name: string) {
    this.#show(this.#views.findIndex(([each]) => each === name));
  }

  refresh(): void {
    this.#views[this.#index]![1].refresh();
  }

  #show(shown: number): void {
    this.#index = shown;
    this.#views.forEach(([, view], index) => {
      view.element.hidden = index !== shown;
      setAttributes(this.list.children[index]!, {
        'aria-selected': index === shown,
        tabindex: index === shown ? 0 : -1,
      });
    });
    // The tree and its form take the focus themselves; a plain list needs it, to be scrolled by keys.
    setAttributes(this.page, { 'aria-label': this.current, tabindex: shown === 0 ? null : 0 });
  }
}
