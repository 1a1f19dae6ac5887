import { childrenOf, lifeOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import type { CCScene } from '../scene/scene.js';

/** Where a popup goes: above all that the scene has, and at least where Geometry Dash puts it. */
export function addOnTop(scene: CCNode, popup: CCNode): void {
  scene.addChild(popup, Math.max(105, popup.getZOrder(), (childrenOf(scene).at(-1)?.getZOrder() ?? 0) + 1));
}

/** The popups that have been shown and not yet drawn. Until they are, they follow the top of the scene stack. */
export class NewPopups {
  /** Each with the scene that it is on for now. */
  readonly #popups = new Map<CCNode, CCScene | undefined>();
  #top: CCScene | undefined;

  constructor(top: CCScene | undefined) {
    this.#top = top;
  }

  /** Puts a popup on the scene that is running or about to run, or keeps it until there is one. */
  add(popup: CCNode): void {
    this.#popups.set(popup, this.#top);
    if (this.#top) addOnTop(this.#top, popup);
  }

  delete(popup: CCNode): void {
    this.#popups.delete(popup);
  }

  /** Moves them to the new top of the stack. */
  follow(top: CCScene | undefined): void {
    this.#top = top;
    for (const [popup, scene] of this.#popups) {
      if (!this.#top || scene === this.#top || (popup.getParent() ?? undefined) !== scene) continue;
      popup.removeFromParent(false);
      if (this.#popups.has(popup) && !popup.getParent()) this.add(popup);
    }
  }

  /** They are about to be drawn, and stay where they are. */
  settle(): void {
    if (this.#top && this.#popups.size > 0) this.#popups.clear();
  }

  /** Ends those that never found a scene. */
  clear(): void {
    for (const popup of Array.from(this.#popups.keys())) lifeOf(popup).clean();
    this.#popups.clear();
  }
}
