import ts from 'typescript';

const isClass = (symbol) => Boolean(symbol?.flags & ts.SymbolFlags.Class);

/**
 * Knows which exported classes a type is an instance of. Private fields make the released and the current version of a
 * class unrelated for the checker, so here both go by one identity, which is the current symbol.
 */
export class Lineage {
  #checker;
  #identities = new Map();
  /** For each unexported base class, the exported classes that all of its exported subclasses are instances of. */
  #implied = new Map();

  constructor(checker, pairs) {
    this.#checker = checker;
    for (const { released, current } of pairs.filter((pair) => isClass(pair.released))) {
      this.#identities.set(released, current).set(current, current);
    }
    for (const symbol of this.#identities.keys()) {
      const ancestors = this.#ancestorsOf(checker.getDeclaredTypeOfSymbol(symbol));
      const exported = ancestors.flatMap((ancestor) => this.#identities.get(ancestor) ?? []);
      for (const base of ancestors.filter((ancestor) => isClass(ancestor) && !this.#identities.has(ancestor))) {
        const shared = this.#implied.get(base)?.filter((identity) => exported.includes(identity));
        this.#implied.set(base, shared ?? exported);
      }
    }
  }

  /** Gives the identity of a type that is itself an exported class. */
  identityOf(type) {
    return this.#isInstance(type) ? this.#identities.get(type.symbol) : undefined;
  }

  /** Gives the identities of the exported classes that every value of a type is an instance of. */
  classesOf(type) {
    return this.#ancestorsOf(type).flatMap((symbol) => this.#identities.get(symbol) ?? this.#implied.get(symbol) ?? []);
  }

  /** Gives the identities of the exported classes that a class is or extends. */
  exportedAncestorsOf(type) {
    return this.#ancestorsOf(type).flatMap((symbol) => this.#identities.get(symbol) ?? []);
  }

  /** Tells whether values of a type are made by a class, and so cannot be written as literals. */
  isMadeByClass(type) {
    return this.#ancestorsOf(type).some(isClass);
  }

  depthOf(symbol) {
    return isClass(symbol) ? this.#ancestorsOf(this.#checker.getDeclaredTypeOfSymbol(symbol)).length : 0;
  }

  #isInstance(type) {
    return (type.target ?? type).isClassOrInterface();
  }

  #ancestorsOf(type) {
    if (type.isIntersection()) return type.types.flatMap((part) => this.#ancestorsOf(part));
    if (!this.#isInstance(type)) return [];
    return [type.symbol, ...this.#checker.getBaseTypes(type.target ?? type).flatMap((base) => this.#ancestorsOf(base))];
  }
}
