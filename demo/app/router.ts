import { CCDirector, CCTransitionFade, Notification, type Popup } from 'cocopix';
import { Screen } from '../parts/screen.js';
import { currentPath, parentOf } from './navigation.js';
import { isPortrait } from './orientation.js';
import { routes } from './routes.js';

let screen: { path: string; scene: Screen } | undefined;
const popups = new Map<string, Popup>();
let wasPortrait = false;

/** `'tasks/source'` gives `['', 'tasks', 'tasks/source']`. */
function trailTo(path: string): string[] {
  return path === '' ? [''] : [...trailTo(parentOf(path)), path];
}

/** Makes the stage match the URL: the last scene on the trail, and the popups after it. */
async function show(): Promise<void> {
  if (!routes.has(currentPath())) history.replaceState(null, '', '#');
  const path = currentPath();
  const trail = await Promise.all(
    trailTo(path).map(async (step) => ({ path: step, Page: (await routes.get(step)!.load()).default })),
  );
  if (path !== currentPath()) return;

  // Scenes follow a resize by themselves. Popups have an upright and a wide form, so a turn makes them anew.
  const hasTurned = wasPortrait !== isPortrait();
  wasPortrait = isPortrait();
  for (const [step, popup] of popups) {
    if (!hasTurned && trail.some((kept) => kept.path === step)) continue;
    popup.close();
    popups.delete(step);
  }

  const start = trail.findLastIndex(({ Page }) => Page.prototype instanceof Screen);
  for (const step of trail.slice(start)) {
    if (step.path === screen?.path || popups.has(step.path)) continue;
    const page = new step.Page(routes.get(step.path)!);
    page.setID(step.path.replaceAll('/', '-') || 'main-menu');
    if (page instanceof Screen) showScene(step.path, page);
    else popups.set(step.path, page.show(screen?.scene));
  }
  // Otherwise the edges of buttons would peep out from behind the top popup.
  screen?.scene.ui.setOpacity(popups.size > 0 ? 0 : 255);
  for (const [step, popup] of popups) popup.mainLayer.setOpacity(step === path ? 255 : 0);
  document.title = `${routes.get(path)!.title} - cocopix`;
}

function showScene(path: string, scene: Screen): void {
  const director = CCDirector.get();
  director.popToRootScene();
  director.replaceScene(screen ? CCTransitionFade.create(0.4, scene) : scene);
  screen = { path, scene };
}

/** Shows what the URL names, now and whenever it changes. */
export function startRouter(): Promise<void> {
  const update = () => {
    show().catch((error: Error) => Notification.create(error.message, { icon: 'error', time: 4 }).show());
  };
  addEventListener('hashchange', update);
  CCDirector.get().resized.listen(update);
  return show();
}
