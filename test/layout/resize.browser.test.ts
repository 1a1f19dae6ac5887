import { Button, CCMenu, ccp, RowLayout } from 'cocopix';
import { expect, test, vi } from 'vitest';
import { mouse } from '../support/browser.js';
import { centreOf, useStage } from '../support/stage.js';

const parent = document.body.appendChild(document.createElement('div'));
parent.style.cssText = 'width: 480px; height: 320px';
const stage = useStage({ skin: true, parent });

test('an anchored screen and a menu with a layout follow a resize, and still take clicks', async () => {
  const clicked = vi.fn();
  const [corner, left, right] = ['Back', 'A', 'B'].map((caption) => new Button(caption, clicked));
  const menu = new CCMenu(left, right);
  menu.setLayout(new RowLayout({ axisAlignment: 'between' }));
  stage.scene.addChildAtPosition(corner, 'top-right', ccp(-60, -30));
  stage.scene.addChildAtPosition(menu, 'bottom', ccp(0, 30));
  stage.step();
  parent.style.width = '800px';
  await expect.poll(() => (stage.step(), stage.director.getWinSize().width)).toBe(800);
  expect(corner.getPosition()).toEqual(ccp(740, 290));
  expect(centreOf(left).x - left.getContentWidth() / 2).toBeCloseTo(0);
  expect(centreOf(right).x + right.getContentWidth() / 2).toBeCloseTo(800);
  expect(centreOf(right).y).toBeCloseTo(30);
  await mouse.click(centreOf(corner));
  await mouse.click(centreOf(right));
  expect(clicked.mock.calls.map(([sender]) => sender.getString())).toEqual(['Back', 'B']);
});
