import { type ccColor3B, unpackColor } from '../../geometry/color.js';
import { drawnShape, type DrawnShapeOptions } from '../../nodes/art/drawn-shape.js';
import type { DrawnShape } from '../../scene/theme/art.js';
import type { ButtonLook, MarkLook } from '../../scene/theme/looks.js';
import type { Theme } from '../../scene/theme/theme.js';
import { TAG_COLORS } from '../../widgets/text/color-tags.js';
import { extremeOf, type PlainThemeOptions } from './colors.js';
import { mix, readable } from './contrast.js';
import { plainShapes, ROUND } from './shapes.js';
import { valueLooks } from './value-looks.js';

/**
 * A whole look for every widget, drawn from shapes and fonts with no download. Its text has WCAG's level AA of contrast
 * on the grounds of `plainColors`.
 *
 * @example
 * const director = await CCDirector.create({ backgroundColor: plainColors().background });
 * setTheme(plainTheme());
 */
export function plainTheme(options: PlainThemeOptions = {}): Partial<Theme> {
  const shapes = plainShapes(options);
  const { background, surface, fill, border, text, mutedText, accent, danger, onAccent, line, faded } = shapes;
  const { extreme, isDark, radius, font, bold, shadow, pill, solid, outlined, thumb } = shapes;
  const legible = (rgb: number): ccColor3B => readable(unpackColor(rgb), fill, extreme);
  const button = (color: ccColor3B, ink: ccColor3B, step?: number): ButtonLook => ({
    ...solid(color, { radius }, step),
    textColor: { normal: ink, disabled: faded },
  });
  const mark = (corner: number, symbol: 'check' | 'dot'): MarkLook => ({
    ...outlined(corner),
    selected: solid(accent, { radius: corner, symbol, symbolColor: onAccent }),
    textColor: { normal: text, disabled: faded },
    size: 18,
    gap: 7,
    fontSize: 13,
    press: { scale: 0.9 },
  });
  const icon = (rgb: number, symbol: DrawnShapeOptions['symbol']): DrawnShape =>
    drawnShape({
      fill: readable(unpackColor(rgb), text, extremeOf(isDark ? 'light' : 'dark')),
      radius: ROUND,
      symbol,
      symbolColor: text,
    });
  const panel = drawnShape({
    fill: surface,
    radius: radius * 1.5,
    border: { color: line, width: 0.75 },
    shadow: shadow(9, 60),
  });

  return {
    titleFont: bold,
    buttonFont: bold,
    labelFont: font,
    bodyFont: font,
    button: {
      ...button(accent, onAccent),
      fontSize: 13,
      height: 30,
      padding: { x: 14, y: 5 },
      minWidth: 64,
      press: { scale: 0.96 },
      variants: { primary: {}, secondary: button(fill, text, 0.07), danger: button(danger, onAccent) },
    },
    circleButton: { ...solid(fill, { radius: ROUND }, 0.07), size: 36, iconSize: 20 },
    checkBox: mark(Math.min(radius / 2, 5), 'check'),
    radio: { ...mark(ROUND, 'dot'), itemGap: 7 },
    tab: {
      normal: null,
      hover: drawnShape({ fill, radius }),
      pressed: drawnShape({ fill: line, radius }),
      selected: solid(accent, { radius }, 0),
      textColor: { normal: mutedText, hover: text, disabled: faded, selected: { normal: onAccent, disabled: faded } },
      font: bold,
      fontSize: 12,
      height: 24,
      padding: 10,
      gap: 4,
    },
    slider: {
      groove: { normal: pill(mix(fill, border, 0.45)), disabled: pill(fill) },
      bar: { normal: pill(accent), disabled: pill(faded) },
      thumb: { normal: thumb(accent), hover: thumb(mix(accent, extreme, 0.2)), disabled: thumb(faded) },
      grooveHeight: 5,
      barHeight: 5,
      thumbSize: 22,
      width: 200,
    },
    textInput: {
      ...outlined(radius),
      focused: drawnShape({ fill: surface, radius, border: { color: accent, width: 2 } }),
      textColor: { normal: text, disabled: faded },
      fontSize: 13,
      padding: 10,
      placeholderColor: mutedText,
      caretColor: accent,
      selectionColor: { ...accent, a: 70 },
      labelSize: 11,
      labelColor: mutedText,
    },
    text: {
      fontSize: 13,
      textColor: text,
      tagColors: Object.fromEntries(Object.entries(TAG_COLORS).map(([letter, rgb]) => [letter, legible(rgb)])),
    },
    markdown: {
      background: drawnShape({ fill: background, radius, border: { color: line, width: 0.75 } }),
      headingFont: bold,
      boldFont: bold,
      codeFont: 'ui-monospace, monospace',
      fontSize: 12,
      linkColor: accent,
      codeColor: text,
      codeBackgroundColor: { ...fill, a: 255 },
      quoteColor: mutedText,
      ruleColor: border,
    },
    popup: {
      background: panel,
      backdropColor: { r: 8, g: 10, b: 16, a: isDark ? 160 : 110 },
      entrance: 'zoom',
      exit: { scale: 0.95, opacity: 0, duration: 0.12 },
      titleSize: 17,
      titleInset: 22,
      closeButton: solid(fill, { radius: ROUND, symbol: 'cross', symbolColor: text }, 0.07),
      closeButtonSize: 24,
      closeButtonAnchor: 'top-end',
      closeButtonOffset: { x: -22, y: -22 },
    },
    alert: { titleInset: 28, buttonVariants: ['secondary', 'primary'] },
    toast: {
      background: drawnShape({ fill: text, radius, shadow: shadow(5, 60) }),
      textColor: surface,
      fontSize: 12,
      padding: 9,
      iconSize: 15,
      successIcon: icon(0x2fbf71, 'check'),
      warningIcon: icon(0xf5b32e, 'warning'),
      errorIcon: icon(0xf2555a, 'cross'),
      infoIcon: icon(0x5b9bff, 'info'),
    },
    progress: {
      track: pill(fill),
      fill: pill(accent),
      width: 200,
      height: 8,
      padding: 0,
      fontSize: 11,
      // Its label lies across the fill and the track, and has to read on both.
      variants: { solid: { height: 18, font: bold, fill: pill(mix(surface, accent, 0.33)) } },
    },
    // A middle grey shows on a toast as well as on a surface.
    loading: { ring: drawnShape({ symbol: 'arc', symbolColor: border, height: 40 }) },
    scrollbar: {
      track: null,
      thumb: { normal: pill(border), hover: pill(mutedText), pressed: pill(accent) },
      thickness: 4,
    },
    list: { rowColors: [surface], dividerColor: line, fontSize: 13 },
    pages: {
      arrow: solid(fill, { radius: ROUND, symbol: 'arrow', symbolColor: text }, 0.07),
      arrowSize: 28,
      dot: { normal: drawnShape({ radius: ROUND, border: { color: border } }), selected: pill(accent) },
      dotSize: 7,
    },
    focus: { ring: drawnShape({ radius: radius + 2, border: { color: text, width: 1.5 } }), margin: 4 },
    dropdown: {
      ...outlined(radius),
      selected: drawnShape({ fill: surface, radius, border: { color: accent, width: 2 } }),
      textColor: { normal: text, disabled: faded },
      placeholderColor: mutedText,
      fontSize: 13,
      arrow: {
        normal: drawnShape({ symbol: 'arrow', symbolColor: mutedText }),
        disabled: drawnShape({ symbol: 'arrow', symbolColor: faded }),
      },
      arrowSize: 22,
      background: drawnShape({ fill: surface, radius, border: { color: line, width: 0.75 }, shadow: shadow(5, 60) }),
      option: {
        normal: null,
        hover: drawnShape({ fill, radius: radius / 2 }),
        selected: solid(accent, { radius: radius / 2 }),
      },
      optionColor: { normal: text, disabled: faded, selected: { normal: onAccent, disabled: faded } },
    },
    tooltip: {
      background: drawnShape({
        fill,
        radius: radius / 2,
        border: { color: border, width: 0.75 },
        shadow: shadow(3, 60),
      }),
      fontSize: 11,
    },
    grid: {
      normal: drawnShape({ fill: surface, radius, border: { color: line, width: 1 } }),
      hover: drawnShape({ fill: surface, radius, border: { color: accent, width: 1 } }),
      pressed: drawnShape({ fill, radius, border: { color: accent, width: 1 } }),
      selected: drawnShape({ fill: surface, radius, border: { color: accent, width: 2.5 } }),
    },
    drag: {
      target: {
        normal: drawnShape({ radius: radius + 2, border: { color: accent, width: 1 } }),
        hover: drawnShape({ fill: { ...accent, a: 40 }, radius: radius + 2, border: { color: accent, width: 2.5 } }),
      },
    },
    ...valueLooks(shapes),
  };
}
