// Times the Vite plugin on 500 loose pictures: with an empty cache, from the cache, and after one picture is saved.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createCanvas } from '@napi-rs/canvas';
import { build, createServer } from 'vite';
import { manifest, packages, root } from '../scripts/entry-points.mjs';
import { median } from './support.mjs';

const PICTURES = 500;
const ROUNDS = 3;
const TARGETS = { cold: 10, cached: 1 };
const folder = mkdtempSync(join(tmpdir(), 'cocopix-pack-'));

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** A shaded badge with an outline and a clear margin, from 64 to 320 pixels a side. */
function badge() {
  const [width, height] = [random(), random()].map((share) => 64 + Math.floor(share * 257));
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const gradient = context.createLinearGradient(0, 0, width, height);
  for (const stop of [0, 1]) gradient.addColorStop(stop, `hsl(${Math.floor(random() * 360)}, 80%, 55%)`);
  Object.assign(context, { fillStyle: gradient, lineWidth: 5 });
  context.roundRect(10, 10, width - 20, height - 20, random() * 40);
  context.ellipse(width / 2, height / 2, width / 5, height / 5, random() * 3, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
  return canvas.toBuffer('image/png');
}

// Each round is a new process, so that loading the plugin and sharp is part of the time. Loading Vite is not.
const BUILD = `
  import { build } from 'vite';
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const { cocopix } = await import('./plugin/vite/index.js');
  const plugins = [cocopix({ scale: 4 })];
  await build({ configFile: false, logLevel: 'error', cacheDir: 'cache', plugins, build: { rolldownOptions: { input: 'main.js' } } });
  const { user, system } = process.cpuUsage(usage);
  console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, processor: (user + system) / 1e6 }));`;
const timeBuild = () =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', BUILD], { cwd: folder }));

/** Seconds from writing a picture until the dev server tells the page. */
async function timeSaves() {
  const { cocopix } = await import(pathToFileURL(join(folder, 'plugin/vite/index.js')).href);
  const alias = { cocopix: join(folder, 'main.js') };
  const config = { root: folder, configFile: false, logLevel: 'error', cacheDir: 'dev-cache', resolve: { alias } };
  const server = await createServer({ ...config, plugins: [cocopix({ scale: 4 })], server: { host: '127.0.0.1' } });
  await server.transformRequest('virtual:cocopix');
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const sent = new Promise((resolve) => (server.ws.send = resolve));
    const start = performance.now();
    writeFileSync(join(folder, 'art/game/0.png'), badge());
    await sent;
    times.push({ seconds: (performance.now() - start) / 1000 });
  }
  await server.close();
  return times;
}

try {
  mkdirSync(join(folder, 'art/game'), { recursive: true });
  for (let index = 0; index < PICTURES; index++) writeFileSync(join(folder, `art/game/${index}.png`), badge());
  writeFileSync(join(folder, 'main.js'), "import { bundles } from 'virtual:cocopix'; console.log(bundles);");
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', version: manifest.version }));
  symlinkSync(`${root}node_modules`, join(folder, 'node_modules'), 'junction');
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: {
      ssr: `${root}src/vite/index.ts`,
      outDir: join(folder, 'plugin/vite'),
      rolldownOptions: {
        external: (id) => packages.includes(id.split('/')[0]),
        output: { entryFileNames: 'index.js' },
      },
    },
  });

  const times = { cold: [], cached: [] };
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(join(folder, 'cache'), { recursive: true, force: true });
    times.cold.push(timeBuild());
    times.cached.push(timeBuild());
  }
  times.saved = await timeSaves();

  const sheets = readdirSync(join(folder, 'dist/assets')).filter((name) => name.endsWith('.png'));
  const bytes = sheets.reduce((sum, name) => sum + statSync(join(folder, 'dist/assets', name)).size, 0);
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  console.log(`${PICTURES} pictures make ${sheets.length} images of ${(bytes / 1e6).toFixed(1)} MB in all.`);
  for (const [name, rounds] of Object.entries(times)) {
    const seconds = rounds.map((round) => round.seconds);
    // On a busy machine, the processor's time says more than the clock's.
    const processor = median(rounds.map((round) => round.processor));
    const work = processor ? `, ${processor.toFixed(2)} s of processor time` : '';
    const isMissed = median(seconds) >= TARGETS[name];
    const verdict = name in TARGETS ? `, target under ${TARGETS[name]} s: ${isMissed ? 'MISSED' : 'met'}` : '';
    console.log(
      `${name}: ${median(seconds).toFixed(2)} s (${seconds.map((s) => s.toFixed(2)).join(', ')})${work}${verdict}`,
    );
    if (isMissed) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
