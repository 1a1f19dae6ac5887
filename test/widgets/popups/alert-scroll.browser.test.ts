import { FLAlertLayer, MDPopup } from 'cocopix';
import { expect, it } from 'vitest';
import { mouse } from '../../support/browser.js';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const lines = (count) => Array.from({ length: count }, (_, index) => `Line ${index}`).join('\n');

function show<T extends FLAlertLayer>(alert: T) {
  alert.noElasticity = true;
  alert.show();
  stage.step();
  return alert;
}

function resize(width, height) {
  stage.director.setDesignResolutionSize(width, height, 'show-all');
  stage.step();
}

it('scrolls text that is higher than the window, by drag and wheel, and still answers', async () => {
  const answers: boolean[] = [];
  const alert = show(FLAlertLayer.create('Rules', lines(40), 'No', 'Yes', { onAnswer: (yes) => answers.push(yes) }));
  const layer = alert.scrollLayer!;
  expect(alert.mainLayer.getContentHeight()).toBe(300);
  expect(layer.getMaxScrollOffset()).toBeCloseTo(alert.textArea.getContentHeight() - layer.getContentHeight());
  await mouse.down({ x: 240, y: 120 });
  await mouse.up({ x: 240, y: 178 });
  expect(layer.getScrollOffset()).toBeCloseTo(50, 0);
  await mouse.wheel({ x: 240, y: 160 }, { x: 0, y: 5000 });
  await mouse.click(centreOf(alert.button2));
  expect([layer.getScrollOffset(), answers]).toEqual([layer.getMaxScrollOffset(), [true]]);
});

it('scrolls only what does not fit the height option, and follows a new text', () => {
  const alert = show(FLAlertLayer.create('Rules', lines(2), 'OK', null, { height: 160 }));
  expect(alert.scrollLayer).toBe(null);
  alert.textArea.setString(lines(9));
  expect([alert.mainLayer.getContentHeight(), alert.scrollLayer!.getScrollOffset()]).toEqual([160, 0]);
  alert.textArea.setString('Short');
  stage.step();
  expect([alert.scrollLayer, centreOf(alert.textArea)]).toEqual([null, { x: 240, y: 163 }]);
});

it('narrows and scrolls in a smaller window, and goes back in a larger one', () => {
  const alert = show(FLAlertLayer.create('A rather long title', lines(8), 'Not today', 'Right away'));
  const parts = [alert.mainLayer, alert.button1, alert.button2!, alert.titleLabel, alert.textArea];
  const before = parts.map((part) => part.boundingBox());
  resize(220, 200);
  expect(alert.mainLayer.boundingBox()).toEqual({ x: 10, y: 10, width: 200, height: 180 });
  expect(alert.scrollLayer!.getMaxScrollOffset()).toBeGreaterThan(0);
  for (const part of parts.slice(1, 4)) {
    const { x, width } = part.boundingBox();
    expect([x > 0, x + width < 200]).toEqual([true, true]);
  }
  resize(480, 320);
  expect(alert.scrollLayer).toBe(null);
  expect(parts.map((part) => part.boundingBox())).toEqual(before);
});

it('fits a Markdown popup to the window, and hears a real click on its link', async () => {
  const links: string[] = [];
  const popup = show(MDPopup.create('News', '[Play](level:7)', 'OK', null, { onLink: (link) => links.push(link) }));
  resize(300, 220);
  expect(popup.markdownArea.getContentSize()).toEqual({ width: 230, height: 100 });
  await mouse.click(centreOf(popup.getChildByIDRecursive('link')));
  expect(links).toEqual(['level:7']);
});
