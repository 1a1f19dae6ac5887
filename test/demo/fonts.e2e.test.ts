import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { click, openDemo, waitFor } from './support.js';

declare const cc, director, find;

const pages = usePages();
const LANGUAGES = { German: 'ltr', Arabic: 'rtl', Hebrew: 'rtl', Thai: 'ltr', Hindi: 'ltr', Japanese: 'ltr' };

/** Runs in the page. Names each text that leaves the panel or its own widget, and each pair of parts that overlap. */
function faults() {
  const boxOf = (node) => {
    const [from, to] = [cc.ccp(0, 0), cc.ccp(node.getContentWidth(), node.getContentHeight())];
    const [{ x, y }, far] = [from, to].map((corner) => node.convertToWorldSpace(corner));
    return { x, y, right: far.x, top: far.y };
  };
  const holds = (a, b) => b.x > a.x - 0.1 && b.right < a.right + 0.1 && b.y > a.y - 0.1 && b.top < a.top + 0.1;
  const overlap = (a, b) => a.x < b.right && b.x < a.right && a.y < b.top && b.y < a.top;
  const labelsOf = (node) => (node instanceof cc.CCLabelBMFont ? [node] : node.getChildren().flatMap(labelsOf));
  const panel = find('heading').getParent();
  const parts = panel.getChildren().filter((node) => node.getID() !== 'background');
  return parts.flatMap((part, index) => [
    ...(holds(boxOf(panel), boxOf(part)) ? [] : [`${part.getID()} leaves the panel`]),
    ...labelsOf(part).flatMap((label) => (holds(boxOf(part), boxOf(label)) ? [] : [`${part.getID()} cuts its text`])),
    ...parts
      .slice(index + 1)
      .flatMap((other) => (overlap(boxOf(part), boxOf(other)) ? [`${part.getID()} is on ${other.getID()}`] : [])),
  ]);
}

test.for([
  { width: 854, height: 480 },
  { width: 360, height: 640 },
])('each language fits a window of $width by $height, on its own side', async (viewport) => {
  const page = await openDemo(pages, 'fonts', { viewport });
  for (const [index, [name, direction]] of Object.entries(LANGUAGES).entries()) {
    await page.evaluate(`find('fonts tabs').items[${index}].setID('${name}')`);
    await click(page, name);
    await page.waitForFunction(`find('fonts tabs').getSelectedIndex() === ${index}`);
    await waitFor(page, 'hint');
    await page.evaluate('director.step(0)');
    expect([name, await page.evaluate(faults)]).toEqual([name, []]);
    const sides = await page.evaluate(() => [
      director.getDirection(),
      find('music').getPositionX() > find('volume').getPositionX(),
    ]);
    expect(sides).toEqual([direction, direction === 'rtl']);
  }
  await page.evaluate(`find('Arabic').activate()`);
  await page.waitForFunction(`director.getDirection() === 'rtl'`);
  await page.keyboard.press('Escape');
  await waitFor(page, 'fonts', false);
  expect(await page.evaluate('director.getDirection()')).toBe('ltr');
});
