import ts from 'typescript';
import { resolve } from './program.mjs';

const OPPOSITE = { input: 'output', output: 'input' };

/**
 * Finds out for each released type whether programs pass it to the library (`input`), get it back (`output`), or both.
 * An input may widen and an output may narrow. A type that no value uses may do neither.
 */
export function findDirections(checker, baselineFile) {
  const directions = new Map();

  function use(symbol, direction) {
    if (!directions.has(symbol)) directions.set(symbol, new Set());
    if (directions.get(symbol).has(direction)) return;
    directions.get(symbol).add(direction);
    for (const node of symbol.declarations ?? []) {
      if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) visit(node, direction);
    }
  }

  function visit(node, direction) {
    if (ts.isParameter(node)) direction = OPPOSITE[direction];
    if (ts.isTypeParameterDeclaration(node)) return;
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const symbol = resolve(checker, checker.getSymbolAtLocation(node.typeName ?? node.expression));
      // A new member is optional in a `Partial`. The signature that takes it is still compared member by member.
      if (symbol.name === 'Partial') return;
      if (symbol.declarations[0].getSourceFile() === baselineFile) use(symbol, direction);
    }
    ts.forEachChild(node, (child) => visit(child, direction));
  }

  for (const node of baselineFile.statements[0].body.statements) {
    if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) visit(node, 'output');
  }
  return (symbol) => directions.get(symbol) ?? new Set(['input', 'output']);
}
