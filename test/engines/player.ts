// The built demo exports nothing, so these helpers find its controls as a screen reader does, in the mirrored elements.
import UPNG from 'upng-js';
import { expect } from 'vitest';
import type { Browser, Point } from './browser.js';

export const PATIENCE = { timeout: 60_000, interval: 100 };

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const NAME_OF = `((element) => element.getAttribute('aria-label') ?? element.textContent)`;
export const FOCUSED = `${NAME_OF}(document.activeElement)`;
export const DIALOGS = `[...document.querySelectorAll('[role$=dialog]')].map(${NAME_OF})`;

/** An expression for the first element with this name, or undefined. */
export function named(name: string): string {
  const all = `[...document.querySelectorAll('[role=region] *')]`;
  return `${all}.find((element) => ${NAME_OF}(element) === ${JSON.stringify(name)})`;
}

/** Polls an expression in the page. */
export function expectSoon(browser: Pick<Browser, 'evaluate'>, expression: string) {
  return expect.poll(() => browser.evaluate(expression), PATIENCE);
}

/** Where a named element is, once it is there and has kept still for longer than the elements lag behind. */
export async function boxOf(browser: Pick<Browser, 'evaluate'>, name: string): Promise<Box> {
  await expectSoon(browser, `!!${named(name)}`).toBe(true);
  return (await browser.evaluate(`(async () => {
    const pause = () => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 100));
    for (let last, looks = 0; ; await pause()) {
      const box = JSON.stringify(${named(name)}?.getBoundingClientRect());
      looks = box && box === last ? looks + 1 : 0;
      if (looks === 5) return JSON.parse(box);
      last = box;
    }
  })()`)) as Box;
}

export function centreOf({ x, y, width, height }: Box): Point {
  return [x + width / 2, y + height / 2];
}

export async function tap(browser: Browser, name: string): Promise<void> {
  await browser.stroke(centreOf(await boxOf(browser, name)));
}

/** The red, green and blue of each pixel of a screenshot that lies in a box. */
export function pixelsIn(png: Buffer, box: Box): number[][] {
  const image = UPNG.decode(png);
  const data = new Uint8Array(UPNG.toRGBA8(image)[0]);
  const pixels: number[][] = [];
  for (let y = Math.round(box.y); y < Math.round(box.y + box.height); y++) {
    for (let x = Math.round(box.x); x < Math.round(box.x + box.width); x++) {
      const start = (y * image.width + x) * 4;
      pixels.push([...data.subarray(start, start + 3)]);
    }
  }
  return pixels;
}

export function isNear(pixel: number[], colour: number[], tolerance: number): boolean {
  return pixel.every((value, channel) => Math.abs(value - colour[channel]) <= tolerance);
}
