import { defineConfig, type UserConfig } from 'vite';
import { keepClassNames } from './scripts/class-names.mjs';
import { browserPackages, entryPoints, packages, sourceAliases } from './scripts/entry-points.mjs';
import { cocopix } from './src/vite/index.js';

// One output file a source file, so that users' bundlers drop what is unused.
const library: UserConfig = {
  base: './',
  publicDir: false,
  plugins: [keepClassNames()],
  worker: { format: 'es' },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entryPoints.map(({ source }) => source), formats: ['es'] },
    rolldownOptions: {
      external: (id) => id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
};

const demo: UserConfig = {
  base: './',
  resolve: { alias: sourceAliases },
  plugins: [cocopix({ art: 'demo/art', types: 'demo/virtual-cocopix.d.ts', scale: 4, palette: true })],
  worker: { format: 'es' },
  // Found late, these would make Vite reload the page.
  optimizeDeps: { include: [...browserPackages, 'pixi.js/filters', 'pixi.js/unsafe-eval'] },
  build: {
    outDir: 'dist-demo',
    // The inspector shows class names.
    rolldownOptions: { output: { keepNames: true } },
    // The first chunk has PixiJS's renderer.
    chunkSizeWarningLimit: 600,
  },
};

export default defineConfig(({ mode }) => (mode === 'library' ? library : demo));
