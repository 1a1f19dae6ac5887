import { ccc3, type CCNode, type CCScene } from 'cocopix';
import { useStage } from '../support/stage.js';
import { buttons } from './screens/buttons.js';
import { controls } from './screens/controls.js';
import { drawing } from './screens/drawing.js';
import { layouts } from './screens/layouts.js';
import { markdown } from './screens/markdown.js';
import { alert, popup } from './screens/popups.js';
import { scrolling } from './screens/scrolling.js';
import { status } from './screens/status.js';

/** Some screens have a widget with the ID `subject`, which the tests disturb to show that a comparison can fail. */
export const SCREENS: Record<string, (scene: CCScene) => void> = {
  buttons,
  controls,
  alert,
  popup,
  scrolling,
  layouts,
  markdown,
  status,
  drawing,
};

export const SCREEN_NAMES = Object.keys(SCREENS);
export const SIZE = { width: 480, height: 320 };
/** Only "npm run record:screens" sets this variable. */
export const IS_RECORDING = import.meta.env.VITE_RECORD_SCREENS === 'true';
export const RECORDS = 'test/release/fixtures';
/** Git ignores this folder. */
export const FAILURES = '.vitest-attachments/release';

/** Gives each test a stage, and returns a function that builds a screen on it and lets its animations end. */
export function useScreens(parent?: HTMLElement) {
  const stage = useStage({ skin: true, parent, designSize: SIZE, quality: 'low', backgroundColor: ccc3(36, 92, 200) });
  return (name: string) => {
    SCREENS[name](stage.scene);
    stage.step(1 / 60, 50);
    return { scene: stage.scene, subject: stage.scene.getChildByIDRecursive('subject')! };
  };
}

/** Moves a node to the right by a point. */
export function nudge(node: CCNode): void {
  node.setPositionX(node.getPositionX() + 1);
}
