export type { ColorPickerLook, StepperLook, SwitchLook } from '../../scene/theme/value-looks.js';
export type { ColorPickCaptions } from './color/captions.js';
export { type ColorPickCallback, ColorPickPopup, type ColorPickPopupOptions } from './color/color-pick-popup.js';
export { Stepper } from './stepper/stepper.js';
export type { StepperCallback, StepperChoiceOptions, StepperOptions } from './stepper/stepper.js';
export { Switch, type SwitchOptions } from './switch/switch.js';
