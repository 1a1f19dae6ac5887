// The tests for the edit loop. They run in Node alone, and the files share their modules instead of loading them anew.
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entry-points.mjs';

/** These draw the art, run the compiler or Vite, wait for time-outs or for garbage, or play thousands of random or very large cases. */
const SLOW = [
  'test/skin/art.test.ts',
  'test/release/api.test.ts',
  'test/tasks/{rules,scale}.test.ts',
  'test/*/types.test.ts',
  'test/vite/**',
  'test/assets/guessing.test.ts',
  'test/widgets/subclassing.test.ts',
];
/** These make the audio engine, which would then stay for the files that expect none. */
const AUDIO = ['test/audio/**', 'test/assets/urls.test.ts'];
/** This one starts before the bidi algorithm is loaded, which another file may have done. */
const FRESH = ['test/text/layout.test.ts'];

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/**/*.{browser,e2e}.test.ts', 'test/engines/**', ...SLOW, ...AUDIO, ...FRESH],
    setupFiles: ['test/support/node-setup.ts'],
    isolate: false,
    maxWorkers: '100%',
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    restoreMocks: true,
  },
});
