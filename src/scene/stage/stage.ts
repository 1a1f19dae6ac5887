import { Display } from '../../render/display.js';
import { LayoutQueue } from '../layout/layout-slot.js';
import { WatchQueue } from '../life/watch.js';
import { CCScheduler } from '../time/scheduler.js';
import { SlotList, type Slotted } from '../time/slot-list.js';
import type { InputPort } from './delegates.js';

/** The services that a running node shares with its director. */
export class Stage extends Display {
  readonly scheduler = new CCScheduler(this.wake);
  readonly layouts = new LayoutQueue(this.wake);
  readonly watches = new WatchQueue(this.wake);
  /** Nodes that take their size or place from the window. */
  readonly windowFollowers = new Set<{ followWindowSize(): void }>();
  /** Called in each frame that runs, after layout and before the director decides whether to draw. They must not throw. */
  readonly beforeDraw = new Set<{ catchUpBeforeDraw(): void }>();
  /** Called once the frame's layout is final. They may change what nodes draw, but no sizes, and must not throw. */
  readonly afterLayout = new Set<() => void>();
  /** The bodies of the nodes that have a name or describe themselves, so that no others need be looked at. */
  readonly described = new SlotList<Slotted & { readonly body: object }>();
  readonly input: InputPort;

  constructor(input: InputPort, wake: () => void) {
    super(wake);
    this.input = input;
  }

  /** Brings the tree up to date for drawing. */
  prepare(): void {
    this.#layOut();
    if (this.beforeDraw.size > 0) {
      for (const each of this.beforeDraw) each.catchUpBeforeDraw();
      this.#layOut();
    }
    for (const each of this.afterLayout) each();
    this.watches.endRound();
    this.settle();
  }

  /** A layout may add nodes that watch a store, such as a list's rows, and they hear it before they are drawn. */
  #layOut(): void {
    this.watches.flush();
    do this.layouts.flush();
    while (this.watches.flush());
  }
}
