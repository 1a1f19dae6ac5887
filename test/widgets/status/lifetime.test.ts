import {
  Button,
  ButtonSprite,
  type CCNode,
  CheckBox,
  CircleButtonSprite,
  LazySprite,
  LoadingSpinner,
  Notification,
  ProgressBar,
  RadioGroup,
  Slider,
  TabBar,
  TabButtonSprite,
  Task,
} from 'cocopix';
import { expect, test } from 'vitest';
import { useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });

const WIDGETS = [
  [Button, 'OK'],
  [ButtonSprite, 'OK'],
  [CircleButtonSprite, 'GJ_lock_001.png'],
  [TabButtonSprite, 'Top'],
  [CheckBox, 'Music'],
  [RadioGroup, ['A', 'B', 'C']],
  [TabBar, ['A', 'B', 'C']],
  [Slider, {}],
  [ProgressBar, {}],
  [LoadingSpinner, 30],
  [LazySprite, 30],
  [Notification, 'Saved'],
].map(([Class, argument]) => ({
  name: (Class as typeof CCNode).name,
  Class: Class as new (argument) => CCNode,
  argument,
}));

/** Shows a widget at work, presses it, and removes it in mid-press. */
function useOnce(widget: CCNode, tasks: Task<unknown>[]) {
  const endless = () => tasks[tasks.push(Task.runWithCallback(() => {})) - 1];
  if (widget instanceof Notification) widget.follow(endless());
  else stage.scene.addChildAtPosition(widget, 'center');
  if (widget instanceof ProgressBar) widget.follow(endless());
  if (widget instanceof LazySprite) widget.loadFromData(new Uint8Array(8));
  stage.down({ x: 240, y: 160 });
  stage.step();
  widget.removeFromParent();
  stage.up({ x: 240, y: 160 });
  return new WeakRef(widget);
}

// A timer, an action, a listener or a touch handler that stayed would keep its widget alive.
test.each(WIDGETS)('100 of $name come and go, and none stays', async ({ Class, argument }) => {
  const tasks: Task<unknown>[] = [];
  const gone = Array.from({ length: 100 }, () => useOnce(new Class(argument), tasks));
  stage.step(1 / 60, 2);
  const { draws } = stage.director.$engine;
  stage.step(1 / 60, 5);
  expect(stage.director.$engine.draws).toBe(draws);
  expect(tasks.filter((task) => task.isPending())).toEqual([]);
  await expect.poll(() => (globalThis.gc!(), gone.filter((each) => each.deref()).length), { timeout: 10_000 }).toBe(0);
});

// A Button takes its first size in the constructor of its menu item.
test.each(WIDGETS.slice(1))('a subclass of $name is not called before its fields exist', ({ Class, argument }) => {
  class Mine extends Class {
    #resizes = 0;
    protected override onContentSizeChanged() {
      this.#resizes++;
    }
    get resizes() {
      return this.#resizes;
    }
  }
  const widget = new Mine(argument);
  widget.setContentSize(77, 33);
  expect(widget.resizes).toBe(1);
});
