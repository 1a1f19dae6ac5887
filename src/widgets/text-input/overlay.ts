import type { CCRect } from '../../geometry/rect.js';

/** iOS zooms the page in on a box with smaller text. */
const FONT = '16px sans-serif';
const PROBE = 100;

// Important, so that the page's rules for its own inputs do not reach this one.
function setStyles(element: HTMLElement, styles: Record<string, string>): void {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value, 'important');
}

/** An input that cannot be seen or pressed. It is styled through the CSSOM, which a strict CSP allows. */
export function createInput(page: Document): HTMLInputElement {
  const input = page.createElement('input');
  setStyles(input, { all: 'initial' });
  setStyles(input, {
    position: 'absolute',
    'z-index': '2147483647',
    font: FONT,
    direction: 'ltr',
    opacity: '0',
    // iOS draws its caret whatever the opacity.
    'caret-color': 'transparent',
    color: 'transparent',
    'pointer-events': 'none',
    '-webkit-user-select': 'text',
  });
  return input;
}

/** Keeps an input over its field while that is edited, so that the browser knows where the text is. */
export class Overlay {
  readonly #input: HTMLInputElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #listeners = new AbortController();
  /** An input that someone else has put in the page stays there. */
  readonly #isOurs: boolean;
  #ruler: CanvasRenderingContext2D | null | undefined;
  #placed = '';
  #menu: 'closed' | 'asked' | 'shown' = 'closed';

  constructor(input: HTMLInputElement, canvas: HTMLCanvasElement) {
    this.#input = input;
    this.#canvas = canvas;
    this.#isOurs = !input.isConnected;
    // Beside the canvas, it is inside the same dialog, shadow root or full-screen element.
    if (this.#isOurs) canvas.after(input);
    const page = canvas.ownerDocument.defaultView!;
    const first = { signal: this.#listeners.signal, capture: true };
    // A press on the canvas would take the focus away. One outside the field has ended the editing by now.
    const keepFocus = (event: Event): unknown => event.composedPath()[0] === canvas && event.preventDefault();
    // The window cannot see into a closed shadow root, and a hosted director may stop the event at the window.
    for (const around of [page, canvas.getRootNode()]) around.addEventListener('mousedown', keepFocus, first);
    // For the length of a right click the input can be hit, so that the browser's menu offers to cut and paste.
    page.addEventListener('pointerdown', (event) => this.#setMenu(event.button === 2 ? 'asked' : 'closed'), first);
    page.addEventListener('pointermove', (event) => event.buttons === 0 && this.#setMenu('closed'), first);
    page.addEventListener('contextmenu', () => this.#menu === 'asked' && this.#setMenu('shown'), first);
  }

  /** `field` and `caretX` are in client coordinates, and `lead` is the text before the caret. */
  place(field: CCRect, caretX: number, lead: string): void {
    if (this.#menu === 'shown') this.#setMenu('closed');
    const input = this.#input;
    const canvas = this.#canvas.getBoundingClientRect();
    // An input that stuck out of the canvas could give the page scroll bars.
    const left = Math.max(canvas.left, Math.min(field.x, canvas.right - 1));
    const top = Math.max(canvas.top, Math.min(field.y, canvas.bottom - 1));
    const width = Math.max(1, Math.min(field.x + field.width, canvas.right) - left);
    const height = Math.max(1, Math.min(field.y + field.height, canvas.bottom) - top);
    const key = (): string => {
      const now = input.getBoundingClientRect();
      return [left, top, width, height, now.x, now.y, caretX, lead].join();
    };
    if (key() === this.#placed) return;
    // Measuring finds the origin and scale of whatever the input is positioned in.
    setStyles(input, { position: 'fixed', left: '0', top: '0', width: `${PROBE}px`, height: `${PROBE}px` });
    const fixed = input.getBoundingClientRect();
    const [scaleX, scaleY] = [fixed.width / PROBE || 1, fixed.height / PROBE || 1];
    setStyles(input, { position: 'absolute', width: '1px', height: '1px' });
    const origin = input.getBoundingClientRect();
    setStyles(input, {
      left: `${(left - origin.x) / scaleX}px`,
      top: `${(top - origin.y) / scaleY}px`,
      width: `${width / scaleX}px`,
      height: `${height / scaleY}px`,
      // Puts the input's own caret on the drawn one, where an input method opens its list.
      'text-indent': `${(caretX - left) / scaleX - this.#measure(lead)}px`,
    });
    input.scrollLeft = 0;
    this.#placed = key();
  }

  close(): void {
    this.#listeners.abort();
    this.#setMenu('closed');
    if (this.#isOurs) this.#input.remove();
  }

  #measure(text: string): number {
    if (text === '') return 0;
    const ruler = (this.#ruler ??= this.#input.ownerDocument.createElement('canvas').getContext('2d'));
    if (!ruler) return 0;
    ruler.font = FONT;
    return ruler.measureText(text).width;
  }

  #setMenu(menu: 'closed' | 'asked' | 'shown'): void {
    if (menu === this.#menu) return;
    this.#menu = menu;
    setStyles(this.#input, { 'pointer-events': menu === 'closed' ? 'none' : 'auto' });
  }
}
