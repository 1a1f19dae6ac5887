import { clearAssets } from '../assets/lookup.js';
import { pictureWatchers } from '../assets/picture-changes.js';
import type { CCSpriteFrame } from '../assets/sprite-frame.js';
import { frameUsers } from '../assets/usage.js';
import { CocopixError } from '../diagnostics/errors.js';
import { guard } from '../diagnostics/report.js';
import { forgetWarnings } from '../diagnostics/warn.js';
import type { CCSize } from '../geometry/rect.js';
import { InputRouter } from '../input/router.js';
import { chooseReducedMotion } from '../scene/time/motion.js';
import type { NodeBody } from '../scene/node.js';
import { Stage } from '../scene/stage/stage.js';
import { EventChannel } from '../tasks/events/event-channel.js';
import { TaskScheduler } from '../tasks/scheduler.js';
import { type Direction, setDirection } from '../text/direction.js';
import { FocusRing } from './access/focus-ring.js';
import { PageAccess } from './access/page-access.js';
import { DomInput } from './dom-input.js';
import { FrameLoop, type Frames } from './frame-loop.js';
import type { NewPopups } from './new-popups.js';
import { SceneStack } from './scene-stack.js';
import { SceneStates } from './scene-states.js';
import { SceneSwitcher } from './scene-switcher.js';
import { type Design, Screen } from './screen.js';
import type { Surface } from './surface.js';

function* framesShown(view: NodeBody): Generator<CCSpriteFrame> {
  const frame = (view.node as { displayFrame?(): CCSpriteFrame | null } | undefined)?.displayFrame?.();
  if (frame) yield frame;
  yield* (view.node as { framesOfStates?: Iterable<CCSpriteFrame> } | undefined)?.framesOfStates ?? [];
  for (const child of view.children()) yield* framesShown(child);
}

