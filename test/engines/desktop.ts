import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { browserEnvironment } from '../../scripts/browser.mjs';

export async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, 'exit');
}

/** A virtual screen and an empty home folder. A browser that starts with `env` sees nothing of the user's desktop. */
export async function startDesktop() {
  // Xvfb picks a free display, and writes its number when it is ready.
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1024x768x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const display = await new Promise<string>((resolve, reject) => {
    xvfb.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
    xvfb.once('error', reject).once('exit', (code) => reject(new Error(`Xvfb ended with code ${code}.`)));
  });
  const home = mkdtempSync(join(tmpdir(), 'cocopix-home-'));
  const { PATH, FONTCONFIG_FILE } = browserEnvironment();
  return {
    env: {
      PATH,
      FONTCONFIG_FILE,
      HOME: home,
      DISPLAY: display,
      LANG: 'C.UTF-8',
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    },
    async close() {
      await stop(xvfb);
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
