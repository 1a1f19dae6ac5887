import { element, setAttributes, setText } from './dom.js';
import { titleOf } from './nodes.js';
import { type Property, propertyRows } from './properties.js';
import type { Selection } from './selection.js';

interface Field {
  readonly property: Property;
  readonly input: HTMLInputElement | HTMLTextAreaElement;
  /** The input, or the label around it. */
  readonly box: HTMLElement;
  /** Whether it holds typing that the node has not taken, which a refresh must leave alone. */
  isDraft: boolean;
}

/** The form that shows and edits the selected node. */
export class PropertyView {
  readonly element: HTMLElement;
  readonly #selection: Selection;
  readonly #onEdit: () => void;
  readonly #title = element('h3');
  readonly #note = element('p', { class: 'note' });
  readonly #error = element('p', { role: 'alert', id: 'error' });
  readonly #form = element('div', { class: 'fields' });
  readonly #rows: { readonly row: HTMLElement; readonly fields: Field[] }[];

  constructor(selection: Selection, onEdit: () => void) {
    this.#selection = selection;
    this.#onEdit = onEdit;
    this.#rows = propertyRows().map(([caption, ...properties]) => {
      const fields = properties.map((property) => this.#makeField(property, properties.length === 1));
      const row = element('div', { class: 'field' }, element('span', {}, caption), ...fields.map(({ box }) => box));
      return { row: this.#form.appendChild(row), fields };
    });
    this.element = element('div', { class: 'properties' }, this.#title, this.#note, this.#form, this.#error);
  }

  /** Drops unfinished typing and its error. */
  reset(): void {
    for (const { fields } of this.#rows) {
      for (const field of fields) {
        field.isDraft = false;
        setAttributes(field.input, { 'aria-invalid': null, 'aria-describedby': null });
      }
    }
    setText(this.#error, '');
  }

  refresh(): void {
    const { node, isLost } = this.#selection;
    this.#form.hidden = this.#title.hidden = !node;
    if (!node) {
      this.reset();
      setText(
        this.#note,
        isLost ? 'The selected node has left the stage.' : 'Select a node, or pick one on the canvas.',
      );
      return;
    }
    setText(this.#title, titleOf(node));
    setText(this.#note, node.getParent()?.getLayout() ? 'Its parent has a layout, which may move it back.' : '');
    for (const { row, fields } of this.#rows) {
      for (const { property, input, box, isDraft } of fields) {
        const value = property.read(node);
        box.hidden = value === undefined;
        if (typeof value === 'boolean') (input as HTMLInputElement).checked = value;
        else if (!isDraft && input.value !== (value ?? '')) input.value = value ?? '';
      }
      row.hidden = fields.every(({ box }) => box.hidden);
    }
  }

  #makeField(property: Property, isAlone: boolean): Field {
    const { name, kind } = property;
    const shared = { 'aria-label': name, title: name, spellcheck: false, autocomplete: 'off' };
    const type = kind === 'flag' ? 'checkbox' : kind === 'swatch' ? 'color' : 'text';
    const input =
      kind === 'lines' ? element('textarea', { ...shared, rows: 1 }) : element('input', { ...shared, type });
    const box: HTMLElement = kind === 'flag' ? element('label', {}, input, name) : input;
    const field: Field = { property, input, box, isDraft: false };
    box.classList.toggle('wide', isAlone && kind !== 'number');
    box.addEventListener('input', () => {
      field.isDraft = true;
      if (type !== 'text') this.#commit(field);
    });
    box.addEventListener('blur', () => this.#commit(field));
    box.addEventListener('keydown', (event) => this.#onKey(field, event));
    return field;
  }

  #onKey(field: Field, event: KeyboardEvent): void {
    const { input, property } = field;
    const { key, shiftKey } = event;
    if (event.isComposing) return;
    if (key === 'Escape' && field.isDraft) {
      this.reset();
      this.refresh();
    } else if (key === 'Enter' && field.isDraft && !shiftKey) this.#commit(field);
    else if (property.step && (key === 'ArrowUp' || key === 'ArrowDown')) {
      const value = Number(input.value) + property.step * (key === 'ArrowUp' ? 1 : -1) * (shiftKey ? 10 : 1);
      if (Number.isFinite(value)) input.value = String(Number(value.toFixed(3)));
      field.isDraft = true;
      this.#commit(field);
    } else if (key !== 'Enter' || shiftKey || property.kind !== 'lines') return;
    event.preventDefault();
  }

  #commit(field: Field): void {
    const { input, property, isDraft } = field;
    const { node } = this.#selection;
    if (!node || !isDraft) return;
    this.reset();
    try {
      property.write(node, property.kind === 'flag' ? String((input as HTMLInputElement).checked) : input.value);
    } catch (error) {
      field.isDraft = true;
      setAttributes(input, { 'aria-invalid': true, 'aria-describedby': 'error' });
      setText(this.#error, error instanceof Error ? error.message : String(error));
    }
    this.#onEdit();
  }
}
