export { CheckBox, type CheckBoxOptions } from './check-box.js';
export type { ChoiceCallback } from './choice-group.js';
export { RadioGroup, type RadioGroupOptions } from './radio-group.js';
export { Slider, type SliderCallback, type SliderOptions } from './slider.js';
export { TabBar, type TabBarOptions } from './tab-bar.js';
