import type { CCPoint } from '../geometry/point.js';
import { INPUT } from '../scene/life/hearing.js';
import type { NodeBody } from '../scene/node.js';
import type { TargetedTouchDelegate } from '../scene/stage/delegates.js';
import { frontToBack, viewOf } from './draw-order.js';

/** Whether a point of the window lies inside every clip around a node. */
export function isInsideClips(view: NodeBody, { x, y }: CCPoint): boolean {
  for (let above = view.parent; above; above = above.parent) {
    if (above.clip && !above.clip(above.toLocal({ x, y }))) return false;
  }
  return true;
}

/** Says which part of the tree gets input: the top popup, else the running scene, and none during a change of scene. */
export class Reach {
  /** Whether the page has locked the mouse, which then points at nothing. */
  isPointerLocked = false;
  readonly #popups = new Set<object>();
  #scene: NodeBody | undefined;
  #root: NodeBody | undefined;
  #rootVersion = -1;
  #changes = 0;
  #lastTreeVersion = -1;

  /** Goes up whenever any answer here, or the order of drawing, may have changed. */
  get version(): number {
    const treeVersion = this.#scene?.stage?.treeVersion ?? -1;
    if (treeVersion !== this.#lastTreeVersion) this.#changes++;
    this.#lastTreeVersion = treeVersion;
    return this.#changes;
  }

  /** The top of the subtree that gets input. */
  get root(): NodeBody | undefined {
    const { version } = this;
    if (version === this.#rootVersion) return this.#root;
    this.#rootVersion = version;
    const scene = this.#scene;
    const open = [...this.#popups].map(viewOf).filter((view) => scene && view?.isShown() && view.isWithin(scene));
    return (this.#root = (open as NodeBody[]).sort(frontToBack)[0] ?? scene);
  }

  get hasPopup(): boolean {
    return this.root !== this.#scene;
  }

  setScene(scene: NodeBody | undefined): void {
    this.#scene = scene;
    this.#forget();
  }

  setPopup(popup: object, isOpen: boolean): void {
    if (isOpen) this.#popups.add(popup);
    else this.#popups.delete(popup);
    this.#forget();
  }

  /** A delegate that is not a node counts as part of the scene. */
  includes(view: NodeBody | undefined): boolean {
    const { root } = this;
    if (!root) return false;
    return view ? (view.life.hears & INPUT) !== 0 && view.isShown() && view.isWithin(root) : !this.hasPopup;
  }

  /** A locked mouse reaches only the game's own layers, and no control, scroller or popup. */
  isLockedOut(delegate: object): boolean {
    return this.isPointerLocked && (this.hasPopup || (delegate as TargetedTouchDelegate).pickControlAt !== undefined);
  }

  /** The nodes among `delegates` that get input, topmost first. */
  select<T extends object>(delegates: Iterable<T>): T[] {
    const reached = [...delegates].filter((delegate) => this.includes(viewOf(delegate)));
    return reached.sort((a, b) => frontToBack(viewOf(a)!, viewOf(b)!));
  }

  #forget(): void {
    this.#changes++;
    this.#root = undefined;
  }
}
