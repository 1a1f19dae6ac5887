import { dirname } from 'node:path';
import ts from 'typescript';

/**
 * Emits the published declarations into memory. `files` maps each path to its text, and `entries` maps each import
 * name to its path. Each declaration file takes the place of its source, so packages resolve as they do from there.
 */
export function emitDeclarations(configPath, entryPoints) {
  const { config } = ts.readConfigFile(configPath, (path) => ts.sys.readFile(path));
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(configPath));
  // Finding type errors takes most of the compiler's time, and is the job of "npm run typecheck".
  const program = ts.createProgram(fileNames, { ...options, outDir: undefined, noCheck: true });
  const files = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(path, text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  const pathOf = (source) => source.replaceAll('\\', '/').replace(/\.ts$/, '.d.ts');
  return { files, entries: new Map(entryPoints.map(({ name, source }) => [name, pathOf(source)])) };
}
