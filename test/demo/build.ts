import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/entry-points.mjs';

/** Builds the demo for production, into a temporary folder. */
export function buildDemo() {
  const folder = mkdtempSync(join(tmpdir(), 'cocopix-demo-'));
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', folder], {
    cwd: root,
    env,
    stdio: 'pipe',
  });
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}
