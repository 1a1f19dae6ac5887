/** The part of the theme that a plain button uses. It stands apart so that a game with no other widget needs no more. */
export interface ButtonTheme {
  readonly buttonFont: string;
  readonly buttonBackground: string;
  readonly buttonSound: string | null;
}

export const DEFAULT_BUTTON_THEME = {
  buttonFont: 'goldFont.fnt',
  buttonBackground: 'GJ_button_01.png',
  buttonSound: 'buttonClick.wav',
} satisfies ButtonTheme;

/** `setTheme` keeps it up to date. */
export let buttonTheme: ButtonTheme = DEFAULT_BUTTON_THEME;

export function setButtonTheme(theme: ButtonTheme): void {
  buttonTheme = theme;
}
