import type { CCNode } from 'cocopix';
import type { Rgba } from '../fixtures/make.js';
import { useStage } from '../support/stage.js';

export const BACKDROP: Rgba = [0, 0, 64, 255];

/** The pixels of a rectangle, row by row from the top. */
export function rows(width: number, height: number, pixel: (x: number, y: number) => Rgba): string[] {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => pixel(x, y).slice(0, 3).join()).join(' '),
  );
}

/** A stage on which a point is a pixel, and a way to read what a node draws. */
export function usePictures() {
  const stage = useStage({ designSize: { width: 960, height: 640 }, backgroundColor: { r: 0, g: 0, b: 64 } });
  const draw = (node: CCNode): string[] => {
    const { width, height } = node.getContentSize();
    if (!node.getParent()) stage.scene.addChild(node);
    node.setAnchorPoint(0, 1);
    node.setPosition(10, 630);
    for (const child of stage.scene.getChildren()) child.setVisible(child === node);
    stage.director.invalidate();
    stage.step(0);
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(stage.director.canvas, -10, -10);
    const { data } = context.getImageData(0, 0, width, height);
    return rows(
      width,
      height,
      (x, y) => data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)) as unknown as Rgba,
    );
  };
  return { stage, draw };
}
