import { Button, CCDirector, CCLayerColor, ccc3, ccp } from 'cocopix';
import { createTestDriver, type TestDriver } from 'cocopix/testing';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';

let driver: TestDriver | undefined;
afterEach(() => driver?.destroy());

const side = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const size = (min: number, max: number) => fc.record({ width: side(min, max), height: side(min, max) });

/** The window's edges on the screen, in pixels from the top left. */
function edgesOf(director: CCDirector) {
  const { width, height } = director.getWinSize();
  const [low, high] = [director.convertToUI(ccp(0, 0)), director.convertToUI(ccp(width, height))];
  return { left: low.x, bottom: low.y, right: high.x, top: high.y, scale: (high.x - low.x) / width };
}

test('the window is the largest whole multiple of the design that fits, centred on whole pixels', async () => {
  const { director } = (driver = await createTestDriver({ skin: false }));
  const holds = fc.property(size(16, 500), size(500, 4000), (design, screen) => {
    director.setDesignResolutionSize(design.width, design.height, 'integer');
    driver!.resize(screen.width, screen.height);
    const { left, bottom, right, top, scale } = edgesOf(director);
    expect(director.getWinSize()).toEqual(design);
    expect(director.getSafeAreaRect()).toEqual({ x: 0, y: 0, ...design });
    expect(scale).toBeCloseTo(Math.floor(Math.min(screen.width / design.width, screen.height / design.height)), 6);
    for (const edge of [left, bottom, right, top]) expect(edge).toBeCloseTo(Math.round(edge), 6);
    expect(Math.abs(left + right - screen.width)).toBeLessThan(1.001);
    expect(Math.abs(top + bottom - screen.height)).toBeLessThan(1.001);
    expect(director.convertToGL({ x: left + scale, y: bottom - scale }).y).toBeCloseTo(1, 6);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test('on a screen that is smaller than the design, the whole window still shows', async () => {
  const designSize = { width: 320, height: 180 };
  const { director } = (driver = await createTestDriver({ skin: false, policy: 'integer', designSize }));
  const holds = fc.property(side(1, 319), side(1, 900), (width, height) => {
    driver!.resize(width, height);
    const { left, bottom, right, top, scale } = edgesOf(director);
    expect(scale).toBeCloseTo(Math.min(width / 320, height / 180), 6);
    expect(Math.min(left, top, width - right, height - bottom)).toBeGreaterThan(-1e-6);
  });
  fc.assert(holds, { seed: 2, numRuns: 300 });
});

test('a button between the bars can be tapped', async () => {
  driver = await createTestDriver({ policy: 'integer', size: { width: 1111, height: 777 } });
  let taps = 0;
  const button = driver.show(Button.create(CCLayerColor.create(ccc3(0, 255, 0), 8, 8), () => taps++));
  button.setPosition(476, 316);
  driver.tap(driver.director.convertToGL({ x: 75 + 952, y: 709 - 632 }));
  expect(taps).toBe(1);
});

test.each([
  [{ roundPixels: 'yes' }, 'roundPixels is true or false, not "yes"'],
  [{ policy: 'pixel-perfect' }, 'integer; not "pixel-perfect"'],
])('%j is refused', async (options, message) => {
  await expect(CCDirector.create(options as never)).rejects.toThrow(message);
});
