import { checkOptions, checkString } from '../../checks.js';

/** The words of a `ColorPickPopup`, for translation. Each is English by default. */
export interface ColorPickCaptions {
  /** The four sliders: "Hue", "Saturation", "Brightness" and "Opacity". */
  hue?: string;
  saturation?: string;
  value?: string;
  alpha?: string;
  /** The name of the text field: "Hex". */
  hex?: string;
  /** Over the two colours: "Old" and "New". */
  oldColor?: string;
  newColor?: string;
  /** The button that confirms: "OK". */
  confirm?: string;
  /** What screen readers call the old colour, which a tap goes back to: "Reset". */
  reset?: string;
  /** What screen readers call the close button: "Close". */
  close?: string;
}

export type Captions = Required<ColorPickCaptions>;

const ENGLISH: Captions = {
  hue: 'Hue',
  saturation: 'Saturation',
  value: 'Brightness',
  alpha: 'Opacity',
  hex: 'Hex',
  oldColor: 'Old',
  newColor: 'New',
  confirm: 'OK',
  reset: 'Reset',
  close: 'Close',
};

/** Checks the captions that were given, and fills in the rest. */
export function captionsOf(owner: object, given: ColorPickCaptions = {}): Captions {
  const keys = Object.keys(ENGLISH) as (keyof Captions)[];
  checkOptions(owner, given, keys, 'caption');
  const entries = keys.map((key) => [key, checkString(owner, `the caption ${key}`, given[key] ?? ENGLISH[key])]);
  return Object.fromEntries(entries) as Captions;
}
