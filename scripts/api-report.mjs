// Writes api-report.txt: every declaration that users can reach from an entry point, without comments.
// With --check it fails instead if the file is out of date. Either way, each export must have a doc comment.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entryPoints, root } from './entry-points.mjs';

const REPORT = `${root}api-report.txt`;
const folder = `${root}node_modules/.cache/api-report`.replaceAll('\\', '/');
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const problems = [];

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const tsc = [`${root}node_modules/typescript/bin/tsc`, '-p', `${root}tsconfig.build.json`];
execFileSync(process.execPath, [...tsc, '--outDir', folder, '--declarationDir', folder], { stdio: 'inherit' });
const files = entryPoints.map(({ source }) => `${folder}/${source.slice(`${root}src/`.length, -3)}.d.ts`);
const program = ts.createProgram(files, { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, types: [] });
const checker = program.getTypeChecker();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isOurs = (node) =>
  node.getSourceFile().fileName.startsWith(folder) && ts.isSourceFile(statementOf(node).parent ?? node);
const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

/** Each symbol that has been met, with the entry point that exports it, if one does. */
const reached = new Map();
const sections = entryPoints.map(({ name }, i) => {
  const symbols = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i])))
    .toSorted(byName);
  return { name, symbols };
});
for (const { name, symbols } of sections) {
  for (const symbol of symbols) if (!reached.has(resolve(symbol))) reached.set(resolve(symbol), name);
}

function follow(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const target = symbol && resolve(symbol);
  if (target && target.declarations?.some(isOurs) && !reached.has(target)) reached.set(target, undefined);
  ts.forEachChild(node, follow);
}
for (const symbol of reached.keys()) symbol.declarations.forEach(follow);

function print(symbol) {
  const statements = symbol.declarations.map(statementOf);
  const text = statements
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n');
  const leak = /^\s*(?:\w+ )*(\$\w+)/m.exec(text);
  if (leak) problems.push(`${symbol.name}.${leak[1]} is an internal without @internal.`);
  return text.replace(/^(export )?(declare )?/gm, '').replace(/^ *#private;\n/gm, '');
}

const lines = ['The public types. Made by "npm run api"; a line that changes or goes may break users.'];
for (const { name, symbols } of sections) {
  lines.push('', `=== ${name}`);
  for (const exported of symbols) {
    const symbol = resolve(exported);
    const home = reached.get(symbol);
    const isTypeOnly =
      symbol.flags & ts.SymbolFlags.Value && exported.declarations.some(ts.isTypeOnlyExportDeclaration);
    if (!symbol.declarations.some((node) => ts.getJSDocCommentsAndTags(node).length > 0)) {
      problems.push(`${exported.name} has no doc comment.`);
    }
    lines.push(
      home === name ? `\n${isTypeOnly ? '(type only) ' : ''}${print(symbol)}` : `${exported.name}, as in ${home}`,
    );
  }
}
lines.push('', '=== Not exported, but part of the types above');
const unnamed = [...reached].filter(([, home]) => !home).map(([symbol]) => print(symbol));
lines.push(...unnamed.toSorted((a, b) => (a < b ? -1 : 1)).map((text) => `\n${text}`));

const report = `${lines.join('\n')}\n`;
if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (readFileSync(REPORT, 'utf8') !== report) {
  problems.push('The public types have changed. Run "npm run api", and check in its diff that no program breaks.');
}
console.log(problems.length > 0 ? [...new Set(problems)].join('\n') : `${reached.size} declarations are as reported.`);
process.exitCode = problems.length > 0 ? 1 : 0;
