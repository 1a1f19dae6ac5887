import { CCEaseElasticOut } from '../../actions/easing.js';
import { CCFadeTo } from '../../actions/fade.js';
import { CCScaleTo } from '../../actions/scale.js';
import { CCDirector } from '../../director/director.js';
import { addOnTop, NewPopups } from '../../director/new-popups.js';
import { catchRejection } from '../../diagnostics/report.js';
import type { CCSize } from '../../geometry/rect.js';
import { CCLayerColor } from '../../nodes/layer-color.js';
import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { animate, lifeOf } from '../../scene/kit.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import { Task } from '../../tasks/task.js';
import type { TaskFinish } from '../../tasks/types.js';
import { CCMenu } from '../menu/menu.js';
import { centre } from '../parts.js';
import { playSound } from '../sounds.js';
import { getTheme } from '../theme.js';
import { POPUP_STATES, type PopupMove, type PopupState } from './popup-states.js';

interface Question<Answer> {
  readonly task: Task<Answer>;
  readonly finish: TaskFinish<Answer>;
}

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
  /** The size for which the panel was last placed. */
  #size = this.getContentSize();
  #state: PopupState = 'closed';
  /** What `show` was given while it was closing. */
  #nextParent: CCNode | undefined;
  #question: Question<Answer> | undefined;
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

  /**
   * Opens it above everything on the scene that is running or about to run, or on `parent`. If it is open on a scene
   * that has left or is covered, it is brought from there.
   */
  show(parent?: CCNode): this {
    const engine = CCDirector.get().$engine;
    const newPopups = (engine.newPopups ??= new NewPopups(engine.stack.top));
    this.#leaveOldScene();
    const isNew = this.#move('show');
    if (this.#state === 'reopening') this.#nextParent = parent;
    if (this.#state !== 'open' || this.getParent()) return this;
    lifeOf(this).revive();
    if (isNew && !this.noElasticity && !prefersReducedMotion()) this.#enter();
    if (isNew) playSound(getTheme().popupOpenSound);
    if (parent) addOnTop(parent, this);
    else newPopups.add(this);
    return this;
  }

  /** Whether it has been shown, or added to a node, and not closed since. */
  isOpen(): boolean {
    return this.#state !== 'closed';
  }

  /**
   * Shows it, and gives a task that finishes with its answer. Cancelling the task closes it. If it is removed with no
   * answer, as when its scene ends, the task is cancelled.
   */
  ask(): Task<Answer> {
    this.#leaveOldScene();
    const { task } = (this.#question ??= this.#newQuestion());
    this.show();
    return task;
  }

  /** @internal The task that waits for the player's answer. */
  get pendingQuestion(): Task<Answer> | undefined {
    return this.#question?.task;
  }

  /** @internal Closes it once, however often it is asked to. `before` runs while it is still on stage. */
  protected closeWithAnswer(answer: Answer | typeof Task.Cancel, before?: () => unknown): void {
    if (this.#state === 'open') playSound(getTheme().popupCloseSound);
    this.#end(answer, before);
  }

  /** @internal */
  protected override afterAdoption(): void {
    super.afterAdoption();
    if (this.#state === 'closed') this.#move('show');
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    stage.input.popups.add(this);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    stage.input.popups.delete(this);
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    this.#arrive?.();
  }

  /** @internal A removal, a change of scene and the end of the director all come here. */
  protected override afterCleanup(): void {
    if (this.#state === 'open') this.#end(Task.Cancel);
  }

  /** @internal The panel keeps its distance from the middle. */
  protected override fitPartsToSize(): void {
    const { x, y } = this.mainLayer.getPosition();
    const [before, { width, height }] = [this.#size, (this.#size = this.getContentSize())];
    this.mainLayer.setPosition(x + (width - before.width) / 2, y + (height - before.height) / 2);
  }

  /** Returns whether the move is allowed, and so was made. */
  #move(move: PopupMove): boolean {
    const state = POPUP_STATES[this.#state].moves[move];
    if (!state) return false;
    this.#state = state;
    lifeOf(this).limitTo(POPUP_STATES[state].hears);
    return true;
  }

  /** The one way in which it ends. */
  #end(answer: Answer | typeof Task.Cancel, before?: () => unknown): void {
    const wasOpen = this.#state === 'open';
    const question = this.#question;
    if (!this.#move('end')) return;
    this.#question = this.#nextParent = undefined;
    question?.finish(wasOpen ? answer : Task.Cancel);
    if (!wasOpen) return;
    try {
      catchRejection(before?.());
    } finally {
      this.#takeDown();
    }
  }

  #takeDown(): void {
    CCDirector.$current()?.$engine.newPopups?.delete(this);
    if (this.getParent()) this.removeFromParent(!lifeOf(this).isCleaned);
    else if (!lifeOf(this).isCleaned) lifeOf(this).clean();
    const [isWanted, parent] = [this.#state === 'reopening', this.#nextParent];
    this.#nextParent = undefined;
    this.#move('gone');
    if (this.getParent()) this.#move('show');
    else if (isWanted && CCDirector.$current()) this.show(parent);
    else this.#question?.finish(Task.Cancel);
  }

  /** On a scene that has left the stack it ends. From a covered one it is only taken off, and keeps its question. */
  #leaveOldScene(): void {
    if (this.#state !== 'open') return;
    const { scenes, stack } = CCDirector.get().$engine;
    if (scenes.of(this) === 'dropped') this.#end(Task.Cancel);
    else if (scenes.of(this) !== 'free' && !this.hasAncestor(stack.top!)) this.removeFromParent(false);
  }

  #newQuestion(): Question<Answer> {
    let finish!: TaskFinish<Answer>;
    const task = Task.runWithCallback<Answer>((end, _progress, _hasBeenCancelled, signal) => {
      finish = end;
      signal.addEventListener('abort', () => this.#question?.finish === end && this.closeWithAnswer(Task.Cancel));
    }, this.constructor.name);
    return { task, finish };
  }

  #enter(): void {
    this.#arrive?.();
    const { mainLayer } = this;
    const [dim, scale] = [this.getOpacity(), mainLayer.getScale()];
    const spring = new CCEaseElasticOut(new CCScaleTo(0.5, scale), 0.6);
    this.setOpacity(0);
    animate(this, new CCFadeTo(0.14, dim));
    mainLayer.setScale(scale * 0.1);
    animate(mainLayer, spring);
    // A popup that is closed half way in can be shown again.
    this.#arrive = () => {
      this.#arrive = undefined;
      if (spring.isDone()) return;
      this.setOpacity(dim);
      mainLayer.setScale(scale);
    };
  }
}
