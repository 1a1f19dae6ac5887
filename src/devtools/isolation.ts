/**
 * Keeps the keys and presses that are meant for `host` from the game and the page.
 * Returns a function that hands the keyboard back to what had it before.
 */
export function keepInputInside(host: HTMLElement): () => void {
  const held = new Set<string>();
  let before: WeakRef<HTMLElement> | undefined;
  host.addEventListener('keydown', (event) => {
    if (!event.repeat) held.add(event.code);
    event.stopPropagation();
  });
  // A key that went down in the game must also come up there.
  host.addEventListener('keyup', (event) => held.delete(event.code) && event.stopPropagation());
  for (const type of ['keypress', 'pointerdown', 'mousedown', 'touchstart', 'click', 'dblclick', 'wheel']) {
    host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }
  host.addEventListener('focusin', ({ relatedTarget }) => {
    held.clear();
    before = relatedTarget instanceof HTMLElement ? new WeakRef(relatedTarget) : undefined;
  });
  return () => {
    const focused = host.shadowRoot?.activeElement;
    if (!(focused instanceof HTMLElement)) return;
    focused.blur();
    before?.deref()?.focus({ preventScroll: true });
  };
}
