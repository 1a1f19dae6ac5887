import type { LogicalTextAlignment } from '../../text/style.js';
import type { CommonFilter, TextFilter } from './filters.js';

/** What a field asks of a phone's keyboard and of the browser. Each is the HTML attribute of the same name. */
export interface KeyboardHints {
  /** The keys to show. By default digits for the `uint` filter, else letters. */
  inputMode?: 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';
  /** The caption of the Enter key: `'done'` by default. */
  enterKeyHint?: 'done' | 'enter' | 'go' | 'next' | 'previous' | 'search' | 'send';
  /** What the browser may fill in, such as `'username'` or `'one-time-code'`: `'off'` by default. */
  autocomplete?: string;
  /** `'off'` by default. */
  autocapitalize?: 'off' | 'sentences' | 'words' | 'characters';
  /** Whether the keyboard may correct spelling: false by default, and never for a password. */
  autocorrect?: boolean;
}

/** The settings of a `TextInput`. */
export interface TextInputOptions extends KeyboardHints {
  /** The text to start with. */
  text?: string;
  /** The theme's `labelFont` by default. */
  font?: string;
  /** By default the font is shrunk to suit the field, which is 0.6 for the big font. */
  textScale?: number;
  /** A nine-slice, drawn as it is. By default the theme's `plainBackground` in clear black; null is for none. */
  background?: string | null;
  /** A caption above the field. */
  label?: string;
  /** The theme's `titleFont` by default. */
  labelFont?: string;
  /** `'center'` by default. */
  alignment?: LogicalTextAlignment;
  /** The characters that can be entered: all by default. */
  filter?: TextFilter;
  /** One of Geode's sets of characters, in place of `filter`. */
  commonFilter?: CommonFilter;
  /** The most characters that can be entered. 0, the default, is for no limit. */
  maxCharCount?: number;
  /** Draws a bullet for each character. */
  password?: boolean;
  /** True by default. */
  enabled?: boolean;
  /** With true, editing goes on after Enter, as in a chat. */
  keepFocusOnSubmit?: boolean;
  /** Called each time the player changes the text. */
  onChange?: (text: string) => unknown;
  /** Called for Enter. */
  onSubmit?: (text: string) => unknown;
  /** Called as editing starts and ends. */
  onFocus?: (isFocused: boolean) => unknown;
}
