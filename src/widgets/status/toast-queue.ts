import { report } from '../../diagnostics/report.js';
import { inherit } from '../../scene/theme/scope.js';
import { CCDirector } from '../../director/director.js';
import type { SceneSwitcher } from '../../director/scene-switcher.js';
import { bodyOf, lifeOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';

/** The tree above all scenes that shows one toast while the others wait. It exists only while there are any. */
export class ToastQueue extends CCNode {
  readonly #switcher: SceneSwitcher;
  readonly #waiting = new Set<CCNode>();

  private constructor(switcher: SceneSwitcher) {
    super();
    this.#switcher = switcher;
  }

  /** Shows a toast when its turn comes, and returns the queue that it is in. */
  static add(toast: CCNode): ToastQueue {
    const { switcher } = CCDirector.get().$engine;
    const present = switcher.getOverlay('toast');
    const queue = present instanceof ToastQueue ? present : new ToastQueue(switcher);
    switcher.setOverlay('toast', queue);
    queue.#waiting.add(toast);
    queue.#advance();
    return queue;
  }

  /** Whether a toast is showing or waiting. */
  has(toast: CCNode): boolean {
    return this.#waiting.has(toast) || (toast.getParent() === this && this.isRunning());
  }

  /** Takes a toast away, whether it is showing or waiting. */
  delete(toast: CCNode): void {
    if (this.#waiting.delete(toast)) lifeOf(toast).clean();
    else this.removeChild(toast);
  }

  override removeChild(child: CCNode | null, cleanup?: boolean): void {
    super.removeChild(child, cleanup);
    if (this.isRunning()) this.#advance();
  }

  /** It is above the scenes, and takes the theme of the one that runs. */
  protected override catchUpBeforeDraw(): void {
    const scene = CCDirector.get().getRunningScene();
    for (const error of inherit(bodyOf(this), scene ? bodyOf(scene).themeScope : undefined)) report(error);
  }

  protected override stopOwnWork(): void {
    for (const toast of this.#waiting) this.delete(toast);
    this.removeAllChildren();
  }

  #advance(): void {
    if (this.getChildrenCount() > 0) return;
    const [next] = this.#waiting;
    if (!next) return this.#switcher.setOverlay('toast', undefined);
    this.#waiting.delete(next);
    next.removeFromParent(false);
    this.catchUpBeforeDraw();
    this.addChild(next);
  }
}
