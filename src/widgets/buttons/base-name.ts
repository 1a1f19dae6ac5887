import { badArgument } from '../../scene/checks.js';

/** What follows the stem in the name of a coloured base: `'dark-aqua'` gives `_DarkAqua.png`. */
export function endingOf(widget: object, colors: Record<string, string>, color: string): string {
  const name = Object.keys(colors).find((key) => colors[key] === color);
  if (name) return `_${name}.png`;
  throw badArgument(widget, 'the colour', `one of ${Object.values(colors).join(', ')}`, color);
}
