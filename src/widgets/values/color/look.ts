import type { ccColor3B } from '../../../geometry/color.js';
import { drawnShape } from '../../../nodes/art/drawn-shape.js';
import type { CCNode } from '../../../scene/node.js';
import type { ColorPickerLook } from '../../../scene/theme/value-looks.js';
import { Styling } from '../../styling.js';

/** The `colorPicker` group with its gaps filled. */
export interface PickerLook extends Required<Omit<ColorPickerLook, 'fontSize' | 'textColor'>> {
  fontSize: number | undefined;
  textColor: ccColor3B | undefined;
}

const [BLACK, WHITE] = [
  { r: 0, g: 0, b: 0 },
  { r: 255, g: 255, b: 255 },
];

export function pickerLookOf(node: CCNode): PickerLook {
  const styling = new Styling(node, 'colorPicker');
  const { fontSize, textColor = styling.plainTextColor } = styling.look;
  const { grooveHeight = 14, thumbSize = 22, markerSize = 16 } = styling.look;
  const skinThumb = () => ({ normal: styling.picture('sliderThumb'), pressed: styling.picture('sliderThumbSelected') });
  return {
    font: styling.font('labelFont'),
    fontSize,
    textColor,
    frame: styling.art('frame', () => drawnShape({ radius: 3, border: { color: BLACK, width: 1.75 } })),
    grooveHeight,
    thumb: styling.art('thumb', () => new Styling(node, 'slider').art('thumb', skinThumb)),
    thumbSize,
    marker: styling.art('marker', () => drawnShape({ fill: WHITE, radius: Infinity, border: { color: BLACK } })),
    markerSize,
  };
}
