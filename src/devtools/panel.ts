import type { Engine } from '../director/engine.js';
import type { CCPoint } from '../geometry/point.js';
import { element, iconButton, setAttributes } from './dom.js';
import { FrameMeter } from './frame-meter.js';
import { keepInputInside } from './isolation.js';
import { drawnAt } from './nodes.js';
import { Overlay } from './overlay.js';
import { PropertyView } from './property-view.js';
import { taskView, textureView, touchView } from './reports.js';
import { Selection } from './selection.js';
import { styledRoot } from './styles.js';
import { Tabs } from './tabs.js';
import { TreeView } from './tree-view.js';

const REFRESH_MS = 200;
/** The points that an arrow key moves the aim; with Shift, one. */
const AIM_STEP = 10;
const HINT = 'Click, or use the arrows and Enter. Escape cancels.';

/** The inspector's window: its parts, and the picking and placing that join them. */
export class Panel {
  readonly #engine: Engine;
  readonly #host = document.createElement('cocopix-inspector');
  readonly #selection = new Selection(() => this.#onSelect());
  readonly #properties = new PropertyView(this.#selection, () => this.#refresh());
  readonly #pick = iconButton('Pick', 'M13 5V2H2v11h3M7 7l8 3-3.5 1.5L10 15z', () => this.#setPicking(!this.#aim));
  readonly #fold = iconButton('Fold', 'M4 10l4-4 4 4', () => this.#setFolded(!this.#is('folded')));
  readonly #tree: TreeView;
  readonly #tabs: Tabs;
  readonly #overlay: Overlay;
  readonly #meter: FrameMeter;
  readonly #panel: HTMLElement;
  readonly #root: HTMLElement;
  readonly #timer: ReturnType<typeof setInterval>;
  readonly #leave: () => void;
  /** While picking, the point of the window that would be picked. */
  #aim: CCPoint | undefined;

