const CSS = `
:host { all: initial }
* { box-sizing: border-box }
aside { position: fixed; z-index: 2147483647; top: 0; right: 0; width: 300px; max-height: 100vh; overflow: auto;
  padding: 8px; background: #181c24; color: #e4e8f0; font: 12px/1.5 system-ui, sans-serif; color-scheme: dark }
aside.left { right: auto; left: 0 }
header { display: flex; gap: 6px }
summary { margin-top: 6px; font-weight: 600; cursor: pointer }
select { width: 100%; font: 12px monospace }
label { display: inline-flex; width: 50%; justify-content: space-between; padding: 1px 4px }
input { width: 64px }
p { margin: 4px 0; white-space: pre-wrap; overflow-wrap: anywhere }
[role=alert] { color: #ff9c94 }
[aria-pressed=true] { background: #1668b8 }
svg { position: fixed; z-index: 2147483646; inset: 0; width: 100%; height: 100%; pointer-events: none;
  fill: #4cf4; stroke: #4cf; stroke-width: 2 }
svg.picking { pointer-events: auto; cursor: crosshair; touch-action: none }
`;

/** An element whose strings go in as text. */
export function element<K extends keyof HTMLElementTagNameMap>(tag: K, ...children: (Node | string)[]) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** A titled part of the panel that folds. */
export function section(title: string, ...children: Node[]): HTMLDetailsElement {
  return Object.assign(element('details', element('summary', title), ...children), { open: true });
}

/** Leaves unchanged text alone, so that it can be selected and copied. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** A shadow root with a constructed sheet, which a strict CSP allows. */
export function styledRoot(host: HTMLElement): ShadowRoot {
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(CSS);
  root.adoptedStyleSheets = [sheet];
  return root;
}
