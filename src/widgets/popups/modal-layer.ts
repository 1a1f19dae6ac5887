import { checkColor } from '../../nodes/checks.js';
import { catchRejection } from '../../diagnostics/report.js';
import { CCDirector } from '../../director/director.js';
import { addOnTop, NewPopups } from '../../director/new-popups.js';
import type { ccColor4B } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { CCLayerColor } from '../../nodes/layer-color.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { lifeOf, stageOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import type { ModalLook } from '../../scene/theme/looks.js';
import { Task } from '../../tasks/task.js';
import type { TaskFinish } from '../../tasks/types.js';
import { CCMenu } from '../menu/menu.js';
import { centre } from '../parts.js';
import { playSound } from '../sounds.js';
import { soundOf } from '../styling.js';
import { BackdropBlur } from './backdrop-blur.js';
import { OUTSIDE_PRIORITY, OutsideTap } from './outside-tap.js';
import { play } from './popup-motion.js';
import { POPUP_STATES, type PopupMove, type PopupState } from './popup-states.js';

const CLEAR = { r: 0, g: 0, b: 0, a: 0 };

interface Question<Answer> {
  readonly task: Task<Answer>;
  readonly finish: TaskFinish<Answer>;
}

/** Lets `buttonMenu` and the background follow the panel's size. */
class Panel extends CCNode {
  readonly followers: CCNode[] = [];
  onChildResized: ((child: CCNode) => void) | undefined;

  protected override onContentSizeChanged(): void {
    for (const node of this.followers) node.setContentSize(this.getContentSize());
  }

