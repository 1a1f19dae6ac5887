import ts from 'typescript';
import { root } from '../entry-points.mjs';
import { ENTRY_PREFIX } from './baseline.mjs';
import { compareClass } from './classes.mjs';
import { findDirections } from './directions.mjs';
import { Flow } from './flow.mjs';
import { Lineage } from './lineage.mjs';
import { compareMemberNames } from './members.mjs';
import { createProgram, exportsOf, exportsOfEntries } from './program.mjs';
import { compareTypeParameters, typeParametersOf } from './type-parameters.mjs';
import { fits } from './types.mjs';

const BASELINE_PATH = `${root}released.d.ts`.replaceAll('\\', '/');

/** Lists, one to a line, the ways in which the current declarations break a program written for the baseline. */
export function findBreaks(baseline, { files, entries }) {
  const program = createProgram(new Map([...files, [BASELINE_PATH, baseline]]));
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(BASELINE_PATH);
  // A name that does not resolve would be taken for `any`, and would hide breaks.
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  if (errors.length > 0 || file.statements.length === 0) {
    const reasons = errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'));
    throw new Error(`The baseline is empty or does not compile.\n${reasons.join('\n')}`);
  }

  const { pairs, missing } = pairExports(checker, file, exportsOfEntries(program, entries));
  const lineage = new Lineage(checker, pairs);
  const flow = new Flow({
    checker,
    lineage,
    relate: fits,
    isOurs: (path) => path === BASELINE_PATH || files.has(path),
  });
  const directionsOf = findDirections(checker, file);
  const lines = new Map();
  // Base classes go first, so that a break in an inherited member is reported once, for the class that has it first.
  for (const pair of pairs.toSorted((a, b) => lineage.depthOf(a.released) - lineage.depthOf(b.released))) {
    for (const problem of compareExport(pair, flow, directionsOf(pair.released))) {
      if (!problem) continue;
      const line = `${pair.name}${problem.path} ${problem.text}.`;
      if (!lines.has(problem.origin ?? line)) lines.set(problem.origin ?? line, line);
    }
  }
  return [...missing, ...lines.values()];
}

/** Finds the current symbol for each released export, and lists the exports that have none. */
function pairExports(checker, file, currentEntries) {
  const pairs = [];
  const missing = [];
  for (const statement of file.statements.filter(({ name }) => name.text.startsWith(ENTRY_PREFIX))) {
    const entry = statement.name.text.slice(ENTRY_PREFIX.length);
    const currentExports = currentEntries.get(entry);
    if (!currentExports) {
      missing.push(`The entry point ${entry} was removed.`);
      continue;
    }
    for (const [name, { symbol, isValue }] of exportsOf(checker, checker.getSymbolAtLocation(statement.name))) {
      const now = currentExports.get(name);
      if (!now) missing.push(`${name} is no longer exported from ${entry}.`);
      else if (symbol.flags & ts.SymbolFlags.Type && !(now.symbol.flags & ts.SymbolFlags.Type)) {
        missing.push(`${name} is no longer exported as a type from ${entry}.`);
      } else {
        if (isValue && !now.isValue) missing.push(`${name} is no longer exported as a value from ${entry}.`);
        pairs.push({ name, released: symbol, current: now.symbol, isValue: isValue && now.isValue });
      }
    }
  }
  return { pairs, missing };
}

function* compareExport(pair, outer, directions) {
  const { released, current, isValue } = pair;
  const { checker } = outer;
  const parameters = [current, released].map((symbol) => typeParametersOf(checker, symbol));
  const flow = outer.pairing(...parameters);
  yield compareTypeParameters(...parameters, flow);
  if (released.flags & ts.SymbolFlags.Class) return yield* compareClass(pair, flow);

  if (isValue) yield flow.fits(checker.getTypeOfSymbol(current), checker.getTypeOfSymbol(released));
  if (released.flags & ts.SymbolFlags.Type) {
    const [before, now] = [released, current].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    yield* compareMemberNames(before, now, flow);
    if (directions.has('output')) yield flow.fits(now, before);
    if (directions.has('input')) yield flow.reversed().fits(before, now);
  }
}
