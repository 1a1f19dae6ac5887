import { badArgument } from '../../scene/checks.js';

/** The frame of a base in one of its colours: `baseCircle_Medium` and `'dark-aqua'` give `baseCircle_Medium_DarkAqua.png`. */
export function baseName(widget: object, base: string, colors: Record<string, string>, color: string): string {
  const name = Object.keys(colors).find((key) => colors[key] === color);
  if (name) return `${base}_${name}.png`;
  throw badArgument(widget, 'the colour', `one of ${Object.values(colors).join(', ')}`, color);
}
