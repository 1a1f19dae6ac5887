import { CocopixError } from '../diagnostics/errors.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import type { CCTouchDispatcher } from '../input/touch-dispatcher.js';
import { chooseReducedMotion, prefersReducedMotion } from '../scene/time/motion.js';
import { CCNode } from '../scene/node.js';
import type { CCScene } from '../scene/scene.js';
import type { CCScheduler } from '../scene/time/scheduler.js';
import type { EventChannel } from '../tasks/events/event-channel.js';
import { quietTurn } from '../tasks/scheduling/quiet-turn.js';
import { loadBidi } from '../text/bidi.js';
import { type Direction, getDirection } from '../text/direction.js';
import { Engine } from './engine.js';
import { designOf, type DirectorOptions, surfaceFor } from './options.js';
import { checkDesign } from './screen.js';
import type { Surface } from './surface.js';
import type { CCTransitionScene } from './transition-scene.js';
import type { ResolutionPolicy } from './viewport.js';

let current: CCDirector | undefined;
/** The latest call of `create`, while it lasts. */
let creating: Promise<unknown> | undefined;

/** Owns the canvas, runs the frames and keeps the stack of scenes. There is one at a time. */
export class CCDirector {
  readonly #engine: Engine;

  private constructor(engine: Engine) {
    this.#engine = engine;
    engine.onDestroy.add(() => (current = undefined));
  }

  /** Makes the director and its canvas. In Node it is headless: everything works but drawing. */
  static create(options: DirectorOptions = {}): Promise<CCDirector> {
    return CCDirector.$create(options);
  }

  /** @internal */
  static $create(options: DirectorOptions, surface?: Surface): Promise<CCDirector> {
    const earlier = creating;
    const start = async (): Promise<CCDirector> => {
      const design = designOf(options);
      // React unmounts and mounts in one tick, so the earlier director may be about to be destroyed, even if it is
      // still being created.
      if (earlier) await earlier;
      if (current) await quietTurn();
      if (current) {
        const remedy = 'Use CCDirector.get(), or destroy() it first.';
        throw new CocopixError('director-exists', `There is already a director. ${remedy}`);
      }
      const engine = new Engine(surface ?? (await surfaceFor(options, design)), design);
      engine.setClock(options.autoStart ?? true);
      return (current = new CCDirector(engine));
    };
    const created = start();
    const forget = (): void => {
      if (creating === ended) creating = undefined;
    };
    const ended: Promise<unknown> = (creating = created.then(forget, forget));
    return created;
  }

  /** The director. Throws if there is none. */
  static get(): CCDirector {
    if (current) return current;
    throw new CocopixError('no-director', 'There is no director. Await CCDirector.create() first.');
  }

  /** The same as `get`. */
  static sharedDirector(): CCDirector {
    return CCDirector.get();
  }

  /** @internal */
  static $current(): CCDirector | undefined {
    return current;
  }

