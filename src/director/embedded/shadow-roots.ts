/** An element and those that it is laid out in, innermost first, through slots and shadow roots. */
export function lineageOf(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const above = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...lineageOf(above)];
}

/**
 * From outside, all that is in a shadow root shows as its host. This follows such a `target` into the roots around
 * `canvas`, which may be closed, by asking each of them with `pick`.
 */
export function lookInside(
  canvas: Element,
  target: EventTarget | null | undefined,
  pick: (root: ShadowRoot) => Element | null,
): EventTarget | null | undefined {
  const root = canvas.getRootNode() as ShadowRoot;
  // The root of a detached tree may be a link, whose `host` is a string.
  if (!root.host?.nodeType) return target;
  const outer = lookInside(root.host, target, pick);
  return (outer === root.host && pick(root)) || outer;
}

/** What an event of a pointer, mouse or finger has landed on. */
export function targetOf(event: Event, canvas: Element): EventTarget | null | undefined {
  const { clientX = -1, clientY = -1 } = event as Partial<MouseEvent>;
  return lookInside(canvas, event.composedPath()[0], (root) => root.elementFromPoint(clientX, clientY));
}
