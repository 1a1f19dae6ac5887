import ts from 'typescript';
import { firstProblem } from './flow.mjs';

const { Conditional, Index, IndexedAccess, Instantiable, StringMapping, TemplateLiteral } = ts.TypeFlags;

/**
 * Takes apart a type that cannot be worked out until its type arguments are known, such as a conditional type.
 * It gives `undefined` for any other type.
 */
export function formulaOf(type, checker) {
  if (type.flags & Index) return { kind: 'keyof', parts: [type.type] };
  if (type.flags & IndexedAccess) return { kind: 'access', parts: [type.objectType, type.indexType] };
  if (type.flags & TemplateLiteral) return { kind: JSON.stringify(type.texts), parts: type.types };
  if (type.flags & StringMapping) return { kind: type.symbol.name, parts: [type.type] };
  if (type.flags & Conditional) {
    if (!type.resolvedTrueType) resolveParts(type, checker);
    const parts = [type.checkType, type.extendsType, type.resolvedTrueType, type.resolvedFalseType];
    return { kind: 'conditional', parts, variables: type.root.inferTypeParameters };
  }
  if (type.flags & ts.TypeFlags.Object && type.objectFlags & ts.ObjectFlags.Mapped) {
    checker.getPropertiesOfType(type);
    if (!(type.constraintType.flags & Instantiable)) return undefined;
    if (!type.templateType) resolveParts(type, checker);
    const { readonlyToken, questionToken } = type.declaration;
    return {
      kind: `mapped ${readonlyToken?.kind} ${questionToken?.kind}`,
      parts: [type.constraintType, type.templateType, type.nameType ?? type.typeParameter],
      variables: [type.typeParameter],
    };
  }
  return undefined;
}

/** The checker works out the parts of a type when it first needs them, which printing the type makes it do. */
function resolveParts(type, checker) {
  checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation);
}

/** Two formulas match if they have the same form and equal parts. The names of the aliases in them do not matter. */
export function formulasMatch(source, target, outer) {
  const [from, to] = [source, target].map((type) => formulaOf(type, outer.checker));
  if (!from || from.kind !== to?.kind) return false;
  // An alias that both sides share, such as `Awaited`, needs no unfolding.
  const isShared = source.aliasTypeArguments && source.aliasSymbol === target.aliasSymbol;
  const [given, wanted] = isShared ? [source.aliasTypeArguments, target.aliasTypeArguments] : [from.parts, to.parts];
  const flow = outer.pairing(from.variables, to.variables);
  return !firstProblem(given, (part, i) => flow.same(part, wanted[i]));
}
