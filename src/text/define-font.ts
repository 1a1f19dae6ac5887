import { fontOfLook } from '../assets/bitmap-font.js';
import { textChanged } from '../assets/fonts/changes.js';
import { badFont, lookFrom } from '../assets/fonts/check-style.js';
import { type FontStyle, STYLE_KEYS } from '../assets/fonts/font-style.js';
import { findFont } from '../assets/lookup.js';
import { fonts, nextRank } from '../assets/store.js';

/** What `defineFont` takes. */
export interface FontDefinition extends FontStyle {
  /**
   * A loaded TTF, OTF, WOFF or WOFF2 font, or a family of the page or the system. Of several, each character comes
   * from the first that has it. `'sans-serif'` by default.
   */
  family?: string | readonly string[];
}

/**
 * Names a style of a font. The name then serves wherever that of a `.fnt` file does, until the director is destroyed.
 * Defining it again changes the text that is shown in it.
 *
 * @example
 * await loadAssets('Bungee.woff2');
 * defineFont('title', { family: 'Bungee', size: 32, stroke: { color: ccc3(0, 0, 0), width: 3 } });
 * const label = CCLabelBMFont.create('Level 1', 'title');
 */
export function defineFont(name: string, definition: FontDefinition): void {
  const bad = (what: string, expected: string, value: unknown): Error =>
    badFont('invalid-option', String(name), what, expected, value);
  if (typeof name !== 'string' || name === '') throw bad('the name', 'text', name);
  if (typeof definition !== 'object' || !definition) throw bad('the style', "like { family: 'Arial' }", definition);
  const keys: string[] = ['family', ...STYLE_KEYS];
  const unknown = Object.keys(definition).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw bad('each key', `one of ${keys.join(', ')}`, unknown);
  const { family = 'sans-serif' } = definition;
  const families: unknown[] = [family].flat();
  if (families.length === 0 || !families.every((each): each is string => typeof each === 'string' && each !== '')) {
    throw bad('family', 'a name or a list of names', family);
  }
  const bitmap = families.find((each) => each !== name && findFont(each) && !findFont(each)!.look);
  if (bitmap !== undefined) throw bad('family', 'a TTF, OTF, WOFF, WOFF2 or system font, and no bitmap font', bitmap);
  // A defined font stands for its own families.
  const list = families.flatMap((each) => [each, findFont(each)?.look?.family ?? []].flat());
  const look = lookFrom(name, [...new Set(list.join().split(','))].join(), definition, 'invalid-option');
  fonts.add(name, fontOfLook(name, look), nextRank());
  textChanged();
}
