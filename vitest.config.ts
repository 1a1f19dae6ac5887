import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions, WEBGPU_FLAGS } from './scripts/browser.mjs';
import { browserPackages, sourceAliases } from './scripts/entry-points.mjs';
import { commands } from './test/support/browser-commands.js';

export default defineConfig({
  // Lets several runs share one checkout.
  cacheDir: process.env.TEST_CACHE_DIR,
  resolve: { alias: sourceAliases },
  worker: { format: 'es' },
  // Found late, these would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    include: [...browserPackages, 'pixi.js/filters', 'pixi.js/unsafe-eval', 'fast-check'],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    restoreMocks: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/**/*.{browser,e2e}.test.ts', 'test/engines/**'],
          setupFiles: ['test/support/node-setup.ts'],
          maxWorkers: '100%',
          execArgv: ['--expose-gc'],
          sequence: { groupOrder: 0 },
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/**/*.browser.test.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 960, height: 640 },
            provider: playwright({ launchOptions: launchOptions(['--js-flags=--expose-gc']) }),
            instances: [{ browser: 'chromium' }],
            commands,
          },
        },
      },
      {
        // The pixel tests again, above a PixiJS application that draws with WebGPU.
        extends: true,
        test: {
          name: 'webgpu',
          include: [
            'test/nodes/{pictures,clipping}.browser.test.ts',
            'test/{nodes/tiled-sprite,director/render-texture}.browser.test.ts',
            'test/release/pictures.browser.test.ts',
            'test/{themes,particles}/pixels.browser.test.ts',
            'test/render/{alpha,frames,hosts,mesh,packing,round-pixels,view}.browser.test.ts',
          ],
          env: { VITE_RENDERER: 'webgpu' },
          setupFiles: ['test/support/webgpu-setup.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 3 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 960, height: 640 },
            provider: playwright({
              launchOptions: launchOptions(['--js-flags=--expose-gc', ...WEBGPU_FLAGS]),
            }),
            instances: [{ browser: 'chromium' }],
            commands,
          },
        },
      },
      {
        // Whole pages, served on loopback and driven from outside with Playwright.
        extends: true,
        test: {
          name: 'e2e',
          include: ['test/**/*.e2e.test.ts'],
          testTimeout: 180_000,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
      {
        // The built demo in Firefox and WebKit. An engine that the machine lacks is skipped, unless REQUIRE_ENGINES is set.
        extends: true,
        test: {
          name: 'engines',
          include: ['test/engines/*.test.ts'],
          globalSetup: ['test/engines/setup.ts'],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          fileParallelism: false,
          sequence: { groupOrder: 4 },
        },
      },
    ],
  },
});
