import type { CCNode } from '../../scene/node.js';
import type { Art, ByState } from '../../scene/theme/art.js';
import type { DropdownLook } from '../../scene/theme/looks.js';
import { fromStart, isMirrored } from '../../text/direction.js';
import type { Caption } from '../caption.js';
import { darkened, Styling, unscaled } from '../styling.js';

/** A drop-down's look with every gap filled from the default skin. */
export interface Dress extends Omit<
  DropdownLook,
  'font' | 'height' | 'padding' | 'optionHeight' | 'arrowSize' | 'arrow'
> {
  readonly font: string;
  readonly face: ByState<Art>;
  readonly arrow: ByState<Art>;
  readonly height: number;
  readonly padding: number;
  readonly optionHeight: number;
  readonly arrowSize: number;
}

const BROWN = { r: 66, g: 35, b: 17 };
const GREEN = { r: 90, g: 185, b: 40 };

/** The closed face. It throws if its art is missing. */
export function dressOf(dropdown: CCNode): Dress {
  const styling = new Styling(dropdown, 'dropdown');
  const {
    height = 30,
    padding = 10,
    optionHeight = 24,
    arrowSize = 14,
    textColor = styling.plainTextColor,
  } = styling.look;
  const face = styling.states(() => {
    const panel = styling.picture('plainBackground');
    return { normal: darkened(panel, 90), hover: darkened(panel, 125), selected: darkened(panel, 160) };
  });
  const arrow = styling.art('arrow', () => styling.picture('pageArrow'));
  return {
    ...styling.look,
    font: styling.font('labelFont'),
    face,
    arrow,
    height,
    padding,
    optionHeight,
    arrowSize,
    textColor,
  };
}

/** The open list, whose art is needed only once it opens. */
export function listArtOf(dropdown: CCNode): { background: Art; option: ByState<Art> } {
  const styling = new Styling(dropdown, 'dropdown');
  const panel = (more: object): Art => unscaled(styling.picture('plainBackground'), { scale: 0.6, ...more });
  return {
    background: styling.art('background', () => panel({ tint: BROWN })),
    option: styling.art('option', () => ({
      normal: null,
      hover: panel({ opacity: 70 }),
      selected: { normal: panel({ tint: GREEN, opacity: 170 }), hover: panel({ tint: GREEN }) },
    })),
  };
}

export function scaleOf(label: Caption, { fontSize }: Dress): number {
  return label.scaleFor(fontSize) ?? label.typeface.scaleFor(0.42, 16);
}

/** Puts a label on one line at the start of its parent, and ends it in an ellipsis where it would pass `room`. */
export function placeLabel(label: Caption, dress: Dress, room: number): void {
  const { width, height } = label.getParent()!.getContentSize();
  const scale = scaleOf(label, dress);
  label.set({ scale, width: Math.max(1, room), anchorPoint: { x: isMirrored() ? 1 : 0, y: 0.5 } });
  label.setPosition(fromStart(dress.padding, width), height / 2 + label.typeface.capitalsDrop * scale);
}
