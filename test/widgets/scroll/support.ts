import { Button, CCNode, ScrollLayer } from 'cocopix';

/** A plain button of a known size, centred at a point. */
export function addButton(parent, x, y, onTap, width = 80, height = 30) {
  const face = CCNode.create();
  face.setContentSize(width, height);
  const button = Button.create(face, onTap);
  button.setPosition(x, y);
  parent.addChild(button);
  return button;
}

/** A 200x200 viewport at (100, 50), onto content 1,000 long. */
export function addLayer(parent, options = {} as ConstructorParameters<typeof ScrollLayer>[1] & object) {
  const layer = ScrollLayer.create({ x: 100, y: 50, width: 200, height: 200 }, options);
  if (options.axis === 'horizontal') layer.contentLayer.setContentWidth(1000);
  else layer.contentLayer.setContentHeight(1000);
  parent.addChild(layer);
  return layer;
}

/** Drags in even steps over `seconds`. With `rest`, the finger holds still before it lifts, so that nothing coasts. */
export function drag(stage, from, by, { seconds = 0.2, fps = 60, rest = true } = {}) {
  const steps = Math.round(seconds * fps);
  const at = (share) => ({ x: from.x + (by.x ?? 0) * share, y: from.y + (by.y ?? 0) * share });
  stage.down(from);
  for (let i = 1; i <= steps; i++) {
    stage.move(at(i / steps));
    stage.step(1 / fps);
  }
  if (rest) stage.step(0.1, 2);
  stage.up(at(1));
}

export const wheel = (stage, point, y, x = 0) => stage.director.$engine.input.scroll(point, y, x);
export const numbers = (count) => Array.from({ length: count }, (_, index) => index);
