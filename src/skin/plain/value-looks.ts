import type { ccColor3B } from '../../geometry/color.js';
import { drawnShape } from '../../nodes/art/drawn-shape.js';
import type { DrawnShape } from '../../scene/theme/art.js';
import type { Theme } from '../../scene/theme/theme.js';
import { mix } from './contrast.js';
import { type PlainShapes, ROUND } from './shapes.js';

/** The plain look of the controls that edit a value. */
export function valueLooks(shapes: PlainShapes): Partial<Theme> {
  const { surface, fill, border, text, accent, onAccent, line, faded, extreme } = shapes;
  const { radius, shadow, pill, solid, outlined } = shapes;
  const textColor = { normal: text, disabled: faded };
  const knob = (rim: ccColor3B, width: number): DrawnShape =>
    drawnShape({
      fill: { r: 255, g: 255, b: 255 },
      radius: ROUND,
      border: { color: rim, width },
      shadow: shadow(1.5, 70),
    });

  return {
    switch: {
      ...outlined(ROUND),
      selected: { ...solid(accent, { radius: ROUND }), disabled: pill(line) },
      thumb: {
        normal: pill(border),
        hover: pill(mix(border, extreme, 0.2)),
        disabled: pill(faded),
        selected: { normal: pill(onAccent), disabled: pill(faded) },
      },
      width: 36,
      height: 20,
      thumbSize: 14,
      gap: 7,
      fontSize: 13,
      textColor,
      press: { scale: 0.94 },
    },
    stepper: {
      normal: drawnShape({ fill: surface, radius, border: { color: line, width: 1 } }),
      disabled: drawnShape({ fill, radius, border: { color: line, width: 1 } }),
      arrow: solid(fill, { radius, symbol: 'arrow', symbolColor: text }, 0.07),
      arrowSize: 28,
      height: 28,
      gap: 3,
      padding: 10,
      fontSize: 13,
      textColor,
      press: { scale: 0.92 },
    },
    colorPicker: {
      frame: drawnShape({ radius: 3, border: { color: border, width: 1.25 } }),
      thumb: { normal: knob(border, 1), hover: knob(accent, 1.5) },
      thumbSize: 20,
      grooveHeight: 12,
      marker: knob(border, 1),
      fontSize: 11,
    },
  };
}
