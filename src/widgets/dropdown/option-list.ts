import { guard } from '../../diagnostics/report.js';
import { addOnTop } from '../../director/new-popups.js';
import { transformRect } from '../../geometry/affine.js';
import type { CCPoint } from '../../geometry/point.js';
import { visibleRect } from '../../input/focus/outline.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { animate, bodyOf, redraw, transformOf } from '../../scene/kit.js';
import { CCLayer } from '../../scene/layer.js';
import { CCNode } from '../../scene/node.js';
import type { KeyDetails } from '../../scene/stage/delegates.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { getSafeArea } from '../../scene/stage/window.js';
import { charactersOf } from '../../text/characters.js';
import { isMirrored } from '../../text/direction.js';
import { MENU_PRIORITY } from '../control/press.js';
import { EachFrame } from '../motion.js';
import { presentEngine } from '../overlay/attachments.js';
import { inset, placeAt, roomAt } from '../overlay/beside.js';
import { borrowTheme } from '../overlay/top-layer.js';
import { ListView } from '../scroll/list-view.js';
import { Scrollbar } from '../scroll/scrollbar.js';
import { type Dress, listArtOf } from './dress.js';
import { type OptionOwner, OptionRow } from './option-row.js';
import { TypeAhead } from './type-ahead.js';

/** What an open list needs of its drop-down. */
export interface ListOwner {
  readonly node: CCNode;
  readonly dress: Dress;
  readonly labels: readonly string[];
  selected(): number;
  readonly maxRows: number;
  /** Called once, with the index that the player has chosen, or with none. */
  onClosed(index?: number): void;
}

/** Points round the options, between the list and its drop-down, and between the list and the window's edge. */
const [RIM, GAP, MARGIN] = [4, 2, 4];
const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** Whether a key writes a character. AltGr, which Windows reports as Control and Alt, may be needed for one. */
export function isLetter(key: string, { ctrlKey, altKey, metaKey }: KeyDetails): boolean {
  return charactersOf(key).length === 1 && !metaKey && (!ctrlKey || altKey);
}

class ListBox extends ListView<string, OptionRow> {
  protected override describeSemantics(): Semantics {
    return { ...super.describeSemantics(), role: 'listbox', name: 'Options', skipsTab: true };
  }
}

/** The open list of a drop-down. It lies on top of the scene or popup, and keeps all input from what is under it. */
export class OptionList extends CCLayer implements OptionOwner {
  readonly box: ListBox;
  active: number;
  readonly #owner: ListOwner;
  readonly #panel = new CCNode();
  readonly #background: ArtPanel;
  readonly #bar: Scrollbar;
  readonly #rows: OptionRow[] = [];
  readonly #search = new TypeAhead();
  readonly #input = presentEngine().input;
  /** Where the mouse was when an option was last lit, so that a list which scrolls under it lights no other. */
  #mouse = this.#input.mouse;
  #isClosed = false;

