let choice: boolean | null = null;

/** Whether the player wants less motion. Bounces, entrances, glides and transitions are then left out. */
export function prefersReducedMotion(): boolean {
  return choice ?? (typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)').matches);
}

/** A game's own setting. With null the system's decides. */
export function chooseReducedMotion(next: boolean | null): void {
  choice = next;
}
