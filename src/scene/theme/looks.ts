// The groups of a theme, one for each widget. Lengths are points, and whatever is left out stays as in the default skin.
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import type { LogicalAnchor } from '../layout/anchor-layout.js';
import type { Art, ByState } from './art.js';
import type { CaptionLook, PressLook, StatesLook } from './shared-looks.js';
import type { ValueLooks } from './value-looks.js';

export type { CaptionLook, PressLook, StatesLook };

/** `Button` and `ButtonSprite`. Every menu item takes its `press` and `sound` from here. */
export interface ButtonLook extends StatesLook, CaptionLook, PressLook {
  /** The room on each side of the caption or icon. */
  padding?: number | CCPoint;
  minWidth?: number;
  height?: number;
  /** Moves the caption or icon from the middle, for art whose face is off centre or sinks when pressed. */
  textOffset?: ByState<CCPoint>;
}

/** `CircleButtonSprite`. Its colour, such as `'pink'`, names its variant. */
export interface CircleButtonLook extends StatesLook {
  /** The width. */
  size?: number;
  iconSize?: number;
  iconColor?: ByState<ccColor3B>;
  iconOffset?: ByState<CCPoint>;
}

/** `CheckBox`, or a button of a `RadioGroup`. `selected` is the picture while it is on. */
export interface MarkLook extends StatesLook, CaptionLook, PressLook {
  /** The height of the box or circle. */
  size?: number;
  /** Between that and the label. */
  gap?: number;
}

/** `RadioGroup`. */
export interface RadioLook extends MarkLook {
  /** Between its buttons, in a column. A row has 10 more. */
  itemGap?: number;
}

/** The tabs of a `TabBar`, and `TabButtonSprite`. */
export interface TabLook extends StatesLook, CaptionLook {
  /** With `normal` or `padding` a tab is as wide as its caption needs, and at least this wide. */
  minWidth?: number;
  height?: number;
  /** The room on each side of the caption. */
  padding?: number;
  /** Between tabs. */
  gap?: number;
  textOffset?: ByState<CCPoint>;
  sound?: string | null;
}

/** `Slider`. */
export interface SliderLook {
  groove?: ByState<Art>;
  /** The fill before the thumb. */
  bar?: ByState<Art>;
  thumb?: ByState<Art>;
  width?: number;
  grooveHeight?: number;
  barHeight?: number;
  /** The thumb's height. */
  thumbSize?: number;
}

/** `TextInput`. It is `focused` while it is edited. */
export interface TextInputLook extends StatesLook, CaptionLook {
  height?: number;
  /** The room on each side of the text. */
  padding?: number;
  placeholderColor?: ccColor3B;
  caretColor?: ccColor3B;
  selectionColor?: ccColor4B;
  /** The caption above the field. */
  labelFont?: string;
  labelSize?: number;
  labelColor?: ccColor3B;
}

/** `TextArea`. Labels with no background of their own, such as a check box's, take their colour from here too. */
export interface TextLook extends Omit<CaptionLook, 'textColor'> {
  textColor?: ccColor3B;
  /** Other colours for tags, by their letter: `{ g: ccc3(0, 110, 40) }` is for `<cg>`. */
  tagColors?: Record<string, ccColor3B>;
}

/** `MDTextArea`. */
export interface MarkdownLook extends Omit<TextLook, 'tagColors'> {
  background?: Art;
  headingFont?: string;
  boldFont?: string;
  codeFont?: string;
  linkColor?: ccColor3B;
  codeColor?: ccColor3B;
  /** Behind code. */
  codeBackgroundColor?: ccColor4B;
  quoteColor?: ccColor3B;
  /** Rules, and the bar beside a quote. */
  ruleColor?: ccColor3B;
}

/**
 * How a popup comes or goes. An object says how its panel is while it is away: the motion runs between that and the
 * panel's own scale, opacity and place. It takes 0.2 s by default.
 */
export type PopupMotion =
  | 'spring'
  | 'fade'
  | 'zoom'
  | 'slide'
  | 'none'
  | { scale?: number; opacity?: number; offset?: CCPoint; duration?: number };

/** What popups and alerts share. */
export interface ModalLook {
  /** The panel. */
  background?: Art;
  /** What covers the rest of the window. Null is clear. */
  backdropColor?: ccColor4B | null;
  /** Blurs what is behind the popup by so many points. */
  backdropBlur?: number;
  /** With true, a tap outside the panel does what Escape does. */
  closeOnTapOutside?: boolean;
  /** `'spring'` by default. */
  entrance?: PopupMotion;
  /** `'none'` by default. While it plays, the popup is closed: it has answered, and takes no input. */
  exit?: PopupMotion;
  titleFont?: string;
  /** The title's font size. */
  titleSize?: number;
  titleColor?: ccColor3B;
  /** From the top of the panel down to the middle of the title. */
  titleInset?: number;
  openSound?: string | null;
  closeSound?: string | null;
}

