import { commands } from 'vitest/browser';
import { CCDirector } from 'cocopix';
import { host } from './host.js';

const input = commands as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>;
const client = (point) => CCDirector.get().convertToUI(point);

/** The real mouse. Places are in points. */
export const mouse = {
  move: (point) => input.mouse('move', client(point)),
  down: (point, options?) => input.mouse('down', client(point), options),
  up: (point, options?) => input.mouse('up', client(point), options),
  async click(point) {
    await mouse.down(point);
    await mouse.up(point);
  },
  /** `by` is in CSS pixels. Resolves once the page has had the event. */
  async wheel(point, by) {
    const heard = new Promise<WheelEvent>((resolve) =>
      addEventListener('wheel', resolve, { once: true, capture: true }),
    );
    await input.mouse('wheel', client(point), by);
    return heard;
  },
};

/** Real touches. Each finger is `{ id, x, y }` in points: all that are down for a start or move, those that lift for an end. */
export function touch(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...fingers) {
  return input.touch(
    type,
    fingers.map((finger) => ({ id: finger.id ?? 0, ...client(finger) })),
  );
}

/** The real keyboard. */
export const keyboard = {
  press: (key) => input.key('press', key),
  down: (key) => input.key('down', key),
  up: (key) => input.key('up', key),
  type: (text) => input.key('type', text),
};

/** A Chrome DevTools Protocol call. */
export const devtools = (method, parameters = {}) => input.devtools(method, parameters);

/** Reads the canvas. It holds its picture only in the task that drew it, so this draws first unless told not to. */
export function grab({ draw = true } = {}) {
  const director = CCDirector.get();
  if (draw) {
    director.invalidate();
    director.step(0);
    host.app?.render();
  }
  const { canvas } = director;
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(canvas, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
  const box = canvas.getBoundingClientRect();
  const pixel = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  return {
    data,
    width,
    height,
    pixel,
    /** The red, green and blue at a point of the window. */
    at(point) {
      const { x, y } = director.convertToUI(point);
      return pixel(Math.floor(((x - box.x) / box.width) * width), Math.floor(((y - box.y) / box.height) * height));
    },
    /** The rectangle in points around all pixels that `matches(r, g, b)` accepts; by default, all that are not black. */
    bounds(matches = (r, g, b) => r + g + b > 24) {
      let [left, top, right, bottom] = [width, height, 0, 0];
      for (let i = 0; i < width * height; i++) {
        if (!matches(data[i * 4], data[i * 4 + 1], data[i * 4 + 2])) continue;
        const [x, y] = [i % width, Math.floor(i / width)];
        [left, top, right, bottom] = [
          Math.min(left, x),
          Math.min(top, y),
          Math.max(right, x + 1),
          Math.max(bottom, y + 1),
        ];
      }
      if (right === 0) return null;
      const toPoints = (x, y) =>
        director.convertToGL({ x: box.x + (x / width) * box.width, y: box.y + (y / height) * box.height });
      const [low, high] = [toPoints(left, bottom), toPoints(right, top)];
      return { ...low, width: high.x - low.x, height: high.y - low.y };
    },
  };
}

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
