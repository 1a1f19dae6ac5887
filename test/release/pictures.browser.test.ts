import type { CCNode } from 'cocopix';
import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { expectPicture, recordPicture } from './pictures.js';
import { FAILURES, IS_RECORDING, nudge, RECORDS, SCREEN_NAMES, SIZE, useScreens } from './screens.js';

const parent = document.body.appendChild(document.createElement('div'));
Object.assign(parent.style, { width: `${SIZE.width}px`, height: `${SIZE.height}px` });
const show = useScreens(parent);

/** Takes a twentieth of the green out of a widget. */
function tint(node: CCNode): void {
  const { r, g, b } = node.getColor();
  node.setCascadeColorEnabled(true);
  node.setColor(r, g * 0.95, b);
}

test.each(SCREEN_NAMES)('the %s screen looks as it was released', async (name) => {
  const systemText = [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D].map(({ prototype }) =>
    vi.spyOn(prototype, 'fillText'),
  );
  show(name);
  // The system's fonts differ between machines.
  for (const spy of systemText) expect(spy).not.toHaveBeenCalled();
  if (IS_RECORDING) await recordPicture(name);
  await expectPicture(name);
});

describe('the comparison of pictures fails', () => {
  describe.each(['buttons', 'controls', 'drawing'])('on the %s screen', (name) => {
    test.each([
      ['moves by a pixel', nudge],
      ['is slightly tinted', tint],
    ])('when one widget %s', async (_, disturb) => {
      disturb(show(name).subject);
      const paths = ['actual', 'diff'].map((kind) => `${FAILURES}/on-purpose.${kind}.png`);
      await expect(expectPicture(name, 'on-purpose')).rejects.toThrow(`See ${paths.join(' and ')}.`);
      for (const path of paths) await commands.removeFile(path);
    });
  });

  test('when there is no record, and does not make one', async () => {
    await expect(expectPicture('unrecorded')).rejects.toThrow('unrecorded.png');
    await expect(commands.readFile(`${RECORDS}/unrecorded.png`)).rejects.toThrow('ENOENT');
  });
});
