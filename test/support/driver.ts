import { createTestDriver, type TestDriver } from 'cocopix/testing';
import { afterEach, beforeEach } from 'vitest';

/** Gives each test of a file a driver, as `it.ui`, with some short cuts. */
export function useDriver() {
  const it = {
    ui: undefined as unknown as TestDriver,
    /** Adds a node to the running scene at a point, and runs a frame. */
    put(node, x = 240, y = 160) {
      it.ui.director.getRunningScene()!.addChild(node.set({ position: { x, y } }));
      it.ui.step();
      return node;
    },
    press: (...keys: string[]) => keys.forEach((key) => it.ui.press(key)),
    /** The same keys, as a gamepad sends them. */
    pad: (...keys: string[]) => keys.forEach((key) => it.ui.press(key, { code: `Gamepad${key}` })),
    /** A finger that stays down between the calls. */
    down: (point, id = 0) => it.ui.director.$engine.input.touches.$begin(id, point),
    move: (point, id = 0) => (it.ui.director.$engine.input.touches.$move(id, point), it.ui.step()),
    up: (point, id = 0) => (it.ui.director.$engine.input.touches.$end(id, point), it.ui.step()),
  };
  beforeEach(async () => void (it.ui = await createTestDriver()));
  afterEach(() => it.ui.destroy());
  return it;
}

/** A node's box in the window. */
export function windowBox(node) {
  const [from, to] = [
    { x: 0, y: 0 },
    { x: node.getContentWidth(), y: node.getContentHeight() },
  ].map((point) => node.convertToWorldSpace(point));
  return { left: from.x, bottom: from.y, right: to.x, top: to.y };
}
