import type { Looks, ThemeGroup } from './looks.js';
import type { Themed } from './scope.js';
import { getTheme, mergeLooks, type Theme } from './theme.js';

const NO_LOOK = {};

/** A node's theme over the global one of this moment. Sounds and the focus ring follow that one at once. */
export function presentThemeOf({ themeScope }: Themed): Theme {
  return themeScope?.over(getTheme()) ?? getTheme();
}

/**
 * A widget's look in a theme. A variant goes over its group, and what `owner` itself was given by `setTheme` goes over
 * the variant.
 */
export function lookIn<Name extends keyof Looks>(
  theme: Theme,
  name: Name,
  variant?: string,
  owner?: Themed,
): Looks[Name] {
  const group = (theme[name] ?? NO_LOOK) as ThemeGroup<Looks[Name]>;
  const changes = group.variants?.[variant ?? ''] ?? group.variants?.[group.variant ?? ''];
  if (!changes) return group;
  const own = owner?.hasOwnTheme ? owner.themeScope!.changes.at(-1)![name] : undefined;
  return mergeLooks(mergeLooks<Looks[Name]>(group, changes), own as Looks[Name]);
}
