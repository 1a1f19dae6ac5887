import { fileNameOf, pathOf, stemOf, unescaped } from '../names.js';

/** What a font file's name says of it. */
export interface NamedFace {
  readonly family: string;
  readonly weight: number | undefined;
  readonly isItalic: boolean;
}

/** From 100 to 900. */
const WEIGHTS = ['thin', 'extralight', 'light', 'regular', 'medium', 'semibold', 'bold', 'extrabold', 'black'];
/** As in "nunito-latin-ext-700-italic", which has a subset, a weight and a slant. */
const PACKAGED = /-[a-z\d]+(?:-ext)?-(\d00|wght)-(normal|italic)$/;
/** As in "Nunito-SemiBoldItalic" and "Nunito-Italic-VariableFont_wght". */
const DOWNLOADED = new RegExp(
  `(?:[-_ ](${WEIGHTS.join('|')})?[-_ ]?(italic|oblique)?)?(?:[-_ ]?(?:webfont|variablefont.*|\\[.*))?$`,
  'i',
);

/** Reads the names that font sites give their files. */
export function faceNamedBy(url: string): NamedFace {
  const stem = stemOf(unescaped(fileNameOf(pathOf(url))));
  const { index, 1: weight = '', 2: slant = 'normal' } = PACKAGED.exec(stem) ?? DOWNLOADED.exec(stem)!;
  return {
    family: stem.slice(0, index),
    weight: Number(weight) || 100 * (WEIGHTS.indexOf(weight.toLowerCase()) + 1) || undefined,
    isItalic: slant !== 'normal',
  };
}
