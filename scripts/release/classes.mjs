import ts from 'typescript';
import { problem, within } from './flow.mjs';
import { compareMember, isWritable, membersOf } from './members.mjs';
import { hasModifier } from './program.mjs';
import { compareSignatures } from './signatures.mjs';

const { Abstract, Private, Protected } = ts.ModifierFlags;

/** Compares an exported class with all that it inherits, so it does not matter which base class holds a member. */
export function* compareClass({ released, current, isValue }, flow) {
  const { checker, lineage } = flow;
  const [before, now] = [released, current].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  const ancestors = lineage.exportedAncestorsOf(now);
  for (const base of lineage.exportedAncestorsOf(before)) {
    if (!ancestors.includes(base)) yield problem(`no longer extends ${base.name}`);
  }
  yield* compareMembers(before, now, '.', flow);
  if (!isValue) return;

  const [beforeStatic, nowStatic] = [released, current].map((symbol) => checker.getTypeOfSymbol(symbol));
  yield* compareMembers(beforeStatic, nowStatic, ' static ', flow);
  const constructors = beforeStatic.getConstructSignatures();
  if (hasModifier(constructors[0].declaration, Private)) return;

  const [wasAbstract, isAbstract] = [released, current].map((each) => hasModifier(each.valueDeclaration, Abstract));
  if (isAbstract && !wasAbstract) yield problem('was made abstract');
  const nowConstructors = nowStatic.getConstructSignatures();
  yield within(
    ' constructor',
    compareAccess(constructors[0].declaration, nowConstructors[0]?.declaration) ??
      compareSignatures(nowConstructors, constructors, flow),
  );

  const releasedMembers = membersOf(before, flow);
  for (const [name, member] of membersOf(now, flow)) {
    const old = releasedMembers.get(name);
    if (hasModifier(member.valueDeclaration, Abstract) && !hasModifier(old?.valueDeclaration, Abstract)) {
      yield { ...within(`.${name}`, problem('is a new abstract member')), origin: member.valueDeclaration };
    }
  }
}

function* compareMembers(before, now, separator, flow) {
  const currentMembers = membersOf(now, flow);
  for (const [name, old] of membersOf(before, flow)) {
    const member = currentMembers.get(name);
    const found = member
      ? (compareAccess(old.valueDeclaration, member.valueDeclaration) ??
        compareMember(member, old, flow) ??
        compareWrites(old, member, flow))
      : problem('was removed');
    if (found) yield { ...within(separator + name, found), origin: old.valueDeclaration };
  }
}

function compareAccess(before, now) {
  if (hasModifier(now, Private)) return problem('was made private');
  return hasModifier(now, Protected) && !hasModifier(before, Protected) ? problem('was made protected') : undefined;
}

/** A property that programs can set is an input too. */
function compareWrites(old, member, flow) {
  if (old.flags & ts.SymbolFlags.Method || !isWritable(old)) return undefined;
  const [before, now] = [old, member].map((symbol) => {
    const setter = symbol.declarations?.find(ts.isSetAccessor);
    return setter ? flow.checker.getTypeAtLocation(setter.parameters[0]) : flow.checker.getTypeOfSymbol(symbol);
  });
  return flow.reversed().fits(before, now);
}
