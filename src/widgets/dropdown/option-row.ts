import { ArtPanel } from '../../nodes/art/art-panel.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { type Art, type ByState, type ControlState, valueForState } from '../../scene/theme/art.js';
import { Caption } from '../caption.js';
import { Control } from '../control/control.js';
import { type Dress, placeLabel } from './dress.js';

/** What an option needs of its list. */
export interface OptionOwner {
  readonly count: number;
  readonly selected: number;
  /** The option that Enter would choose. */
  readonly active: number;
  choose(index: number): void;
}

/** One option of an open drop-down. The focus stays on the drop-down, so the list says which is lit. */
export class OptionRow extends Control {
  index = 0;
  readonly #owner: OptionOwner;
  readonly #dress: Dress;
  readonly #panel: ArtPanel;
  readonly #label: Caption;

  constructor(owner: OptionOwner, dress: Dress, art: ByState<Art>) {
    super();
    this.#owner = owner;
    this.#dress = dress;
    this.#panel = new ArtPanel(art).set({ anchorPoint: { x: 0, y: 0 } });
    this.#label = new Caption('', dress.font).set({ overflow: 'ellipsis', maxLines: 1 });
    this.addChild(this.#panel);
    this.addChild(this.#label);
  }

  show(text: string, index: number): void {
    this.index = index;
    this.#panel.setContentSize(this.getContentSize());
    this.#label.setString(text);
    placeLabel(this.#label, this.#dress, this.getContentWidth() - 2 * this.#dress.padding);
    this.refresh();
  }

  refresh(): void {
    this.refreshControl();
  }

  /** The drop-down plays the sound. */
  override followTap(): void {
    this.#owner.choose(this.index);
  }

  protected override showControlState({ isPressed }: ControlState): void {
    const { optionColor, textColor } = this.#dress;
    const state = {
      isPressed,
      isHovered: this.index === this.#owner.active,
      isSelected: this.index === this.#owner.selected,
    };
    this.#panel.setControlState(state);
    this.#label.takeColor(valueForState(optionColor, state) ?? valueForState(textColor, {}));
  }

  protected override describeSemantics(): Semantics {
    const states = {
      selected: this.index === this.#owner.active,
      posinset: this.index + 1,
      setsize: this.#owner.count,
    };
    return { ...super.describeSemantics(), role: 'option', name: this.#label.getString(), states, skipsTab: true };
  }
}
