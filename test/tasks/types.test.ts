import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathTo = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

// Vitest strips types without checking them, so the compiler is run on the file of expectations.
test('the types of tasks are inferred as types/inference.ts expects', () => {
  const { config } = ts.readConfigFile(pathTo('../../tsconfig.json'), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathTo('../..'));
  const file = pathTo('types/inference.ts');
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file)!;
  const problems = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start = 0, messageText }) =>
      `Line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
  expect(problems).toEqual([]);
});
