import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { cocopix, type CocopixOptions } from 'cocopix/vite';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/entry-points.mjs';
import { problemsIn } from '../support/compile.js';
import { BLUE, type Color, GREEN, png, Project, readPng, RED, sheetsOf, WOFF2 } from './support.js';

const ART = { 'art/menu/play-hd.png': png(9, 7), 'art/menu/sky.png': png(900, 600), 'art/menu/Nunito.woff2': WOFF2 };

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return paths.filter((path) => statSync(join(folder, path)).isFile());
}

function outputOf(project: Project): Record<string, string> {
  const folder = project.path('dist/assets');
  return Object.fromEntries(filesIn(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]));
}

test('a build is the same in another folder, and from the cache', async () => {
  const [first, second] = [new Project(ART), new Project(Object.fromEntries(Object.entries(ART).reverse()))];
  await first.bundles();
  const cold = outputOf(first);
  await first.bundles();
  await second.bundles();
  expect(Object.keys(cold)).toHaveLength(7);
  expect(outputOf(first)).toEqual(cold);
  expect(outputOf(second)).toEqual(cold);
});

test('a file is renamed when its content changes, and the others are not', async () => {
  const project = new Project(ART);
  await project.bundles();
  const before = outputOf(project);
  project.write({ 'art/menu/play-hd.png': png(9, 7, BLUE) });
  await project.bundles();
  const renamed = Object.keys(outputOf(project)).filter((name) => !(name in before));
  expect(renamed.map((name) => name.replace(/-[\w-]{8}\./, '.')).sort()).toEqual([
    'entry.js',
    'menu-sheet-1-hd.png',
    'menu-sheet-1.png',
  ]);
});

test('the cache is used, follows the files and the options, and may be damaged', async () => {
  const project = new Project({ 'art/a/x.png': png(8, 8) });
  const built = async () => sheetsOf((await project.bundles()).a)[0];
  await built();
  const [entry] = filesIn(project.path('cache')).map((path) => project.path(`cache/${path}`));
  const { ino } = statSync(entry);
  await built();
  expect(statSync(entry).ino).toBe(ino);

  project.write({ 'art/a/x.png': png(8, 8, GREEN) });
  expect(readPng((await built())[0].image).at(2, 2)).toEqual(GREEN);
  project.options.scale = 2;
  expect(await built()).toHaveLength(2);
  writeFileSync(entry, readFileSync(entry).subarray(0, 200));
  expect(await built()).toHaveLength(2);
  expect(filesIn(project.path('cache'))).toHaveLength(1);
});

test('a build that watches follows the art', async () => {
  const project = new Project({ 'art/a/x.png': png(8, 8) });
  const rolldownOptions = { input: project.path('entry.js'), preserveEntrySignatures: 'strict' } as const;
  const watcher = await build({ ...project.config(), build: { watch: {}, rolldownOptions } });
  onTestFinished(() => ('close' in watcher ? watcher.close() : undefined));
  const sheetHas = (color: Color): boolean =>
    Object.entries(outputOf(project)).some(
      ([name, text]) => name.endsWith('.png') && readPng(Buffer.from(text, 'base64')).at(2, 2).join() === color.join(),
    );
  await expect.poll(() => sheetHas(RED), { timeout: 25_000 }).toBe(true);
  // The watcher starts a moment after the first build, and says nothing when it has.
  const isRebuilt = () => sheetHas(GREEN) || project.write({ 'art/a/x.png': png(8, 8, GREEN) });
  await expect.poll(isRebuilt, { timeout: 25_000, interval: 1000 }).toBe(true);
});

test('a linked folder is read, and a link that leads in a circle or nowhere is passed over', async () => {
  const project = new Project({ 'art/a/x.png': png(2, 2), 'common/y.png': png(3, 3) });
  const links = { shared: 'common', again: 'art/a', gone: 'nowhere' };
  for (const [link, to] of Object.entries(links))
    symlinkSync(project.path(to), project.path(`art/a/${link}`), 'junction');
  expect([...sheetsOf((await project.bundles()).a)[0][0].frames.keys()].sort()).toEqual(['shared/y.png', 'x.png']);
});

