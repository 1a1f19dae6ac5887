/** What is asked here of the screen readers' mirror. */
export interface MirrorElements {
  readonly root: HTMLElement;
  readonly isEditing: boolean;
  nodeOf(target: EventTarget): object | undefined;
}

/**
 * Knows whether the player is using the game, as keys and gamepads do not say whom they mean. This class serves a game
 * that has the window to itself. `EmbeddedAttention` serves one inside a page.
 */
export class Attention {
  protected readonly canvas: HTMLCanvasElement;
  protected readonly mirror: MirrorElements;

  constructor(canvas: HTMLCanvasElement, mirror: MirrorElements) {
    this.canvas = canvas;
    this.mirror = mirror;
  }

  /** Whether the UI shows and can be used, wherever the page is scrolled to. */
  get isUsable(): boolean {
    return this.canvas.clientWidth > 0 && getComputedStyle(this.canvas).visibility === 'visible';
  }

  /** Whether the game is in sight, and the player has not turned to another part of the page. */
  get isOnGame(): boolean {
    return this.isUsable && !this.canvas.ownerDocument.activeElement?.closest('dialog');
  }

  /** The mirror's elements count as the canvas. */
  isOurs(target: EventTarget | null | undefined): boolean {
    return target === this.canvas || (!!(target as Node)?.nodeType && this.mirror.root.contains(target as Node));
  }

  /** What an event of a pointer, mouse or finger has landed on. */
  targetOf(event: Event): EventTarget | null | undefined {
    return event.composedPath()[0];
  }

  /** Whether a key is meant for the game. One that is typed into a text field or a control of the page is not. */
  takes(event: KeyboardEvent): boolean {
    const target = event.composedPath()[0] as Partial<Node> & EventTarget;
    // A key that a script sends to the window has a target that is no node.
    return this.isOnGame && (target.contains?.(this.canvas) !== false || this.mirror.nodeOf(target) !== undefined);
  }
}
