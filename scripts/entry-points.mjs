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

/** Lets the demo and the tests import the sources by their public names. */
export const sourceAliases = entryPoints.map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: source,
}));
