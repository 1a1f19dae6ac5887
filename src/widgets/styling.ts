import { AssetError } from '../assets/errors.js';
import { explainMiss, hasPicture } from '../assets/lookup.js';
import type { ccColor3B } from '../geometry/color.js';
import type { CCPoint } from '../geometry/point.js';
import { eachPicture } from '../nodes/art/coat.js';
import { bodyOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import { type Art, type ByState, type PictureArt, STATE_KEYS, type States } from '../scene/theme/art.js';
import type { CaptionLook, Looks } from '../scene/theme/looks.js';
import { DEFAULT_THEME, type ThemeNames } from '../scene/theme/names.js';
import { lookIn, presentThemeOf } from '../scene/theme/resolve.js';
import { areNodesThemed } from '../scene/theme/scope.js';
import type { Theme } from '../scene/theme/theme.js';
import { Typeface } from '../text/typeface.js';

type NameKey = Exclude<keyof ThemeNames, `${string}Sound`>;

/** What a label has until it shows text, or until its widget gets a theme whose font is there. */
export const SPARE_FONT = 'sans-serif';

/** A picture whose corners keep their size, as do those that the theme's names and the widgets' options give. */
export function unscaled(picture: string | null, more?: Partial<PictureArt>): Art {
  return picture === null ? null : { picture, scale: 1, ...more };
}

/** The theme's plain panel in clear black. */
export function darkened(picture: string | null, opacity: number): Art {
  return unscaled(picture, { tint: { r: 0, g: 0, b: 0 }, opacity });
}

export function paddingOf(padding: number | CCPoint): CCPoint {
  return typeof padding === 'number' ? { x: padding, y: padding } : padding;
}

/** A group's own sound, or else the one that the theme names now. */
export function soundOf(
  node: CCNode,
  own: string | null | undefined,
  key: Exclude<keyof ThemeNames, NameKey>,
): string | null {
  return own === undefined ? presentThemeOf(bodyOf(node))[key] : own;
}

/** One widget's share of its theme. What it hands out is loaded, or else it throws an error that names the key. */
export class Styling<Name extends keyof Looks> {
  readonly theme: Theme;
  look: Looks[Name];
  readonly #node: CCNode;
  readonly #group: Name;

  /** What `owner` has been given by `setTheme` goes before the variant. */
  constructor(node: CCNode, group: Name, variant?: string, owner = node) {
    this.#node = node;
    this.#group = group;
    this.theme = bodyOf(node).theme;
    this.look = lookIn(this.theme, group, variant, bodyOf(owner));
  }

  /** The colour of a text that has no background of its own. */
  get plainTextColor(): ccColor3B | undefined {
    return lookIn(this.theme, 'text').textColor;
  }

  /** The picture that one of the theme's names gives, followed by `ending` if that name is a stem. */
  picture(key: NameKey, ending = ''): string | null {
    const name = this.theme[key] + ending;
    return hasPicture(name) ? name : this.#lack(name, 'image', key, this.theme[key] === DEFAULT_THEME[key]);
  }

  /** The art under one of the group's keys, or else what `usual` gives. */
  art<Key extends keyof Looks[Name] & string>(
    key: Key,
    usual: () => Looks[Name][Key],
  ): Exclude<Looks[Name][Key], undefined> {
    const given = this.look[key];
    this.#check(given as ByState<Art>, `${this.#group}.${key}`);
    return (given === undefined ? usual() : given) as Exclude<Looks[Name][Key], undefined>;
  }

  /** The group's art for each state. Unless it has a `normal` one, `usual` fills the gaps. */
  states(usual: () => States<Art>): States<Art> {
    const look = this.look as States<Art>;
    const states: Record<string, unknown> = look.normal === undefined ? { ...usual() } : {};
    for (const key of STATE_KEYS) {
      if (look[key] === undefined) continue;
      this.#check(look[key], `${this.#group}.${key}`);
      states[key] = look[key];
    }
    return states;
  }

  /** The font under one of the group's keys, or else the one that the theme names. */
  font(usual: NameKey, key = 'font'): string {
    const given = (this.look as Record<string, string | undefined>)[key];
    const name = given ?? this.theme[usual];
    if (Typeface.exists(name)) return name;
    const isDefault = given === undefined && name === DEFAULT_THEME[usual];
    return this.#lack(name, 'font', given === undefined ? usual : `${this.#group}.${key}`, isDefault) ?? SPARE_FONT;
  }

  /** The same for a label that shows nothing yet, and so can do without. */
  spareFont(usual: NameKey): string {
    const name = (this.look as CaptionLook).font ?? this.theme[usual];
    return Typeface.exists(name) ? name : SPARE_FONT;
  }

  #check(art: ByState<Art> | undefined, path: string): void {
    eachPicture(art, path, (name, key) => hasPicture(name) || this.#lack(name, 'image', key, false));
  }

  /** A game that themes its scenes makes each widget before that theme reaches it, and may never load the skin. */
  #lack(name: string, kind: 'image' | 'font', key: string, isDefault: boolean): null {
    const node = this.#node;
    if (isDefault && areNodesThemed && !node.isRunning()) {
      bodyOf(node).lacksArt = true;
      return null;
    }
    const remedy = isDefault ? ' Call loadDefaultSkin(), or set another theme before you make widgets.' : '';
    const message = `${explainMiss(name, kind)} It is the theme's ${key}, which ${node.toString()} needs.${remedy}`;
    throw new AssetError('not-loaded', message, { url: name });
  }
}