  constructor(owner: ListOwner) {
    super();
    const { node, dress, labels } = owner;
    const { background, option } = listArtOf(node);
    this.#owner = owner;
    this.active = Math.max(0, owner.selected());
    this.#background = new ArtPanel(background).set({ anchorPoint: { x: 0, y: 0 } });
    this.box = new ListBox(labels, {
      rowHeight: dress.optionHeight,
      rowColors: null,
      dividerColor: null,
      overscroll: false,
      createRow: () => this.#rows[this.#rows.push(new OptionRow(this, dress, option)) - 1]!,
      updateRow: (row, label, index) => row.show(label, index),
    });
    // With the priority of buttons, what is drawn on top goes first.
    this.box.setTouchPriority(MENU_PRIORITY);
    this.#bar = new Scrollbar(this.box);
    for (const part of [this.#background, this.box, this.#bar]) this.#panel.addChild(part);
    this.addChild(this.#panel.set({ id: 'options' }));
    this.setTouchPriority(MENU_PRIORITY);
    this.setTouchEnabled(true);
    this.setKeyboardEnabled(true);
    this.setMouseEnabled(true);
    animate(this, new EachFrame((dt) => this.#search.tick(dt)));
  }

  get count(): number {
    return this.#owner.labels.length;
  }

  get selected(): number {
    return this.#owner.selected();
  }

  /** The row that is lit, if it is in view. */
  get activeRow(): OptionRow | undefined {
    return this.#rows.find((row) => row.index === this.active && row.isRunning());
  }

  open(): void {
    addOnTop(this.#input.reach.root!.node, this);
    borrowTheme(this, this.#owner.node);
    this.#place();
    this.box.scrollToIndex(this.active, { align: 'center' });
  }

  /** The game has chosen another option. */
  showSelected(): void {
    this.#light(Math.max(0, this.selected));
  }

  choose(index?: number): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.removeFromParent();
    this.#owner.onClosed(index);
  }

  override ccTouchBegan(touch: CCTouch): boolean {
    if (!transformOf(this.#panel).contains(this.#panel.convertTouchToNodeSpace(touch))) this.choose();
    return true;
  }

  pickControlAt(_point: CCPoint): null {
    return null;
  }

  override scrollWheel(): boolean {
    return true;
  }

  override keyDown(key: string, details: KeyDetails): boolean {
    const steps = STEPS[key];
    // A player who opened it with the mouse may go on by keys, from here.
    if (steps || key === 'Enter' || key === 'Tab') this.#input.focus.request(this.#owner.node);
    const isChoice =
      key === 'Enter' || (key === ' ' && !this.#search.isTyping) || (key === 'ArrowUp' && details.altKey);
    if (isChoice || key === 'Tab') {
      if (!details.repeat) this.choose(this.active);
    } else if (key === 'Escape') this.choose();
    else if (steps) this.#light(Math.max(0, Math.min(this.active + steps, this.count - 1)));
    else if (isLetter(key, details))
      this.#light(this.#search.type(key, this.#owner.labels, this.active) ?? this.active);
    else return key.startsWith('Arrow');
    // Tab goes on to the next control.
    return key !== 'Tab';
  }

  /** @internal It may be removed with its scene or popup, or by the game. */
  protected override afterCleanup(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#owner.onClosed();
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    guard(() => {
      const { mouse, reach, focus } = this.#input;
      const { node } = this.#owner;
      const { width, height } = visibleRect(bodyOf(node));
      const isLeft = focus.isShown && focus.node !== undefined && focus.node !== node && !focus.node.hasAncestor(this);
      if (isLeft || !reach.includes(bodyOf(node)) || width * height === 0) return this.choose();
      this.#place();
      const hovered = this.#rows.find((row) => row.isHovered());
      if (hovered && mouse !== this.#mouse) this.#light(hovered.index, false);
    });
  }

  #light(index: number, scrolls = true): void {
    this.#mouse = this.#input.mouse;
    if (scrolls) this.box.scrollToIndex(index, { align: 'nearest' });
    this.active = index;
    for (const row of this.#rows) row.refresh();
    redraw(this);
  }

  /** Under the drop-down, or above it if there is more room and it is needed. It is as large as the drop-down is drawn. */
  #place(): void {
    const { node, dress, maxRows } = this.#owner;
    const toOwn = this.worldToNodeTransform();
    const face = transformRect(
      toOwn,
      transformRect(node.nodeToWorldTransform(), { x: 0, y: 0, ...node.getContentSize() }),
    );
    const scale = face.height / node.getContentHeight() || 1;
    const [anchor, bounds] = [inset(face, -GAP), inset(transformRect(toOwn, getSafeArea()), MARGIN)];
    // Half of a further option shows that there are more.
    const wanted = (this.count > maxRows ? maxRows - 0.5 : this.count) * dress.optionHeight + 2 * RIM;
    const [below, above] = [roomAt('bottom', anchor, bounds) / scale, roomAt('top', anchor, bounds) / scale];
    const side = below >= wanted || below >= above ? 'bottom' : 'top';
    const height = Math.max(dress.optionHeight + 2 * RIM, Math.min(wanted, side === 'top' ? above : below));
    const width = Math.min(face.width, bounds.width) / scale;
    const scrolls = this.count * dress.optionHeight > height - 2 * RIM + 1e-6;
    const barRoom = scrolls ? this.#bar.getContentWidth() + RIM : 0;
    const round = (length: number): number => Math.max(0, Math.round(length * 1e3) / 1e3);
    this.#panel.set({ scale, contentSize: { width: round(width), height: round(height) } });
    this.#background.setContentSize(this.#panel.getContentSize());
    this.#panel.setPosition(placeAt(side, this.#panel.getScaledContentSize(), anchor, bounds));
    this.box.setContentSize(round(width - 2 * RIM - barRoom), round(height - 2 * RIM));
    this.box.setPosition(RIM + (isMirrored() ? barRoom : 0), RIM);
  }
}
