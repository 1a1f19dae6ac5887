import ts from 'typescript';
import { firstProblem, problem, within } from './flow.mjs';

/** Gives the type parameters of a class, an interface or a type alias. */
export function typeParametersOf(checker, symbol) {
  const declaration = symbol.declarations?.find((node) => node.typeParameters && !ts.isFunctionDeclaration(node));
  return declaration?.typeParameters.map((node) => checker.getTypeAtLocation(node)) ?? [];
}

/** Checks that the type arguments that suit the target's type parameters also suit the source's. */
export function compareTypeParameters(sources = [], targets = [], flow) {
  const stepOf = (parameter) => `<${parameter.symbol.name}>`;
  const constraintOf = (parameter) => parameter.getConstraint() ?? flow.checker.getUnknownType();
  const added = sources.slice(targets.length).find((parameter) => !parameter.getDefault());
  // The type arguments of a function that had none are inferred, but those of a type must be written.
  const isInferred = targets.length === 0 && added && ts.isFunctionLike(added.symbol.declarations[0].parent);
  if (added && !isInferred) return within(stepOf(added), problem('is new and has no default'));

  return firstProblem(targets, (target, i) => {
    const source = sources[i];
    if (!source) return within(stepOf(target), problem('was removed'));
    if (target.getDefault() && !source.getDefault()) return within(stepOf(target), problem('has lost its default'));
    return within(
      stepOf(target),
      flow.reversed().fits(constraintOf(target), constraintOf(source)) ??
        (target.getDefault() && flow.fits(source.getDefault(), target.getDefault())),
    );
  });
}
