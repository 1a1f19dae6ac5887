import type { Page } from 'playwright';
import { expect } from 'vitest';

export const PATIENCE = { timeout: 60_000, interval: 50 };

/** Waits for the loading screen to go, and then gives the page `find(selector)`, which searches the running scene. */
export async function ready(page: Page): Promise<void> {
  await page.locator('#loading').waitFor({ state: 'detached' });
  await page.evaluate(`import('/src/index.ts').then((cc) => {
    const director = cc.CCDirector.get();
    const find = (selector) => {
      const scene = director.getRunningScene();
      if (!scene || director.getIsTransitioning()) return null;
      return scene.getID() === selector ? scene : scene.querySelector(selector);
    };
    Object.assign(globalThis, { cc, director, find });
  })`);
}

/** Opens a route. Motion is reduced unless asked for, which spares software rendering most of its frames. */
export async function openDemo(pages, path = '', options = {}): Promise<Page> {
  const page = await pages.newPage({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce', ...options });
  await page.goto(`/#${path}`);
  await ready(page);
  return page;
}

export async function waitFor(page: Page, selector: string, isThere = true): Promise<void> {
  await page.waitForFunction(`!director.getIsTransitioning() && !!find('${selector}') === ${isThere}`);
}

export async function expectText(page: Page, selector: string, text: string): Promise<void> {
  await expect.poll(() => page.evaluate(`find('${selector}')?.getString()`), PATIENCE).toBe(text);
}

/** Where a node's middle is on the page, once it has stopped moving. */
export async function centreOf(page: Page, selector: string): Promise<[number, number]> {
  await waitFor(page, selector);
  return page.evaluate(`(async () => {
    const node = find('${selector}');
    for (let last; ; ) {
      const { x, y } = director.convertToUI(node.convertToWorldSpace(cc.ccp(node.getContentWidth() / 2, node.getContentHeight() / 2)));
      if (last?.[0] === x && last[1] === y) return last;
      last = [x, y];
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    }
  })()`);
}

export async function click(page: Page, selector: string): Promise<void> {
  await page.mouse.click(...(await centreOf(page, selector)));
}

export async function tap(page: Page, selector: string): Promise<void> {
  await page.touchscreen.tap(...(await centreOf(page, selector)));
}
