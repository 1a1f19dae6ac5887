import type { ArtOptions, CocopixOptions } from './options.js';

const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };

/** A pattern that names a folder matches all that is in it. Either kind of slash will do. */
function compile(pattern: string): RegExp {
  const path = pattern
    .normalize()
    .replaceAll('\\', '/')
    .replace(/^\.?\/|\/$/g, '');
  const source = path.replace(/\*\*\/?|[*.+?^${}()|[\]]/g, (token) => WILDCARDS[token] ?? `\\${token}`);
  return new RegExp(`^${source}(?:/|$)`, 's');
}

/** Gives each file its options. */
export class Overrides {
  readonly #defaults: ArtOptions;
  readonly #rules: { pattern: string; expression: RegExp; options: ArtOptions; isUsed: boolean }[];

  constructor({ scale, smooth, palette, overrides = {} }: CocopixOptions) {
    this.#defaults = { scale, smooth, palette };
    this.#rules = Object.entries(overrides).map(([pattern, options]) => ({
      pattern,
      expression: compile(pattern),
      options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
      isUsed: false,
    }));
  }

  /** The options of a file that goes by these paths in the art folder. */
  optionsFor(...paths: string[]): ArtOptions {
    const options = { ...this.#defaults };
    for (const rule of this.#rules) {
      if (!paths.some((path) => rule.expression.test(path))) continue;
      rule.isUsed = true;
      Object.assign(options, rule.options);
    }
    return options;
  }

  /** The patterns that have matched no file, and so are probably misspelt. */
  unused(): string[] {
    return this.#rules.filter(({ isUsed }) => !isUsed).map(({ pattern }) => pattern);
  }
}
