import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { installedAssets } from '../asset.js';
import { nearName } from '../near-name.js';
import { fonts } from '../store.js';
import type { FontLook } from './font-style.js';

const GENERIC = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|emoji|math|ui-[a-z-]+|-apple-system)$/i;
/** What font sites put after the family in a file's name. */
const FILE_ENDING = /(?:[-_ ](?:regular|normal|latin|400|webfont|variablefont.*))*(?:\.(?:[ot]tf|woff2?))?$/i;

const unquoted = (name: string): string => name.trim().replace(/^(["'])(.*)\1$/, '$2');
const plain = (name: string): string => name.replace(FILE_ENDING, '').replace(/[-_ ]/g, '').toLowerCase();

/** The CSS families of the loaded files that go by this name. "Lilita One" finds "LilitaOne-Regular.ttf". */
function loadedFamilies(name: string): string[] {
  return [...installedAssets()].flatMap(({ asset, names }) => {
    const look = asset.font?.look;
    return look && [...names].some((each) => plain(each) === plain(name)) ? look.family : [];
  });
}

/** Whether a name that no loaded font has is meant as a family, and is not a slip. */
export function isFamily(name: string): boolean {
  if (typeof name !== 'string') return false;
  const isInPage = [...(globalThis.document?.fonts ?? [])].some(({ family }) => unquoted(family) === name);
  if (isInPage || GENERIC.test(name) || name.includes(',') || loadedFamilies(name).length > 0) return true;
  return /^["']?\p{Lu}[^./]*$/u.test(name) && nearName(name, fonts.names()) === undefined;
}

/** Names are quoted, as a canvas silently ignores a font such as `Press Start 2P` that is not valid CSS without. */
export function cssFont({ family, size, weight = 'normal', italic }: FontLook): string {
  const names = family.split(',').map(unquoted).filter(Boolean);
  const list = names.flatMap((name) => [...loadedFamilies(name), GENERIC.test(name) ? name : JSON.stringify(name)]);
  return `${italic ? 'italic ' : ''}${weight} ${size}px ${[...list, 'sans-serif'].join(', ')}`;
}

export function cssColor(color: ccColor3B | ccColor4B): string {
  return `rgb(${color.r} ${color.g} ${color.b} / ${'a' in color ? color.a / 255 : 1})`;
}
