/** What the figures on screen share with whoever draws them. */
export class Display {
  /** Whether the picture has changed since the last draw. */
  isDirty = true;
  /** Goes up whenever a figure is added, removed, reordered, shown or hidden. */
  treeVersion = 0;
  /** What has to be put in order before the next draw. */
  readonly unsettled = new Set<{ settle(): void }>();
  /** Asks for another frame, as the director may be asleep. */
  readonly wake: () => void;

  constructor(wake: () => void) {
    this.wake = wake;
  }

  /** Has the next frame drawn. */
  invalidate(): void {
    if (this.isDirty) return;
    this.isDirty = true;
    this.wake();
  }

  settle(): void {
    if (this.unsettled.size === 0) return;
    for (const each of this.unsettled) each.settle();
    this.unsettled.clear();
  }
}
