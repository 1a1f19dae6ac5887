import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';

test.runIf(process.platform === 'linux')("the test browser sees none of the machine's fonts", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const families = ['serif', 'monospace', 'sans-serif', 'system-ui', 'Arial', 'Noto Sans', 'Liberation Sans'];
  await page.setContent(families.map((family) => `<p style="font-family: ${family}">Hi Жук ไทย</p>`).join(''));
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: 'p' });
  const used = await Promise.all(nodeIds.map((nodeId) => session.send('CSS.getPlatformFontsForNode', { nodeId })));
  const names = new Set(used.flatMap(({ fonts }) => fonts.map(({ familyName }) => familyName)));
  expect(names).toEqual(new Set(['DejaVu Serif', 'DejaVu Sans Mono', 'DejaVu Sans']));
});
