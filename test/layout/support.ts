import { AxisLayoutOptions, CCNode } from 'cocopix';

export function box(width: number, height = 10, settings?): CCNode {
  const node = new CCNode();
  node.setContentSize(width, height);
  if (settings) node.setLayoutOptions(new AxisLayoutOptions(settings));
  return node;
}

/** A container of this size with these children, laid out. */
export function laidOut(width: number, height: number, layout, children: CCNode[]): CCNode {
  const container = box(width, height);
  for (const child of children) container.addChild(child);
  container.setLayout(layout);
  return container;
}

const round = (value: number) => Math.round(value * 1e4) / 1e4 + 0;
export const lefts = (container: CCNode) => container.getChildren().map((child) => round(child.boundingBox().x));
export const bottoms = (container: CCNode) => container.getChildren().map((child) => round(child.boundingBox().y));
export const scales = (container: CCNode) => container.getChildren().map((child) => round(child.getScale()));
