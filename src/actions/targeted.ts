import type { CCNode } from '../scene/node.js';
import type { CCFiniteTimeAction } from './action.js';
import { ActionChain } from './chain.js';
import { checkFiniteTime, checkNode } from './checks.js';

/** Runs an action on another node, so that one sequence can direct several. It lives and pauses with its own node. */
export class CCTargetedAction extends ActionChain {
  readonly #node: CCNode;
  readonly #action: CCFiniteTimeAction;

  constructor(node: CCNode, action: CCFiniteTimeAction) {
    super(checkFiniteTime(new.target.name, action).$duration, 1);
    this.#node = checkNode(this, 'the target', node);
    this.$parts = [(this.#action = action)];
  }

  /** The node that the action changes. */
  getForcedTarget(): CCNode {
    return this.#node;
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.$startFirstLink();
  }

  override clone(): CCTargetedAction {
    return this.$tagged(new CCTargetedAction(this.#node, this.#action.clone()));
  }

  override reverse(): CCTargetedAction {
    return new CCTargetedAction(this.#node, this.#action.reverse());
  }

  /** @internal */
  override $checkTarget(): void {
    this.#action.$checkTarget(this.#node);
  }

  /** @internal */
  override $linkTarget(): CCNode {
    return this.#node;
  }

  /** @internal */
  $linkAt(): CCFiniteTimeAction {
    return this.#action;
  }

  /** @internal */
  $endOf(): number {
    return this.$duration;
  }

  /** @internal */
  $isRepeated(): boolean {
    return false;
  }
}
