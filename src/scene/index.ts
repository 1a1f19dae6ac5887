export { Anchor, AnchorLayout, AnchorLayoutOptions, type LogicalAnchor } from './layout/anchor-layout.js';
export type { KeyDetails, StandardTouchDelegate, TargetedTouchDelegate } from './stage/delegates.js';
export { CCLayer, type TouchMode } from './layer.js';
export { CCNode } from './node.js';
export type { NodeProperties } from './properties.js';
export { SafeAreaNode } from './safe-area-node.js';
export { CCScene } from './scene.js';
export type { CCScheduler } from './time/scheduler.js';
export type { TimerCallback } from './time/timer-list.js';
export type { CCTouch } from './stage/touch.js';
export type { Store } from './life/watch.js';
export {
  type Art,
  type ByState,
  type ControlState,
  type DrawnShape,
  type PictureArt,
  type States,
  valueForState,
} from './theme/art.js';
export type {
  AlertLook,
  ButtonLook,
  CircleButtonLook,
  DragLook,
  DropdownLook,
  FocusLook,
  GridLook,
  ListLook,
  LoadingLook,
  MarkdownLook,
  MarkLook,
  PagesLook,
  PopupLook,
  PopupMotion,
  RadioLook,
  ProgressLook,
  ScrollbarLook,
  SliderLook,
  TabLook,
  TextInputLook,
  TextLook,
  ThemeGroup,
  ToastLook,
  TooltipLook,
} from './theme/looks.js';
export { getTheme, setTheme, type Theme } from './theme/theme.js';
