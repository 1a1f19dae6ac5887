import type { CCSize } from '../geometry/rect.js';

/** Whether an element's height comes from its content, so that there is no height to fill. */
function hugsContent(element: HTMLElement): boolean {
  const probe = element.appendChild(element.ownerDocument.createElement('div'));
  probe.style.height = '100%';
  const height = probe.offsetHeight;
  probe.remove();
  return height === 0;
}

/** Puts a canvas in `parent` so that it fills it, and so that its own pixel size never pushes the page about. */
export function mountCanvas(canvas: HTMLCanvasElement, parent: HTMLElement, design: CCSize): void {
  const { style } = canvas;
  // Set one by one, as a strict Content-Security-Policy forbids the style attribute.
  Object.assign(style, { display: 'block', width: '100%', height: '100%', touchAction: 'none', userSelect: 'none' });
  style.setProperty('-webkit-user-select', 'none');
  style.setProperty('-webkit-tap-highlight-color', 'transparent');
  if (parent === parent.ownerDocument.body && hugsContent(parent)) {
    Object.assign(style, { position: 'fixed', left: '0', top: '0' });
  } else {
    // A parent with no height of its own gets the design's shape, and one with no width gets the design's width.
    style.aspectRatio = `${design.width} / ${design.height}`;
    style.contain = 'size';
    style.containIntrinsicSize = `${design.width}px ${design.height}px`;
  }
  parent.append(canvas);
}
