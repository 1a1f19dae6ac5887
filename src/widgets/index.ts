export { limitNodeSize } from './parts.js';
export { Control, type ControlNeighbors } from './control/control.js';
export type { ControlDescription } from './control/description.js';
export type {
  StackAlign,
  StackChild,
  StackChildOptions,
  StackJustify,
  StackOptions,
  StackPadding,
} from './stack/options.js';
export { Column, Row, Stack } from './stack/stack.js';
export type { GridViewOptions } from './grid/grid-options.js';
export { GridView } from './grid/grid-view.js';
export { Dropdown, type DropdownOptions } from './dropdown/dropdown.js';
export { addTooltip, type TooltipContent, type TooltipOptions } from './tooltip/add-tooltip.js';
export type { TooltipSide } from './tooltip/bubble.js';
export { makeDraggable, makeDropTarget } from './drag/drag-and-drop.js';
export type { DragEnd, DraggableOptions, DragMessages, Drop, DropTargetOptions } from './drag/options.js';
