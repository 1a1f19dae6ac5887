// The groups of the controls that edit a value. Lengths are points.
import type { ccColor3B } from '../../geometry/color.js';
import type { Art, ByState } from './art.js';
import type { CaptionLook, PressLook, StatesLook } from './shared-looks.js';

/** `Switch`. The states are those of its track, which is `selected` while it is on. */
export interface SwitchLook extends StatesLook, CaptionLook, PressLook {
  /** Of the track. */
  width?: number;
  height?: number;
  /** It is `selected` while the switch is on. */
  thumb?: ByState<Art>;
  /** The thumb's height. */
  thumbSize?: number;
  /** Between the track and the label. */
  gap?: number;
}

/** `Stepper`. The states are those of the field behind its value, and `press` and `sound` are for its arrows. */
export interface StepperLook extends StatesLook, CaptionLook, PressLook {
  /** With both arrows. By default it is as wide as its longest value needs. */
  width?: number;
  /** Of the field. */
  height?: number;
  /** The room on each side of the value. */
  padding?: number;
  /** It points left. An arrow that leads nowhere is `disabled`. */
  arrow?: ByState<Art>;
  /** Its height. */
  arrowSize?: number;
  /** Between an arrow and the field. */
  gap?: number;
}

/** What is inside a `ColorPickPopup`. Its panel, field and button have the looks of their own groups. */
export interface ColorPickerLook extends Omit<CaptionLook, 'textColor'> {
  textColor?: ccColor3B;
  /** It lies over each area of colour, and should cover the outermost point of it. */
  frame?: Art;
  /** The height of a slider's band of colour. */
  grooveHeight?: number;
  /** That of the `slider` group by default. A dot of the colour is drawn on it. */
  thumb?: ByState<Art>;
  /** The thumb's height. */
  thumbSize?: number;
  /** What marks the colour among its shades. A dot of the colour is drawn on it. */
  marker?: Art;
  /** The marker's height. */
  markerSize?: number;
}

/** The groups of the controls that edit a value. */
export interface ValueLooks {
  switch: SwitchLook;
  stepper: StepperLook;
  colorPicker: ColorPickerLook;
}
