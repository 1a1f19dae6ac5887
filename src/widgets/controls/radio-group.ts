import type { CCNode } from '../../scene/node.js';
import { Styling } from '../styling.js';
import { AxisLayout } from '../../layout/axis-layout.js';
import type { Axis } from '../../layout/axis.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { type ChoiceCallback, ChoiceGroup } from './choice-group.js';
import { type ChoiceKeys, moveAmong } from './choice-keys.js';
import { MarkedItem, type MarkOptions } from './marked-item.js';
import { PictureMark } from './picture-mark.js';

const KEYS: ChoiceKeys = { ArrowRight: 'next', ArrowDown: 'next', ArrowLeft: 'previous', ArrowUp: 'previous' };

/** The first choice and the look of a `RadioGroup`. */
export interface RadioGroupOptions extends MarkOptions {
  /** The index chosen at first: 0 by default, and -1 for none. */
  selected?: number;
  /** `'column'`, top to bottom, by default. */
  axis?: Axis;
  /** Points between the buttons: 2 in a column and 12 in a row by default. */
  gap?: number;
}

/** Labelled round buttons of which one is chosen. It needs no menu, and is as large as they are. Anchored at its centre. */
export class RadioGroup extends ChoiceGroup {
  /** The callback gets the index each time the player picks another. */
  constructor(
    labels: readonly string[],
    callback: ChoiceCallback<RadioGroup> | null = null,
    options: RadioGroupOptions = {},
  ) {
    const { axis = 'column', gap } = options;
    const isColumn = axis === 'column';
    const layout = new AxisLayout(axis, {
      axisReverse: isColumn,
      crossAxisLineAlignment: isColumn ? 'start' : 'center',
    });
    const gapOf = (group: CCNode): number =>
      gap ?? (new Styling(group, 'radio').look.itemGap ?? 2) + (isColumn ? 0 : 10);
    const makeItem = (label: string): MarkedItem => new MarkedItem(label, new PictureMark('radio', options), options);
    super(labels, makeItem, layout, gapOf, callback, options.selected);
  }

  /** @internal */
  protected override describeSemantics(): Semantics {
    return {
      role: 'radiogroup',
      takeKey: (key, focus) => {
        const item = moveAmong(this.items, KEYS, key, focus);
        item?.activate();
        return item !== undefined;
      },
    };
  }
}
