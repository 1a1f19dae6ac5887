import type { CCNode } from '../../scene/node.js';
import { checkTheme, keysOf } from '../../scene/theme/check.js';
import type { Looks, ModalLook } from '../../scene/theme/looks.js';
import { lookIn } from '../../scene/theme/resolve.js';
import { mergeLooks } from '../../scene/theme/theme.js';
import { Styling, unscaled } from '../styling.js';

type Group = 'popup' | 'alert';

/** The options that are part of a popup's look, checked as a theme's would be. */
export function ownLook<Name extends Group>(group: Name, options: object): Looks[Name] {
  const look = Object.fromEntries(Object.entries(options).filter(([key]) => keysOf(group).includes(key)));
  if (typeof look.background === 'string') look.background = unscaled(look.background);
  return checkTheme({ [group]: look })[group] as Looks[Name];
}

/** A popup's look: its options over its group. An alert's group in turn lies over that of popups. */
export function popupStyling<Name extends Group>(
  popup: CCNode,
  group: Name,
  own: Looks[Name],
  variant?: string,
): Styling<Name> {
  const styling = new Styling(popup, group, variant);
  const shared = group === 'alert' ? (lookIn(styling.theme, 'popup', variant) as ModalLook) : undefined;
  styling.look = mergeLooks(mergeLooks(shared as Looks[Name], styling.look), own);
  return styling;
}
