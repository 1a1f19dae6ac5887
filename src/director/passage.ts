import { guard } from '../diagnostics/report.js';
import { lifeOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import type { CCScene } from '../scene/scene.js';
import { prefersReducedMotion } from '../scene/time/motion.js';
import { SCENE, TRANSITION } from './layers.js';

/** What a passage plays. */
interface Transition extends CCScene {
  readonly duration: number;
  readonly inScene: CCScene;
  animate(t: number, inScene: CCScene, outScene: CCScene): void;
}

/** The steps of a change of scene, which a passage spreads over time. */
export interface SwitchSteps {
  /** Whether the director has ended, which a scene's hook may bring about in the middle of a change. */
  readonly isOver: boolean;
  arrive(scene: CCScene): void;
  finish(scene: CCScene): void;
  show(node: CCNode, z: number, settle: boolean): void;
  hide(node: CCNode, clean: boolean): void;
  hideScene(scene: CCScene): void;
  clean(scenes: Iterable<CCScene>): void;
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

/** One run of a transition, from the scene that is on screen to the next. */
export class Passage {
  /** The scenes that are cleaned up at its end. */
  readonly dropped: CCScene[];
  readonly #steps: SwitchSteps;
  readonly #transition: Transition;
  readonly #from: CCScene;
  readonly #restore: (() => void)[];
  #elapsed: number;

  constructor(steps: SwitchSteps, transition: Transition, from: CCScene, dropped: CCScene[]) {
    this.dropped = dropped;
    this.#steps = steps;
    this.#transition = transition;
    this.#from = from;
    this.#restore = [remember(from), remember(transition.inScene)];
    this.#elapsed = prefersReducedMotion() ? transition.duration : 0;
  }

  /** Whether its last picture has been made. */
  get isDone(): boolean {
    return this.#elapsed >= this.#transition.duration;
  }

  start(): void {
    const [steps, to] = [this.#steps, this.#transition.inScene];
    lifeOf(this.#from).leave();
    if (steps.isOver) return;
    steps.arrive(to);
    steps.show(to, SCENE, false);
    if (steps.isOver) return;
    steps.show(this.#transition, TRANSITION, true);
    this.#animate();
  }

  advance(dt: number): void {
    const { duration } = this.#transition;
    // Ten steps of 0.1 add up to a little less than 1.
    this.#elapsed = this.#elapsed + dt + 1e-9 >= duration ? duration : this.#elapsed + dt;
    this.#animate();
  }

  /** Leaves the new scene alone on screen, with the input. */
  end(): void {
    const [steps, to] = [this.#steps, this.#transition.inScene];
    this.#takeDown();
    steps.finish(to);
    steps.hideScene(this.#from);
    lifeOf(to).settle();
    steps.clean(this.dropped);
  }

  /** Takes off the transition and the old scene, as the director ends. */
  abort(): void {
    this.#takeDown();
    this.#steps.hideScene(this.#from);
  }

  #animate(): void {
    const transition = this.#transition;
    const t = transition.duration > 0 ? this.#elapsed / transition.duration : 1;
    guard(() => transition.animate(t, transition.inScene, this.#from));
  }

  #takeDown(): void {
    for (const restore of this.#restore) restore();
    this.#steps.hide(this.#transition, true);
  }
}
