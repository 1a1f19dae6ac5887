import { grab } from '../support/browser.js';
import { useStage } from '../support/stage.js';

/** A small black stage, 200x160 points, on which a point is a pixel. */
export function usePixels(more: Parameters<typeof useStage>[0] = {}) {
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: '200px', height: '160px' });
  const options = { parent, designSize: { width: 200, height: 160 } };
  return Object.assign(useStage({ ...options, ...more }), { parent, options });
}

/** The picture after one frame, which draws only if a node has asked for it. */
export function shot(stage) {
  stage.step(0);
  const picture = grab({ draw: false });
  const { data } = picture;
  const count = (matches: (r: number, g: number, b: number) => boolean) => {
    let total = 0;
    for (let i = 0; i < data.length; i += 4) if (matches(data[i], data[i + 1], data[i + 2])) total++;
    return total;
  };
  return {
    ...picture,
    count,
    /** The pixel whose bottom left is at a point. */
    xy: (x, y) => picture.at({ x: x + 0.5, y: y + 0.5 }),
    box(matches?) {
      const box = picture.bounds(matches);
      return box && [box.x, box.y, box.width, box.height].map((value) => Math.round(value) + 0);
    },
    /** The area in pixels that red light covers. */
    area: () => data.reduce((sum, value, i) => (i % 4 === 0 ? sum + value / 255 : sum), 0),
    /** How many pixels are neither dark nor bright in red. */
    soft: () => count((r) => r > 16 && r < 239),
    differences: (other) => data.reduce((sum, value, i) => sum + (Math.abs(value - other.data[i]) > 2 ? 1 : 0), 0),
  };
}

export function redraw(stage) {
  stage.director.invalidate();
  return shot(stage);
}
