/** Whether the player has asked the system for less motion. Widgets then leave out bounces and entrances. */
export function prefersReducedMotion(): boolean {
  return typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)').matches;
}
