import { setLocalFileReader } from '../assets/loading/read-file.js';
import { CocopixError } from '../diagnostics/errors.js';
import { type ErrorHandler, report, routeRejections, setErrorHandler } from '../diagnostics/report.js';
import { CCDirector } from '../director/director.js';
import type { DirectorOptions } from '../director/options.js';
import { HeadlessSurface } from '../director/surface.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCSize } from '../geometry/rect.js';
import { CCNode } from '../scene/node.js';
import { CCScene } from '../scene/scene.js';
import { loadDefaultSkin } from '../skin/load-default-skin.js';
import { TaskScheduler } from '../tasks/scheduler.js';
import { pinTimers } from '../tasks/scheduling/alarm.js';
import { quietTurn } from '../tasks/scheduling/quiet-turn.js';
import { loadBidi } from '../text/bidi.js';
import { HeadlessInput } from '../widgets/text-input/headless-input.js';
import { TextInput } from '../widgets/text-input/text-input.js';
import { setTheme } from '../scene/theme/theme.js';
import {
  actionOf,
  closest,
  FINGER,
  pointOn,
  resolve,
  type TestTarget,
  touchDown,
  touchNode,
  turnWheel,
} from './aim.js';
import { diskReader } from './disk.js';
import { findAll, type NodeClass, type NodeQuery, theOnly } from './find.js';
import { pressKey, type PressOptions } from './keys.js';
import { badArgument, checkAmount, checkPoint, listed } from './messages.js';
import { pendingOn } from './pending.js';
import { visibleTexts } from './sight.js';

/** The options of `createTestDriver`. */
export interface TestDriverOptions extends Pick<DirectorOptions, 'designSize' | 'policy' | 'quality'> {
  /** The folder that stands for the site's root. `'public'` by default. */
  root?: string;
  /** The screen's size in pixels. The window has the design size by default. */
  size?: CCSize;
  /** Whether to load the default skin. True by default. */
  skin?: boolean;
}

/** The options of `settle`. */
export interface SettleOptions {
  /** The most game time to run. 10 by default. */
  seconds?: number;
  /** The most real time to wait for loads and promises. 3 by default. */
  realSeconds?: number;
  /** The names of tasks that are meant to go on. */
  ignore?: readonly string[];
}

const FRAME = 1 / 60;
/** Frames in a row with nothing pending, as one thing may start the next a frame after it ends. */
const CALM_FRAMES = 3;
// Taken now, as a test may fake the timers later.
const { setTimeout: realTimeout, clearTimeout: clearRealTimeout } = globalThis;
const { now } = Date;
let current: TestDriver | undefined;

const sleep = (seconds: number): Promise<void> => new Promise((wake) => realTimeout(wake, seconds * 1000));

function checkSize(call: string, { width, height }: CCSize): void {
  if (width > 0 && height > 0 && Number.isFinite(width + height)) return;
  throw new CocopixError('invalid-argument', `${call} takes a width and height above 0, not ${width}x${height}.`);
}

/** Plays a headless director as a user would. Each call that acts throws what the game's callbacks have thrown or rejected with. */
export class TestDriver {
  /** The hand-stepped director. */
  readonly director: CCDirector;
  readonly #surface: HeadlessSurface;
  readonly #errors: unknown[] = [];
  readonly #earlierHandler: ErrorHandler | null;
  /** What earlier tests left behind. */
  readonly #earlierTasks: Set<number>;

  /** @internal */
  constructor(director: CCDirector, surface: HeadlessSurface) {
    this.director = director;
    this.#surface = surface;
    this.#earlierHandler = setErrorHandler((error) => this.#errors.push(error));
    // A callback that rejects after the driver has gone still fails the run, as an unhandled rejection.
    routeRejections((error) => (current === this ? report(error) : void Promise.reject(error)));
    const tasks = TaskScheduler.get().getPendingTasks();
    this.#earlierTasks = new Set(tasks.map(({ id }) => id));
  }

  /** Shows a scene, or a node in a new scene, in place of the running one. Returns what it was given. */
  show<T extends CCNode>(node: T): T {
    if (!(node instanceof CCNode)) throw badArgument('show', 'a scene or a node', node);
    while (this.director.getIsTransitioning()) this.step();
    const scene = node instanceof CCScene ? node : new CCScene();
    if (!(node instanceof CCScene)) scene.addChild(node);
    this.director.replaceScene(scene);
    this.step();
    return node;
  }

