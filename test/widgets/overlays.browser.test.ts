import * as cc from 'cocopix';
import { expect, test } from 'vitest';
import { grab, mouse, touch } from '../support/browser.js';
import { centreOf, useStage } from '../support/stage.js';

const stage = useStage({ skin: true });
const [RED, BLUE] = [cc.ccc3(255, 0, 0), cc.ccc3(0, 0, 255)];
const square = (color, side = 40) => cc.CCLayerColor.create(color, side, side);

function inventory() {
  const log: unknown[] = [];
  const updateCell = (cell, item) => {
    cell.addChild(square(RED, 64));
    cc.addTooltip(cell, square(BLUE, 20));
    cc.makeDraggable(cell, { data: item, onEnd: ({ outcome }) => log.push(outcome) });
  };
  const grid = new cc.GridView([...Array(50).keys()], {
    width: 80,
    height: 150,
    updateCell,
    onActivate: () => log.push('tap'),
  });
  const target = square(cc.ccc3(0, 0, 0), 100).set({ position: cc.ccp(330, 110) });
  cc.makeDropTarget(target, { onDrop: (item) => log.push(item) });
  stage.scene.addChild(grid.set({ position: cc.ccp(20, 60) }));
  stage.scene.addChild(target);
  stage.step();
  return { grid, log };
}

const isBlue = (r, g, b) => b > 200 && r + g < 60;

test('the mouse gets a tooltip outside the clip, and carries a cell out of it at once, whichever way it sets off', async () => {
  const { grid, log } = inventory();
  const from = centreOf(grid.getCell(0));
  await mouse.move(from);
  stage.step(0.1, 6);
  expect(grab().bounds(isBlue)!.y).toBeGreaterThan(210);
  await mouse.down(from);
  await mouse.move({ x: from.x, y: from.y - 30 });
  await mouse.move({ x: 220, y: 260 });
  const picture = grab();
  expect([picture.at({ x: 220, y: 260 }), picture.bounds(isBlue), grid.getScrollOffset()]).toEqual([
    [230, 0, 0],
    null,
    0,
  ]);
  await mouse.move({ x: 380, y: 160 });
  await mouse.up({ x: 380, y: 160 });
  expect([log, grab().at({ x: 380, y: 160 })]).toEqual([
    [0, 'dropped'],
    [0, 0, 0],
  ]);
});

test('a finger scrolls at once, gets a tooltip by resting, and then drags until the browser cancels it', async () => {
  const { grid, log } = inventory();
  await mouse.move({ x: 470, y: 10 });
  await touch('touchStart', { x: 60, y: 100 });
  await touch('touchMove', { x: 60, y: 130 });
  await touch('touchEnd');
  expect([grid.getScrollOffset() > 10, log]).toEqual([true, []]);
  grid.scrollTo(0);
  stage.step();
  await touch('touchStart', { x: 60, y: 100 });
  stage.step(0.1, 7);
  expect(grab().bounds(isBlue)).not.toBeNull();
  await touch('touchMove', { x: 60, y: 140 });
  await touch('touchCancel');
  expect([grid.getScrollOffset(), log]).toEqual([0, ['cancelled']]);
});

test('what is carried has the pixels of its node, and keeps them when that changes', () => {
  const label = cc.CCLabelBMFont.create('Hat', 'bigFont.fnt').set({ color: BLUE });
  const card = cc.Column.create({ padding: 6, background: 'GJ_square01.png' }, [
    label,
    new cc.CCSprite('GJ_arrow_01_001.png').set({ rotation: 30, flipX: true }),
  ]);
  const holder = cc.CCNode.create().set({ position: cc.ccp(120, 160), rotation: 20, scale: 1.5 });
  holder.addChild(card);
  holder.setTheme({ drag: { scale: 1, opacity: 255 } });
  stage.scene.addChild(holder);
  cc.makeDraggable(card, { onStart: () => (label.setString('Other'), card.setVisible(false)) });
  const before = grab();
  stage.down({ x: 120, y: 160 });
  stage.move({ x: 360, y: 160 });
  const after = grab();
  let worst = 0;
  for (let y = 0; y < before.height; y++) {
    for (let x = 0; x < before.width / 2; x++) {
      const at = 4 * (y * before.width + x);
      for (const i of [0, 1, 2])
        worst = Math.max(worst, Math.abs(before.data[at + i] - after.data[at + i + 2 * before.width]));
    }
  }
  expect([before.bounds()!.width > 100, worst < 8]).toEqual([true, true]);
});

test('the list of a drop-down in a clip in a popup is drawn over both, and real clicks choose', async () => {
  stage.director.setMotionReduced(true);
  const dropdown = cc.Dropdown.create(['A', 'B', 'C', 'D', 'E'], null, { width: 100 });
  const clip = cc.CCClippingRectangleNode.create({ width: 120, height: 40 });
  clip.addChildAtPosition(dropdown, 'center');
  cc.Popup.create({ content: clip })
    .show()
    .setTheme({ dropdown: { background: cc.drawnShape({ fill: BLUE }) } });
  stage.step();
  await mouse.click(centreOf(dropdown));
  const { y, height } = grab().bounds(isBlue)!;
  expect(height).toBeCloseTo(5 * 24 + 8, 0);
  await mouse.click({ x: 240, y: y + 16 });
  expect([dropdown.getSelectedIndex(), grab().bounds(isBlue)]).toEqual([4, null]);
});
