// The keys that several groups of a theme have.
import type { ccColor3B } from '../../geometry/color.js';
import type { Art, ByState, States } from './art.js';

/** The text of a widget. */
export interface CaptionLook {
  /** A font's name or a family. `'bold '` may stand before either. */
  font?: string;
  /** As in CSS. A bitmap font counts as five sixths of its line height. */
  fontSize?: number;
  /** It multiplies the font's own colours, so it suits a white font. */
  textColor?: ByState<ccColor3B>;
}

/** A control's picture in each state. Giving `normal` drops the pictures that it had for the other states. */
export interface StatesLook extends States<Art> {
  /** Multiplies the colours of the picture, and not those of the text. */
  tint?: ByState<ccColor3B>;
}

/** How a control answers a press. */
export interface PressLook {
  /** `'bounce'` by default, or `'none'` if there is a `pressed` picture. An object eases to that scale, in 0.1 s by default. */
  press?: 'bounce' | 'none' | { scale: number; duration?: number };
  /** Null is silence. */
  sound?: string | null;
}
