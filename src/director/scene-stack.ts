import { CocopixError } from '../diagnostics/errors.js';
import type { CCNode } from '../scene/node.js';
import { CCScene } from '../scene/scene.js';
import { CCTransitionScene } from './transition-scene.js';

/** A change of scene that has been asked for. */
export interface SceneChange {
  readonly scene: CCScene | undefined;
  readonly transition: CCTransitionScene | undefined;
  /** The scenes that have left the stack, top first. They are cleaned up once the change is made. */
  readonly dropped: CCScene[];
}

/** Where a popup goes: above all that the scene has, and at least where Geometry Dash puts it. */
export function addOnTop(scene: CCNode, popup: CCNode): void {
  scene.addChild(popup, Math.max(105, popup.getZOrder(), (scene.$children().at(-1)?.getZOrder() ?? 0) + 1));
}

/** The stack of scenes as it has been asked for. What is on screen follows at the next frame. */
export class SceneStack {
  readonly #scenes: CCScene[] = [];
  #dropped: CCScene[] = [];
  #transition: CCTransitionScene | undefined;
  #hasChanged = false;
  /** Popups shown since the last frame, each with the scene that it is on for now. */
  readonly #newPopups = new Map<CCNode, CCScene | undefined>();

  get scenes(): readonly CCScene[] {
    return this.#scenes;
  }

  get depth(): number {
    return this.#scenes.length;
  }

  get top(): CCScene | undefined {
    return this.#scenes.at(-1);
  }

  at(level: number): CCScene | undefined {
    return this.#scenes[level - 1];
  }

  /** Drops the scenes above `level`, then adds `next` if there is one. */
  change(level: number, next?: CCScene, transition?: CCTransitionScene): void {
    const scene = next instanceof CCTransitionScene ? next.inScene : next;
    if (scene) this.#checkFree(scene, level);
    this.#dropped.push(...this.#scenes.splice(level).reverse());
    if (scene) this.#scenes.push(scene);
    this.#transition = next instanceof CCTransitionScene ? next : transition;
    this.#hasChanged = true;
    this.#movePopups();
  }

  /** Hands over the scenes that have left the stack. */
  takeDropped(): CCScene[] {
    const dropped = [...new Set(this.#dropped)].filter((scene) => !this.#scenes.includes(scene));
    this.#dropped = [];
    return dropped;
  }

  takeChange(): SceneChange | undefined {
    if (!this.#hasChanged) return undefined;
    const transition = this.#transition;
    this.#hasChanged = false;
    this.#transition = undefined;
    return { scene: this.top, transition, dropped: this.takeDropped() };
  }

  /** Puts a popup on the scene that is about to run. Until it has been drawn, it follows any further change. */
  addPopup(popup: CCNode): void {
    this.#newPopups.set(popup, this.top);
    if (this.top) addOnTop(this.top, popup);
  }

  /** Stops a popup that has no scene yet from landing on one. */
  forgetPopup(popup: CCNode): void {
    this.#newPopups.delete(popup);
  }

  settlePopups(): void {
    if (this.top && this.#newPopups.size > 0) this.#newPopups.clear();
  }

  #movePopups(): void {
    const { top } = this;
    for (const [popup, scene] of this.#newPopups) {
      if (!top || scene === top || (popup.getParent() ?? undefined) !== scene) continue;
      popup.removeFromParent(false);
      this.addPopup(popup);
    }
  }

  #checkFree(scene: CCScene, level: number): void {
    if (!(scene instanceof CCScene)) {
      const given = String(scene satisfies never);
      throw new CocopixError('invalid-argument', `The director shows a CCScene, not ${given}. Add it to one.`);
    }
    if (scene.getParent() || this.#scenes.slice(0, level).includes(scene)) {
      const why = scene.getParent() ? 'it has a parent' : 'it is already on the scene stack';
      throw new CocopixError('scene-in-use', `Cannot show ${scene.toString()}: ${why}.`);
    }
  }
}
