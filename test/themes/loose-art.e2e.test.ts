import UPNG from 'upng-js';
import { expect, test } from 'vitest';
import { corpusFolder, hasCorpus, NO_CORPUS } from '../fixtures/files.js';
import { usePages } from '../support/page.js';

const pages = usePages();
/** The screenshots are left here to be looked at. Git ignores this folder. */
const SHOTS = '.vitest-attachments/loose-art';
/** Colours of the large button's art. */
const [FACE, HOVERED_FACE, RIM] = [
  [255, 213, 121],
  [255, 254, 171],
  [255, 130, 33],
];
const near = (color) => color.map((channel) => expect.closeTo(channel, -1));

test("a menu, a settings popup and a result popup wear another game's art", async ({ skip }) => {
  skip(!hasCorpus, NO_CORPUS);
  const page = await pages.open('', { viewport: { width: 720, height: 480 } });
  await page.route('**/loose-art/*.png', (route) =>
    route.fulfill({ path: `${corpusFolder}more${new URL(route.request().url()).pathname}` }),
  );
  await page.evaluate(`import('/test/themes/loose-art-page.ts').then(({ start }) => start())`);
  const finish = () => page.evaluate('for (let i = 0; i < 4; i++) cc.CCDirector.get().step(0.2)');
  const named = (name, role = 'button') => page.getByRole(role, { name, exact: true });
  const shoot = async (name) => {
    await finish();
    const picture = UPNG.decode(await page.screenshot({ path: `${SHOTS}/${name}.png` }));
    const data = new Uint8Array(UPNG.toRGBA8(picture)[0]);
    return (x, y) => Array.from(data.subarray(4 * (Math.round(y) * picture.width + Math.round(x))).subarray(0, 3));
  };

  const { x, y, width, height } = await named('Daily challenge').boundingBox();
  const menu = await shoot('menu');
  expect([height, menu(x + width / 2, y + 10), menu(x + width / 2, y + 3), menu(x + 6, y + 28)]).toEqual([
    72,
    near(FACE),
    near(RIM),
    near(RIM),
  ]);
  await named('Daily challenge').hover();
  expect((await shoot('hover'))(x + width / 2, y + 10)).toEqual(near(HOVERED_FACE));

  await named('Settings').click();
  await finish();
  await named('Fast', 'checkbox').click();
  const done = await named('Done').boundingBox();
  expect((await shoot('settings'))(done.x + done.width / 2, done.y + 10)).toEqual(near(FACE));
  await expect.poll(() => named('Fast', 'checkbox').isChecked()).toBe(true);
  await named('Close').click();
  await finish();

  await named('Play').click();
  await finish();
  await named('Play again').waitFor();
  const again = await named('Play again').boundingBox();
  expect((await shoot('result'))(again.x - 12, again.y)).toEqual([255, 255, 255]);
  expect(await named('Close').count()).toBe(0);
  await page.mouse.click(10, 240);
  await finish();
  await named('Daily challenge').waitFor();
});
