import { Button, ccc4, CCNode, ccp, CCScene, FLAlertLayer, Popup, setTheme, Task } from 'cocopix';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { centreOf, useStage } from '../../support/stage.js';

const stage = useStage({ skin: true });
const OUTSIDE = ccp(5, 5);
const finish = () => stage.step(0.1, 8);

function sized(width, height) {
  const node = CCNode.create();
  node.setContentSize(width, height);
  return node;
}

test('a panel hugs its content, under its title, and follows it', () => {
  const content = sized(200, 50);
  const popup = Popup.create({ content, padding: ccp(10, 6) });
  expect([popup.mainLayer.getContentSize(), content.getPosition()]).toEqual([{ width: 220, height: 62 }, ccp(10, 6)]);
  popup.setTitle('Hi');
  content.setContentSize(240, 80);
  expect([popup.mainLayer.getContentSize(), content.getPosition()]).toEqual([{ width: 260, height: 126 }, ccp(10, 6)]);
  popup.show();
  finish();
  expect(centreOf(popup.mainLayer)).toEqual(ccp(240, 160));
});

test("a user's node is the panel, and needs none of the theme's", () => {
  setTheme({ popupBackground: 'absent.png', closeButton: 'absent.png' });
  const panel = sized(100, 60);
  panel.setScale(2);
  const popup = Popup.create({ panel, closeButton: null });
  expect([popup.mainLayer.getContentSize(), popup.closeButton.isVisible()]).toEqual([
    { width: 200, height: 120 },
    false,
  ]);
  expect(panel.boundingBox()).toEqual({ x: 0, y: 0, width: 200, height: 120 });
  expect(() => Popup.create({ title: 'Empty' })).toThrow('the content of a popup with no size must be a node');
});

test('the backdrop and the close button are options, over those of the theme', () => {
  setTheme({
    popup: { backdropColor: ccc4(1, 2, 3, 40), closeButtonAnchor: 'top-right', closeButtonOffset: ccp(-9, -9) },
  });
  const popup = Popup.create(200, 100, { closeButtonAnchor: 'bottom', closeButtonSize: 12 });
  expect([popup.getColor(), popup.getOpacity()]).toEqual([{ r: 1, g: 2, b: 3 }, 40]);
  expect([popup.closeButton.getPosition(), popup.closeButton.getContentHeight()]).toEqual([ccp(91, -9), 12]);
  expect([
    FLAlertLayer.create('A', 'B').getOpacity(),
    Popup.create(9, 9, { backdropColor: null }).getOpacity(),
  ]).toEqual([40, 0]);
});

test('a tap outside does what Escape does, but not just after it has opened, from inside, or by default', () => {
  const usual = Popup.create(200, 100).show();
  finish();
  stage.tap(OUTSIDE);
  expect(usual.isOpen()).toBe(true);
  const onAnswer = vi.fn();
  const alert = FLAlertLayer.create('A', 'B', 'No', 'Yes', {
    closeOnTapOutside: true,
    entrance: 'none',
    onAnswer,
  }).show();
  stage.step();
  stage.tap(OUTSIDE);
  finish();
  stage.down(ccp(240, 160));
  stage.up(OUTSIDE);
  stage.down(OUTSIDE);
  stage.up(ccp(240, 160));
  expect(alert.isOpen()).toBe(true);
  stage.tap(OUTSIDE);
  expect([alert.isOpen(), usual.isOpen(), onAnswer.mock.calls]).toEqual([false, true, [[false]]]);
});

test.each(['spring', 'fade', 'zoom', 'slide', { scale: 2, offset: ccp(30, 0), duration: 0.3 }] as const)(
  'the entrance %j starts away and ends exactly',
  (entrance) => {
    const popup = Popup.create(200, 100, { entrance }).show();
    const pose = () => [
      popup.mainLayer.getScale(),
      popup.mainLayer.getOpacity(),
      ...Object.values(centreOf(popup.mainLayer)),
    ];
    const rest = [1, 255, expect.closeTo(240), expect.closeTo(160)];
    expect(pose()).not.toEqual(rest);
    finish();
    expect([pose(), popup.getOpacity()]).toEqual([rest, 105]);
  },
);

