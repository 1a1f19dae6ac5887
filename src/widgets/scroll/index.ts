export type { ListViewOptions } from './list-options.js';
export { ListView } from './list-view.js';
export type { RowAlignment } from './rows.js';
export { PagedLayer, type PagedLayerOptions } from './paged-layer.js';
export { ScrollLayer, type ScrollLayerOptions } from './scroll-layer.js';
export { Scrollbar, type ScrollbarOptions } from './scrollbar.js';
export { type ScrollAxis, Scroller, type ScrollOptions } from './scroller.js';