/** The parts of one director, and the frame that runs them. */
export class Engine implements Frames {
  readonly input = new InputRouter();
  /** Asks for another frame. */
  readonly wake = (): void => this.#loop?.wake();
  readonly stage = new Stage(this.input, this.wake);
  readonly scenes = new SceneStates(this.input.reach);
  readonly stack: SceneStack = new SceneStack(this.scenes, () => this.#changeAsked());
  readonly resized = new EventChannel<CCSize>();
  /** Called as the engine ends, once its scenes are gone. */
  readonly onDestroy = new Set<() => void>();
  readonly screen: Screen;
  readonly switcher: SceneSwitcher;
  /** There once a popup has been shown. */
  newPopups: NewPopups | undefined;
  isPaused = false;
  /** While it is ending, the hooks of its scenes run, and they may still use it. */
  state: 'running' | 'ending' | 'destroyed' = 'running';
  frames = 0;
  draws = 0;
  dt = 0;
  readonly #ring: FocusRing;
  readonly #access: PageAccess | undefined;
  readonly #domInput: DomInput | undefined;
  #loop: FrameLoop | undefined;
  #stopClock: (() => void) | undefined;
  /** Inside a frame or a resize. */
  #isBusy = false;

  constructor(surface: Surface, design: Design) {
    this.screen = new Screen(surface, design);
    this.switcher = new SceneSwitcher(this.stage, this.screen, this.stack, this.scenes);
    this.screen.world.setStage(this.stage);
    const { canvas } = this.screen;
    this.input.focus.isGuest = surface.isShared;
    this.#ring = new FocusRing(this.screen.world);
    this.#access = canvas && new PageAccess(canvas, this.screen, this.input, this.wake);
    this.#domInput = canvas && new DomInput(canvas, this.screen, this.input, this.#access!);
    frameUsers.add(this.#framesInUse);
    pictureWatchers.add(this.#followPictures);
    // A hosting application draws when it likes, which may be after further changes.
    if (surface.isShared) this.screen.container.onRender = () => this.stage.settle();
    surface.open(this.screen.container, {
      resized: () => this.fit(),
      wiped: () => this.fit(),
      closed: () => this.destroy(),
    });
  }

  get isDestroyed(): boolean {
    return this.state !== 'running';
  }

  /** Runs frames in real time, or leaves them to `step`. */
  setClock(isAutomatic: boolean): void {
    this.wake();
    this.#stopClock?.();
    this.#loop = undefined;
    if (!isAutomatic) this.#stopClock = TaskScheduler.get().$attachDriver({ handStepped: true });
    else {
      const loop = (this.#loop = new FrameLoop(this.screen.surface, this));
      this.#stopClock = () => loop.stop();
    }
  }

  step(dt: number, realDt: number): void {
    if (this.isDestroyed) return;
    if (this.#isBusy) throw new CocopixError('nested-step', 'director.step was called from inside a frame.');
    this.screen.surface.poll();
    this.#isBusy = true;
    try {
      this.frames++;
      this.dt = dt;
      this.#access?.poll(dt);
      TaskScheduler.get().poll(realDt);
      if (!this.isPaused) this.stage.scheduler.$update(dt);
      this.stage.scheduler.$widgetActions.run(dt);
      if (!this.isDestroyed) this.#switchScene(dt);
      if (!this.isDestroyed) this.#draw();
    } finally {
      this.#isBusy = false;
    }
  }

  untilNeeded(): number {
    const { scheduler } = this.stage;
    if (this.switcher.isTransitioning || this.#access?.hasGamepads) return 0;
    for (const motion of scheduler.$widgetActions) if (!motion.isResting) return 0;
    return Math.min(TaskScheduler.get().$untilDue(), this.isPaused ? Infinity : scheduler.$untilDue());
  }

  skip(seconds: number): void {
    if (!this.isPaused) this.stage.scheduler.$skip(seconds);
  }

  setPaused(isPaused: boolean): void {
    this.wake();
    this.isPaused = isPaused;
  }

  /** Follows the surface, and draws at once, as a resized canvas is blank. */
  fit(): void {
    this.stage.invalidate();
    if (this.screen.fit()) {
      for (const node of this.stage.windowFollowers) guard(() => node.followWindowSize());
      this.resized.post({ ...this.screen.viewport.window });
    }
    if (!this.#isBusy && !this.isDestroyed) this.#draw();
  }

  setDirection(direction: Direction): void {
    setDirection(direction);
    const turnBelow = (body: NodeBody): void => {
      for (const child of body.children().slice()) {
        child.followDirection();
        turnBelow(child);
      }
    };
    turnBelow(this.screen.world);
    this.stage.invalidate();
  }

  announce(text: string): void {
    this.#access?.announce(text);
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.state = 'ending';
    this.input.releaseAll();
    this.stack.change(0);
    this.switcher.clear(this.stack.takeDropped());
    // Their hooks may have asked for more scenes and popups, which end without being shown.
    this.stack.change(0);
    this.switcher.clear(this.stack.takeDropped());
    this.newPopups?.clear();
    this.state = 'destroyed';
    for (const callback of this.onDestroy) guard(callback);
    this.#domInput?.destroy();
    this.#access?.destroy();
    this.#ring.surround(undefined);
    frameUsers.delete(this.#framesInUse);
    pictureWatchers.delete(this.#followPictures);
    clearAssets();
    this.screen.destroy();
    this.#stopClock?.();
    this.#loop = undefined;
    chooseReducedMotion(null);
    setDirection('ltr');
    forgetWarnings();
  }

  readonly #framesInUse = (): CCSpriteFrame[] =>
    [this.screen.world, ...this.stack.scenes.map((scene) => scene.$body)].flatMap((view) => [...framesShown(view)]);

  readonly #followPictures = (): void => this.screen.world.followPictures(true);

  #changeAsked(): void {
    this.wake();
    this.input.touches.$cancelAll();
    this.newPopups?.follow(this.stack.top);
  }

  #switchScene(dt: number): void {
    this.switcher.advance(dt);
    // A change that is asked for during a transition waits for its end.
    const change = this.switcher.isTransitioning || this.isDestroyed ? undefined : this.stack.takeChange();
    if (change) this.switcher.switchTo(change);
    if (change && !change.scene) this.destroy();
    this.newPopups?.settle();
  }

  #draw(): void {
    const { stage, input } = this;
    input.touches.$cancelLost();
    stage.prepare();
    if (!stage.isDirty) return;
    input.refreshHover();
    const { focus } = input;
    focus.refresh();
    this.#ring.surround(focus.isShown && focus.isActive ? focus.node : undefined);
    this.#access?.changed();
    stage.settle();
    if (this.isDestroyed || !this.screen.surface.draw(this.screen.container)) return;
    stage.isDirty = false;
    this.draws++;
    // What is drawn for a moving scale, such as a shape, is drawn exactly in the frame after it has come to rest.
    this.wake();
  }
}
