import { CCNode } from 'cocopix';
import { Texture } from 'pixi.js';
import { expect, test } from 'vitest';
import { Mesh } from '../../src/render/mesh.js';
import { setDrawing } from '../../src/scene/kit.js';
import { redraw, usePixels } from '../nodes/pixels.js';
import { put } from '../nodes/support.js';

const stage = usePixels();

test.each(['packed', 'with a view'])("an untinted part takes its node's opacity but no tint: %s", (kind) => {
  const parent = put(stage.scene, CCNode.create());
  const node = put(parent, CCNode.create());
  const mesh = new Mesh();
  const fill = (untinted: boolean) => {
    mesh.begin().startPart(Texture.WHITE.source);
    mesh.addRect(0, -10, 10, 0);
    const part = mesh.startPart(Texture.WHITE.source);
    if (untinted) part.untinted = true;
    mesh.addRect(10, -10, 20, 0);
    setDrawing(node, mesh.end());
    const { xy } = redraw(stage);
    return [xy(5, 5), xy(15, 5)].join(' ');
  };
  expect(kind === 'packed' || node.view).toBeTruthy();
  parent.setColor(255, 255, 0);
  node.setColor(255, 0, 255);
  node.setOpacity(51);
  expect(fill(true)).toBe('51,0,0 51,51,51');
  expect(fill(false)).toBe('51,0,0 51,0,0');
});
