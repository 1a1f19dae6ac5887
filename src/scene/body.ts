import { pictureVersion } from '../assets/picture-changes.js';
import type { ThemeScope } from './theme/scope.js';
import { getTheme, type Theme } from './theme/theme.js';
import { catchRejection, guard } from '../diagnostics/report.js';
import type { CCPoint } from '../geometry/point.js';
import { Figure } from '../render/figure.js';
import { directionVersion } from '../text/direction.js';
import type { NodeHooks } from './hooks.js';
import { Arrangement } from './layout/arrangement.js';
import { Activity } from './life/activity.js';
import { Lifecycle } from './life/lifecycle.js';
import type { Stage } from './stage/stage.js';
import type { Slotted } from './time/slot-list.js';

const NO_NODES: readonly never[] = [];

/**
 * All that a node holds: the figure that is drawn, and the collaborators that keep the rest of its state. Every body
 * has the same class, whatever the class of its node, so the code that walks the tree stays fast. `N` is `CCNode`.
 */
export class Body<N extends object = object> extends Figure {
  declare stage: Stage | undefined;
  /** Only the world, which holds the scenes, has none. */
  readonly node: N;
  readonly life: Lifecycle = new Lifecycle(this);
  /** Its actions, timers, tasks and watches, once it has any. */
  activity: Activity<N> | undefined;
  /** Its layout and layout options, once it has either. */
  arrangement: Arrangement<N> | undefined;
  id = '';
  tag = -1;
  accessibleName: string | null = null;
  userObjects: Map<string, unknown> | undefined;
  /** Where descendants can be touched, in the node's own space. Everywhere by default. */
  clip: ((point: CCPoint) => boolean) | undefined;
  /** Goes up at each add and removal, so that a removal notices when a hook has moved the node. */
  moves = 0;
  /** No path down from here has more nodes than this. It may be too high after a removal. */
  levels = 1;
  /** The global theme when the node was made, which is all of its theme unless it or an ancestor has its own. */
  readonly baseTheme = getTheme();
  themeScope: ThemeScope | undefined;
  hasOwnTheme = false;
  /** Set while a widget goes without art of the default skin that is not loaded, in the hope of another theme. */
  lacksArt = false;
  #directionVersion = directionVersion;
  #pictureVersion = pictureVersion;
  #described: (Slotted & { readonly body: Body<N> }) | undefined;
  #childNodes: readonly N[] | undefined;

  constructor(node: N) {
    super();
    this.node = node;
  }

  /** The node, with its protected hooks. */
  get hooks(): NodeHooks {
    return this.node as unknown as NodeHooks;
  }

  /** The node's class and ID, as error messages show them. */
  get name(): string {
    return this.node.constructor.name + (this.id && `#${this.id}`);
  }

  get theme(): Theme {
    return this.themeScope?.over(this.baseTheme) ?? this.baseTheme;
  }

  /** The children's nodes from back to front. The array never changes, so it is safe to walk while they do. */
  childNodes(): readonly N[] {
    return this.list ? (this.#childNodes ??= this.children().map((child) => child.node)) : NO_NODES;
  }

  ensureActivity(): Activity<N> {
    return (this.activity ??= new Activity(this));
  }

  ensureArrangement(): Arrangement<N> {
    return (this.arrangement ??= new Arrangement<N>(this));
  }

  /** Sets the size and tells all who depend on it. While `isNew`, the node's constructor is running. */
  resize(width: number, height: number, isNew = false): void {
    const { transform } = this;
    if (transform.width === width && transform.height === height) return;
    this.setSize(width, height);
    this.hooks.fitPartsToSize();
    this.arrangement?.resized();
    this.parent?.hooks?.onPartResized(this.node);
    this.boxChanged();
    // A user's override must not run before the fields of its class exist.
    if (!isNew) catchRejection(this.hooks.onContentSizeChanged());
  }

  /** Sets the size and tells nobody. */
  setSize(width: number, height: number): void {
    this.transform.width = width;
    this.transform.height = height;
    this.transformed('position');
    if (this.drawing) this.setDrawing(this.drawing);
  }

  /** The room that the node takes in its parent may have changed. */
  boxChanged(): void {
    this.parent?.arrangement?.invalidate();
  }

  /** Lets the focus and screen readers find the node while it is on stage. */
  expose(): void {
    this.stage?.described.add((this.#described ??= { slot: -1, body: this }));
  }

  /** Puts the node's parts and anchored children on the right sides, if the direction has changed since it last did. */
  followDirection(): void {
    if (this.#directionVersion === directionVersion) return;
    this.#directionVersion = directionVersion;
    guard(() => {
      this.hooks.followDirection?.();
      this.arrangement?.resized();
    });
  }

  /** Draws the node anew if pictures have been replaced since it last drew, and with `isDeep` its descendants too. */
  followPictures(isDeep = false): void {
    const since = this.#pictureVersion;
    if (since === pictureVersion) return;
    this.#pictureVersion = pictureVersion;
    if (isDeep) for (const child of this.children()) child.followPictures(true);
    guard(() => this.hooks?.followPictures?.(since));
  }

  /** Called as the node starts to run, before its children do. */
  attach(stage: Stage): void {
    const { hooks } = this;
    if (hooks.describeSemantics || this.accessibleName) this.expose();
    if (this.lacksArt) {
      this.lacksArt = false;
      guard(() => hooks.onThemeChanged());
    }
    this.followDirection();
    this.followPictures();
    this.arrangement?.enqueue();
    if (hooks.catchUpBeforeDraw) stage.beforeDraw.add(hooks as Required<NodeHooks>);
    if (hooks.followWindowSize) {
      stage.windowFollowers.add(hooks as Required<NodeHooks>);
      guard(() => hooks.followWindowSize!());
    }
    if (this.stage === stage) hooks.attachToStage(stage);
  }

  /** Called once it no longer runs, before its children stop. */
  detach(stage: Stage): void {
    const { hooks } = this;
    if (this.#described) {
      stage.described.remove(this.#described);
      stage.input.focus.forget(this.node);
    }
    if (hooks.catchUpBeforeDraw) stage.beforeDraw.delete(hooks as Required<NodeHooks>);
    if (hooks.followWindowSize) stage.windowFollowers.delete(hooks as Required<NodeHooks>);
    hooks.detachFromStage(stage);
  }

  protected override childrenChanged(): void {
    this.#childNodes = undefined;
    super.childrenChanged();
    this.arrangement?.invalidate();
  }
}
