import type { CCNode } from 'cocopix';
import { createTestDriver, type TestDriver, type TestDriverOptions } from 'cocopix/testing';
import { onTestFinished } from 'vitest';

/** A driver that ends with the test. */
export async function start(options?: TestDriverOptions): Promise<TestDriver> {
  const ui = await createTestDriver(options);
  onTestFinished(() => ui.destroy());
  return ui;
}

/** Adds a node to the running scene, or to `parent`. */
export function put<T extends CCNode>(ui: TestDriver, node: T, x = 240, y = 160, parent?: CCNode): T {
  node.setPosition(x, y);
  (parent ?? ui.director.getRunningScene()!).addChild(node);
  return node;
}

export function withID<T extends CCNode>(id: string, node: T): T {
  node.setID(id);
  return node;
}

export const rows = (count: number): string[] => Array.from({ length: count }, (_, i) => `Row ${i}`);
