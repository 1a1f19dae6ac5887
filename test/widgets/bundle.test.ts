import { expect, test } from 'vitest';
import { bundledFiles } from '../support/bundle.js';

const OPTIONAL = /\/(stack|grid|dropdown|tooltip|drag|stepper|switch|color|particles|render-texture)\/|\/(tiled)[-/]/;

/** The optional parts that leave any code in a bundle of these exports. */
async function foldersIn(names: string) {
  const used = await bundledFiles(names);
  return [...new Set(used.flatMap(([file]) => OPTIONAL.exec(file)?.slice(1).find(Boolean) ?? []))].sort();
}

test.each([
  ['CCDirector, Button, CheckBox, Slider, Popup, TextInput, ListView', []],
  ['Stepper, Row, Dropdown, TiledSprite', ['dropdown', 'stack', 'stepper', 'tiled']],
  ['Switch, GridView, addTooltip', ['grid', 'switch', 'tooltip']],
  ['makeDraggable', ['drag']],
])('a bundle of %s holds no other optional part', async (names, parts) => {
  expect(await foldersIn(names)).toEqual(parts);
});
