import axe from 'axe-core';
import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';
import { openDemo, waitFor } from './support.js';

const pages = usePages();

test('axe-core finds no violation on any screen or tab of the demo', async () => {
  const page = await openDemo(pages, '', { viewport: { width: 300, height: 200 } });
  await page.evaluate(axe.source);
  const found: string[] = [];
  const check = async (where: string) => {
    await page.getByRole('button').first().waitFor();
    const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
    found.push(...violations.map(({ id, nodes }) => `${where}: ${id} at ${nodes[0]!.html}`));
  };
  const paths = await page.evaluate<string[]>(`import('/demo/app/routes.ts').then(({ routes }) => [...routes.keys()])`);
  expect(paths).toContain('settings');
  // Every screen's source is shown by the same popup.
  for (const path of paths.filter((each) => !each.endsWith('/source'))) {
    await page.evaluate(`location.hash = '${path}'`);
    await waitFor(page, path === 'source' ? 'source lines' : path.replaceAll('/', '-') || 'main-menu');
    await page.evaluate('new Promise(requestAnimationFrame)');
    await check(`#${path}`);
    for (const name of (await page.getByRole('tab').allTextContents()).slice(1)) {
      await page.getByRole('tab', { name }).click();
      await page.getByRole('tab', { name, selected: true }).waitFor();
      await check(`#${path}, ${name}`);
    }
  }
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('dialog', { name: 'Paused' }).waitFor();
  await check('the pause alert');
  expect(found).toEqual([]);
});
