// Runs before `npm start` and `npm test`, so that either works alone on a fresh checkout.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { manifest, root } from './entry-points.mjs';

const read = (path) => JSON.parse(readFileSync(root + path, 'utf8'));
const locked = read('package-lock.json').packages;

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  return (
    existsSync(`${root}${folder}/package.json`) && read(`${folder}/package.json`).version === locked[folder]?.version
  );
}

if (!Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts', { cwd: root, stdio: 'inherit' });
}

if (process.argv.includes('--browser')) {
  const { findBrowser, installBrowser } = await import('./browser.mjs');
  if (!findBrowser()) installBrowser();
}
