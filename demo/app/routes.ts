import type { Popup } from 'cocopix';
import type { Screen } from '../parts/screen.js';
import { levels } from './levels.js';

export interface Route {
  path: string;
  title: string;
  /** The file that `<path>/source` shows. */
  file: string;
  /** A module whose default export is a screen, or a popup to show above the parent path. */
  load(): Promise<{ default: new (route: Route) => Screen | Popup }>;
}

const pages: [path: string, title: string, file: string, load: Route['load']][] = [
  ['', 'Main menu', 'screens/main-menu.ts', () => import('../screens/main-menu.js')],
  ['levels', 'Levels', 'screens/level-select.ts', () => import('../screens/level-select.js')],
  ['settings', 'Settings', 'popups/settings.ts', () => import('../popups/settings.js')],
  ['profile', 'Profile', 'popups/profile.ts', () => import('../popups/profile.js')],
  ['shop', 'Hat shop', 'popups/shop.ts', () => import('../popups/shop.js')],
  ['widgets', 'Widgets', 'galleries/widgets.ts', () => import('../galleries/widgets.js')],
  ['actions', 'Actions', 'galleries/actions.ts', () => import('../galleries/actions.js')],
  ['tasks', 'Tasks', 'galleries/tasks.ts', () => import('../galleries/tasks.js')],
  ['fonts', 'Fonts and languages', 'galleries/fonts.ts', () => import('../galleries/fonts.js')],
  ['sheets', 'Sheet viewer', 'galleries/sheets.ts', () => import('../galleries/sheets.js')],
];
for (const { path, name } of levels) pages.push([path, name, 'screens/play.ts', () => import('../screens/play.js')]);

/** Every screen and popup that has a URL, by its hash. */
export const routes = new Map<string, Route>();
for (const [path, title, file, load] of pages) {
  routes.set(path, { path, title, file, load });
  const sourcePath = path ? `${path}/source` : 'source';
  const source = { path: sourcePath, title: `${title}: source`, file, load: () => import('../popups/source.js') };
  routes.set(sourcePath, source);
}
