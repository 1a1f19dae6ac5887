import { Button, CCNode, CCScene } from 'cocopix';
import { box } from '../support/probes.js';

/** Lets every promise that can go on do so. */
export const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Runs frames as a browser does, with promises going on between them. */
export async function frames(stage, count = 2, dt = 1 / 60) {
  for (let i = 0; i < count; i++) {
    stage.step(dt);
    await turn();
  }
}

/** Lets so many microtasks pass. */
export async function hops(count) {
  for (let i = 0; i < count; i++) await Promise.resolve();
}

export function addTo(parent, node = new CCNode()) {
  parent.addChild(node);
  return node;
}

export const MIDDLE = { x: 240, y: 160 };

/** A scene with a button in its middle. */
export function sceneWithButton(callback) {
  const scene = new CCScene();
  const button = new Button(box(), callback);
  scene.addChildAtPosition(button, 'center');
  return Object.assign(scene, { button });
}

/** Collects garbage, in turns of their own, as a weak reference holds its target until its turn ends. */
export async function collectGarbage() {
  for (let i = 0; i < 3; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc!();
  }
}