  /** @internal */
  get $engine(): Engine {
    if (this.#engine.state !== 'destroyed') return this.#engine;
    throw new CocopixError('director-destroyed', 'This director has been destroyed. Create a new one.');
  }

  /** The canvas. A headless director has none, and throws. */
  get canvas(): HTMLCanvasElement {
    const { canvas } = this.#engine.screen;
    if (canvas) return canvas;
    throw new CocopixError('headless', 'This director runs without a browser, so it has no canvas.');
  }

  /** Posts the new size when the window's size in points changes. Hear it with `node.listen`. */
  get resized(): EventChannel<CCSize> {
    return this.#engine.resized;
  }

  /** The window's size in points: 569x320 on a 16:9 screen, by default. */
  getWinSize(): CCSize {
    return { ...this.#engine.screen.viewport.window };
  }

  /** The part of the window that no notch or system bar covers. */
  getSafeAreaRect(): CCRect {
    return this.$engine.screen.safeArea();
  }

  /** Changes the design size, and the policy if one is given. */
  setDesignResolutionSize(width: number, height: number, policy?: ResolutionPolicy | 'integer'): void {
    const { screen } = this.$engine;
    screen.design = checkDesign({
      ...screen.design,
      designSize: { width, height },
      policy: policy ?? screen.design.policy,
    });
    this.#engine.fit();
  }

  /** From the browser's client coordinates, such as an event's `clientX` and `clientY`, to points. */
  convertToGL(client: CCPoint): CCPoint {
    return this.$engine.screen.fromClient(client);
  }

  /** From points to the browser's client coordinates. */
  convertToUI(point: CCPoint): CCPoint {
    return this.$engine.screen.toClient(point);
  }

  /** The scene on screen, or null. During a transition it is the one coming in. */
  getRunningScene(): CCScene | null {
    return this.#engine.switcher.running ?? null;
  }

  /** Shows the first scene, from the next frame on. If there is one already, the same as `replaceScene`. */
  runWithScene(scene: CCScene): void {
    this.replaceScene(scene);
  }

  /** Shows a scene, or a transition to one, in place of the top one, which is cleaned up. */
  replaceScene(scene: CCScene): void {
    this.$engine.stack.change(Math.max(0, this.sceneCount() - 1), checkGiven(scene));
  }

  /** Shows a scene, or a transition to one, above the top one, which waits for `popScene`. */
  pushScene(scene: CCScene): void {
    this.$engine.stack.change(this.sceneCount(), checkGiven(scene));
  }

  /** Goes back to the scene below. Popping the only scene destroys the director. */
  popScene(): void {
    if (this.sceneCount() > 0) this.$engine.stack.change(this.sceneCount() - 1);
  }

  /** `popScene` with a transition, given by its class: `popSceneWithTransition(0.5, CCTransitionFade)`. */
  popSceneWithTransition(duration: number, type: new (duration: number, scene: CCScene) => CCTransitionScene): void {
    const { stack } = this.$engine;
    const below = stack.at(stack.depth - 1);
    if (below) stack.change(stack.depth - 1, undefined, new type(duration, below));
    else this.popScene();
  }

  /** Goes back to the bottom scene. */
  popToRootScene(): void {
    this.popToSceneStackLevel(1);
  }

  /** Goes back until `level` scenes are left. Those above exit and are cleaned up at once, top first. */
  popToSceneStackLevel(level: number): void {
    const { stack, switcher } = this.$engine;
    if (!Number.isInteger(level) || level < 0) {
      throw new CocopixError('invalid-argument', `A level of the scene stack is a whole number from 0, not ${level}.`);
    }
    if (level >= stack.depth) return;
    stack.change(level);
    if (stack.top && !switcher.isTransitioning) switcher.dropNow(stack.takeDropped(), stack.top);
  }

  /** How many scenes the stack holds. */
  sceneCount(): number {
    return this.#engine.stack.depth;
  }

  /** Whether a transition is playing. Input is off from the moment that any change is asked for until it is done. */
  getIsTransitioning(): boolean {
    return this.#engine.switcher.isTransitioning;
  }

  /** The node above every scene, or null. */
  getNotificationNode(): CCNode | null {
    return this.#engine.switcher.getOverlay('notification') ?? null;
  }

  /** Sets a node that runs and is drawn above every scene, and gets no input. The earlier one is cleaned up. */
  setNotificationNode(node: CCNode | null): void {
    if (node && node !== this.getNotificationNode() && (!(node instanceof CCNode) || node.$body.parent)) {
      throw new CocopixError('invalid-argument', `The notification node must be a CCNode with no parent.`);
    }
    this.$engine.switcher.setOverlay('notification', node ?? undefined);
  }

  /** What runs actions and timers. It has the time scale. */
  getScheduler(): CCScheduler {
    return this.#engine.stage.scheduler;
  }

  /** What routes touches. */
  getTouchDispatcher(): CCTouchDispatcher {
    return this.#engine.input.touches;
  }

  /** Whether the keyboard and gamepads move the focus. */
  isNavigationEnabled(): boolean {
    return this.#engine.input.focus.isEnabled;
  }

  /**
   * Switch it off while your game uses the arrows, Space or the gamepad itself. An open popup is still navigated.
   * Above a PixiJS application, the arrows and gamepads are the game's until you switch it on.
   */
  setNavigationEnabled(enabled: boolean): void {
    Object.assign(this.#engine.input.focus, { isEnabled: Boolean(enabled), isGuest: false });
    this.invalidate();
  }

  /** Has screen readers say a plain text, such as a form's error, without showing anything. */
  announce(text: string): void {
    this.$engine.announce(String(text));
  }

  /** Whether widgets and transitions leave out their motion. Ask it before playing decoration of your own. */
  isMotionReduced(): boolean {
    return prefersReducedMotion();
  }

  /** For a game's own setting. With null, as at the start, the system's `prefers-reduced-motion` decides. */
  setMotionReduced(reduced: boolean | null): void {
    if (!this.#engine.isDestroyed) chooseReducedMotion(reduced === null ? null : Boolean(reduced));
  }

  /** The direction in which the UI runs. It is `'ltr'` at the start. */
  getDirection(): Direction {
    return getDirection();
  }

  /**
   * With `'rtl'`, for languages such as Arabic and Hebrew, widgets and the anchors `'start'` and `'end'` are mirrored,
   * and the keys follow. A text has a direction of its own, which comes from its first letter.
   */
  setDirection(direction: Direction): void {
    if (direction !== 'ltr' && direction !== 'rtl') {
      throw new CocopixError('invalid-argument', `The direction is 'ltr' or 'rtl', not "${String(direction)}".`);
    }
    if (direction === 'rtl') void loadBidi();
    if (!this.#engine.isDestroyed) this.#engine.setDirection(direction);
  }

  /** Stops actions, updates and timers. Input, tasks, scene changes and drawing go on. */
  pause(): void {
    this.#engine.setPaused(true);
  }

  /** Undoes `pause`. */
  resume(): void {
    this.#engine.setPaused(false);
  }

  /** Whether `pause` is in force. */
  isPaused(): boolean {
    return this.#engine.isPaused;
  }

  /** Runs frames by itself, as it does from the start unless `autoStart` was false. */
  startAnimation(): void {
    this.$engine.setClock(true);
  }

  /** Runs frames only when you call `step`. */
  stopAnimation(): void {
    this.$engine.setClock(false);
  }

  /** Runs one whole frame of `dt` seconds: tasks, actions, updates and timers, scene change, layout, draw. */
  step(dt = 1 / 60): void {
    if (!Number.isFinite(dt) || dt < 0) {
      throw new CocopixError('invalid-argument', `director.step takes 0 or more seconds, not ${dt}.`);
    }
    this.$engine.step(dt, dt);
  }

  /** Makes the next frame draw. Call it after changing a PixiJS object yourself. */
  invalidate(): void {
    this.#engine.stage.invalidate();
  }

  /** The seconds of the latest frame, before the time scale. */
  getDeltaTime(): number {
    return this.#engine.dt;
  }

  /** How many frames have run. None runs while nothing changes and nothing is due. */
  getTotalFrames(): number {
    return this.#engine.frames;
  }

  /** How many of them were drawn. One in which nothing changed is not. */
  getTotalDraws(): number {
    return this.#engine.draws;
  }

  /** Cleans up every scene, and gives back the canvas, its listeners and all loaded assets. A new one can follow. */
  destroy(): void {
    this.#engine.destroy();
  }
}

function checkGiven(scene: CCScene): CCScene {
  if (scene) return scene;
  throw new CocopixError('invalid-argument', `The director shows a CCScene, not ${String(scene)}.`);
}
