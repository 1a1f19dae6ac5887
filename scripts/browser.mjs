import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { chromiumIn, isDebian, librariesIn, unpackChromium } from './debian-chromium.mjs';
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
const ownFolder = join(root, 'node_modules', '.cache', 'debian-chromium');
const ownBrowser = chromiumIn(ownFolder);

/** The path of the first of these commands that is on the `PATH`, or undefined. */
export function findCommand(...names) {
  const paths = (process.env.PATH ?? '').split(delimiter).flatMap((dir) => names.map((name) => join(dir, name)));
  return paths.find((path) => existsSync(path));
}

/** The Chromium to test in: `CHROME_PATH`, else one on this machine, else undefined. */
export function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
    return chosen;
  }
  return (
    findCommand(...COMMANDS) ??
    [...APPLICATIONS, chromium.executablePath(), ownBrowser].find((path) => existsSync(path))
  );
}

/** Installs a Chromium without administrator rights: Debian's own on Debian, and Playwright's elsewhere. */
export function installBrowser() {
  if (isDebian()) {
    console.log(`No Chromium found. Unpacking Debian's into ${ownFolder}.`);
    unpackChromium(ownFolder);
  } else execSync('npx playwright install chromium', { cwd: root, stdio: 'inherit' });
}

/** The environment of a test browser. On Linux it has the same fonts on every machine. */
export function browserEnvironment() {
  if (process.platform !== 'linux') return { ...process.env };
  return { ...process.env, FONTCONFIG_FILE: join(root, 'scripts', 'fonts.conf') };
}

/** Playwright's launch options for that browser. */
export function launchOptions(extraFlags = []) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium found. Run "npm test", which installs one, or set CHROME_PATH.');
  const env = browserEnvironment();
  if (executablePath === ownBrowser) {
    env.LD_LIBRARY_PATH = [...librariesIn(ownFolder), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  return { executablePath, args: [...FLAGS, ...extraFlags], env };
}

export function launchBrowser(extraFlags) {
  return chromium.launch(launchOptions(extraFlags));
}

/** Chromium's flags for WebGPU on a machine with no GPU. */
export const WEBGPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-webgpu-adapter=swiftshader',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];
