import { setLocalFileReader } from '../assets/loading/read-file.js';
import { CocopixError } from '../diagnostics/errors.js';
import { type ErrorHandler, setErrorHandler } from '../diagnostics/report.js';
import { CCDirector } from '../director/director.js';
import type { DirectorOptions } from '../director/options.js';
import { HeadlessSurface } from '../director/surface.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCSize } from '../geometry/rect.js';
import { isInsideClips } from '../input/reach.js';
import { CCNode } from '../scene/node.js';
import { CCScene } from '../scene/scene.js';
import { loadDefaultSkin } from '../skin/load-default-skin.js';
import { TaskScheduler } from '../tasks/scheduler.js';
import { ModalLayer } from '../widgets/popups/modal-layer.js';
import { HeadlessInput } from '../widgets/text-input/headless-input.js';
import { setTheme } from '../widgets/theme.js';
import { whyUntouchable } from './aim.js';
import { diskReader } from './disk.js';
import { centreOf, isTextQuery, listed, matching, type NodeQuery, textOf, theOnly, treeOf } from './find.js';
import { pendingMotion, pendingTasks } from './pending.js';

/** The options of `createTestDriver`. */
export interface TestDriverOptions extends Pick<DirectorOptions, 'designSize' | 'policy' | 'quality'> {
  /** The folder that stands for the site's root. `'public'` by default. */
  root?: string;
  /** The screen's size in pixels. The window has the design size by default. */
  size?: CCSize;
  /** Whether to load the default skin. True by default. */
  skin?: boolean;
}

type Target = CCNode | NodeQuery | CCPoint;

const FRAME = 1 / 60;
// Taken now, as a test may fake the timers later.
const { setTimeout: realTimeout } = globalThis;
const { now } = Date;
let current: TestDriver | undefined;

function checkAmount(call: string, amount: number): void {
  if (Number.isFinite(amount) && amount >= 0) return;
  throw new CocopixError('invalid-argument', `${call} takes a number from 0, not ${amount}.`);
}

