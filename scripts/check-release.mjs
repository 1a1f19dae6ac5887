// Fails if an export, member or signature of the last release has been removed or narrowed.
// With --record it instead makes the present declarations the baseline, which is done for a release.
import { readFileSync, writeFileSync } from 'node:fs';
import { entryPoints, root } from './entry-points.mjs';
import { makeBaseline } from './release/baseline.mjs';
import { emitDeclarations } from './release/emit.mjs';
import { findBreaks } from './release/exports.mjs';

const BASELINE = 'test/release/released.d.ts';
const current = emitDeclarations(`${root}tsconfig.build.json`, entryPoints);

if (process.argv.includes('--record')) {
  writeFileSync(root + BASELINE, makeBaseline(current));
  console.log(`Recorded ${BASELINE}.`);
} else {
  const breaks = findBreaks(readFileSync(root + BASELINE, 'utf8'), current);
  if (breaks.length > 0) {
    console.error(`These changes break programs that were written for the release:\n\n${breaks.join('\n')}`);
    process.exitCode = 1;
  } else {
    console.log(`The ${entryPoints.length} entry points keep everything in ${BASELINE}.`);
  }
}