  protected override onPartResized(child: CCNode): void {
    this.onChildResized?.(child);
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
  /** With true, it appears at once, whatever its `entrance` is. */
  noElasticity = false;
  /** The size for which the panel was last placed. */
  #size = this.getContentSize();
  #state: PopupState = 'closed';
  /** What `show` was given while it was closing. */
  #nextParent: CCNode | undefined;
  #question: Question<Answer> | undefined;
  readonly #panel = new Panel();
  readonly #art = new ArtPanel();
  readonly #blur = new BackdropBlur(this);
  readonly #outside = new OutsideTap(this, this.#panel, () => this.keyBackClicked());
  #look: ModalLook = {};
  #backdrop = '';
  /** Set while the entrance or the exit plays. */
  #stopMotion: (() => void) | undefined;
  /** How much of the backdrop that motion shows. */
  #share = 1;
  /** The same for an exit that `show` has cut short. */
  #resumeAt: number | undefined;
  /** Set until the entrance of a popup that has been shown has started. */
  #owesEntrance = false;

  /** @internal */
  constructor(size: CCSize) {
    super();
    this.background = this.#art;
    const panel = (this.mainLayer = this.#panel);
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
    // The entrance and the sound come from the theme that it finds in its parent.
    this.#owesEntrance = isNew;
    if (parent) addOnTop(parent, this);
    else newPopups.add(this);
    this.#enter();
    return this;
  }

  /** Whether it has been shown, or added to a node, and not closed since. */
  isOpen(): boolean {
    return this.#state !== 'closed' && this.#state !== 'leaving';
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
    if (this.#state === 'open') playSound(soundOf(this, this.#look.closeSound, 'popupCloseSound'));
    this.#end(answer, before, true);
  }

  /** @internal Shows a look, whose `background` has been checked. */
  protected takeLook(look: ModalLook, usualBackdrop: ccColor4B): void {
    const { backdropColor: given = usualBackdrop } = look;
    const { r, g, b, a } = checkColor(this, 'the backdrop', given ?? CLEAR);
    this.#art.setArt(look.background ?? null);
    this.#look = look;
    this.#followLook();
    // A colour that the user has set stays until the look has another.
    if (this.#backdrop === (this.#backdrop = [r, g, b, a].join())) return;
    this.#endMotion();
    super.setColor(r, g, b);
    super.setOpacity(a);
  }

  /** @internal Has a function called when a child of the panel changes its size. */
  protected watchPanel(callback: (child: CCNode) => void): void {
    this.#panel.onChildResized = callback;
  }

  /** @internal */
  protected override afterAdoption(): void {
    super.afterAdoption();
    // It was moved during its exit, and adding a closed popup opens it.
    if (this.#state === 'leaving' && this.#move('gone')) this.#endMotion();
    if (this.#state === 'closed') this.#move('show');
    this.#enter();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    super.attachToStage(stage);
    stage.input.popups.add(this);
    this.#followLook();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    super.detachFromStage(stage);
    stage.input.popups.delete(this);
    stage.input.touches.removeDelegate(this.#outside);
    this.#blur.update();
    // An exit is not played again when a covered scene comes back.
    if (this.#state === 'leaving' && !lifeOf(this).isBeingRemoved) this.#takeDown();
  }

  /** @internal */
  protected override stopOwnWork(): void {
    super.stopOwnWork();
    this.#outside.reset();
    this.#stopMotion?.();
    this.#stopMotion = undefined;
  }

  /** @internal A removal, a change of scene and the end of the director all come here. */
  protected override afterCleanup(): void {
    if (this.#state === 'open') this.#end(Task.Cancel);
    else if (this.#state === 'leaving') this.#takeDown();
  }

  /** @internal The panel keeps its distance from the middle. */
  protected override fitPartsToSize(): void {
    const { x, y } = this.mainLayer.getPosition();
    const [before, { width, height }] = [this.#size, (this.#size = this.getContentSize())];
    this.mainLayer.setPosition(x + (width - before.width) / 2, y + (height - before.height) / 2);
    this.#blur.update();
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
  #end(answer: Answer | typeof Task.Cancel, before?: () => unknown, mayPlayExit = false): void {
    const wasOpen = this.#state === 'open';
    const question = this.#question;
    if (!this.#move('end')) return;
    this.#question = this.#nextParent = undefined;
    question?.finish(wasOpen ? answer : Task.Cancel);
    if (!wasOpen) return;
    try {
      catchRejection(before?.());
    } finally {
      if (!mayPlayExit || !this.#leave()) this.#takeDown();
    }
  }

  #takeDown(): void {
    // So that its hooks, which run now, may show it again.
    if (this.#state === 'leaving') this.#state = 'closing';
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
    if (this.#state === 'leaving') {
      this.#resumeAt = this.#share;
      this.#takeDown();
    }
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

  #followLook(): void {
    const touches = stageOf(this)?.input.touches;
    if (this.#look.closeOnTapOutside) touches?.addTargetedDelegate(this.#outside, OUTSIDE_PRIORITY, false);
    else touches?.removeDelegate(this.#outside);
    this.#blur.update(this.#look.backdropBlur ?? 0);
  }

  /** Returns whether there is anything to play. */
  #play(isEntrance: boolean): boolean {
    const { entrance = 'spring', exit = 'none' } = this.#look;
    const onBackdrop = (share: number): void => this.#blur.update(undefined, (this.#share = share));
    const from = isEntrance ? this.#resumeAt : this.#share;
    this.#resumeAt = undefined;
    this.#stopMotion?.();
    const parts = { backdrop: this, panel: this.mainLayer, onBackdrop };
    this.#stopMotion = play(parts, isEntrance ? entrance : exit, isEntrance, from, () => this.#endMotion());
    return this.#stopMotion !== undefined;
  }

  #endMotion(): void {
    const stop = this.#stopMotion;
    this.#stopMotion = undefined;
    stop?.();
    if (this.#state === 'leaving') this.#takeDown();
  }

  #enter(): void {
    if (!this.#owesEntrance) return;
    this.#owesEntrance = false;
    if (!this.noElasticity) this.#play(true);
    if (this.#look.closeOnTapOutside) this.#outside.holdOff();
    playSound(soundOf(this, this.#look.openSound, 'popupOpenSound'));
  }

  /** Starts the exit, if it has one and is in sight. */
  #leave(): boolean {
    const stage = stageOf(this);
    if (this.#state !== 'closing' || !stage || !this.#play(false)) return false;
    this.#move('leave');
    stage.input.popups.delete(this);
    return true;
  }
}
