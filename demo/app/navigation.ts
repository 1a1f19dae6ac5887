// The URL's hash says what is on screen: `#levels/2`. Buttons change it, and the router follows.

/** Set until the browser has gone back, so that a double tap does not leave the site. */
let isGoingBack = false;

export function currentPath(): string {
  return location.hash.slice(1);
}

export function parentOf(path: string): string {
  return path.split('/').slice(0, -1).join('/');
}

export function go(path: string): void {
  if (path === currentPath()) return;
  history.pushState({ from: currentPath() }, '', `#${path}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** Goes up one level. Where the player came from there, it is the browser's own back. */
export function goBack(): void {
  if (isGoingBack || currentPath() === '') return;
  const parent = parentOf(currentPath());
  if (history.state?.from === parent) {
    isGoingBack = true;
    addEventListener('popstate', () => (isGoingBack = false), { once: true });
    history.back();
  } else {
    history.replaceState(null, '', `#${parent}`);
    dispatchEvent(new HashChangeEvent('hashchange'));
  }
}
