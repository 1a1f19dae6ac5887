import { resize, transformOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import { type AxisChildSettings, AxisLayoutOptions, CHILD_DEFAULTS } from './axis-layout-options.js';
import type { Axis, AxisAlignment } from './axis.js';
import { fit, type Item, largest, type Line, sum } from './fit.js';
import { SpacerNode } from './spacer-node.js';
import { shareBefore, spread } from './spread.js';

/** Every setting of an `AxisLayout`. */
export interface Arrangement {
  readonly axis: Axis;
  readonly gap: number;
  readonly axisAlignment: AxisAlignment;
  readonly crossAxisAlignment: AxisAlignment;
  readonly crossAxisLineAlignment: AxisAlignment;
  readonly axisReverse: boolean;
  readonly crossAxisReverse: boolean;
  readonly autoScale: boolean;
  readonly defaultScaleLimits: { readonly min: number; readonly max: number };
  readonly growCrossAxis: boolean;
  readonly crossAxisOverflow: boolean;
  readonly autoGrowAxis: number | null;
}

type Options = Readonly<Required<AxisChildSettings>>;

interface Child extends Item {
  readonly node: CCNode;
  readonly options: Options;
}

/** A line whose children have their scales, in the order of their places. */
interface Measured {
  readonly children: Child[];
  readonly lengths: number[];
  readonly gaps: number[];
  readonly length: number;
  readonly thickness: number;
}

/** The length last given to each container that had none. While it keeps that, it goes on following its children. */
const grown = /* @__PURE__ */ new WeakMap<CCNode, number>();

/** A child's scaled width or height. Mirroring and a pressed button's bounce do not count. */
function extent(node: CCNode, isWidth: boolean): number {
  if (node instanceof SpacerNode) return 0;
  return Math.abs(isWidth ? node.getScaledContentWidth() : node.getScaledContentHeight());
}

/** The share of a child's extent that lies before its position. */
function anchorOf(node: CCNode, isWidth: boolean): number {
  const { anchorX, anchorY, scaleX, scaleY } = transformOf(node);
  const anchor = isWidth ? anchorX : anchorY;
  return (isWidth ? scaleX : scaleY) < 0 ? 1 - anchor : anchor;
}

/** A mirrored child stays mirrored. */
function scaleTo(node: CCNode, scale: number): void {
  const { scaleX, scaleY } = transformOf(node);
  node.setScale(scaleX < 0 ? -scale : scale, scaleY < 0 ? -scale : scale);
}

function gapBetween({ nextGap }: Options, { prevGap }: Options, usual: number): number {
  return nextGap === null && prevGap === null ? usual : Math.max(nextGap ?? -Infinity, prevGap ?? -Infinity);
}

function toChildren(nodes: CCNode[], settings: Arrangement): Child[] {
  const isRow = settings.axis === 'row';
  const usual = settings.defaultScaleLimits;
  let before = CHILD_DEFAULTS;
  return nodes.map((node) => {
    const given = node.getLayoutOptions();
    const options = given instanceof AxisLayoutOptions ? given.$settings : CHILD_DEFAULTS;
    const isScaled = (options.autoScale ?? settings.autoScale) && !(node instanceof SpacerNode);
    const { min, max } = options.scaleLimits;
    node.ignoreAnchorPointForPosition(false);
    // Measured at a known scale, as a wrapped label's size depends on it.
    if (isScaled) scaleTo(node, options.relativeScale);
    const child = {
      node,
      options,
      fixed: options.length ?? 0,
      length: options.length === null ? extent(node, isRow) : 0,
      thickness: extent(node, !isRow),
      isScaled,
      min: isScaled ? (min ?? Math.min(usual.min, max ?? Infinity)) : 1,
      max: isScaled ? (max ?? Math.max(usual.max, min ?? 0)) : 1,
      priority: options.scalePriority,
      gap: gapBetween(before, options, settings.gap),
      startsLine: options.sameLine ? false : before.breakLine || undefined,
      scale: 1,
    };
    before = options;
    return child;
  });
}

function measure({ items, gapScale }: Line<Child>, { axis, axisReverse }: Arrangement): Measured {
  const isRow = axis === 'row';
  for (const { node, isScaled, scale, options } of items) if (isScaled) scaleTo(node, scale * options.relativeScale);
  const gaps = items.slice(1).map((child) => child.gap * gapScale);
  if (axisReverse) for (const list of [items, gaps]) list.reverse();
  const lengths = items.map(({ node, options }) => options.length ?? extent(node, isRow));
  const length = sum(lengths, (each, index) => each + (gaps[index] ?? 0));
  return { children: items, lengths, gaps, length, thickness: largest(items, ({ node }) => extent(node, !isRow)) };
}

function growOf({ node }: Child): number {
  return node instanceof SpacerNode ? node.getGrow() : 0;
}

function place(line: Measured, side: number, room: number, settings: Arrangement): void {
  const { children, gaps, thickness } = line;
  const isRow = settings.axis === 'row';
  const growth = sum(children, growOf);
  const share = growth > 0 ? Math.max(0, room - line.length) / growth : 0;
  const lengths = line.lengths.map((length, i) => length + growOf(children[i]!) * share);
  // Spacers have taken the spare room, and there is none left to spread.
  const starts = spread(lengths, gaps, room, share > 0 ? 'start' : settings.axisAlignment);
  children.forEach(({ node, options }, i) => {
    const length = lengths[i]!;
    const isSpacer = node instanceof SpacerNode;
    if (isSpacer) node.setContentSize(isRow ? length : thickness, isRow ? thickness : length);
    const own = isSpacer ? thickness : extent(node, !isRow);
    const inset = (thickness - own) * shareBefore(options.crossAxisAlignment ?? settings.crossAxisLineAlignment);
    const along = starts[i]! + anchorOf(node, isRow) * length;
    const across = side + inset + anchorOf(node, !isRow) * own;
    node.setPosition(isRow ? along : across, isRow ? across : along);
  });
}

/** Scales and positions `nodes`, which are children of `container`, and resizes that where the settings say so. */
export function arrange(container: CCNode, nodes: CCNode[], settings: Arrangement): void {
  const { gap, autoGrowAxis } = settings;
  const isRow = settings.axis === 'row';
  const { width, height } = container.getContentSize();
  let [length, thickness] = isRow ? [width, height] : [height, width];
  const hasNoLength = autoGrowAxis === null && (length === 0 || grown.get(container) === length);
  const grows = hasNoLength || autoGrowAxis !== null;
  const lines = fit(toChildren(nodes, settings), {
    length: grows ? Infinity : length,
    thickness: settings.crossAxisOverflow ? Infinity : thickness,
    lineGap: gap,
    wraps: settings.growCrossAxis,
  }).map((line) => measure(line, settings));
  if (!settings.crossAxisReverse) lines.reverse();

  const thicknesses = lines.map((line) => line.thickness);
  const lineGaps = lines.slice(1).map(() => gap);
  if (grows) length = largest(lines, (line) => line.length, autoGrowAxis ?? 0);
  if (settings.crossAxisOverflow)
    thickness = Math.max(
      0,
      sum(thicknesses, (each, i) => each + (lineGaps[i] ?? 0)),
    );
  if (hasNoLength) grown.set(container, length);
  else grown.delete(container);
  // Not setContentSize, after which a menu would no longer follow the window.
  resize(container, isRow ? length : thickness, isRow ? thickness : length);

  const sides = spread(
    thicknesses,
    lineGaps,
    thickness,
    settings.crossAxisOverflow ? 'start' : settings.crossAxisAlignment,
  );
  lines.forEach((line, i) => place(line, sides[i]!, length, settings));
}
