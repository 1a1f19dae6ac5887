import { guard } from '../diagnostics/report.js';
import { lifeOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import type { CCScene } from '../scene/scene.js';
import type { Stage } from '../scene/stage/stage.js';
import type { KeptNodes } from './kept-nodes.js';
import { NOTIFICATION, SCENE, TOAST } from './layers.js';
import type { Passage, SwitchSteps } from './passage.js';
import type { SceneChange, SceneStack } from './scene-stack.js';
import type { SceneStates } from './scene-states.js';
import type { Screen } from './screen.js';

/** Puts trees on screen and takes them off, in Cocos2d's lifecycle order. */
export class SceneSwitcher implements SwitchSteps {
  running: CCScene | undefined;
  /** Set by `clear`. */
  isOver = false;
  /** There once `SceneManager` has kept a node. */
  kept: KeptNodes | undefined;
  readonly #overlays = new Map<number, CCNode>();
  readonly #stage: Stage;
  readonly #screen: Screen;
  readonly #stack: SceneStack;
  readonly #states: SceneStates;
  #passage: Passage | undefined;

  constructor(stage: Stage, screen: Screen, stack: SceneStack, states: SceneStates) {
    this.#stage = stage;
    this.#screen = screen;
    this.#stack = stack;
    this.#states = states;
  }

  get isTransitioning(): boolean {
    return this.#passage !== undefined;
  }

  /** A tree above every scene: the user's notification node, or the library's own for toasts. */
  getOverlay(kind: 'notification' | 'toast'): CCNode | undefined {
    return this.#overlays.get(kind === 'toast' ? TOAST : NOTIFICATION);
  }

  setOverlay(kind: 'notification' | 'toast', node: CCNode | undefined): void {
    const z = kind === 'toast' ? TOAST : NOTIFICATION;
    const old = this.#overlays.get(z);
    if (old === node) return;
    if (node) this.#overlays.set(z, node);
    else this.#overlays.delete(z);
    if (old) this.hide(old, true);
    if (node) this.show(node, z, true);
  }

  switchTo({ scene, transition, dropped }: SceneChange): void {
    const from = this.running;
    if (scene === from && from?.isRunning()) {
      this.finish(from);
      return this.clean(dropped);
    }
    if (transition) {
      this.#stage.layouts.flush();
      this.#stage.settle();
      guard(() => transition.$prepare(this.#screen));
    }
    if (scene) this.kept?.carryTo(scene);
    if (scene && transition && scene !== from) {
      this.#passage = transition.$passage(this, from, dropped);
      return this.#passage.start();
    }
    if (from) this.hideScene(from);
    this.clean(dropped);
    if (this.isOver) return;
    this.running = undefined;
    if (!scene) return;
    this.arrive(scene);
    this.finish(scene);
    this.show(scene, SCENE, true);
  }

  /** Exits and cleans up scenes at once, without waiting for the switch. */
  dropNow(dropped: CCScene[], next: CCScene): void {
    this.kept?.carryTo(next);
    for (const scene of dropped) {
      lifeOf(scene).exit();
      lifeOf(scene).clean();
    }
  }

  /** Moves any transition on. Its last picture is drawn before it ends. */
  advance(dt: number): void {
    const passage = this.#passage;
    if (!passage) return;
    if (!passage.isDone) return passage.advance(dt);
    this.#passage = undefined;
    passage.end();
  }

  /** Takes everything off. */
  clear(dropped: CCScene[]): void {
    const passage = this.#passage;
    this.#passage = undefined;
    this.isOver = true;
    passage?.abort();
    if (this.running) this.hideScene(this.running);
    this.running = undefined;
    this.clean(new Set([...(passage?.dropped ?? []), ...dropped]));
    this.setOverlay('notification', undefined);
    this.setOverlay('toast', undefined);
    this.kept?.clear();
  }

  /** Makes a scene the running one. */
  arrive(scene: CCScene): void {
    this.running = scene;
    this.#states.move(scene, 'show');
  }

  /** Gives a scene the input, unless a further change has been asked for. */
  finish(scene: CCScene): void {
    this.#states.move(scene, this.#stack.hasChanged ? 'interrupt' : 'finish');
  }

  hideScene(scene: CCScene): void {
    this.hide(scene, false);
    this.#states.move(scene, 'hide');
  }

  show(node: CCNode, z: number, settle: boolean): void {
    node.$body.z = z;
    this.#screen.world.addChild(node.$body);
    lifeOf(node).enter(this.#stage);
    if (settle) lifeOf(node).settle();
  }

  hide(node: CCNode, clean: boolean): void {
    lifeOf(node).exit();
    if (node.$body.parent === this.#screen.world) this.#screen.world.removeChild(node.$body);
    if (clean) lifeOf(node).clean();
  }

  clean(scenes: Iterable<CCScene>): void {
    // A scene may have been put back on the stack since it was dropped.
    for (const scene of scenes) if (this.#states.of(scene) === 'free') lifeOf(scene).clean();
  }
}
