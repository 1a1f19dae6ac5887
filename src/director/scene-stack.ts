import { CocopixError } from '../diagnostics/errors.js';
import { CCScene } from '../scene/scene.js';
import type { SceneStates } from './scene-states.js';
import { type CCTransitionScene, isTransition } from './transition-scene.js';

/** A change of scene that has been asked for. */
export interface SceneChange {
  readonly scene: CCScene | undefined;
  readonly transition: CCTransitionScene | undefined;
  /** The scenes that have left the stack, top first. They are cleaned up once the change is made. */
  readonly dropped: CCScene[];
}

/** The stack of scenes as it has been asked for. What is on screen follows at the next frame. */
export class SceneStack {
  readonly #scenes: CCScene[] = [];
  #dropped: CCScene[] = [];
  #transition: CCTransitionScene | undefined;
  #hasChanged = false;
  readonly #states: SceneStates;
  readonly #onChange: () => void;

  constructor(states: SceneStates, onChange: () => void) {
    this.#states = states;
    this.#onChange = onChange;
  }

  /** Whether a change has been asked for and has not begun. */
  get hasChanged(): boolean {
    return this.#hasChanged;
  }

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
    const scene = isTransition(next) ? next.inScene : next;
    if (scene) this.#checkFree(scene, level);
    if (this.top) this.#states.move(this.top, 'interrupt');
    for (const dropped of this.#scenes.splice(level).reverse()) {
      this.#dropped.push(dropped);
      this.#states.move(dropped, 'drop');
    }
    if (scene) {
      this.#scenes.push(scene);
      this.#states.move(scene, 'stack');
    }
    this.#transition = isTransition(next) ? next : transition;
    this.#hasChanged = true;
    this.#onChange();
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
