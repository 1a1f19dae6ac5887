import type { ccColor3B } from '../../geometry/color.js';
import { drawnShape, type DrawnShapeOptions } from '../../nodes/art/drawn-shape.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import type { DrawnShape, States } from '../../scene/theme/art.js';
import { extremeOf, OWNER, plainColors, type PlainThemeOptions } from './colors.js';
import { mix } from './contrast.js';

const SYSTEM_FONT = 'system-ui, sans-serif';
export const ROUND = Infinity;

/** What the groups of a plain theme are made of. */
export type PlainShapes = ReturnType<typeof plainShapes>;

/** The colours, fonts and shapes that several groups of a plain theme share. */
export function plainShapes(options: PlainThemeOptions) {
  const colors = plainColors(options);
  const { surface, fill, border, mutedText, accent } = colors;
  const { mode, radius = 8, font = SYSTEM_FONT } = options;
  checkNotNegative(OWNER, 'the radius', radius);
  if (typeof font !== 'string') throw badArgument(OWNER, 'the font', 'a name', font);
  const [bold, extreme, isDark] = [`bold ${font}`, extremeOf(mode), mode === 'dark'];
  const line = mix(fill, border, 0.2);
  const faded = mix(mutedText, fill, 0.4);
  const shadow = (blur: number, a: number) => ({
    color: { r: 0, g: 0, b: 0, a },
    blur,
    offset: { x: 0, y: -blur / 3 },
  });
  const pill = (color: ccColor3B): DrawnShape => drawnShape({ fill: color, radius: ROUND });

  /** A filled shape that stands out more under the mouse, and more again while it is held. */
  const solid = (color: ccColor3B, shape: DrawnShapeOptions, step = 0.12): Omit<States<DrawnShape>, 'selected'> => ({
    normal: drawnShape({ ...shape, fill: color }),
    hover: drawnShape({ ...shape, fill: mix(color, extreme, step) }),
    pressed: drawnShape({ ...shape, fill: mix(color, extreme, 2 * step) }),
    disabled: drawnShape({ ...shape, fill, symbolColor: faded }),
  });
  const outlined = (corner: number): States<DrawnShape> => ({
    normal: drawnShape({ fill: surface, radius: corner, border: { color: border, width: 1.25 } }),
    hover: drawnShape({ fill: surface, radius: corner, border: { color: accent, width: 1.25 } }),
    disabled: drawnShape({ fill, radius: corner, border: { color: line, width: 1.25 } }),
  });
  const thumb = (color: ccColor3B): DrawnShape =>
    drawnShape({ fill: color, radius: ROUND, border: { color: surface, width: 2 }, shadow: shadow(1.5, 70) });
  return { ...colors, line, faded, extreme, isDark, radius, font, bold, shadow, pill, solid, outlined, thumb };
}
