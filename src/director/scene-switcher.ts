import { guard } from '../diagnostics/report.js';
import { lifeOf } from '../scene/kit.js';
import { prefersReducedMotion } from '../scene/time/motion.js';
import type { CCNode } from '../scene/node.js';
import { CCScene } from '../scene/scene.js';
import type { Stage } from '../scene/stage/stage.js';
import type { SceneChange, SceneStack } from './scene-stack.js';
import type { SceneStates } from './scene-states.js';
import type { Screen } from './screen.js';
import type { CCTransitionScene } from './transition-scene.js';

/** The z-orders of the trees on screen. */
const [SCENE, TRANSITION, NOTIFICATION, TOAST] = [0, 1, 2, 3];

interface Passage {
  readonly transition: CCTransitionScene;
  readonly from: CCScene;
  readonly dropped: CCScene[];
  readonly restore: (() => void)[];
  elapsed: number;
}

/** Returns a function that gives a scene back the look that it has now. */
function remember(scene: CCScene): () => void {
  const { x, y, scaleX, scaleY, rotationX } = scene.$body.transform;
  const { opacity, isVisible } = scene.$body;
  return () => {
    scene.setPosition(x, y);
    scene.setScale(scaleX, scaleY);
    scene.setRotation(rotationX);
    scene.setOpacity(opacity);
    scene.setVisible(isVisible);
  };
}

/** Moves a node to another scene with all that it has started, and with its anchor. */
function carry(node: CCNode, scene: CCScene): void {
  node.removeFromParent(false);
  node.$body.arrangement?.carryAnchorTo(scene.$body);
  scene.addChild(node);
}

/** Puts trees on screen and takes them off, in Cocos2d's lifecycle order. */
export class SceneSwitcher {
  running: CCScene | undefined;
  /** Nodes that move to each new scene. */
  readonly kept = new Set<CCNode>();
  readonly #overlays = new Map<number, CCNode>();
  readonly #stage: Stage;
  readonly #screen: Screen;
  readonly #stack: SceneStack;
  readonly #states: SceneStates;
  #passage: Passage | undefined;
  /** Set by `clear`, which a scene's hook may bring about in the middle of a change. */
  #isOver = false;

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
    if (old) this.#hide(old, true);
    if (node) this.#show(node, z, true);
  }

  switchTo({ scene, transition, dropped }: SceneChange): void {
    const from = this.running;
    if (scene === from && from?.isRunning()) {
      this.#finish(from);
      return this.#clean(dropped);
    }
    if (transition) {
      this.#stage.layouts.flush();
      this.#stage.settle();
      guard(() => transition.$prepare(this.#screen));
    }
    if (scene) this.#carryKeptNodes(scene);
    if (scene && transition && scene !== from) return this.#startPassage(transition, from ?? new CCScene(), dropped);
    if (from) this.#hideScene(from);
    this.#clean(dropped);
    if (this.#isOver) return;
    this.running = scene;
    if (!scene) return;
    this.#states.move(scene, 'show');
    this.#finish(scene);
    this.#show(scene, SCENE, true);
  }

  /** Exits and cleans up scenes at once, without waiting for the switch. */
  dropNow(dropped: CCScene[], next: CCScene): void {
    this.#carryKeptNodes(next);
    for (const scene of dropped) {
      lifeOf(scene).exit();
      lifeOf(scene).clean();
    }
  }

  /** Moves any transition on. Its last picture is drawn before it ends. */
  advance(dt: number): void {
    const passage = this.#passage;
    if (!passage) return;
    const { duration } = passage.transition;
    if (passage.elapsed >= duration) return this.#endPassage(passage);
    // Ten steps of 0.1 add up to a little less than 1.
    passage.elapsed = passage.elapsed + dt + 1e-9 >= duration ? duration : passage.elapsed + dt;
    this.#animate(passage);
  }

  /** Takes everything off. */
  clear(dropped: CCScene[]): void {
    const passage = this.#passage;
    this.#passage = undefined;
    this.#isOver = true;
    if (passage) {
      for (const restore of passage.restore) restore();
      this.#hide(passage.transition, true);
      this.#hideScene(passage.from);
    }
    if (this.running) this.#hideScene(this.running);
    this.running = undefined;
    this.#clean(new Set([...(passage?.dropped ?? []), ...dropped]));
    this.setOverlay('notification', undefined);
    this.setOverlay('toast', undefined);
    this.kept.clear();
  }

  #startPassage(transition: CCTransitionScene, from: CCScene, dropped: CCScene[]): void {
    const to = transition.inScene;
    const elapsed = prefersReducedMotion() ? transition.duration : 0;
    const passage = { transition, from, dropped, restore: [remember(from), remember(to)], elapsed };
    this.#passage = passage;
    lifeOf(from).leave();
    if (this.#isOver) return;
    this.running = to;
    this.#states.move(to, 'show');
    this.#show(to, SCENE, false);
    if (this.#isOver) return;
    this.#show(transition, TRANSITION, true);
    this.#animate(passage);
  }

  #animate({ transition, from, elapsed }: Passage): void {
    const t = transition.duration > 0 ? elapsed / transition.duration : 1;
    guard(() => transition.animate(t, transition.inScene, from));
  }

  #endPassage({ transition, from, dropped, restore }: Passage): void {
    this.#passage = undefined;
    for (const each of restore) each();
    this.#hide(transition, true);
    this.#finish(transition.inScene);
    this.#hideScene(from);
    lifeOf(transition.inScene).settle();
    this.#clean(dropped);
  }

  #carryKeptNodes(scene: CCScene): void {
    for (const node of this.kept) {
      if (lifeOf(node).isCleaned) this.kept.delete(node);
      else if (node.getParent() !== scene) guard(() => carry(node, scene));
    }
  }

  /** Gives a scene the input, unless a further change has been asked for. */
  #finish(scene: CCScene): void {
    this.#states.move(scene, this.#stack.hasChanged ? 'interrupt' : 'finish');
  }

  #hideScene(scene: CCScene): void {
    this.#hide(scene, false);
    this.#states.move(scene, 'hide');
  }

  #show(node: CCNode, z: number, settle: boolean): void {
    node.$body.z = z;
    this.#screen.world.addChild(node.$body);
    lifeOf(node).enter(this.#stage);
    if (settle) lifeOf(node).settle();
  }

  #hide(node: CCNode, clean: boolean): void {
    lifeOf(node).exit();
    if (node.$body.parent === this.#screen.world) this.#screen.world.removeChild(node.$body);
    if (clean) lifeOf(node).clean();
  }

  #clean(scenes: Iterable<CCScene>): void {
    // A scene may have been put back on the stack since it was dropped.
    for (const scene of scenes) if (this.#states.of(scene) === 'free') lifeOf(scene).clean();
  }
}
