import type { ControlNeighbors } from '../control/control.js';
import type { Stage } from '../../scene/stage/stage.js';
import { catchRejection, guard } from '../../diagnostics/report.js';
import type { AxisLayout } from '../../layout/axis-layout.js';
import { badArgument, checkCallback, checkFinite } from '../../scene/checks.js';
import { presize, stageOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { isMirrored } from '../../text/direction.js';
import type { CCMenuItem } from '../menu/menu-item.js';

/** What a `RadioGroup` or `TabBar` calls when the player picks another choice. */
export type ChoiceCallback<Sender> = (index: number, sender: Sender) => unknown;

export interface Choice extends CCMenuItem {
  /** @internal */
  setMarkedOn(isOn: boolean): void;
}

/** Tells a callback when any item gets a state or all have lost it. It looks once a frame, so a move between items is no change. */
class Summary {
  callback: ((isSo: boolean) => unknown) | null = null;
  readonly #read: () => boolean;
  #wasSo = false;

  constructor(read: () => boolean) {
    this.#read = read;
  }

  catchUpBeforeDraw(isSo = this.#read()): void {
    if (isSo === this.#wasSo) return;
    this.#wasSo = isSo;
    guard(() => this.callback?.(isSo));
  }
}

/** Items of which at most one is chosen. */
export abstract class ChoiceGroup extends CCNode {
  /** One for each label, in order. Disable or hide one to take it out of the choice. */
  readonly items: readonly CCMenuItem[];
  readonly #choices: Choice[];
  readonly #layout: AxisLayout;
  readonly #gapOf: (group: CCNode) => number;
  readonly #focus = new Summary(() => this.isFocused());
  readonly #hover = new Summary(() => this.isHovered());
  #callback: ChoiceCallback<never> | null;
  #selected = -1;
  /** Set while the group is disabled: the items that were enabled before. */
  #toEnable: CCMenuItem[] | undefined;

  protected constructor(
    labels: readonly string[],
    makeChoice: (label: string) => Choice,
    layout: AxisLayout,
    gapOf: (group: CCNode) => number,
    callback: ChoiceCallback<never> | null,
    selected: number | undefined,
  ) {
    super();
    if (!Array.isArray(labels)) throw badArgument(this, 'the labels', 'an array of strings', labels);
    this.#callback = callback === null ? null : checkCallback(this, 'the callback', callback);
    this.items = this.#choices = labels.map((label: string) => makeChoice(label));
    this.#choices.forEach((choice, index) => choice.setCallback(() => this.#pick(index)));
    this.#select(selected ?? (labels.length > 0 ? 0 : -1));
    // Laid out elsewhere first, as a resize now would call a subclass before its fields exist.
    const bench = new CCNode();
    for (const choice of this.#choices) bench.addChild(choice);
    this.#layout = layout.setGap(gapOf(this));
    this.#gapOf = gapOf;
    if (isMirrored()) this.#turnLayout();
    layout.setAutoGrowAxis(0).apply(bench);
    bench.removeAllChildren();
    for (const choice of this.#choices) super.addChild(choice);
    presize(this, bench.getContentSize(), 0.5);
    super.setLayout(layout, false);
  }

  /** The index of the chosen item, or -1. */
  getSelectedIndex(): number {
    return this.#selected;
  }

  /** Chooses an item, or none with -1, without calling the callback. */
  setSelectedIndex(index: number): void {
    this.#select(index);
  }

  /** Sets what is called with the index of a new choice. */
  setCallback(callback: ChoiceCallback<this> | null): void {
    this.#callback = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  /** Moves the choice on or back as the player would, past items that are disabled or hidden. It stops at the ends. */
  adjust(steps: number): void {
    const direction = Math.sign(checkFinite(this, 'the number of steps', steps));
    const ahead = this.items.filter(
      (item, index) => item.isEnabled() && item.isVisible() && (index - this.#selected) * direction > 0,
    );
    if (direction < 0) ahead.reverse();
    ahead.slice(0, Math.abs(steps)).at(-1)?.activate();
  }

  /** Whether the player can choose. */
  isEnabled(): boolean {
    return this.#toEnable === undefined;
  }

  /** A disabled group is greyed and takes no input. Items that you disabled before stay so afterwards. */
  setEnabled(enabled: boolean): void {
    if (Boolean(enabled) === this.isEnabled()) return;
    const items = this.#toEnable ?? this.items.filter((item) => item.isEnabled());
    this.#toEnable = enabled ? undefined : items;
    for (const item of items) item.setEnabled(enabled);
  }

  /** Gives the focus to the chosen item, or else to the first that can have it. */
  focus(): void {
    const open = this.items.filter((item) => item.isEnabled() && item.isVisible());
    (open.find((item) => item === this.items[this.#selected]) ?? open[0])?.focus();
  }

  /** Takes the focus from its items. */
  defocus(): void {
    for (const item of this.items) item.defocus();
  }

  /** With true, its chosen item is the first in its scene or popup to get the focus. */
  setAutofocus(isFirst: boolean): void {
    for (const item of this.items) item.setAutofocus(isFirst);
  }

  /** Sets where the arrows lead out of it: across it from any item, and along it from its ends. */
  setNeighbors(neighbors: ControlNeighbors | null): void {
    const isRow = this.#layout.getAxis() === 'row';
    const [back, on] = isRow ? (isMirrored() ? ['right', 'left'] : ['left', 'right']) : ['up', 'down'];
    this.items.forEach((item, index) => {
      const leadsOut = (side: string): boolean =>
        side === back ? index === 0 : side !== on || index === this.items.length - 1;
      item.setNeighbors(Object.fromEntries(Object.entries(neighbors ?? {}).filter(([side]) => leadsOut(side))));
    });
  }

  /** Whether one of its items has the focus. */
  isFocused(): boolean {
    return this.items.some((item) => item.isFocused());
  }

  /** Whether the mouse rests on one of its items. */
  isHovered(): boolean {
    return this.items.some((item) => item.isHovered());
  }

  /** Sets what is called when the focus comes into the group or leaves it. */
  setFocusCallback(callback: ((isFocused: boolean) => unknown) | null): void {
    this.#listen(this.#focus, callback);
  }

  /** Sets what is called when the mouse comes onto its items or leaves them. */
  setHoverCallback(callback: ((isHovered: boolean) => unknown) | null): void {
    this.#listen(this.#hover, callback);
  }

  protected override onThemeChanged(): void {
    this.#layout.setGap(this.#gapOf(this));
    this.updateLayout();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    for (const summary of [this.#focus, this.#hover]) if (summary.callback) stage.beforeDraw.add(summary);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    for (const summary of [this.#focus, this.#hover]) {
      stage.beforeDraw.delete(summary);
      summary.catchUpBeforeDraw(false);
    }
  }

  /** @internal */
  protected override followDirection(): void {
    this.#turnLayout();
  }

  #listen(summary: Summary, callback: ((isSo: boolean) => unknown) | null): void {
    summary.callback = callback === null ? null : checkCallback(this, 'the callback', callback);
    stageOf(this)?.beforeDraw.add(summary);
  }

  #turnLayout(): void {
    const layout = this.#layout;
    if (layout.getAxis() === 'row') layout.setAxisReverse(isMirrored());
    else layout.setCrossAxisLineAlignment(isMirrored() ? 'end' : 'start');
  }

  #select(index: number): void {
    const last = this.#choices.length - 1;
    if (!Number.isInteger(index) || index < -1 || index > last) {
      throw badArgument(this, 'the selected index', `a whole number from -1 to ${last}`, index);
    }
    this.#choices[this.#selected]?.setMarkedOn(false);
    this.#selected = index;
    this.#choices[index]?.setMarkedOn(true);
  }

  #pick(index: number): void {
    if (index === this.#selected) return;
    this.#select(index);
    catchRejection(this.#callback?.(index, this as never));
  }
}
