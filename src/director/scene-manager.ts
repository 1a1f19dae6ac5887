import { CocopixError } from '../diagnostics/errors.js';
import { lifeOf } from '../scene/kit.js';
import { CCNode } from '../scene/node.js';
import { CCScene } from '../scene/scene.js';
import { CCDirector } from './director.js';
import { KeptNodes } from './kept-nodes.js';

let shared: SceneManager | undefined;

/** Keeps nodes on stage through scene changes. */
export class SceneManager {
  private constructor() {}

  /** The manager. */
  static get(): SceneManager {
    return (shared ??= new SceneManager());
  }

  /**
   * Moves a node into each new scene, with its actions and listeners, until `forget`, or until a change of scene
   * finds that it has been removed or closed. A node with no parent is added to the current scene now.
   */
  keepAcrossScenes(node: CCNode): void {
    if (!(node instanceof CCNode) || node instanceof CCScene) {
      throw new CocopixError('invalid-argument', `keepAcrossScenes takes a node that is not a scene.`);
    }
    const { switcher, stack } = CCDirector.get().$engine;
    if (!node.getParent()) (switcher.running ?? stack.top)?.addChild(node);
    lifeOf(node).revive();
    (switcher.kept ??= new KeptNodes()).add(node);
  }

  /** Leaves a node in the scene where it is now. */
  forget(node: CCNode): void {
    CCDirector.$current()?.$engine.switcher.kept?.delete(node);
  }
}
