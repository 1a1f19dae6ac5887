export { limitNodeSize } from './parts.js';
export { Control, type ControlNeighbors } from './control/control.js';
export type { ControlDescription } from './control/description.js';
export type { StackAlign, StackChild, StackChildOptions, StackJustify, StackOptions, StackPadding } from './stack/options.js';
export { Column, Row, Stack } from './stack/stack.js';
export type { GridViewOptions } from './grid/grid-options.js';
export { GridView } from './grid/grid-view.js';
