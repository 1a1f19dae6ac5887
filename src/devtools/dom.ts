type Child = Node | string;
type Attributes = Record<string, string | number | boolean | null>;

/** Sets attributes, leaving alone those that are already right. Null removes one. */
export function setAttributes(target: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) target.removeAttribute(name);
    else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }
}

/** An element whose strings go in as text. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** The same for SVG, whose geometry is attributes and so needs no inline style. */
export function shape(tag: 'svg' | 'path' | 'text', attributes: Attributes = {}, ...children: Child[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** A button that shows a 16-pixel line drawing. */
export function iconButton(name: string, path: string, onClick: () => void): HTMLButtonElement {
  const icon = shape('svg', { viewBox: '0 0 16 16', 'aria-hidden': true }, shape('path', { d: path }));
  const button = element('button', { class: 'icon', 'aria-label': name, title: name }, icon);
  button.addEventListener('click', onClick);
  return button;
}

/** Leaves unchanged text alone, so that it can be selected and copied. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** Gives `parent` one child for each item. Children are reused, so that the focus and a click survive a refresh. */
export function fill<T>(
  parent: Element,
  items: readonly T[],
  make: () => Element,
  show: (child: Element, item: T, index: number) => void,
): void {
  while (parent.children.length > items.length) parent.lastElementChild!.remove();
  items.forEach((item, index) => show(parent.children[index] ?? parent.appendChild(make()), item, index));
}

/** `1 node`, `1,200 nodes`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