/** `Popup`. Alerts take from here what their own group does not say. */
export interface PopupLook extends ModalLook {
  /** Null is for none. */
  closeButton?: ByState<Art>;
  /** Its height. */
  closeButtonSize?: number;
  /** The point of the panel where its middle is. `'top-start'` by default. */
  closeButtonAnchor?: LogicalAnchor;
  closeButtonOffset?: CCPoint;
  /** The room round the `content` of a popup that hugs it. 20 by default. */
  padding?: number | CCPoint;
}

/** `FLAlertLayer` and `MDPopup`. */
export interface AlertLook extends ModalLook, Omit<TextLook, 'tagColors'> {
  /** The variants of the first and the second button, where there are two. */
  buttonVariants?: readonly [string, string];
}

/** `Notification`. */
export interface ToastLook extends Omit<TextLook, 'tagColors'> {
  background?: Art;
  padding?: number;
  iconSize?: number;
  successIcon?: Art;
  warningIcon?: Art;
  errorIcon?: Art;
  infoIcon?: Art;
}

/** `ProgressBar`. Its style, `'level'` or `'solid'`, names its variant. */
export interface ProgressLook extends Omit<TextLook, 'tagColors'> {
  track?: Art;
  fill?: Art;
  width?: number;
  height?: number;
  /** Between the fill and the edge of the track. */
  padding?: number;
}

/** `LoadingSpinner`. */
export interface LoadingLook {
  /** What turns. Unlike the default one, it does not glow. */
  ring?: Art;
}

/** `Scrollbar`. */
export interface ScrollbarLook {
  track?: Art;
  thumb?: ByState<Art>;
  thickness?: number;
}

/** `ListView`. The text is that of items which have no row of their own. */
export interface ListLook extends Omit<TextLook, 'tagColors'> {
  /** The backgrounds, used in turn. Null is for none. */
  rowColors?: readonly (ccColor3B | ccColor4B)[] | null;
  dividerColor?: ccColor3B | ccColor4B | null;
}

/** `PagedLayer`. */
export interface PagesLook {
  /** It points left. */
  arrow?: ByState<Art>;
  /** Its height. */
  arrowSize?: number;
  /** The present page's is `selected`. */
  dot?: ByState<Art>;
  dotSize?: number;
}

/** The ring round the control that has the focus. */
export interface FocusLook {
  ring?: Art;
  /** From the control to the outside of the ring. 5 by default. */
  margin?: number;
}

/** `Dropdown`. The states are those of its closed face, which is `selected` while the list is open. */
export interface DropdownLook extends StatesLook, CaptionLook {
  /** By default it is as wide as its longest option. */
  width?: number;
  height?: number;
  /** The room on each side of a text. */
  padding?: number;
  /** It points left, and is turned to point down. */
  arrow?: ByState<Art>;
  /** Its height. */
  arrowSize?: number;
  placeholderColor?: ccColor3B;
  /** The panel of the open list. */
  background?: Art;
  /** Behind each option. The chosen one is `selected`. */
  option?: ByState<Art>;
  /** The colour of an option's text. */
  optionColor?: ByState<ccColor3B>;
  optionHeight?: number;
  sound?: string | null;
}

/** What `addTooltip` shows. */
export interface TooltipLook extends Omit<TextLook, 'tagColors'> {
  background?: Art;
  padding?: number;
  /** A text wraps at this width. */
  maxWidth?: number;
  /** Between the tooltip and its node. */
  gap?: number;
}

/** `GridView`. The states are those of the picture behind each cell. */
export interface GridLook extends StatesLook {
  /** Between cells. */
  gap?: number;
  /** Round all the cells. */
  padding?: number;
  sound?: string | null;
}

/** `makeDraggable` and `makeDropTarget`. */
export interface DragLook {
  /** How much larger the picture that is carried is drawn. */
  scale?: number;
  /** The opacity of that picture. */
  opacity?: number;
  /** What marks each target that takes it. The one that it is over is `hover`. */
  target?: ByState<Art>;
  /** From a target to the outside of that mark. */
  margin?: number;
}

/** The look of each widget, by the name of its group. */
export interface Looks extends ValueLooks {
  button: ButtonLook;
  circleButton: CircleButtonLook;
  checkBox: MarkLook;
  radio: RadioLook;
  tab: TabLook;
  slider: SliderLook;
  textInput: TextInputLook;
  text: TextLook;
  markdown: MarkdownLook;
  popup: PopupLook;
  alert: AlertLook;
  toast: ToastLook;
  progress: ProgressLook;
  loading: LoadingLook;
  scrollbar: ScrollbarLook;
  list: ListLook;
  pages: PagesLook;
  focus: FocusLook;
  dropdown: DropdownLook;
  tooltip: TooltipLook;
  grid: GridLook;
  drag: DragLook;
}

/** A widget's look in a theme, with its named variants. */
export type ThemeGroup<Look> = Look & {
  /** Each says how it differs from the rest of the group. */
  variants?: Record<string, Look>;
  /** The variant of the widgets that are given none. */
  variant?: string;
};

/** A group that is null is dropped, which leaves its widgets with the theme's plain names. */
export type ThemeGroups = { [Name in keyof Looks]?: ThemeGroup<Looks[Name]> | null };
