// Records the boxes and pictures of the screens in test/release/. Arguments go to Vitest, as in "-t buttons".
import { spawnSync } from 'node:child_process';
import { root } from './entry-points.mjs';

const vitest = [`${root}node_modules/vitest/vitest.mjs`, 'run', 'test/release/boxes', 'test/release/pictures'];
const env = { ...process.env, VITE_RECORD_SCREENS: 'true' };
const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], {
  cwd: root,
  env,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
