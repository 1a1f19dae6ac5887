import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { root } from './entry-points.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const ownFolder = join(root, 'node_modules', '.cache', 'chromium');
const ownBrowser = join(ownFolder, 'chromium');

/** The Chromium to test in: `CHROME_PATH`, else one on this machine, else undefined. */
export function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
    return chosen;
  }
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((dir) => COMMANDS.map((name) => join(dir, name)));
  return [...onPath, ...APPLICATIONS, chromium.executablePath(), ownBrowser].find((path) => existsSync(path));
}

/** Installs a Chromium without administrator rights. On x64 Linux it needs only the npm registry. */
export function installBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    execSync('npx playwright install chromium', { cwd: root, stdio: 'inherit' });
    return;
  }
  mkdirSync(ownFolder, { recursive: true });
  writeFileSync(join(ownFolder, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(
    join(ownFolder, 'unpack.js'),
    "import chromium from '@sparticuz/chromium';\nawait chromium.executablePath();\n",
  );
  execSync('npm install --prefix . --ignore-scripts @sparticuz/chromium@147.0.0', { cwd: ownFolder, stdio: 'inherit' });
  // The package unpacks into the temporary folder. In its Lambda mode it also unpacks NSS, which bare systems lack.
  const env = { ...process.env, TMPDIR: ownFolder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' };
  execSync('node unpack.js', { cwd: ownFolder, stdio: 'inherit', env });
}

/** Playwright's launch options for that browser. */
export function launchOptions(extraFlags = []) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium found. Run "npm test", which installs one, or set CHROME_PATH.');
  const env = { ...process.env };
  if (executablePath === ownBrowser) {
    env.LD_LIBRARY_PATH = [join(ownFolder, 'al2023', 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  return { executablePath, args: [...FLAGS, ...extraFlags], env };
}

export function launchBrowser(extraFlags) {
  return chromium.launch(launchOptions(extraFlags));
}
