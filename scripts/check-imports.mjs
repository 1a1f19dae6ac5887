// Checks the folder rows of docs/architecture.md and that no import cycle exists. Type-only imports count.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from './entry-points.mjs';

const ROWS = [
  ['geometry', 'diagnostics'],
  ['tasks'],
  ['formats'],
  ['assets'],
  ['render', 'text'],
  ['scene'],
  ['actions', 'input', 'layout', 'nodes'],
  ['director'],
  ['widgets'],
  ['skin', 'audio', 'devtools', 'vite'],
  ['testing'],
];
const FIRST_ROW_WITH_PIXI = 3;
/** Words that only code that knows PixiJS's batcher, pipes or stencil has a use for. */
const RENDERER_INSIDES = /\b(?:renderPipes|renderPipeId|InstructionSet|\w*Batcher|BatchGeometry)\b/;

const base = process.argv[2] ? `${process.argv[2]}/` : root;
const problems = [];
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
const folderOf = (file) => (file.split('/').length > 2 ? file.split('/')[1] : undefined);

function importsBelow(folder) {
  const files = readdirSync(base + folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.map((name) => {
    const file = posix.join(folder, name.replaceAll('\\', '/'));
    const { importedFiles } = ts.preProcessFile(readFileSync(base + file, 'utf8'), true, true);
    const resolve = (to) =>
      to.startsWith('.') ? posix.join(posix.dirname(file), to.replace(/\.js(\?.*)?$/, '.ts')) : to;
    return [file, importedFiles.map(({ fileName }) => resolve(fileName))];
  });
}

function checkSource(file, target) {
  const from = folderOf(file);
  if (target.startsWith('cocopix') || (from && target.endsWith('/index.ts'))) return 'index files are for users';
  if (/^@?pixi/.test(target) && from && rowOf(from) < FIRST_ROW_WITH_PIXI) return 'this folder works without PixiJS';
  if (target.startsWith('node:') && from !== 'vite') return 'only vite/ may need Node';
  const to = target.startsWith('src/') ? folderOf(target) : undefined;
  if (!to || to === from) return undefined;
  return rowOf(to) >= rowOf(from ?? 'skin') ? `${to}/ is not in a row above` : undefined;
}

function checkDemo(_file, target) {
  const isPublic = entryPoints.some(({ name }) => name === target);
  return target.startsWith('src/') || (target.startsWith('cocopix') && !isPublic) ? 'not an entry point' : undefined;
}

const graph = new Map([...importsBelow('src'), ...importsBelow('demo')]);
for (const [file, targets] of graph) {
  const inSource = file.startsWith('src/');
  if (inSource && folderOf(file) && rowOf(folderOf(file)) < 0) problems.push(`${file} is in a folder that has no row.`);
  const word = inSource && folderOf(file) !== 'render' && RENDERER_INSIDES.exec(readFileSync(base + file, 'utf8'));
  if (word) problems.push(`${file} uses ${word[0]}, which belongs in render/.`);
  for (const target of targets) {
    const problem = (inSource ? checkSource : checkDemo)(file, target);
    if (problem) problems.push(`${file} imports ${target}: ${problem}.`);
  }
}

// Widgets are made as users would make them, and reach for a private `$` member only as a last resort.
const privateUses = [...graph.keys()]
  .filter((file) => folderOf(file) === 'widgets')
  .flatMap((file) => readFileSync(base + file, 'utf8').match(/\$[a-zA-Z]/g) ?? []).length;
if (privateUses >= 50) problems.push(`widgets/ has ${privateUses} uses of $ members, and must have fewer than 50.`);

const done = new Set();
function visit(file, path) {
  if (path.includes(file)) problems.push(`Import cycle: ${[...path.slice(path.indexOf(file)), file].join(' > ')}`);
  else if (!done.has(file)) {
    for (const target of new Set(graph.get(file))) visit(target, [...path, file]);
    done.add(file);
  }
}
for (const file of graph.keys()) visit(file, []);

console.log(
  problems.length > 0 ? problems.join('\n') : `Imports of ${graph.size} files follow the rows, with no cycle.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
