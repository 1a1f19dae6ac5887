import ts from 'typescript';
import { firstProblem, problem, within } from './flow.mjs';
import { hasModifier } from './program.mjs';
import { compareSignatures } from './signatures.mjs';

const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isOfClass = (symbol) => symbol.declarations?.some((node) => ts.isClassDeclaration(node.parent));

/** Gives the public and protected members of a type by name, inherited ones included. */
export function membersOf(type, flow) {
  const members = new Map();
  let brands = 0;
  for (const symbol of flow.checker.getPropertiesOfType(type)) {
    const name = symbol.valueDeclaration?.name;
    if (symbol.flags & ts.SymbolFlags.Prototype || (name && ts.isPrivateIdentifier(name))) continue;
    if (hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Private)) continue;
    // A key that is one of the library's own symbols differs between the two sides, so it goes by its position.
    const key = name && ts.isComputedPropertyName(name) && flow.checker.getTypeAtLocation(name.expression);
    const isBrand = key && key.flags & ts.TypeFlags.UniqueESSymbol && flow.owns(key.symbol);
    members.set(isBrand ? `[symbol ${++brands}]` : symbol.name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]'), symbol);
  }
  return members;
}

export function isWritable(symbol) {
  if (symbol.flags & ts.SymbolFlags.Accessor) return Boolean(symbol.flags & ts.SymbolFlags.SetAccessor);
  // The members of a mapped type such as `Readonly<T>` keep the declarations that they had before the mapping.
  const flags = ts.getCheckFlags(symbol);
  if (flags & (ts.CheckFlags.Mapped | ts.CheckFlags.Readonly)) return !(flags & ts.CheckFlags.Readonly);
  return !hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Readonly);
}

/** Compares a member that both sides have. */
export function compareMember(source, target, flow) {
  if (isOptional(source) && !isOptional(target)) return problem(flow.isInput ? 'is now required' : 'is now optional');
  if (!flow.isInput && isWritable(target) && !isWritable(source)) return problem('was made readonly');
  return flow.fits(flow.checker.getTypeOfSymbol(source), flow.checker.getTypeOfSymbol(target));
}

/** Checks that an exported type keeps its members and that they stay writable, in whichever direction it flows. */
export function* compareMemberNames(before, now, flow) {
  if (!(before.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || flow.checker.isArrayLikeType(before))
    return;
  const members = membersOf(now, flow);
  for (const [name, old] of membersOf(before, flow)) {
    if (!members.has(name)) yield within(`.${name}`, problem('was removed'));
    else if (isWritable(old) && !isWritable(members.get(name))) yield within(`.${name}`, problem('was made readonly'));
  }
}

/** Compares two object types by their members and signatures. Unlike the checker, it misses an optional member too. */
export function compareObjects(source, target, flow) {
  const [given, wanted] = [membersOf(source, flow), membersOf(target, flow)];
  const isInstance = flow.lineage.isMadeByClass(source);
  const isLiteral =
    !isInstance && (source.isIntersection() || flow.owns(source.symbol) || flow.owns([...given.values()][0]));

  function compareWanted([name, member]) {
    // An instance that a program hands back has whatever members its class has now.
    if (flow.isInput && isInstance && isOfClass(member)) return undefined;
    if (given.has(name)) return within(`.${name}`, compareMember(given.get(name), member, flow));
    if (!flow.isInput) return within(`.${name}`, problem('was removed'));
    return isOptional(member) ? undefined : within(`.${name}`, problem('is new and required'));
  }
  function compareGiven([name, member]) {
    if (wanted.has(name)) return undefined;
    const index = target.getStringIndexType();
    if (index) return within(`.${name}`, flow.fits(flow.checker.getTypeOfSymbol(member), index));
    return flow.isInput && isLiteral ? within(`.${name}`, problem('was removed')) : undefined;
  }
  function compareIndex({ keyType, type }) {
    const index = flow.checker.getIndexInfosOfType(source).find((info) => info.keyType === keyType);
    if (index) return within('[key]', flow.fits(index.type, type));
    return flow.isInput ? undefined : within('[key]', problem('was removed'));
  }

  const losesIndex = flow.isInput && source.getStringIndexType() && !target.getStringIndexType();
  return (
    firstProblem([...wanted], compareWanted) ??
    firstProblem([...given], compareGiven) ??
    firstProblem(flow.checker.getIndexInfosOfType(target), compareIndex) ??
    (losesIndex ? within('[key]', problem('was removed')) : undefined) ??
    compareSignatures(source.getCallSignatures(), target.getCallSignatures(), flow) ??
    compareSignatures(source.getConstructSignatures(), target.getConstructSignatures(), flow)
  );
}
