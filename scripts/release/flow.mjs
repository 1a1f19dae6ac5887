/**
 * The state of a comparison in which values of a source type flow into a target type. One of the two is released and
 * the other is current. A result flows from the current library into a released program, and an argument flows back.
 *
 * A comparison gives `undefined` or a problem: a `path` to the member at fault and a `text` that says what changed.
 */
export class Flow {
  /** Whether the source is the released type, as it is for an argument. */
  isInput = false;
  /** Whether a comparison further out goes both ways. Doing so again at each level would double the work each time. */
  isTwoWay = false;
  /** The symbol of each type parameter in scope, with the symbol that stands in its place on the other side. */
  partners = new Map();
  /** The pairs of types that are being compared further out. */
  open = [];

  constructor({ checker, lineage, isOurs, relate }) {
    Object.assign(this, { checker, lineage, isOurs, relate });
  }

  fits(source, target) {
    return this.relate(source, target, this);
  }

  /** Requires that each of the two types fits the other. */
  same(source, target) {
    if (this.isTwoWay) return this.fits(source, target);
    const flow = this.#with({ isTwoWay: true });
    return flow.fits(source, target) ?? flow.reversed().fits(target, source);
  }

  reversed() {
    return this.#with({ isInput: !this.isInput });
  }

  entering(source, target) {
    return this.#with({ open: [...this.open, { source, target }] });
  }

  /** Treats the type parameters of two lists as equal by position. */
  pairing(first = [], second = []) {
    const partners = new Map(this.partners);
    for (const [i, { symbol }] of first.slice(0, second.length).entries()) {
      partners.set(symbol, second[i].symbol).set(second[i].symbol, symbol);
    }
    return this.#with({ partners });
  }

  /** Takes something of the source and something of the target, and gives the released one first. */
  byAge(source, target) {
    return this.isInput ? [source, target] : [target, source];
  }

  /** Tells whether a symbol is declared by the library, and not by TypeScript or a package. */
  owns(symbol) {
    return symbol?.declarations?.some((node) => this.isOurs(node.getSourceFile().fileName)) ?? false;
  }

  /** Gives the problem that a source does not fit a target. */
  mismatch(source, target) {
    const [from, to] = [source, target].map((type) => this.checker.typeToString(type));
    return problem(
      this.isInput ? `no longer accepts ${from}, only ${to}` : `may now be ${from}, where it was always ${to}`,
    );
  }

  #with(changes) {
    return Object.assign(new Flow(this), this, changes);
  }
}

export const problem = (text) => ({ path: '', text });

/** Puts a step in front of the path of a problem, if there is a problem. */
export const within = (step, found) => found && { ...found, path: step + found.path };

/** Gives the first problem that `compare` finds in the items. */
export function firstProblem(items, compare) {
  for (const [i, item] of items.entries()) {
    const found = compare(item, i);
    if (found) return found;
  }
  return undefined;
}

/** Gives nothing if one of the candidates fits. Otherwise it gives the deepest problem, which is the nearest miss. */
export function nearestMiss(candidates, compare) {
  let nearest;
  for (const candidate of candidates) {
    const found = compare(candidate);
    if (!found) return undefined;
    if (!nearest || found.path.length > nearest.path.length) nearest = found;
  }
  return nearest;
}
