import { badArgument, checkNotNegative } from '../scene/checks.js';
import { CCScene } from '../scene/scene.js';
import { Passage, type SwitchSteps } from './passage.js';
import type { Screen } from './screen.js';

const transitions = /* @__PURE__ */ new WeakSet<object>();

/** Unlike `instanceof`, this keeps the class and its passage out of a game that has no transitions. */
export function isTransition(scene: CCScene | undefined): scene is CCTransitionScene {
  return transitions.has(scene!);
}

/**
 * An animated change of scene, to pass to `replaceScene` or `pushScene` in place of the scene itself. For one of your
 * own, override `animate`. Its children are drawn above both scenes.
 */
export abstract class CCTransitionScene extends CCScene {
  /** The seconds that it takes. */
  readonly duration: number;
  /** The scene that it leads to. */
  readonly inScene: CCScene;

  constructor(duration: number, scene: CCScene) {
    super();
    if (!(scene instanceof CCScene) || scene instanceof CCTransitionScene) {
      throw badArgument(this, 'what a transition leads to', 'a CCScene', scene);
    }
    this.duration = checkNotNegative(this, 'the duration', duration);
    this.inScene = scene;
    transitions.add(this);
  }

  /**
   * Called once a frame with `t` from 0 to 1. `inScene` is drawn above `outScene`. At the end, both get back their
   * position, scale, rotation, opacity and visibility.
   */
  abstract animate(t: number, inScene: CCScene, outScene: CCScene): void;

  /** @internal Called while the old scene is still all that is on screen. */
  $prepare(_screen: Screen): void {}

  /** @internal With no scene on screen, it starts from an empty one. */
  $passage(steps: SwitchSteps, from: CCScene | undefined, dropped: CCScene[]): Passage {
    return new Passage(steps, this, from ?? new CCScene(), dropped);
  }
}