/** Plays a headless director as a user would. Each call throws what the game's callbacks threw meanwhile. */
export class TestDriver {
  /** The hand-stepped director. */
  readonly director: CCDirector;
  readonly #surface: HeadlessSurface;
  readonly #errors: unknown[] = [];
  readonly #earlierHandler: ErrorHandler | null;
  readonly #earlierTasks = new Set(
    TaskScheduler.get()
      .getPendingTasks()
      .map(({ id }) => id),
  );

  /** @internal */
  constructor(director: CCDirector, surface: HeadlessSurface) {
    this.director = director;
    this.#surface = surface;
    this.#earlierHandler = setErrorHandler((error) => this.#errors.push(error));
  }

  /** Shows a scene, or a node in a new scene, in place of the running one. */
  show<T extends CCNode>(node: T): T {
    const scene = node instanceof CCScene ? node : new CCScene();
    if (!(node instanceof CCScene)) scene.addChild(node);
    this.director.replaceScene(scene);
    this.step();
    return node;
  }

  /** Runs frames of a sixtieth of a second. Promises do not move on meanwhile: see `settle`. */
  step(frames = 1): void {
    checkAmount('step', frames);
    for (let i = 0; i < frames; i++) {
      this.director.step(FRAME);
      this.#throwErrors();
    }
  }

  /** Runs the frames of so many seconds. */
  advance(seconds: number): void {
    checkAmount('advance', seconds);
    this.step(Math.round(seconds / FRAME));
  }

  /**
   * Runs frames until tasks, loads, transitions and finite actions have ended. It gives up once `seconds` of game
   * time and `realSeconds` have both passed. `ignore` names tasks that are meant to go on.
   */
  async settle({ seconds = 10, realSeconds = 3, ignore = [] as readonly string[] } = {}): Promise<void> {
    checkAmount('settle', seconds);
    checkAmount('settle', realSeconds);
    const deadline = now() + realSeconds * 1000;
    for (let frame = 1, calm = 0; calm < 2; frame++) {
      this.step();
      const motion = pendingMotion(this.director.$engine);
      // Real work, such as a load, needs turns of the event loop.
      await (motion.length > 0 && frame % 10 > 0 ? undefined : new Promise((resolve) => realTimeout(resolve)));
      // A popup's question is named after its class, and waits for the player.
      const skipped = [
        ...ignore,
        ...this.#nodes().flatMap((node) => (node instanceof ModalLayer ? [node.constructor.name] : [])),
      ];
      const pending = [
        ...motion,
        ...pendingTasks(({ id, name }) => this.#earlierTasks.has(id) || skipped.includes(name)),
      ];
      calm = pending.length > 0 ? 0 : calm + 1;
      if (calm === 0 && frame * FRAME >= seconds && now() >= deadline) {
        const remedy = 'Allow more seconds, or name endless tasks in ignore.';
        throw new CocopixError('not-settled', `The screen did not settle. ${remedy} Still pending:${listed(pending)}`);
      }
    }
    this.#throwErrors();
  }

  /** Gives the screen a new size in pixels. */
  resize(width: number, height: number): void {
    checkAmount('resize', Math.min(width, height));
    this.#surface.resize({ width, height });
    this.step();
  }

  /** Every node that matches. A text matches only visible labels. */
  findAll<T extends CCNode = CCNode>(query: NodeQuery<T>): T[] {
    return matching(isTextQuery(query) ? this.#labels() : this.#nodes(), query) as T[];
  }

  /** The one node that matches. Throws if there is none, or several. */
  find<T extends CCNode = CCNode>(query: NodeQuery<T>): T {
    return theOnly(this.findAll(query), query, this.#nodes(), this.texts()) as T;
  }

  /** The text of each label whose middle is on screen, in the tree's order, without colour tags. */
  texts(): string[] {
    return this.#labels().map(textOf);
  }

  /** Taps a node's middle, or a point. Throws, saying why, if the touch would not reach the node. */
  tap(target: Target): void {
    const point = this.#aim('tap', target);
    const { touches } = this.director.$engine.input;
    touches.$begin(0, point);
    touches.$end(0, point);
    this.step();
  }

  /** Drags from a target by so many points, over `seconds`, and lets go. */
  drag(target: Target, by: CCPoint, seconds = 0.3): void {
    checkAmount('drag', seconds);
    const from = this.#aim('drag', target);
    const frames = Math.max(1, Math.round(seconds / FRAME));
    const at = (share: number): CCPoint => ({ x: from.x + by.x * share, y: from.y + by.y * share });
    const { touches } = this.director.$engine.input;
    touches.$begin(0, from);
    try {
      for (let frame = 1; frame <= frames; frame++) {
        touches.$move(0, at(frame / frames));
        this.step();
      }
    } finally {
      touches.$end(0, at(1));
    }
    this.step();
  }

  /** Turns the wheel over a target. A positive `y` scrolls down. */
  wheel(target: Target, y: number, x = 0): void {
    const aim = this.#resolve(target);
    this.director.$engine.input.scroll(aim instanceof CCNode ? centreOf(aim) : aim, y, x);
    this.step();
  }

  /** Taps a text field, and types at the end of its text. */
  type(target: Target, text: string): void {
    this.tap(target);
    const box = HeadlessInput.active;
    if (!box) throw new CocopixError('no-text-field', 'Cannot type: the tap gave no TextInput the focus.');
    box.press('End');
    box.enter(text);
    this.step();
  }

  /** Presses and releases a key, named as in `KeyboardEvent.key`. A text field that has the focus gets it. */
  press(
    key: string,
    held: Partial<Pick<KeyboardEvent, 'code' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>> = {},
  ): void {
    const code = /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : /^\d$/.test(key) ? `Digit${key}` : key;
    const modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
    const details = { code: key === ' ' ? 'Space' : code, repeat: false, ...modifiers, ...held };
    const { keyboard } = this.director.$engine.input;
    if (HeadlessInput.active) HeadlessInput.active.press(key, details);
    else {
      keyboard.down(key, details);
      keyboard.up(key, details);
    }
    this.step();
  }

  /** Ends the director, and forgets assets and the theme. Throws any error that no call has thrown yet. */
  destroy(): void {
    if (current !== this) return;
    current = undefined;
    HeadlessInput.active?.blur();
    this.director.destroy();
    setTheme(null);
    setLocalFileReader(undefined);
    setErrorHandler(this.#earlierHandler);
    this.#throwErrors();
  }

  #throwErrors(): void {
    const errors = this.#errors.splice(0);
    if (errors.length > 1) throw new AggregateError(errors, `Callbacks threw:${listed(errors.map(String))}`);
    if (errors.length > 0) throw errors[0];
  }

  #nodes(): CCNode[] {
    const roots = [this.director.getRunningScene(), this.director.getNotificationNode()];
    const { world } = this.director.$engine.screen;
    return [...new Set([...roots, ...(world.childNodes() as CCNode[])].flatMap((root) => (root ? treeOf(root) : [])))];
  }

  #labels(): CCNode[] {
    const { width, height } = this.director.getWinSize();
    return this.#nodes().filter((node) => {
      if (!textOf(node) || !node.$view.isShown() || node.getDisplayedOpacity() === 0) return false;
      const { x, y } = centreOf(node);
      return x >= 0 && y >= 0 && x <= width && y <= height && isInsideClips(node.$view, { x, y });
    });
  }

  /** Of several hits, those in the top popup come first. */
  #resolve(target: Target): CCNode | CCPoint {
    if (target instanceof CCNode || (typeof target === 'object' && 'x' in target)) return target;
    const hits = this.findAll(target);
    const reached = hits.filter((node) => this.director.$engine.input.reach.includes(node.$view));
    return theOnly(reached.length > 0 ? reached : hits, target, this.#nodes(), this.texts());
  }

  #aim(verb: string, target: Target): CCPoint {
    const aim = this.#resolve(target);
    if (!(aim instanceof CCNode)) return aim;
    const point = centreOf(aim);
    const reason = whyUntouchable(aim, point);
    if (reason)
      throw new CocopixError(
        'untouchable',
        `Cannot ${verb} ${textOf(aim) ? `"${textOf(aim)}"` : String(aim)}: ${reason}`,
      );
    return point;
  }
}

/** Starts a headless director with the skin and an empty scene. It first destroys a driver that is still open. */
export async function createTestDriver(options: TestDriverOptions = {}): Promise<TestDriver> {
  const { root = 'public', size, skin = true, ...design } = options;
  current?.destroy();
  const surface = new HeadlessSurface(size);
  const driver = new TestDriver(await CCDirector.$create({ ...design, autoStart: false }, surface), surface);
  current = driver;
  setLocalFileReader(diskReader(root));
  if (skin) await loadDefaultSkin();
  driver.show(new CCScene());
  return driver;
}
