import assert from 'node:assert/strict';
import UPNG from 'upng-js';

const NOISE = /GL Driver Message|GroupMarkerNotSet/;
/** Chromium's note on a refused script. What was refused is checked by its event. */
const REFUSAL = /'script-src' was not explicitly set/;

/** How many pixels of the page are near a colour. Few of a thin letter's have it exactly. */
export async function pixelsOf(page, [red, green, blue]) {
  const data = new Uint8Array(UPNG.toRGBA8(UPNG.decode(await page.screenshot()))[0]);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (Math.hypot(data[i] - red, data[i + 1] - green, data[i + 2] - blue) < 20) count++;
  }
  return count;
}

/** The green of a `<cg>` tag. */
const greenPixels = (page) => pixelsOf(page, [64, 227, 72]);

export async function until(what, condition) {
  for (const end = Date.now() + 90_000; !(await condition());) assert(Date.now() < end, `Timed out: ${what}.`);
}

/** A new page, with a list that gathers its errors and warnings. */
export async function watchedPage(browser) {
  const page = await browser.newPage({ viewport: { width: 720, height: 480 } });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => {
    const text = message.text();
    if (['error', 'warning'].includes(message.type()) && !NOISE.test(text) && !REFUSAL.test(text)) problems.push(text);
  });
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  return { page, problems };
}

/** Plays an example whose button, in the middle of the window, opens an alert with green text. Escape closes it. */
export async function play(browser, url) {
  const { page, problems } = await watchedPage(browser);
  await page.addInitScript(() => {
    globalThis.refused = [];
    addEventListener('securitypolicyviolation', ({ blockedURI }) => globalThis.refused.push(blockedURI));
  });
  const hasPolicy = 'content-security-policy' in (await page.goto(url)).headers();
  await until(`no alert opened at ${url}`, async () => {
    assert.deepEqual(problems, []);
    await page.mouse.click(360, 240);
    return (await greenPixels(page)) > 100;
  });
  await page.keyboard.press('Escape');
  await until(`the alert stayed open at ${url}`, async () => (await greenPixels(page)) < 10);
  assert.deepEqual(problems, []);
  // PixiJS tries eval once, to learn whether it may.
  assert.deepEqual(await page.evaluate(() => globalThis.refused), hasPolicy ? ['eval'] : []);
  await page.close();
}
