import { valueForState } from 'cocopix';
import { plainColors, plainTheme } from 'cocopix/skin';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast } from '../../support/contrast.js';

/** The colours of a drawn shape: its fill first, and its border or symbol last. */
const colorsOf = (shape) =>
  shape.drawAt(40, 40, 1, false).parts.map(({ tint }) => ({ r: tint >> 16, g: (tint >> 8) & 255, b: tint & 255 }));

test('with any accent, a plain switch and stepper have the contrast of level AA in every state', () => {
  const byte = fc.nat(255);
  const STATES = [{}, { isHovered: true }, { isPressed: true }];
  fc.assert(
    fc.property(fc.constantFrom('light', 'dark'), fc.record({ r: byte, g: byte, b: byte }), (mode, accent) => {
      const { background, surface } = plainColors({ mode, accent });
      const { switch: toggle, stepper } = plainTheme({ mode, accent });
      for (const state of STATES.flatMap((each) => [each, { ...each, isSelected: true }])) {
        const [track, thumb, field, arrow] = [toggle, toggle!.thumb, stepper, stepper!.arrow].map((art) =>
          colorsOf(valueForState<unknown>(art, state)),
        );
        const shapes = [[thumb[0], track[0]], [track.at(-1), background], [track.at(-1), surface], arrow];
        expect(Math.min(...shapes.map(([one, other]) => contrast(one, other)))).toBeGreaterThanOrEqual(3);
        expect(contrast(valueForState(stepper!.textColor, state), field[0])).toBeGreaterThanOrEqual(4.5);
      }
    }),
    { seed: 16, numRuns: 30 },
  );
});
