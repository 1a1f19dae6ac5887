/** ARIA's roles, and `text` for what is only read. */
export type Role =
  | 'button'
  | 'checkbox'
  | 'combobox'
  | 'dialog'
  | 'grid'
  | 'gridcell'
  | 'group'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'none'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'row'
  | 'slider'
  | 'spinbutton'
  | 'status'
  | 'switch'
  | 'tab'
  | 'tablist'
  | 'text'
  | 'textbox';

/** How keys move something that scrolls. */
export interface Scrolling {
  readonly isVertical: boolean;
  /** Scrolls by a share of the viewport, and returns whether it moved. */
  by(share: number): boolean;
  /** Whether a node is part of what scrolls. */
  holds(node: object): boolean;
  /** Brings such a node into view. */
  show(node: object, animated?: boolean): void;
}

/** The focus, as a control that takes keys sees it. */
export interface KeyFocus {
  readonly node: object | undefined;
  /**
   * Whether the player goes from control to control with the arrows or a gamepad, and not with Tab. A control must
   * then leave some arrows to lead out of it.
   */
  readonly isWalking: boolean;
  moveTo(node: object): void;
}

/** What a node tells the focus and screen readers about itself, as it is now. */
export interface Semantics {
  readonly role: Role;
  /** By default, the text that it shows. */
  readonly name?: string;
  /** ARIA attributes, without `aria-`. */
  readonly states?: Record<string, string | number | boolean>;
  /** ARIA attributes that point at other nodes, such as `controls`. */
  readonly links?: Record<string, object | undefined>;
  /** What a drop-down shows as its value. */
  readonly valueText?: string;
  /** The text of its tooltip. */
  readonly tip?: string;
  /** The node that holds it for screen readers, in place of its parent. */
  readonly holder?: object;
  /** Set if only the arrows lead to it. */
  readonly skipsTab?: boolean;
  /** Set for all that can have the focus, and false while it cannot. */
  readonly isEnabled?: boolean;
  /** A text field's own input. */
  readonly input?: EventTarget;
  readonly scrolling?: Scrolling;
  /** Of a dialog: the node whose text is read out as it opens. */
  readonly message?: object;
  /** Of a dialog: the control that gets the focus first, and that Enter presses even while no ring shows. */
  readonly preferred?: object;
  /** Of a dialog: a control that gets the focus first only if there is no other. */
  readonly avoided?: object;
  /** Whether it gets the focus first in its scene or popup. */
  readonly isAutofocused?: boolean;
  /** The nodes that the arrows lead to, by `'left'`, `'up'` and so on. Null keeps the focus where it is. */
  readonly neighbors?: Partial<Record<string, object | null>>;
  /** The ring has come to it or left it. */
  showFocus?(isFocused: boolean): void;
  hold?(isHeld: boolean): void;
  activate?(): void;
  /** The focus has come or gone. */
  setFocused?(isFocused: boolean): void;
  /** Offers it an arrow, Home, End or a page key while it or a child has the focus. Returns whether it was used. */
  takeKey?(key: string, focus: KeyFocus): boolean;
  /** Goes to the next or previous tab or page. */
  turn?(steps: number): void;
}

/** Names for buttons that show only a picture, by frame: as it is, and flipped. */
export const pictureNames = new Map<string, readonly [string, string?]>();
