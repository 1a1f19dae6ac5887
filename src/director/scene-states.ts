import type { Reach } from '../input/reach.js';
import { lifeOf } from '../scene/kit.js';
import { EVERYTHING, type Hearing, INPUT, NOTHING, RESULTS, TIME } from '../scene/life/hearing.js';
import type { CCNode } from '../scene/node.js';
import type { CCScene } from '../scene/scene.js';

export type SceneState = 'free' | 'waiting' | 'arriving' | 'active' | 'yielding' | 'dropped';

/**
 * What can happen to a scene. It is put on the stack or dropped from it, and any other change of scene that is asked
 * for interrupts it. It is shown or hidden. The change that brings it to the top is finished.
 */
type SceneMove = 'stack' | 'drop' | 'interrupt' | 'show' | 'hide' | 'finish';

interface Rules {
  readonly hears: Hearing;
  /** Where each move leads. A move that is not listed changes nothing. */
  readonly moves: Partial<Record<SceneMove, SceneState>>;
}

const SCENE_STATES: Readonly<Record<SceneState, Rules>> = {
  /** It is neither on the stack nor on screen. If it is shown, it was dropped while its change was being made. */
  free: { hears: NOTHING, moves: { stack: 'waiting', show: 'dropped' } },
  /** It is on the stack but not on screen: it is covered, or about to run. */
  waiting: { hears: NOTHING, moves: { show: 'arriving', drop: 'free' } },
  /** It is on screen, and the change that brings it there is not finished. */
  arriving: {
    hears: RESULTS | TIME,
    moves: { finish: 'active', interrupt: 'yielding', drop: 'dropped', hide: 'waiting' },
  },
  /** It is the top of the stack, and no change has been asked for. */
  active: { hears: EVERYTHING, moves: { interrupt: 'yielding', drop: 'dropped' } },
  /** It is on screen and on the stack, but a change has been asked for, such as a push. */
  yielding: { hears: RESULTS | TIME, moves: { finish: 'active', drop: 'dropped', hide: 'waiting' } },
  /** It has left the stack, and stays on screen until the next frame or the end of the transition. */
  dropped: { hears: TIME, moves: { stack: 'yielding', hide: 'free' } },
};

/** Keeps the state of each scene of one director, and lets through to it what that state may hear. */
export class SceneStates {
  readonly #states = new WeakMap<CCNode, SceneState>();
  readonly #reach: Reach;

  constructor(reach: Reach) {
    this.#reach = reach;
  }

  /** The state of a scene, or of the scene that a node is in. */
  of(node: CCNode): SceneState {
    const parent = node.getParent();
    return parent ? this.of(parent) : (this.#states.get(node) ?? 'free');
  }

  /** It runs no users' code, so several moves can be made as one. */
  move(scene: CCScene, move: SceneMove): void {
    const before = SCENE_STATES[this.of(scene)];
    const state = before.moves[move];
    if (!state) return;
    const { hears } = SCENE_STATES[state];
    this.#states.set(scene, state);
    // A free scene may be used as any other node, so nothing is kept from it.
    lifeOf(scene).limitTo(state === 'free' ? EVERYTHING : hears);
    if (move === 'stack') lifeOf(scene).revive();
    if ((hears ^ before.hears) & INPUT) this.#reach.setScene(hears & INPUT ? scene.$body : undefined);
  }
}