test.each([
  [{ arts: 'x' }, 'cocopix() has no option "arts"'],
  [{ art: 3 }, '"art" of cocopix() must be the path of a folder, not 3'],
  [{ scale: NaN }, '"scale" of cocopix() must be a number above 0, not NaN'],
  [{ types: 'src/main.ts' }, '"types" of cocopix() must be a path that ends in ".d.ts"'],
  [{ overrides: [] }, '"overrides" of cocopix() must be an object'],
  [{ overrides: { 'a/*': { borders: { top: 1 } } } }, '"borders" of overrides["a/*"] must be'],
  [{ overrides: { a: true } }, 'The options of overrides["a"] must be an object'],
  ['art', 'The options of cocopix() must be an object'],
])('the options %j are refused', (options, message) => {
  expect(() => cocopix(options as CocopixOptions)).toThrow(message);
});

test('options that do not suit the files stop the build', async () => {
  await expect(new Project(ART, { art: 'assets' }).bundles()).rejects.toThrow(/no folder "assets".*option "art"/);
  const overrides = { 'menu/play.png': { borders: 2 } };
  await expect(new Project(ART, { overrides }).bundles()).rejects.toThrow(/play-hd.png" is 4.5 by 3.5.*"borders"/);
  const wide = new Project({ 'art/a/x.png': png(4100, 1) }, { overrides: { a: { pack: true } } });
  await expect(wide.bundles()).rejects.toThrow(/x.png" is too large.*"pack: true"/);
});

test('the compiler catches a misspelt frame or bundle, and any string still names a sprite', async () => {
  const project = new Project({
    ...ART,
    "art/my shop/it's/é.png": png(2, 2),
    'src/main.ts': `/// <reference path="./virtual-cocopix.d.ts" />
      import { CCSprite, loadAssets } from 'cocopix';
      import { bundles, frame, type FrameName } from 'virtual:cocopix';
      const names: FrameName[] = ['sky.png', "it's/é.png"];
      await loadAssets([bundles.menu, bundles['my shop']]);
      new CCSprite(frame('play.png'));
      new CCSprite(String(names[0]));
      new CCSprite(frame('paly.png'));
      await loadAssets(bundles.mneu);`,
  });
  await project.bundles();
  expect(problemsIn(pathToFileURL(project.path('src/main.ts')))).toEqual([
    expect.stringMatching(/^Line 8:.*"paly.png"/),
    expect.stringMatching(/^Line 9:.*'mneu'/),
  ]);
});

test('the types go where the option says, or nowhere', async () => {
  const [moved, none] = [new Project(ART, { types: 'types\\art.d.ts' }), new Project(ART, { types: false })];
  await Promise.all([moved.bundles(), none.bundles()]);
  expect(readFileSync(moved.path('types/art.d.ts'), 'utf8')).toContain('"play.png"');
  expect([moved, none].map((project) => existsSync(project.path('virtual-cocopix.d.ts')))).toEqual([false, false]);
});

test("a user's Vitest loads a bundle through the test driver", async () => {
  const project = new Project({
    ...ART,
    'vite.config.js': `import { cocopix } from ${JSON.stringify(`${root}src/vite/index.ts`)};
      const alias = { 'cocopix/testing': 'testing/index.ts', cocopix: 'index.ts' };
      for (const name in alias) alias[name] = ${JSON.stringify(`${root}src/`)} + alias[name];
      export default { cacheDir: 'cache', resolve: { alias }, plugins: [cocopix()] };`,
    'menu.test.js': `import { createTestDriver } from 'cocopix/testing';
      import { CCSprite, loadAssets } from 'cocopix';
      import { bundles, frame } from 'virtual:cocopix';
      import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
      test('loads', async () => {
        await createTestDriver({ skin: false });
        await loadAssets(bundles.menu);
        expect(new CCSprite(frame('play.png')).getContentSize()).toEqual({ width: 4.5, height: 3.5 });
      }, 50_000);`,
  });
  const args = [`${root}node_modules/vitest/vitest.mjs`, 'run'];
  const options = { cwd: project.folder, env: { ...process.env, NO_COLOR: '1' }, timeout: 170_000 };
  expect((await promisify(execFile)(process.execPath, args, options)).stdout).toMatch(/Tests +1 passed/);
}, 180_000);
