import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { Mesh } from '../../render/mesh.js';
import { checkNotNegative } from '../../scene/checks.js';
import type { DrawnShape } from '../../scene/theme/art.js';
import { checkChoice, checkColor, checkPoint } from '../checks.js';
import { Tessellator } from '../shapes/tessellator.js';

/** The look of a drawn shape. Lengths are points. */
export interface DrawnShapeOptions {
  /** Without one it is clear. */
  fill?: ccColor3B | ccColor4B;
  /** Of the corners. `Infinity` makes a circle or a pill. */
  radius?: number;
  /** It lies inside the shape, and is 1 wide by default. */
  border?: { color: ccColor3B | ccColor4B; width?: number };
  /** By default it is blurred by 4, and not moved. */
  shadow?: { color: ccColor3B | ccColor4B; blur?: number; offset?: CCPoint };
  /** A sign on the middle. The arrow points left, and the arc is for a spinner. */
  symbol?: 'check' | 'cross' | 'dot' | 'arrow' | 'arc' | 'info' | 'warning';
  /** White by default. */
  symbolColor?: ccColor3B | ccColor4B;
  /** Its size where a widget gives it none. The height is 20 by default, and the width the same as the height. */
  width?: number;
  height?: number;
}

const KEYS = ['fill', 'radius', 'border', 'shadow', 'symbol', 'symbolColor', 'width', 'height'];
/** Errors name this in place of a node. */
const OWNER = { toString: () => 'drawnShape' };
/** How many sizes of one shape keep their meshes. */
const REMEMBERED = 16;

/** Each line of a symbol is its thickness and two ends, as shares of the shape's shorter side from the middle. */
const SYMBOLS = {
  check: [
    [0.12, -0.22, 0, -0.07, -0.16],
    [0.12, -0.07, -0.16, 0.23, 0.17],
  ],
  cross: [
    [0.09, -0.17, -0.17, 0.17, 0.17],
    [0.09, -0.17, 0.17, 0.17, -0.17],
  ],
  dot: [[0.42, 0, 0, 0, 0]],
  arrow: [
    [0.09, 0.07, 0.19, -0.11, 0],
    [0.09, -0.11, 0, 0.07, -0.19],
  ],
  arc: [],
  info: [
    [0.15, 0, 0.23, 0, 0.23],
    [0.12, 0, 0.02, 0, -0.24],
  ],
  warning: [
    [0.12, 0, 0.24, 0, -0.02],
    [0.15, 0, -0.23, 0, -0.23],
  ],
} as const;

/** Points on a circle, anticlockwise between two angles in quarter turns, close enough to look round. */
function arc(x: number, y: number, radius: number, from: number, to: number, density: number): CCPoint[] {
  const steps = Math.ceil(Math.abs(to - from) * Math.min(32, 2 + 2 * Math.sqrt(radius * density)));
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / steps) * Math.PI) / 2;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

function roundedRect(width: number, height: number, radius: number, inset: number, density: number): CCPoint[] {
  const round = Math.max(0, Math.min(radius, width / 2, height / 2) - inset);
  const [near, right, top] = [inset + round, width - inset - round, height - inset - round];
  return [right, near, near, right].flatMap((x, i) => arc(x, i < 2 ? top : near, round, i, i + 1, density));
}

/**
 * A rounded rectangle for a theme, an `ArtPanel` or an `ArtSprite`. It needs no download, and is sharp at any size.
 *
 * @example
 * setTheme({ button: { normal: drawnShape({ fill: ccc3(40, 90, 220), radius: 8 }) } });
 */
export function drawnShape(options: DrawnShapeOptions): DrawnShape {
  for (const key of Object.keys(options)) checkChoice(OWNER, 'each key', key, KEYS);
  const { radius = 0, border, shadow, symbol, height = 20, width = height } = options;
  const amounts = {
    radius: Math.min(radius, 1e9),
    width,
    height,
    "the border's width": border?.width,
    blur: shadow?.blur,
  };
  for (const [what, amount] of Object.entries(amounts)) checkNotNegative(OWNER, what, amount ?? 0);
  if (symbol !== undefined) checkChoice<string>(OWNER, 'the symbol', symbol, Object.keys(SYMBOLS));
  const fill = options.fill === undefined ? undefined : checkColor(OWNER, 'the fill', options.fill);
  const ink = checkColor(OWNER, "the symbol's colour", options.symbolColor ?? { r: 255, g: 255, b: 255 });
  const line = border && { color: checkColor(OWNER, "the border's colour", border.color), width: border.width ?? 1 };
  const shade = shadow && {
    color: checkColor(OWNER, "the shadow's colour", shadow.color),
    blur: shadow.blur ?? 4,
    ...checkPoint(OWNER, "the shadow's offset", shadow.offset ?? { x: 0, y: 0 }),
  };

  function draw(across: number, down: number, density: number, isFlipped: boolean): Mesh {
    const [mesh, pen, side] = [new Mesh(), new Tessellator(density), Math.min(across, down)];
    if (side === 0) return mesh;
    if (shade) {
      const blur = Math.min(Math.max(shade.blur, 0.5 / density), side / 2);
      const outline = roundedRect(across, down, Math.max(radius, blur), 0, density);
      pen.fill(
        outline.map(({ x, y }) => ({ x: x + shade.x, y: y + shade.y })),
        shade.color,
        blur,
      );
    }
    const inset = Math.min(line?.width ?? 0, side / 2) / 2;
    const outline = roundedRect(across, down, radius, inset, density);
    if (fill) pen.fill(outline, fill);
    if (line && inset > 0) pen.stroke(outline, inset, line.color);
    const at = (x: number, y: number): CCPoint => ({
      x: across / 2 + (isFlipped ? -x : x) * side,
      y: down / 2 + y * side,
    });
    for (const [thickness, x0, y0, x1, y1] of symbol ? SYMBOLS[symbol] : []) {
      pen.line(at(x0, y0), at(x1, y1), (thickness * side) / 2, ink);
    }
    if (symbol === 'arc') {
      const { x, y } = at(0, 0);
      pen.fill([...arc(x, y, side * 0.45, 0, 3, density), ...arc(x, y, side * 0.34, 3, 0, density)], ink);
    }
    pen.show(mesh);
    return mesh;
  }

  const meshes = new Map<string, Mesh>();
  return Object.freeze({
    size: Object.freeze({ width, height }),
    inWhite: () => drawnShape({ ...options, fill: { r: 255, g: 255, b: 255 } }),
    drawAt(...args: Parameters<typeof draw>): Mesh {
      const key = args.join();
      if (!meshes.has(key)) meshes.set(key, draw(...args));
      if (meshes.size > REMEMBERED) meshes.delete(meshes.keys().next().value!);
      return meshes.get(key)!;
    },
  });
}
