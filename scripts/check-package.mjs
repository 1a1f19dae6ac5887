// Tries the package as a user gets it, in projects outside the checkout.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build as esbuild } from 'esbuild';
import { build, createServer } from 'vite';
import { launchBrowser } from './browser.mjs';
import { entryPoints, manifest, root } from './entry-points.mjs';
import { App, run } from './package-check/app.mjs';
import { checkArtApp } from './package-check/art-app.mjs';
import { checkClassNames, writeClassList } from './package-check/class-names.mjs';
import { play } from './package-check/play.mjs';
import { manualPages, samplesOf } from './package-check/samples.mjs';

const EXAMPLES = { readme: 'README.md', start: 'docs/getting-started.md' };
const withVersion = (name) => `${name}@${manifest.devDependencies[name]}`;
const pageOf = (script) => `<!doctype html><title>Game</title><body><script type="module" src="${script}"></script>`;
const folder = mkdtempSync(join(tmpdir(), 'cocopix-'));
const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
const app = new App(join(folder, 'app'));
const browser = await launchBrowser();

async function step(name, work) {
  await work();
  console.log(`ok  ${name}`);
}

async function playBuilt(built, names) {
  const server = await app.serve(built);
  try {
    for (const name of names) await play(browser, `${server.url}${name}.html`);
  } finally {
    server.close();
  }
}

function importEverything(project) {
  for (const { name } of entryPoints) {
    const code = `console.log(Object.keys(await import('${name}')).length)`;
    assert(Number(project.run('node', '--input-type=module', '-e', code)) > 0, `${name} exports nothing.`);
  }
}

try {
  await step('packs and installs', () => {
    run(root, 'npm', 'pack', '--pack-destination', folder);
    app.install(tarball, withVersion('pixi.js'), withVersion('vitest'), withVersion('i18next'));
    writeClassList(app);
    cpSync(`${root}public/sheets`, join(app.folder, 'public/sheets'), { recursive: true });
    for (const [name, page] of Object.entries(EXAMPLES)) {
      app.write(`${name}.ts`, samplesOf(page)[0].code);
      app.write(`${name}.html`, pageOf(`./${name}.ts`));
    }
  });

  await step('publint and Are the Types Wrong', () => {
    run(root, 'npx', 'publint', '--strict', tarball);
    run(root, 'npx', 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed');
  });

  await step("the browser's declarations need none of Node's types", () => {
    const dist = join(app.folder, 'node_modules', manifest.name, 'dist');
    const usesNode = (file) => /\bNodeJS\b|\bBuffer<|['"]node[:'"]/.test(readFileSync(join(dist, file), 'utf8'));
    const files = readdirSync(dist, { recursive: true }).filter((file) => /^(?!vite\b).*\.d\.ts$/.test(file));
    assert.deepEqual(files.filter(usesNode), []);
  });

  await checkArtApp({ app: new App(join(folder, 'art-app')), tarball, browser, step, withVersion });

  await step('every sample of the manual type-checks', () => {
    // The samples import the bundles of the app above.
    cpSync(join(folder, 'art-app/src/virtual-cocopix.d.ts'), join(app.folder, 'samples/virtual-cocopix.d.ts'));
    for (const page of manualPages()) {
      for (const { name, code } of samplesOf(page)) app.write(`samples/${basename(page, '.md')}/${name}`, code);
    }
    const compilerOptions = {
      strict: true,
      target: 'ES2022',
      module: 'Preserve',
      moduleDetection: 'force',
      noEmit: true,
    };
    const extra = { skipLibCheck: true, allowImportingTsExtensions: true, types: ['vite/client'] };
    app.write(
      'tsconfig.json',
      JSON.stringify({ compilerOptions: { ...compilerOptions, ...extra }, include: ['samples'] }),
    );
    run(root, 'npx', 'tsc', '-p', app.folder);
  });

  await step("the manual's test passes in plain Vitest", () => app.run('npx', 'vitest', 'run', 'samples/testing/'));

  await step('every entry point imports in Node', () => importEverything(app));

  const config = { root: app.folder, configFile: false, logLevel: 'error' };
  // Vite 6 prepares dependencies with esbuild, and Vite 8 with Rolldown.
  const older = new App(join(folder, 'vite-6'));
  older.install('vite@6');
  const vite6 = await import(pathToFileURL(join(older.folder, 'node_modules/vite/dist/node/index.js')).href);
  for (const [version, start] of Object.entries({ 6: vite6.createServer, 8: createServer })) {
    await step(`the examples run on Vite ${version}'s dev server, and classes keep their names`, async () => {
      const cacheDir = `node_modules/.vite-${version}`;
      const server = await (await start({ ...config, cacheDir, server: { host: '127.0.0.1' } })).listen();
      try {
        const [url] = server.resolvedUrls.local;
        await checkClassNames(browser, url);
        for (const name of Object.keys(EXAMPLES)) await play(browser, `${url}${name}.html`);
      } finally {
        await server.close();
      }
    });
  }

  await step("Vite's build runs from a sub-path, under a strict Content-Security-Policy", async () => {
    const input = Object.keys(EXAMPLES).map((name) => join(app.folder, `${name}.html`));
    await build({ ...config, base: './', build: { rolldownOptions: { input } } });
    await playBuilt('dist', Object.keys(EXAMPLES));
  });

  await step("esbuild's does too", async () => {
    const options = { bundle: true, splitting: true, format: 'esm', minify: true, logLevel: 'error' };
    await esbuild({ ...options, absWorkingDir: app.folder, entryPoints: ['readme.ts'], outdir: 'esbuilt' });
    app.write('esbuilt/readme.html', pageOf('./readme.js'));
    await playBuilt('esbuilt', ['readme']);
  });

  await step('the latest commit installs from its git URL', () => {
    const project = new App(join(folder, 'from-git'));
    project.install(`git+${pathToFileURL(root).href.replace(/\/$/, '')}`, withVersion('pixi.js'));
    importEverything(project);
  });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
