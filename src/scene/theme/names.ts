/** The names of the fonts, pictures and sounds that widgets use where their group and their options say nothing. */
export interface ThemeNames {
  /** Popup titles. */
  titleFont: string;
  /** Button captions. */
  buttonFont: string;
  /** Short text on controls: tabs, inputs, toasts. */
  labelFont: string;
  /** Running text. */
  bodyFont: string;
  buttonBackground: string;
  alertBackground: string;
  popupBackground: string;
  /** A white rounded panel, tinted for fields, toasts and scroll bars. */
  plainBackground: string;
  closeButton: string;
  /** Stems of frame names, to which a colour is added: `baseCircle_Medium` gives `baseCircle_Medium_Pink.png`. */
  circleBase: string;
  tabBase: string;
  checkOn: string;
  checkOff: string;
  radioOn: string;
  radioOff: string;
  /** Points left. */
  pageArrow: string;
  pageDot: string;
  sliderBar: string;
  sliderGroove: string;
  sliderThumb: string;
  sliderThumbSelected: string;
  progressBar: string;
  spinner: string;
  successIcon: string;
  warningIcon: string;
  errorIcon: string;
  infoIcon: string;
  focusRing: string;
  /** Sounds play once `cocopix/audio` has loaded them. Null is silence. */
  buttonSound: string | null;
  popupOpenSound: string | null;
  popupCloseSound: string | null;
}

export const DEFAULT_THEME: Readonly<ThemeNames> = {
  titleFont: 'goldFont.fnt',
  buttonFont: 'goldFont.fnt',
  labelFont: 'bigFont.fnt',
  bodyFont: 'chatFont.fnt',
  buttonBackground: 'GJ_button_01.png',
  alertBackground: 'square01_001.png',
  popupBackground: 'GJ_square01.png',
  plainBackground: 'square02b_001.png',
  closeButton: 'GJ_closeBtn_001.png',
  circleBase: 'baseCircle_Medium',
  tabBase: 'baseTab_Normal',
  checkOn: 'GJ_checkOn_001.png',
  checkOff: 'GJ_checkOff_001.png',
  radioOn: 'radioOn_001.png',
  radioOff: 'radioOff_001.png',
  pageArrow: 'GJ_arrow_01_001.png',
  pageDot: 'pageDot_001.png',
  sliderBar: 'sliderBar.png',
  sliderGroove: 'slidergroove.png',
  sliderThumb: 'sliderthumb.png',
  sliderThumbSelected: 'sliderthumbsel.png',
  progressBar: 'GJ_progressBar_001.png',
  spinner: 'loadingCircle.png',
  successIcon: 'statusSuccess_001.png',
  warningIcon: 'statusWarning_001.png',
  errorIcon: 'statusError_001.png',
  infoIcon: 'statusInfo_001.png',
  focusRing: 'focusRing.png',
  buttonSound: 'buttonClick.wav',
  popupOpenSound: 'popupOpen.wav',
  popupCloseSound: 'popupClose.wav',
};
