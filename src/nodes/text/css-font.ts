import type { ccColor3B, ccColor4B } from '../../geometry/color.js';

const GENERIC = /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|emoji|math|ui-[a-z-]+|-apple-system)$/i;

/** Names are quoted, as a canvas silently ignores a font such as `Press Start 2P` that is not valid CSS without. */
export function cssFont(families: string, size: number, weight: string | number, isItalic = false): string {
  const names = families.split(',').map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));
  const list = names.filter(Boolean).map((name) => (GENERIC.test(name) ? name : JSON.stringify(name)));
  return `${isItalic ? 'italic ' : ''}${weight} ${size}px ${[...list, 'sans-serif'].join(', ')}`;
}

export function cssColor(color: ccColor3B | ccColor4B): string {
  return `rgb(${color.r} ${color.g} ${color.b} / ${'a' in color ? color.a / 255 : 1})`;
}
