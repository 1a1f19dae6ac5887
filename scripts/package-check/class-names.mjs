import assert from 'node:assert/strict';
import { browserEntryPoints } from '../entry-points.mjs';

/** Writes a page that lists each exported class with the name that it has at run time. */
export function writeClassList(app) {
  const imports = browserEntryPoints.map(({ name }, index) => `import * as entry${index} from '${name}';`);
  const script = `${imports.join('\n')}
    window.classes = [${browserEntryPoints.map((_, index) => `entry${index}`).join()}]
      .flatMap(Object.entries)
      .filter(([, value]) => typeof value === 'function' && String(value).startsWith('class'))
      .map(([exported, { name }]) => [exported, name]);`;
  app.write('classes.js', script);
  app.write('classes.html', '<!doctype html><title>Classes</title><script type="module" src="./classes.js"></script>');
}

/** Each class must have a name under which it is exported. A few are exported under two. */
export async function checkClassNames(browser, siteUrl) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(`${siteUrl}classes.html`);
  const classes = await (await page.waitForFunction('window.classes')).jsonValue();
  await page.close();
  const names = new Map(classes);
  assert(names.has('CCMenu'), 'The page found no classes.');
  const renamed = classes.filter(([, name]) => names.get(name) !== name).map((pair) => pair.join(' is called '));
  assert.deepEqual(renamed, []);
}
