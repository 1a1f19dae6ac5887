import ts from 'typescript';
import { firstProblem, problem, within } from './flow.mjs';

const { Optional, Rest, Variable } = ts.ElementFlags;

/** Gives the elements of a tuple, each with its name, its type and its `ts.ElementFlags`. */
export function elementsOf(tuple, checker) {
  const { elementFlags, labeledElementDeclarations } = tuple.target;
  const types = checker.getTypeArguments(tuple);
  return elementFlags.map((flags, i) => ({
    name: labeledElementDeclarations?.[i]?.name.getText() ?? `${i}`,
    type: types[i],
    flags,
  }));
}

/** Gives the lists of parameters that a signature takes. A rest parameter that is a union of tuples makes several. */
export function parameterListsOf(signature, checker) {
  const fixed = [];
  for (const [i, symbol] of signature.parameters.entries()) {
    const node = symbol.valueDeclaration;
    const name = ts.isIdentifier(node.name) ? symbol.name : `parameter ${i + 1}`;
    const type = checker.getTypeOfSymbol(symbol);
    if (!node.dotDotDotToken) {
      fixed.push({ name, type, flags: node.questionToken ? Optional : ts.ElementFlags.Required });
      continue;
    }
    return (type.isUnion() ? type.types : [type]).map((rest) => {
      if (checker.isTupleType(rest)) return [...fixed, ...elementsOf(rest, checker)];
      if (checker.isArrayType(rest)) return [...fixed, { name, type: checker.getTypeArguments(rest)[0], flags: Rest }];
      return [...fixed, { name, type: rest, flags: ts.ElementFlags.Variadic }];
    });
  }
  return [fixed];
}

/** Checks that the arguments or elements in `given` are accepted by the list `taken`. */
export function compareLists(given, taken, flow, { ignoresExtra = false } = {}) {
  const at = (list, i) => list[i] ?? (list.at(-1)?.flags & Variable ? list.at(-1) : undefined);
  const positions = Array.from({ length: Math.max(given.length, taken.length) }, (_, i) => [
    at(given, i),
    at(taken, i),
  ]);
  return firstProblem(positions, ([from, to]) => {
    const step = `(${(to ?? from).name})`;
    if (!to) return ignoresExtra ? undefined : within(step, problem(flow.isInput ? 'was removed' : 'was added'));
    const isRequired = !(to.flags & (Optional | Variable));
    if (!from && !flow.isInput && !(to.flags & Variable)) return within(step, problem('was removed'));
    if (!from) return isRequired ? within(step, problem('is new and required')) : undefined;
    if (isRequired && from.flags & (Optional | Variable)) {
      return within(step, problem(flow.isInput ? 'is now required' : 'is now optional'));
    }
    if (from.flags & Variable && !(taken.at(-1).flags & Variable) && flow.isInput) {
      return within(step, problem('no longer takes any number of values'));
    }
    return within(step, flow.fits(from.type, to.type));
  });
}