  constructor(engine: Engine, onClose: () => void) {
    const selection = this.#selection;
    this.#engine = engine;
    this.#tree = new TreeView(engine, selection);
    this.#overlay = new Overlay(engine.screen);
    this.#meter = new FrameMeter(engine, () => this.#aim ?? this.#outline());
    const nodes = {
      element: element('div', {}, this.#tree.element, this.#properties.element),
      refresh: () => [this.#tree, this.#properties].forEach((view) => view.refresh()),
    };
    const views = { Nodes: nodes, Touch: touchView(engine, selection), Tasks: taskView(), Textures: textureView() };
    this.#tabs = new Tabs(views, () => this.#refresh());
    const side = iconButton('Other side', 'M2 5h12l-3-3M14 11H2l3 3', () => this.#root.classList.toggle('left'));
    const close = iconButton('Close', 'M4 4l8 8M12 4l-8 8', onClose);
    this.#panel = element(
      'section',
      { class: 'panel', 'aria-label': 'Inspector', tabindex: -1 },
      element('div', { class: 'bar' }, this.#pick, element('h2', {}, 'Inspector'), side, this.#fold, close),
      element('p', { class: 'hint' }, HINT),
      element('div', { class: 'body' }, this.#tabs.list, this.#tabs.page, this.#meter.element),
    );
    this.#root = element('div', { class: 'root', popover: 'manual' }, this.#overlay.element, this.#panel);
    styledRoot(this.#host).append(this.#root);
    this.#leave = keepInputInside(this.#host);
    this.#listen();

    (document.body ?? document.documentElement).append(this.#host);
    // In the top layer, no transform or z-index of the page can displace or cover it.
    this.#root.showPopover?.();
    const { x, y, width, height } = engine.screen.clientRect();
    this.#moveAwayFrom([
      { x, y },
      { x: x + width, y: y + height },
    ]);
    setAttributes(this.#pick, { 'aria-pressed': false });
    this.#setFolded(false);
    this.#timer = setInterval(() => this.#refresh(), REFRESH_MS);
  }

  /** Unfolds the panel and gives it the keyboard. */
  focus(): void {
    this.#setFolded(false);
    this.#pick.focus();
  }

  destroy(): void {
    clearInterval(this.#timer);
    this.#meter.stop();
    this.#properties.reset();
    this.#leave();
    this.#host.remove();
  }

  #is(state: 'folded' | 'left'): boolean {
    return this.#root.classList.contains(state);
  }

  #listen(): void {
    const overlay = this.#overlay.element;
    const aimAt = ({ clientX: x, clientY: y }: MouseEvent): CCPoint => this.#engine.screen.fromClient({ x, y });
    overlay.addEventListener('pointermove', (event) => this.#aim && this.#setAim(aimAt(event)));
    // The focus stays in the panel, so that Escape does not reach the game.
    overlay.addEventListener('mousedown', (event) => event.preventDefault());
    overlay.addEventListener('click', (event) => this.#pickAt(aimAt(event)));
    this.#panel.addEventListener('keydown', (event) => {
      if (event.defaultPrevented || event.isComposing) return;
      if (this.#aim) this.#onPickingKey(event, this.#aim);
      else if (event.key === 'Escape' && !event.repeat) this.#leave();
    });
  }

  #onPickingKey(event: KeyboardEvent, aim: CCPoint): void {
    const { key } = event;
    const step = event.shiftKey ? 1 : AIM_STEP;
    const along = (less: string, more: string): number => (key === more ? step : key === less ? -step : 0);
    if (key.startsWith('Arrow')) {
      this.#setAim({ x: aim.x + along('ArrowLeft', 'ArrowRight'), y: aim.y + along('ArrowDown', 'ArrowUp') });
    } else if (key === 'Escape') this.#setPicking(false);
    else if (key !== 'Enter' || !this.#pick.matches(':focus')) return;
    else if (!event.repeat) this.#pickAt(aim);
    event.preventDefault();
  }

  #setPicking(isPicking: boolean): void {
    const { width, height } = this.#engine.screen.viewport.window;
    this.#aim = isPicking ? (this.#selection.point ?? { x: width / 2, y: height / 2 }) : undefined;
    this.#root.classList.toggle('picking', isPicking);
    setAttributes(this.#pick, { 'aria-pressed': isPicking });
    if (isPicking) this.#pick.focus();
    this.#refresh();
  }

  #setAim(point: CCPoint): void {
    this.#aim = point;
    this.#outline();
  }

  #pickAt(point: CCPoint): void {
    const [node] = drawnAt(this.#engine, point);
    if (this.#tabs.current !== 'Touch') this.#tabs.current = 'Nodes';
    this.#selection.point = point;
    this.#setPicking(false);
    this.#selection.select(node);
    const client = this.#engine.screen.toClient(point);
    if (node) this.#moveAwayFrom(this.#overlay.cornersOf(node));
    this.#moveAwayFrom([
      { x: client.x - 1, y: client.y - 1 },
      { x: client.x + 1, y: client.y + 1 },
    ]);
  }

  /** Changes sides if the panel would hide less of the rectangle around these client points there. */
  #moveAwayFrom(points: CCPoint[]): void {
    const overlap = (axis: 'x' | 'y', from: number, to: number): number => {
      const values = points.map((point) => point[axis]);
      return Math.max(0, Math.min(to, Math.max(...values)) - Math.max(from, Math.min(...values)));
    };
    const { left, right, top, bottom } = this.#panel.getBoundingClientRect();
    const page = this.#root.clientWidth;
    const gain = overlap('x', left, right) - overlap('x', page - right, page - left);
    if (gain > 1 && overlap('y', top, bottom) > 0) this.#root.classList.toggle('left');
  }

  #setFolded(isFolded: boolean): void {
    this.#root.classList.toggle('folded', isFolded);
    setAttributes(this.#fold, { 'aria-expanded': !isFolded });
    this.#refresh();
  }

  #onSelect(): void {
    this.#properties.reset();
    this.#tree.reveal();
    this.#refresh();
  }

  #outline(): void {
    if (!this.#host.isConnected) return;
    const { node, point } = this.#selection;
    if (this.#aim) this.#overlay.show(drawnAt(this.#engine, this.#aim)[0], this.#aim);
    else this.#overlay.show(node, this.#tabs.current === 'Touch' ? point : undefined);
  }

  #refresh(): void {
    if (!this.#host.isConnected) return;
    this.#outline();
    if (this.#aim || this.#is('folded')) return;
    const focused = this.#host.shadowRoot!.activeElement;
    this.#tabs.refresh();
    this.#meter.refresh();
    // If a field goes with its node, the rest of the typing must not fall to the game.
    if (focused && (focused.getClientRects().length === 0 || focused.matches(':disabled'))) this.#panel.focus();
  }
}
