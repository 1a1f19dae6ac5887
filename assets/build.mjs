// Draws the default skin and the demo's art, and writes them into the project: `npm run build:skin`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildFiles, SKIN_FOLDER } from './catalogue.mjs';
import { buildSounds } from './sounds/catalogue.mjs';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Everything is drawn before anything is removed, so a failed build leaves the old art in place.
const files = new Map([...buildFiles(), ...buildSounds()]);
rmSync(inProject(SKIN_FOLDER), { recursive: true, force: true });
for (const [path, content] of files) {
  mkdirSync(dirname(inProject(path)), { recursive: true });
  writeFileSync(inProject(path), content);
}
console.log(`Wrote ${files.size} files.`);
await import('./webp.mjs');
