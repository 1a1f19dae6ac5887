import ts from 'typescript';
import { createProgram, exportsOfEntries, resolve } from './program.mjs';

/** In a baseline, the module of an entry point is named by this prefix and its import name. */
export const ENTRY_PREFIX = 'released:';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const block = (name, lines) => `declare module '${name}' {\n${lines.join('\n')}\n}\n`;

/** Gives the text of one file that holds every declaration that users can reach, and a module for each entry point. */
export function makeBaseline({ files, entries }) {
  const program = createProgram(files);
  const checker = program.getTypeChecker();
  const exported = exportsOfEntries(program, entries);
  const isTopLevel = (node) => ts.isSourceFile(statementOf(node).parent ?? node);
  const isOurs = (symbol) =>
    symbol.declarations?.some((node) => files.has(node.getSourceFile().fileName) && isTopLevel(node));

  const reached = new Set([...exported.values()].flatMap((names) => [...names.values()].map(({ symbol }) => symbol)));
  const imports = new Set();
  const takenNames = new Set();
  function follow(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && isOurs(resolve(checker, symbol))) reached.add(resolve(checker, symbol));
    else if (symbol && symbol.declarations?.some((each) => ts.isImportSpecifier(each) || isTopLevel(each))) {
      takenNames.add(node.text);
      const specifier = symbol.declarations.find(ts.isImportSpecifier);
      const from = specifier?.parent.parent.parent.moduleSpecifier.text;
      if (from) imports.add(`import { ${specifier.getText().replace(/^type /, '')} } from '${from}';`);
    }
    ts.forEachChild(node, follow);
  }
  for (const symbol of reached) symbol.declarations.forEach(follow);

  // Helpers from different files may share a name with each other or with a global.
  const names = new Map();
  for (const symbol of reached) {
    let name = symbol.name;
    for (let i = 2; takenNames.has(name); i++) name = `${symbol.name}_${i}`;
    takenNames.add(name);
    names.set(symbol, name);
  }
  const nameOf = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    return symbol && names.get(resolve(checker, symbol));
  };
  function rename(node) {
    if (nameOf(node)) return ts.factory.createIdentifier(nameOf(node));
    const copy = ts.visitEachChild(node, rename, undefined);
    const isLocalImport = ts.isImportTypeNode(node) && node.qualifier && nameOf(node.qualifier);
    if (!isLocalImport) return copy;
    return node.isTypeOf
      ? ts.factory.createTypeQueryNode(copy.qualifier, copy.typeArguments)
      : ts.factory.createTypeReferenceNode(copy.qualifier, copy.typeArguments);
  }
  const print = (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, rename(node), node.getSourceFile())
      .replace(/^(export )?(declare )?/, 'export ');

  const declarations = [...reached]
    .toSorted((a, b) => (names.get(a) < names.get(b) ? -1 : 1))
    .flatMap((symbol) => symbol.declarations.map(statementOf).map(print));
  const modules = [...exported].map(([entry, symbols]) => {
    const lines = [...symbols].map(([name, { symbol, isValue }]) => {
      const alias = names.get(symbol) === name ? '' : ` as ${name}`;
      return `    ${isValue ? '' : 'type '}${names.get(symbol)}${alias},`;
    });
    return block(ENTRY_PREFIX + entry, ['export {', ...lines.toSorted(), "} from 'released';"]);
  });
  return [block('released', [...imports, ...declarations]), ...modules].join('\n');
}
