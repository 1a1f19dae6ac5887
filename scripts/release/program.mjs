import { dirname } from 'node:path/posix';
import ts from 'typescript';

const OPTIONS = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
/** The files that were read from disk. Parsing the standard library once keeps the tests of this check quick. */
const parsed = new Map();

/** Makes a program of declaration files that are held in a map from path to text. Packages come from disk. */
export function createProgram(files) {
  const disk = ts.createCompilerHost(OPTIONS);
  const folders = new Set([...files.keys()].map((path) => dirname(path)));
  const host = {
    ...disk,
    // A source file would be preferred to the declaration file beside it, so it is hidden.
    fileExists: (path) => files.has(path) || (!files.has(path.replace(/\.ts$/, '.d.ts')) && disk.fileExists(path)),
    directoryExists: (path) => folders.has(path) || ts.sys.directoryExists(path),
    getSourceFile(path, version) {
      if (files.has(path)) return ts.createSourceFile(path, files.get(path), version);
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
      return parsed.get(path);
    },
  };
  return ts.createProgram([...files.keys()], OPTIONS, host);
}

/** Follows imports and re-exports to the symbol that was declared. */
export function resolve(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Maps each name that a module exports to its symbol, and to whether a program can use it as a value. */
export function exportsOf(checker, module) {
  const values = checker.getTypeOfSymbol(module);
  return new Map(
    checker
      .getExportsOfModule(module)
      .map((symbol) => [
        symbol.name,
        { symbol: resolve(checker, symbol), isValue: checker.getPropertyOfType(values, symbol.name) !== undefined },
      ]),
  );
}

/** Gives the exports of each entry point whose file exists, by import name. */
export function exportsOfEntries(program, entries) {
  const checker = program.getTypeChecker();
  const found = new Map();
  for (const [name, path] of entries) {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (module) found.set(name, exportsOf(checker, module));
  }
  return found;
}

/** Tells whether a declaration, which may be absent, has one of the modifiers in `flags`. */
export function hasModifier(declaration, flags) {
  return declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
}
