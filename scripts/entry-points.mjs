import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** Each public import name with its source file, read from `exports` so that there is one list. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([path, target]) => ({
    name: manifest.name + path.slice(1),
    source: root + target.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts'),
  }));

/** The entry points that a page can import. The Vite plugin runs only in Node. */
export const browserEntryPoints = entryPoints.filter(({ name }) => name !== `${manifest.name}/vite`);

/** The packages that the published code imports. */
export const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
/** Those of them that run in a page. The others are the Vite plugin's. */
export const browserPackages = packages.filter((name) => !['maxrects-packer', 'sharp', 'vite'].includes(name));

/** Lets the demo and the tests import the sources by their public names. */
export const sourceAliases = entryPoints.map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: source,
}));
