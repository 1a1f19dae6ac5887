/** Whether the player has asked the system for less motion. Bounces, entrances, glides and transitions are then left out. */
export function prefersReducedMotion(): boolean {
  return typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)').matches;
}
