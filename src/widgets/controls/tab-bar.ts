import { RowLayout } from '../../layout/axis-layout.js';
import { setShade } from '../../scene/kit.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { TabButtonSprite } from '../buttons/tab-button-sprite.js';
import { CCMenuItem } from '../menu/menu-item.js';
import { centre, passState } from '../parts.js';
import { Styling } from '../styling.js';
import type { ControlDescription } from '../control/description.js';
import type { ControlState } from '../../scene/theme/art.js';
import type { PressLook } from '../../scene/theme/looks.js';
import type { CCNode } from '../../scene/node.js';
import { type ChoiceCallback, ChoiceGroup } from './choice-group.js';
import { type ChoiceKeys, moveAmong } from './choice-keys.js';

/** The first choice and the look of a `TabBar`. */
export interface TabBarOptions {
  /** The index chosen at first: 0 by default, and -1 for none. */
  selected?: number;
  /** The width of each tab. The picture's by default. A longer caption shrinks. */
  tabWidth?: number;
  /** Points between the tabs. 2 by default. */
  gap?: number;
  /** The theme's `labelFont` by default. */
  font?: string;
  /** A nine-slice picture for the chosen tab. */
  on?: string;
  /** A nine-slice picture for the others. */
  off?: string;
}

const HELD_SHADE = 0xcccccc;
/** They only move the focus, as showing a tab may be costly. */
const KEYS: ChoiceKeys = { ArrowRight: 'next', ArrowLeft: 'previous', Home: 'first', End: 'last' };

/** Unless the theme has a look for it, it darkens while it is held, as a bounce would lift it off its panel. */
class Tab extends CCMenuItem {
  readonly #on: TabButtonSprite;
  readonly #off: TabButtonSprite;

  constructor(caption: string, { on, off, font, tabWidth: width }: TabBarOptions) {
    super();
    this.#on = new TabButtonSprite(caption, { color: 'selected', background: on, font, width });
    this.#off = new TabButtonSprite(caption, { background: off, font, width });
    this.addChild(this.#on);
    this.addChild(this.#off);
    this.#fit();
    this.setMarkedOn(false);
  }

  override get worksOutsideMenu(): boolean {
    return true;
  }

  setMarkedOn(isOn: boolean): void {
    this.#on.setVisible(isOn);
    this.#off.setVisible(!isOn);
    this.refreshControl();
  }

  protected override get pressLook(): PressLook {
    const { sound = super.pressLook.sound } = new Styling(this, 'tab').look;
    return { sound };
  }

  protected override describeControl(): ControlDescription {
    return { role: 'tab', isSelected: this.#on.isVisible() };
  }

  protected override showControlState(state: ControlState): void {
    super.showControlState(passState(state.isSelected ? this.#on : this.#off, state));
    if (state.isPressed && new Styling(this, 'tab').look.pressed === undefined) setShade(this, HELD_SHADE);
  }

  protected override onThemeChanged(): void {
    this.#fit();
    super.onThemeChanged();
  }

  protected override onPartResized(child: CCNode): void {
    if (child === this.#on) this.#fit();
  }

  #fit(): void {
    this.setContentSize(this.#on.getContentSize());
    this.#off.setContentSize(this.getContentSize());
    centre(this.#on, this);
    centre(this.#off, this);
  }
}

/** A row of tabs of which one is chosen. It needs no menu, and is as large as they are. Anchored at its centre. */
export class TabBar extends ChoiceGroup {
  /** The callback gets the index each time the player picks another. */
  constructor(labels: readonly string[], callback: ChoiceCallback<TabBar> | null = null, options: TabBarOptions = {}) {
    const layout = new RowLayout({ crossAxisLineAlignment: 'start' });
    const { gap } = options;
    const gapOf = (bar: CCNode): number => gap ?? new Styling(bar, 'tab').look.gap ?? 2;
    super(labels, (label) => new Tab(label, options), layout, gapOf, callback, options.selected);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return {
      role: 'tablist',
      turn: (steps) => this.adjust(steps),
      takeKey: (key, focus) => moveAmong(this.items, KEYS, key, focus) !== undefined,
    };
  }
}
