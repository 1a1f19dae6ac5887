import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { installedAssets } from '../asset.js';
import { nearName } from '../near-name.js';
import { fonts } from '../store.js';
import type { FontLook } from './font-style.js';

const GENERIC = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|emoji|math|ui-[a-z-]+|-apple-system)$/i;

const unquoted = (name: string): string => name.trim().replace(/^(["'])(.*)\1$/, '$2');
const plain = (name: string): string => name.replace(/[-_ ]|\.(?:[ot]tf|woff2?)$/gi, '').toLowerCase();
const weightOf = ({ weight }: Partial<FontLook>): number => Number(weight) || (weight === 'bold' ? 700 : 400);

/**
 * The CSS families of the loaded files that go by this name, or are of this family. Those of the wanted weight and slant
 * come first.
 */
function loadedFamilies(name: string, wanted: Partial<FontLook> = {}): string[] {
  const found: [distance: number, family: string][] = [];
  for (const { asset, names } of installedAssets()) {
    const look = asset.font?.look;
    const isNamed = look && [...names].some((each) => plain(each) === plain(name));
    if (!look || !(isNamed || (look.fileFamily && plain(look.fileFamily) === plain(name)))) continue;
    const distance = Math.abs(weightOf(look) - weightOf(wanted)) + (!look.italic === !wanted.italic ? 0 : 1000);
    found.push([distance + Number(!isNamed), look.family]);
  }
  return found.sort(([a], [b]) => a - b).map(([, family]) => family);
}

/** Whether a name that no loaded font has is meant as a family, and is not a slip. */
export function isFamily(name: string): boolean {
  if (typeof name !== 'string') return false;
  const isInPage = [...(globalThis.document?.fonts ?? [])].some(({ family }) => unquoted(family) === name);
  if (isInPage || GENERIC.test(name) || name.includes(',') || loadedFamilies(name).length > 0) return true;
  return /^["']?\p{Lu}[^./]*$/u.test(name) && nearName(name, fonts.names()) === undefined;
}

/** Names are quoted, as a canvas silently ignores a font such as `Press Start 2P` that is not valid CSS without. */
export function cssFont(look: FontLook): string {
  const { family, size, weight = 'normal', italic } = look;
  const names = family.split(',').map(unquoted).filter(Boolean);
  const list = names.flatMap((name) => [
    ...loadedFamilies(name, look),
    GENERIC.test(name) ? name : JSON.stringify(name),
  ]);
  return `${italic ? 'italic ' : ''}${weight} ${size}px ${[...list, 'sans-serif'].join(', ')}`;
}

export function cssColor(color: ccColor3B | ccColor4B): string {
  return `rgb(${color.r} ${color.g} ${color.b} / ${'a' in color ? color.a / 255 : 1})`;
}
