import { CCEaseElasticOut } from '../../actions/easing.js';
import { CCFadeTo } from '../../actions/fade.js';
import { CCScaleTo } from '../../actions/scale.js';
import { CCDirector } from '../../director/director.js';
import { addOnTop } from '../../director/scene-stack.js';
import type { CCSize } from '../../geometry/rect.js';
import { CCLayerColor } from '../../nodes/layer-color.js';
import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { prefersReducedMotion } from '../../scene/motion.js';
import { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage.js';
import { Task } from '../../tasks/task.js';
import type { TaskFinish } from '../../tasks/types.js';
import { CCMenu } from '../menu/menu.js';
import { centre } from '../parts.js';
import { playSound } from '../sounds.js';
import { getTheme } from '../theme.js';

/** Lets `buttonMenu` and the background follow the panel's size. */
class Panel extends CCNode {
  readonly followers: CCNode[] = [];

  protected override onContentSizeChanged(): void {
    for (const node of this.followers) node.setContentSize(this.getContentSize());
  }
}

/** What alerts and popups share: a panel in the middle of a dimmed window, which alone gets input while it is on top. */
export abstract class ModalLayer<Answer> extends CCLayerColor {
  /** The panel, with (0, 0) at its bottom left. Add your nodes to it. */
  readonly mainLayer: CCNode;
  /** A menu over the whole panel, above its other children. Add your menu items to it. */
  readonly buttonMenu = new CCMenu();
  /** The panel's picture. */
  readonly background: CCScale9Sprite;
  /** With true, it appears at once instead of springing in. */
  noElasticity = false;
  #state: 'closed' | 'open' | 'closing' = 'closed';
  #question: { task: Task<Answer>; finish: TaskFinish<Answer> } | undefined;
  /** Ends the entrance. */
  #arrive: (() => void) | undefined;

  /** @internal */
  constructor(size: CCSize, background: string, dim: number) {
    super({ r: 0, g: 0, b: 0, a: dim });
    this.background = new CCScale9Sprite(background);
    const panel = (this.mainLayer = new Panel());
    panel.setID('main-layer');
    this.buttonMenu.setID('button-menu');
    this.background.setID('background');
    this.background.setAnchorPoint(0, 0);
    this.buttonMenu.setPosition(0, 0);
    panel.followers.push(this.background, this.buttonMenu);
    panel.addChild(this.background, -1);
    panel.addChild(this.buttonMenu, 100);
    panel.setContentSize(size);
    centre(panel, this);
    super.addChild(panel);
    super.setKeypadEnabled(true);
  }

  /** Opens it above everything on the scene that is running or about to run, or on `parent`. */
  show(parent?: CCNode): this {
    if (this.isOpen()) return this;
    const { stack } = CCDirector.get().$engine;
    this.#state = 'open';
    if (!this.noElasticity && !prefersReducedMotion()) this.#enter();
    playSound(getTheme().popupOpenSound);
    if (parent) addOnTop(parent, this);
    else stack.addPopup(this);
    return this;
  }

  /** Whether it has been shown, or added to a node, and not closed since. */
  isOpen(): boolean {
    return this.#state === 'open' || this.getParent() !== null;
  }

  /**
   * Shows it, and gives a task that finishes with its answer. Cancelling the task closes it. If it is removed with no
   * answer, as when its scene ends, the task is cancelled.
   */
  ask(): Task<Answer> {
    if (this.#question) return this.#question.task;
    let finish!: TaskFinish<Answer>;
    const task = Task.runWithCallback<Answer>((end, _progress, _hasBeenCancelled, signal) => {
      finish = end;
      signal.addEventListener('abort', () => this.#question?.finish === end && this.$close(Task.Cancel));
    }, this.constructor.name);
    this.#question = { task, finish };
    this.show();
    return task;
  }

  /** @internal The task that waits for the player's answer. */
  get $question(): Task<Answer> | undefined {
    return this.#question?.task;
  }

  /** @internal Closes it once, however often it is asked to. `before` runs while it is still on stage. */
  $close(answer: Answer | typeof Task.Cancel, before?: () => void): void {
    if (!this.isOpen() || this.#state === 'closing') return;
    const question = this.#question;
    this.#state = 'closing';
    this.#question = undefined;
    playSound(getTheme().popupCloseSound);
    question?.finish(answer);
    try {
      before?.();
    } finally {
      CCDirector.$current()?.$engine.stack.forgetPopup(this);
      this.removeFromParent();
      this.#state = 'closed';
    }
  }

  /** @internal */
  override $attach(stage: Stage): void {
    super.$attach(stage);
    stage.input.popups.add(this);
  }

  /** @internal */
  override $detach(stage: Stage): void {
    super.$detach(stage);
    stage.input.popups.delete(this);
  }

  /** @internal */
  override $clean(): void {
    super.$clean();
    const question = this.#question;
    if (this.#state === 'open') this.#state = 'closed';
    this.#question = undefined;
    this.#arrive?.();
    question?.finish(Task.Cancel);
  }

  /** @internal The panel keeps its distance from the middle. */
  override $resize(width: number, height: number, isNew?: boolean): void {
    const { x, y } = this.mainLayer.getPosition();
    const before = this.getContentSize();
    super.$resize(width, height, isNew);
    this.mainLayer.setPosition(x + (width - before.width) / 2, y + (height - before.height) / 2);
  }

  #enter(): void {
    this.#arrive?.();
    const { mainLayer } = this;
    const [dim, scale] = [this.getOpacity(), mainLayer.getScale()];
    const spring = new CCEaseElasticOut(new CCScaleTo(0.5, scale), 0.6);
    this.setOpacity(0);
    this.$animate(new CCFadeTo(0.14, dim));
    mainLayer.setScale(scale * 0.1);
    mainLayer.$animate(spring);
    // A popup that is closed half way in can be shown again.
    this.#arrive = () => {
      this.#arrive = undefined;
      if (spring.isDone()) return;
      this.setOpacity(dim);
      mainLayer.setScale(scale);
    };
  }
}
