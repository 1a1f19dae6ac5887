import ts from 'typescript';
import { formulaOf, formulasMatch } from './computed-types.mjs';
import { firstProblem, nearestMiss } from './flow.mjs';
import { compareObjects } from './members.mjs';
import { compareLists, elementsOf } from './parameters.mjs';

const { Any, Never, Substitution, UniqueESSymbol, Unknown } = ts.TypeFlags;
/** A generic type that contains itself has no end, so it is followed only this many times. */
const MOST_NESTINGS = 3;

const isObject = (type, checker) =>
  type.isIntersection()
    ? type.types.every((part) => isObject(part, checker))
    : type.flags & ts.TypeFlags.Object && !formulaOf(type, checker);
const originOf = (type) => type.aliasSymbol ?? type.symbol ?? type;

/** Gives the reason why a value of the source type does not fit the target type, or `undefined` if it fits. */
export function fits(source, target, outer) {
  [source, target] = [simplify(source, outer, true), simplify(target, outer, false)];
  if (source === target || source.flags & Never || target.flags & (Any | Unknown)) return undefined;
  if (source.flags & Any) return outer.mismatch(source, target);
  if (outer.open.some((pair) => pair.source === source && pair.target === target)) return undefined;
  const nestings = outer.open.filter(
    (pair) => originOf(pair.source) === originOf(source) && originOf(pair.target) === originOf(target),
  ).length;
  // Arrays of arrays nest too, but only their type arguments are compared, and those do end.
  if (nestings >= MOST_NESTINGS && !(source.objectFlags & ts.ObjectFlags.Reference)) return undefined;
  const flow = outer.entering(source, target);

  if (source.isUnion()) return firstProblem(source.types, (part) => flow.fits(part, target));
  if (target.isUnion()) {
    const found = nearestMiss(target.types, (part) => flow.fits(source, part));
    if (!found || fitsByConstraint(source, target, flow)) return undefined;
    return found.path ? found : flow.mismatch(source, target);
  }
  if (target.isIntersection() && !isObject(target, flow.checker))
    return firstProblem(target.types, (part) => flow.fits(source, part));
  if (source.isIntersection() && !isObject(source, flow.checker))
    return nearestMiss(source.types, (part) => flow.fits(part, target));

  if ([source, target].every((type) => isObject(type, flow.checker)))
    return objectFits(source, target, flow, nestings > 0);
  const isMatch =
    formulasMatch(source, target, flow) ||
    (source.isTypeParameter() && target.isTypeParameter() && flow.partners.get(source.symbol) === target.symbol) ||
    (source.flags & target.flags & UniqueESSymbol && flow.owns(source.symbol) && flow.owns(target.symbol)) ||
    fitsByConstraint(source, target, flow) ||
    // The checker lets too much into a generic type such as `T[K]`.
    (!formulaOf(target, flow.checker) && flow.checker.isTypeAssignableTo(source, target));
  return isMatch ? undefined : flow.mismatch(source, target);
}

/** Replaces a type parameter that only one side has with the type that a program gets without naming it. */
function simplify(type, flow, isSource) {
  if (type.flags & Substitution) return simplify(type.baseType, flow, isSource);
  if (!type.isTypeParameter() || flow.partners.has(type.symbol)) return type;
  const standIn = (isSource ? type.getDefault() : undefined) ?? type.getConstraint() ?? flow.checker.getUnknownType();
  return simplify(standIn, flow, isSource);
}

function fitsByConstraint(source, target, flow) {
  const constraint = source.flags & ts.TypeFlags.Instantiable && source.getConstraint();
  return constraint && constraint !== source && !flow.fits(constraint, target);
}

function objectFits(source, target, flow, isNested) {
  const { checker, lineage } = flow;
  if (checker.isTupleType(source) && checker.isTupleType(target)) {
    return compareLists(elementsOf(source, checker), elementsOf(target, checker), flow);
  }
  // The members of an exported class are compared once, as an export. Here only its type arguments can differ.
  const identity = lineage.identityOf(target);
  const isSameClass = identity && identity === lineage.identityOf(source);
  const isInstantiation = source.objectFlags & target.objectFlags & ts.ObjectFlags.Reference;
  const isSameForeign = isInstantiation && source.target === target.target;
  const areArrays =
    checker.isArrayType(source) && checker.isArrayType(target) && target.symbol.name === 'ReadonlyArray';
  if (isSameClass || isSameForeign || areArrays || (isInstantiation && isNested)) {
    const [given, wanted] = [source, target].map((type) => (isInstantiation ? checker.getTypeArguments(type) : []));
    const count = Math.min(...[source, target].map((type) => type.target?.typeParameters?.length ?? 0));
    return firstProblem(given.slice(0, count), (argument, i) => flow.fits(argument, wanted[i]));
  }

  const classes = lineage.classesOf(source);
  if (!lineage.classesOf(target).every((each) => classes.includes(each))) return flow.mismatch(source, target);
  if (identity) return undefined;
  // The checker can judge a type of another package, unless the type arguments come from the two sides.
  if (!flow.owns(target.symbol) && (target.target ?? target).isClassOrInterface()) {
    if (checker.isTypeAssignableTo(source, target)) return undefined;
    if (!target.target?.typeParameters) return flow.mismatch(source, target);
    return compareObjects(source, target, flow) && flow.mismatch(source, target);
  }
  return compareObjects(source, target, flow);
}
