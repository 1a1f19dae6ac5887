import type { ccColor3B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';
import type { Mesh } from '../../render/mesh.js';

/** A loaded picture, and how it is drawn. */
export interface PictureArt {
  /** The name of a frame or image. */
  picture: string;
  /**
   * 0.25 suits art that was drawn four times too large. Without it, a picture that is higher than its widget is scaled
   * down to that height.
   */
  scale?: number;
  /** The margins that do not stretch, in the picture's own points. With 0 all of it stretches. */
  borders?: number | { top: number; right: number; bottom: number; left: number };
  /** Multiplies the picture's colours, so white art takes this colour. */
  tint?: ccColor3B;
  /** From 0 to 255. */
  opacity?: number;
  /** A second picture on the middle of this one, such as a tick. By default it has the same scale. */
  icon?: string | PictureArt;
  /** How far the icon is from the middle, in the widget's points. */
  iconOffset?: CCPoint;
}

/** A rounded rectangle that needs no picture. `drawnShape` makes one. */
export interface DrawnShape {
  /** Its size where a widget gives it none. */
  readonly size: Readonly<CCSize>;
  /** @internal The same with a white fill, for tinting. */
  inWhite(): DrawnShape;
  /** @internal `density` is in pixels a point. */
  drawAt(width: number, height: number, density: number, isFlipped: boolean): Mesh;
}

/** What a part of a widget shows: the name of a picture, a picture with settings, a drawn shape, or with null nothing. */
export type Art = string | PictureArt | DrawnShape | null;

/** What is happening to a control. */
export interface ControlState {
  readonly isDisabled: boolean;
  readonly isHovered: boolean;
  readonly isPressed: boolean;
  /** It has the focus of the keyboard or a gamepad. */
  readonly isFocused: boolean;
  /** It is ticked or chosen. */
  readonly isSelected: boolean;
}

/** A value for each state of a control. */
export interface States<T> {
  normal?: T;
  /** `normal` by default. */
  hover?: T;
  /** `hover` by default. */
  pressed?: T;
  /** `hover` by default. */
  focused?: T;
  /** `normal` by default, and then the control is greyed. */
  disabled?: T;
  /** While it is ticked or chosen. It goes before the others, and may have states of its own. */
  selected?: T | Omit<States<T>, 'selected'>;
}

/** One value for all states, or one for each. */
export type ByState<T> = T | States<T>;

export const STATE_KEYS = ['normal', 'hover', 'pressed', 'focused', 'disabled', 'selected'] as const;

export function hasStates<T>(value: ByState<T>): value is States<T> {
  if (typeof value !== 'object' || value === null || 'picture' in value) return false;
  return 'normal' in value || STATE_KEYS.some((key) => key in value);
}

export function isShape(art: unknown): art is DrawnShape {
  return typeof (art as DrawnShape | null)?.drawAt === 'function';
}

/** The value that applies in a state, such as a theme's `textColor`. It is undefined if there is not even a normal one. */
export function valueForState<T>(values: ByState<T> | undefined, state: Partial<ControlState>): T | undefined {
  if (!hasStates(values as ByState<T>)) return values as T | undefined;
  const { normal, hover, pressed, focused, disabled, selected } = values as States<T>;
  const { isDisabled, isPressed, isHovered, isFocused } = state;
  const chosen = state.isSelected ? valueForState(selected, state) : undefined;
  if (chosen !== undefined) return chosen;
  if (isDisabled) return disabled === undefined ? normal : disabled;
  if (isPressed && pressed !== undefined) return pressed;
  if ((isPressed || isHovered) && hover !== undefined) return hover;
  if (isFocused && focused !== undefined) return focused;
  return isFocused && hover !== undefined ? hover : normal;
}

/** Whether the control is disabled and a value of its own shows that, so that it need not be greyed. */
export function showsDisabled<T>(values: ByState<T> | undefined, state: Partial<ControlState>): boolean {
  return (
    Boolean(state.isDisabled) &&
    valueForState(values, state) !== valueForState(values, { isSelected: state.isSelected })
  );
}