  /** Runs frames of a sixtieth of a second. Promises do not move on meanwhile: see `settle`. */
  step(frames = 1): void {
    if (!Number.isInteger(frames) || frames < 0) throw badArgument('step', 'a whole number of frames', frames);
    this.#throwErrors();
    for (let i = 0; i < frames; i++) {
      this.director.step(FRAME);
      this.#throwErrors();
    }
  }

  /** Runs the frames of so many seconds. */
  advance(seconds: number): void {
    checkAmount('advance', 'seconds', seconds);
    this.step(Math.ceil(seconds / FRAME - 1e-6) || 0);
  }

  /**
   * Runs frames until tasks, loads, transitions and finite actions have ended, or throws what is still pending. It
   * does not wait for endless actions, scheduled timers, toasts or a popup's answer.
   */
  async settle({ seconds = 10, realSeconds = 3, ignore = [] }: SettleOptions = {}): Promise<void> {
    checkAmount('settle', 'seconds', seconds);
    checkAmount('settle', 'real seconds', realSeconds);
    let waited = 0;
    for (let frame = 1, calm = 0; calm < CALM_FRAMES; frame++) {
      this.step();
      await quietTurn();
      const { lines, needsRealTime } = pendingOn(
        this.director.$engine,
        ({ id, name }) => this.#earlierTasks.has(id) || ignore.includes(name),
      );
      calm = lines.length > 0 ? 0 : calm + 1;
      if (needsRealTime && waited < realSeconds) {
        // Game time must not run ahead of a load, or the load's own timeout would end it.
        const start = now();
        await sleep(FRAME);
        waited += Math.max(FRAME, (now() - start) / 1000);
      } else if (calm === 0 && frame * FRAME >= seconds) {
        const limit = `${seconds} s of game time${needsRealTime ? ` and ${realSeconds} s of real time` : ''}`;
        const remedy = `Raise ${needsRealTime ? 'realSeconds' : 'seconds'}, or name tasks that should go on in ignore.`;
        throw new CocopixError('not-settled', `Still pending after ${limit}:${listed(lines)}\n${remedy}`);
      } else if (calm > 0 || frame % 30 === 0) await sleep(0);
    }
    this.#throwErrors();
  }

  /** Gives the screen a new size in pixels. */
  resize(width: number, height: number): void {
    checkSize('resize', { width, height });
    this.#surface.resize({ width, height });
    this.step();
  }

  /** Every node of a class on stage, in the tree's order. With a query, those that match it or hold a match. */
  findAll<T extends CCNode>(type: NodeClass<T>, query?: NodeQuery): T[];
  /** Every node on stage that matches, in the tree's order. A text matches only what can be seen. */
  findAll(query: NodeQuery): CCNode[];
  findAll(query: NodeQuery, inner?: NodeQuery): CCNode[] {
    this.#layOut();
    return findAll(query, inner);
  }

  /** The one node of a class, such as `find(Button, 'Play')`. Throws if there is none, or several. */
  find<T extends CCNode>(type: NodeClass<T>, query?: NodeQuery): T;
  /** The one node that matches: for a text, its label. Throws if there is none, or several. */
  find(query: NodeQuery): CCNode;
  find(query: NodeQuery, inner?: NodeQuery): CCNode {
    this.#layOut();
    return theOnly(findAll(query, inner), query, inner);
  }

  /** The text of each label that can be seen, also behind a popup, in the tree's order and without colour tags. */
  texts(): string[] {
    this.#layOut();
    return visibleTexts();
  }

  /** The control that has the keyboard's focus, or null. */
  focused(): CCNode | null {
    return this.director.$engine.input.focus.node ?? null;
  }

  /** Taps a node, or a point. Throws, saying why, if the touch does not reach the node. */
  tap(target: TestTarget): void {
    const { touches } = this.#layOut().input;
    touches.$end(FINGER, touchDown('tap', target));
    this.step();
  }

  /** Keeps a finger down on a target for so many seconds, and lifts it. */
  hold(target: TestTarget, seconds = 1): void {
    checkAmount('hold', 'seconds', seconds);
    const { touches } = this.#layOut().input;
    const point = touchDown('hold', target);
    try {
      this.advance(seconds);
      touches.$end(FINGER, point);
    } finally {
      touches.$cancel(FINGER);
    }
    this.step();
  }

  /** Rests the mouse on a target for so many seconds, and leaves it there. With null the mouse leaves the window. */
  hover(target: TestTarget | null, seconds = 1): void {
    checkAmount('hover', 'seconds', seconds);
    this.#layOut().input.hover(target === null ? undefined : pointOn('hover over', target));
    this.advance(seconds);
  }

