export { AxisLayoutOptions, type AxisChildSettings } from './axis-layout-options.js';
export { AxisLayout, type AxisLayoutSettings, ColumnLayout, RowLayout } from './axis-layout.js';
export { Axis, AxisAlignment } from './axis.js';
export { CopySizeLayout } from './copy-size-layout.js';
export { Layout } from './layout.js';
export { SpacerNode } from './spacer-node.js';
