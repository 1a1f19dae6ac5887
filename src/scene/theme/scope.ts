import { clearHooks } from '../../assets/store.js';
import { checkTheme } from './check.js';
import { mergeEach, type Theme } from './theme.js';

type Changes = Partial<Theme>;

/** The changes that the nodes from the root down to one node make to the theme. It refers to none of those nodes. */
export class ThemeScope {
  readonly outer: ThemeScope | undefined;
  /** Those of the innermost node, in the order of its calls. */
  readonly changes: readonly Changes[];
  readonly #themes = new WeakMap<Theme, Theme>();

  constructor(outer: ThemeScope | undefined, changes: readonly Changes[]) {
    this.outer = outer;
    this.changes = changes;
  }

  /** The theme of a node that was made while `base` was the global one. */
  over(base: Theme): Theme {
    let theme = this.#themes.get(base);
    if (!theme) this.#themes.set(base, (theme = this.changes.reduce<Theme>(mergeEach, this.outer?.over(base) ?? base)));
    return theme;
  }
}

/** What themes need of a node's body. */
export interface Themed {
  readonly parent: Themed | undefined;
  readonly hooks: { onThemeChanged(): unknown };
  themeScope: ThemeScope | undefined;
  /** Whether `themeScope` starts at this node. */
  hasOwnTheme: boolean;
  children(): readonly Themed[];
  touch(): void;
}

/** Whether any node has been given a theme. A widget that is not in the tree yet may then still be going to get one. */
export let areNodesThemed = false;

function forget(): void {
  areNodesThemed = false;
}

/** Gives a subtree a scope, and restyles it from the leaves up, so that a widget finds its parts at their new sizes. */
function spread(body: Themed, scope: ThemeScope | undefined, errors: unknown[]): void {
  body.themeScope = scope;
  for (const child of body.children().slice()) if (child.parent === body) inherit(child, scope, errors);
  try {
    body.hooks.onThemeChanged();
  } catch (error) {
    errors.push(error);
  }
}

/** Restyles a subtree if it is now under another scope. Returns what its hooks threw. */
export function inherit(body: Themed, outer: ThemeScope | undefined, errors: unknown[] = []): unknown[] {
  const { themeScope: scope, hasOwnTheme } = body;
  if (outer !== (hasOwnTheme ? scope!.outer : scope)) {
    spread(body, hasOwnTheme ? new ThemeScope(outer, scope!.changes) : outer, errors);
  }
  return errors;
}

/** Two calls as one. A group that was reset has to stay a call of its own, and takes the earlier ones of it along. */
function followedBy(earlier: readonly Changes[], next: Changes): Changes[] {
  const entries = Object.entries(next);
  const resets = Object.fromEntries(entries.filter(([, value]) => value === null));
  const [oldResets = {}, oldRest = {}] = earlier;
  return [{ ...oldResets, ...resets }, mergeEach(oldRest, next)];
}

/** Changes a node's own theme. If a widget cannot take it, all go back to the one that they had. */
export function setOwnTheme(body: Themed, changes: Changes | null): void {
  const { themeScope: before, hasOwnTheme } = body;
  const outer = hasOwnTheme ? before!.outer : before;
  const own = changes ? followedBy(hasOwnTheme ? before!.changes : [], checkTheme(changes)) : undefined;
  areNodesThemed = true;
  clearHooks.add(forget);
  const errors: unknown[] = [];
  body.hasOwnTheme = own !== undefined;
  body.touch();
  spread(body, own ? new ThemeScope(outer, own) : outer, errors);
  if (errors.length === 0) return;
  body.hasOwnTheme = hasOwnTheme;
  spread(body, before, []);
  throw errors[0];
}