  /** Drags from a target by so many points (y is up), over `seconds`, and lets go. */
  drag(target: TestTarget, by: CCPoint, seconds = 0.3): void {
    checkPoint('drag', 'the distance', by);
    checkAmount('drag', 'seconds', seconds);
    this.#layOut();
    this.#slide(touchDown('drag', target), by, seconds);
  }

  /** Takes hold of a draggable node for half a second, carries it to a destination, and lets go. */
  dragTo(target: TestTarget, destination: TestTarget): void {
    this.#layOut();
    const to = pointOn('drag to', destination);
    const from = touchDown('drag', target);
    this.#slide(from, { x: to.x - from.x, y: to.y - from.y }, 0.3, 0.5);
  }

  /** Turns the wheel over a target by so many points. A positive `y` scrolls down. */
  wheel(target: TestTarget, y: number, x = 0): void {
    checkPoint('wheel', 'the distance', { x, y });
    this.#layOut();
    turnWheel(target, y, x);
    this.step();
  }

  /** Taps a text field and types key by key: at the end of its text, or with `replace` in place of it. */
  type(target: CCNode | NodeQuery, text: string, { replace = false }: { replace?: boolean } = {}): void {
    if (typeof text !== 'string') throw badArgument('type', 'a field and then a text', text);
    const { touches } = this.#layOut().input;
    const node = resolve('type into', target);
    if (!(node instanceof CCNode)) throw new CocopixError('invalid-argument', 'type takes a field, not a point.');
    const action = actionOf('type into', target, node);
    const field = closest(node, (each) => each instanceof TextInput);
    if (!field) throw new CocopixError('no-text-field', `Cannot ${action}: it is not a TextInput.`);
    touches.$end(FINGER, touchNode(action, field));
    this.step();
    const box = HeadlessInput.active;
    if (!box) throw new CocopixError('no-text-field', `Cannot ${action}: it did not keep the focus.`);
    if (replace) box.press('a', { ctrlKey: true });
    else box.press('End');
    if (replace && text === '') box.press('Backspace');
    box.enter(text);
    this.step();
  }

  /** Presses and releases a key, named as in `KeyboardEvent.key`. A text field that has the focus gets it. */
  press(key: string, { seconds = 0, ...options }: PressOptions = {}): void {
    checkAmount('press', 'seconds', seconds);
    pressKey(this.#layOut().input, key, options, () => this.advance(seconds));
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
    pinTimers(undefined);
    setErrorHandler(this.#earlierHandler);
    routeRejections();
    this.#throwErrors();
  }

  /** Moves the finger that is down at `from`, after it has rested, and lifts it. */
  #slide(from: CCPoint, by: CCPoint, seconds: number, rest = 0): void {
    const { touches } = this.director.$engine.input;
    const frames = Math.max(1, Math.round(seconds / FRAME));
    const at = (share: number): CCPoint => ({ x: from.x + by.x * share, y: from.y + by.y * share });
    try {
      this.advance(rest);
      for (let frame = 1; frame <= frames; frame++) {
        touches.$move(FINGER, at(frame / frames));
        this.step();
      }
      touches.$end(FINGER, at(1));
    } finally {
      touches.$cancel(FINGER);
    }
    this.step();
  }

  /** A player sees what the test has just changed only once it is laid out. */
  #layOut(): CCDirector['$engine'] {
    const engine = this.director.$engine;
    engine.stage.prepare();
    return engine;
  }

  #throwErrors(): void {
    const errors = this.#errors.splice(0);
    if (errors.length > 1) throw new AggregateError(errors, `Callbacks threw:${listed(errors.map(String))}`);
    if (errors.length > 0) throw errors[0];
  }
}

/** Starts a headless director with the skin and an empty scene. It first destroys a driver that is still open. */
export async function createTestDriver(options: TestDriverOptions = {}): Promise<TestDriver> {
  const { root = 'public', size, skin = true, ...design } = options;
  if (size) checkSize('createTestDriver', size);
  current?.destroy();
  const reader = diskReader(root);
  const surface = new HeadlessSurface(size);
  const driver = new TestDriver(await CCDirector.$create({ ...design, autoStart: false }, surface), surface);
  current = driver;
  setLocalFileReader(reader);
  pinTimers({ setTimeout: realTimeout, clearTimeout: clearRealTimeout });
  await loadBidi();
  if (skin) await loadDefaultSkin();
  driver.show(new CCScene());
  return driver;
}
