/** Whether an element's height comes from its content, so that there is no height to fill. */
function hugsContent(element: HTMLElement): boolean {
  const probe = element.appendChild(element.ownerDocument.createElement('div'));
  probe.style.height = '100%';
  const height = probe.offsetHeight;
  probe.remove();
  return height === 0;
}

/** Whether a canvas in this parent is to fill the window. */
export function meansWindow(parent: HTMLElement): boolean {
  return parent === parent.ownerDocument.body && hugsContent(parent);
}

/** Makes a canvas fill its parent, or the window. */
export function styleCanvas({ style }: HTMLCanvasElement, fillsWindow: boolean): void {
  // Set one by one, as a strict Content-Security-Policy forbids the style attribute.
  Object.assign(style, { display: 'block', width: '100%', height: '100%', touchAction: 'none', userSelect: 'none' });
  style.setProperty('-webkit-user-select', 'none');
  style.setProperty('-webkit-tap-highlight-color', 'transparent');
  if (fillsWindow) Object.assign(style, { position: 'fixed', left: '0', top: '0' });
}
