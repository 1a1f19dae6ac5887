import { ArtSprite } from '../../nodes/art/art-sprite.js';
import { CCNode } from '../../scene/node.js';
import type { ControlState } from '../../scene/theme/art.js';
import { centre, passState } from '../parts.js';
import { Styling } from '../styling.js';
import type { Mark } from './mark.js';

/** The mark of a check box or a radio button, which has one picture for on and one for off. */
export class PictureMark implements Mark {
  readonly node = new CCNode();
  readonly group: 'checkBox' | 'radio';
  readonly role: 'checkbox' | 'radio';
  readonly swell = 1.2;
  readonly #on = new ArtSprite();
  readonly #off = new ArtSprite();
  readonly #pictures: { on?: string; off?: string };

  constructor(group: 'checkBox' | 'radio', { on, off }: { on?: string; off?: string }) {
    this.group = group;
    this.role = group === 'radio' ? 'radio' : 'checkbox';
    this.#pictures = { on, off };
    this.node.addChild(this.#on);
    this.node.addChild(this.#off);
    this.#on.setControlState({ isSelected: true });
  }

  get isOn(): boolean {
    return this.#on.isVisible();
  }

  show(isOn: boolean): void {
    this.#on.setVisible(isOn);
    this.#off.setVisible(!isOn);
  }

  dress(item: CCNode): void {
    const styling = new Styling(item, this.group);
    const { look } = styling;
    const { on, off } = this.#pictures;
    const stem = this.group === 'radio' ? 'radio' : 'check';
    const usual = () => ({
      normal: off ?? styling.picture(`${stem}Off`),
      selected: on ?? styling.picture(`${stem}On`),
    });
    const states = on !== undefined && off !== undefined ? null : styling.states(usual);
    const both = [this.#on, this.#off];
    this.#on.setArt(on ?? states, look.size);
    this.#off.setArt(off ?? states, look.size);
    this.node.setContentSize(
      Math.max(...both.map((sprite) => sprite.getContentWidth())),
      Math.max(...both.map((sprite) => sprite.getContentHeight())),
    );
    for (const sprite of both) {
      sprite.setTint(look.tint ?? null);
      centre(sprite, this.node);
    }
  }

  showState(state: ControlState): ControlState {
    return passState(state.isSelected ? this.#on : this.#off, state);
  }
}
