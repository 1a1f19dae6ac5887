import ts from 'typescript';
import { firstProblem, nearestMiss, problem, within } from './flow.mjs';
import { compareLists, parameterListsOf } from './parameters.mjs';
import { compareTypeParameters } from './type-parameters.mjs';

/** Checks that each call that the target's overloads allow is served by one of the source's. */
export function compareSignatures(sources, targets, flow) {
  if (targets.length === 0) return undefined;
  if (sources.length === 0) return problem(flow.isInput ? 'must now be a function' : 'can no longer be called');
  const formsOf = (signatures) =>
    signatures.flatMap((signature) => parameterListsOf(signature, flow.checker).map((list) => ({ signature, list })));
  const [offered, wanted] = [formsOf(sources), formsOf(targets)];
  return firstProblem(wanted, (target) => {
    const found = nearestMiss(offered, (source) => compareForms(source, target, flow));
    if (!found || wanted.length === 1) return found;
    const overload = target.list.map(({ name }) => name).join(', ');
    return { ...found, text: `${found.text}, so the overload (${overload}) is lost` };
  });
}

function compareForms(source, target, outer) {
  const generics = [source.signature.typeParameters, target.signature.typeParameters];
  const flow = outer.pairing(...generics);
  return (
    compareTypeParameters(...generics, flow) ??
    compareThis(source.signature, target.signature, flow) ??
    // Parameters are always compared against the flow. The checker would let those of a method narrow.
    // A program's callback may leave out arguments that the library has begun to pass.
    compareLists(target.list, source.list, flow.reversed(), { ignoresExtra: flow.isInput }) ??
    within(' result', compareResults(source.signature, target.signature, flow))
  );
}

function compareThis(source, target, flow) {
  if (!source.thisParameter || !target.thisParameter) return undefined;
  const [taken, given] = [source, target].map(({ thisParameter }) => flow.checker.getTypeOfSymbol(thisParameter));
  return within('(this)', flow.reversed().fits(given, taken));
}

function compareResults(source, target, flow) {
  // Nothing reads a result that is declared void.
  if (target.getReturnType().flags & ts.TypeFlags.Void) return undefined;
  const [given, wanted] = [source, target].map((signature) => flow.checker.getTypePredicateOfSignature(signature));
  if (wanted?.type) return given?.type ? flow.fits(given.type, wanted.type) : problem('is no longer a type guard');
  const returnsThis = ({ declaration }) => declaration?.type?.kind === ts.SyntaxKind.ThisType;
  if (!flow.isInput && returnsThis(target) && !returnsThis(source)) return problem('is no longer `this`');
  return flow.fits(source.getReturnType(), target.getReturnType());
}