test('an exit delays no answer, takes no input and hears no results', () => {
  const [behind, inside, onResult] = [vi.fn(), vi.fn(), vi.fn()];
  const button = Button.create('Behind', behind);
  button.setPosition(240, 160);
  stage.scene.addChild(button);
  const popup = new Popup<string>({ content: Button.create('Inside', inside), exit: { opacity: 0, duration: 0.5 } });
  const answer = popup.ask();
  finish();
  popup.listen(Task.delay(0.1), onResult);
  popup.close('yes');
  expect([answer.getFinishedValue(), popup.isOpen(), popup.isRunning()]).toEqual(['yes', false, true]);
  stage.step(0.1, 4);
  stage.tap(ccp(240, 160));
  expect([behind, inside, onResult].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0]);
  expect(popup.mainLayer.getOpacity()).toBeLessThan(255);
  expect(stage.director.$engine.input.focus.items().map(({ node }) => node)).toEqual([button]);
  finish();
  expect([popup.getParent(), popup.mainLayer.getOpacity(), onResult.mock.calls]).toEqual([null, 255, []]);
});

test('with reduced motion there is no exit', () => {
  stage.director.setMotionReduced(true);
  const popup = Popup.create(99, 99, { exit: 'fade' }).show();
  popup.close();
  expect(popup.getParent()).toBeNull();
});

test('whatever happens during its motions, a popup ends up whole: open in its place, or gone', () => {
  const MOVES = {
    show: (popup) => popup.show(),
    ask: (popup) => popup.ask(),
    close: (popup) => popup.close(),
    remove: (popup) => popup.removeFromParent(),
    step: () => stage.step(0.05),
    restyle: (popup) => popup.setTheme({ popup: { backdropColor: ccc4(0, 0, 0, 105), titleSize: 9 } }),
    push: () => (stage.director.pushScene(CCScene.create()), stage.step(0), stage.director.popScene(), stage.step(0)),
    replace: () => (stage.director.replaceScene(CCScene.create()), stage.step(0)),
  };
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...Object.keys(MOVES)), { maxLength: 12 }), (moves) => {
      const popup = Popup.create(99, 99, { entrance: 'slide', exit: 'zoom' });
      for (const move of moves) MOVES[move](popup);
      finish();
      const { mainLayer } = popup;
      expect([popup.isRunning(), popup.getParent() !== null]).toEqual([popup.isOpen(), popup.isOpen()]);
      expect([mainLayer.getScale(), mainLayer.getOpacity(), popup.getOpacity()]).toEqual([1, 255, 105]);
      expect(mainLayer.getPositionY()).toBeCloseTo(160);
      popup.removeFromParent();
    }),
    { seed: 16, numRuns: 400 },
  );
});

test('a motion that interrupts the opposite one goes on from about where that was', () => {
  const popup = Popup.create(99, 99, { entrance: 'fade', exit: 'fade' }).show();
  for (const turn of [() => popup.close(), () => popup.show()]) {
    stage.step(1 / 60, 3);
    const [dim, opacity] = [popup.getOpacity(), popup.mainLayer.getOpacity()];
    turn();
    expect(Math.abs(popup.getOpacity() - dim)).toBeLessThanOrEqual(1);
    expect(Math.abs(popup.mainLayer.getOpacity() - opacity)).toBeLessThan(30);
  }
});

test('with no title, the content stays clear of a close button inside the panel', () => {
  const content = sized(60, 20);
  const { closeButton } = Popup.create({ content, closeButtonAnchor: 'top-right', closeButtonOffset: ccp(-22, -22) });
  expect(content.getPositionY() + 20).toBeLessThan(closeButton.boundingBox().y);
});

test('a popup that is moved to another parent during its exit is open there', () => {
  const popup = Popup.create(99, 99, { exit: 'fade' }).show();
  finish();
  popup.close();
  stage.step(0.05, 2);
  popup.removeFromParent(false);
  stage.scene.addChild(popup);
  finish();
  expect([popup.isOpen(), popup.isRunning(), popup.mainLayer.getOpacity()]).toEqual([true, true, 255]);
});
