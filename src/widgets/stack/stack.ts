import type { CCRect, CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { drawnShape } from '../../nodes/art/drawn-shape.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, childrenOf, invalidateLayout, resize, transformOf } from '../../scene/kit.js';
import { AnchorLayoutOptions, followAnchors } from '../../scene/layout/anchor-layout.js';
import { CCNode } from '../../scene/node.js';
import { checkNewChild } from '../../scene/tree/children.js';
import { isMirrored } from '../../text/direction.js';
import { checkOptions } from '../checks.js';
import { arrange } from './arrange.js';
import {
  checkStackSettings,
  DEFAULTS,
  type StackAlign,
  type StackChild,
  type StackJustify,
  type StackOptions,
  type StackPadding,
  type StackSettings,
} from './options.js';
import { ownParts, type Part, partOf, scaleAlong, type Side } from './parts.js';

const SIDES = ['width', 'height'] as const;

/** Puts a node's box at a place of its parent, whatever its anchor point and the signs of its scale. */
function place(node: CCNode, box: CCRect): void {
  const { width, height, anchorX, anchorY, scaleX, scaleY, ignoresAnchor } = transformOf(node);
  const inset = (length: number, anchor: number, scale: number): number =>
    length * (Math.abs(scale) * (scale < 0 ? 1 - anchor : anchor) - (ignoresAnchor ? anchor : 0));
  node.setPosition(box.x + inset(width, anchorX, scaleX), box.y + inset(height, anchorY, scaleY));
}

/**
 * What `Row` and `Column` share. It puts its children one after another in reading order, hugs them unless it is given
 * a size, and never scales them. Anchored at its centre.
 */
export abstract class Stack extends CCNode {
  readonly #along: Side;
  #settings = DEFAULTS;
  /** What a row or a column around it has stretched it to. */
  readonly #stretched: Partial<CCSize> = {};
  #natural: CCSize = { width: 0, height: 0 };
  #parts = new Map<CCNode, Part>();
  #background: ArtPanel | undefined;
  #isBuilt = false;

  /** @internal */
  constructor(along: Side, options: StackOptions | readonly StackChild[], children: Iterable<StackChild>) {
    super();
    this.#along = along;
    bodyOf(this).setAnchor(0.5, 0.5);
    const isList = Array.isArray(options);
    this.#change(checkOptions(this, isList ? {} : (options as StackOptions), Object.keys(DEFAULTS)));
    for (const child of this.#checkChildren(isList ? (options as StackChild[]) : children)) super.addChild(child);
    super.setLayout({ apply: () => this.#arrange() });
    // A child may still be scaled before the first draw.
    invalidateLayout(this);
    this.#isBuilt = true;
    ownParts.set(this, {
      natural: (side) => (this.#settings[side] || this.#natural[side]) * scaleAlong(this, side),
      stretch: (side, length) => this.#stretch(side, length && length / (scaleAlong(this, side) || 1)),
    });
  }

  /** Makes these its children, in this order. Those that it has already stay on stage, and so do anchored ones. */
  setChildren(children: Iterable<StackChild>): void {
    const wanted = new Set(this.#checkChildren(children));
    for (const child of this.#inLine()) if (!wanted.has(child)) this.removeChild(child);
    for (const child of wanted) {
      if (child.getParent() === this) child.setZOrder(child.getZOrder());
      else this.addChild(child);
    }
  }

  /** The background stays. */
  override removeAllChildren(cleanup = true): void {
    for (const child of childrenOf(this)) if (child !== this.#background) this.removeChild(child, cleanup);
  }

  /** The room between children. */
  getGap(): number {
    return this.#settings.gap;
  }

  /** Sets the room between children, and between lines. */
  setGap(gap: number): void {
    this.#change({ gap });
  }

  /** The room inside the edges. */
  getPadding(): StackPadding {
    return structuredClone(this.#settings.padding);
  }

  /** Sets the room inside the edges. */
  setPadding(padding: StackPadding): void {
    this.#change({ padding });
  }

  /** Where children lie across it. */
  getAlign(): StackAlign {
    return this.#settings.align;
  }

  /** Sets where children lie across it. */
  setAlign(align: StackAlign): void {
    this.#change({ align });
  }

  /** What is done with spare room along it. */
  getJustify(): StackJustify {
    return this.#settings.justify;
  }

  /** Sets what is done with spare room along it. */
  setJustify(justify: StackJustify): void {
    this.#change({ justify });
  }

  /** Whether children that do not fit go on a new line. */
  isWrap(): boolean {
    return this.#settings.wrap;
  }

  /** Sets whether children that do not fit go on a new line. */
  setWrap(wrap: boolean): void {
    this.#change({ wrap });
  }

  /** The width that it was given, or 0 if it hugs its children. */
  getWidth(): number {
    return this.#settings.width;
  }

  /** Sets the width. With 0 it hugs its children. */
  setWidth(width: number): void {
    this.#change({ width });
  }

  /** The height that it was given, or 0 if it hugs its children. */
  getHeight(): number {
    return this.#settings.height;
  }

  /** Sets the height. With 0 it hugs its children. */
  setHeight(height: number): void {
    this.#change({ height });
  }

  /** Sets what is drawn behind the children. It is a child itself, with the ID `background`. */
  setBackground(background: Required<StackOptions>['background']): void {
    this.#change({ background });
  }

  /** A side whose length this changes no longer hugs the children. */
  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    const before = this.getContentSize();
    const size = typeof first === 'object' ? first : { width: first, height: second! };
    for (const side of SIDES) checkNotNegative(this, `the ${side}`, size?.[side]);
    for (const side of SIDES) if (size[side] !== before[side]) this.#change({ [side]: size[side] });
    super.setContentSize(size);
  }

  override setContentWidth(width: number): void {
    this.#change({ width });
    super.setContentWidth(width);
  }

  override setContentHeight(height: number): void {
    this.#change({ height });
    super.setContentHeight(height);
  }

  #checkChildren(children: Iterable<StackChild>): CCNode[] {
    if (typeof children?.[Symbol.iterator] !== 'function')
      throw badArgument(this, 'the children', 'an array', children);
    const nodes = Array.from(children).filter((child) => child !== null && child !== undefined && child !== false);
    for (const child of nodes) {
      if (!(child instanceof CCNode)) throw badArgument(this, 'each child', 'a node', child);
      if (child.getParent() !== this) checkNewChild(bodyOf(this), bodyOf(child));
    }
    if (new Set(nodes).size < nodes.length) throw badArgument(this, 'the children', 'different nodes', 'one twice');
    return nodes;
  }

  #change(changes: Partial<StackSettings>): void {
    if (Object.entries(changes).every(([key, value]) => value === this.#settings[key as 'gap'])) return;
    const settings = checkStackSettings(this, { ...this.#settings, ...changes });
    if ('background' in changes) this.#showBackground(settings.background);
    this.#settings = settings;
    invalidateLayout(this);
    bodyOf(this).boxChanged();
  }

  #showBackground(given: StackSettings['background']): void {
    const art = typeof given === 'object' && given && 'r' in given ? drawnShape({ fill: given }) : given;
    if (this.#background) return this.#background.setArt(art);
    if (art === null) return;
    this.#background = new ArtPanel(art);
    this.#background.setID('background');
    this.#background.setAnchorPoint(0, 0);
    super.addChild(this.#background, -Number.MAX_SAFE_INTEGER);
  }

  #stretch(side: Side, length: number | undefined): void {
    if (length === this.#stretched[side]) return;
    this.#stretched[side] = length;
    this.updateLayout();
  }

  #inLine(): CCNode[] {
    return childrenOf(this).filter(
      (child) => child !== this.#background && !(child.getLayoutOptions() instanceof AnchorLayoutOptions),
    );
  }

  #arrange(): void {
    const before = this.#parts;
    this.#parts = new Map(this.#inLine().map((child) => [child, before.get(child) ?? partOf(child)]));
    for (const [node, part] of before) {
      if (!this.#parts.has(node) && !(node.getParent() instanceof Stack))
        for (const side of SIDES) part.stretch(side, undefined);
    }
    const settings = this.#settings;
    const fixed = (side: Side): number | undefined => this.#stretched[side] ?? (settings[side] || undefined);
    const size = { width: fixed('width'), height: fixed('height') };
    const shown = new Map([...this.#parts].filter(([node]) => node.isVisible()));
    const { boxes, natural } = arrange(shown, this.#along, settings, size);
    // While it is stretched, its own size would not tell its parent that it needs another.
    if (SIDES.some((side) => natural[side] !== this.#natural[side])) bodyOf(this).boxChanged();
    this.#natural = natural;
    const { width = natural.width, height = natural.height } = size;
    for (const [node, box] of boxes) {
      place(node, { ...box, x: isMirrored() ? width - box.x - box.width : box.x, y: height - box.y - box.height });
    }
    this.#background?.setContentSize(width, height);
    resize(this, width, height, !this.#isBuilt);
    followAnchors(bodyOf(this));
  }
}

/**
 * Puts its children side by side, from the side at which the language starts its lines.
 *
 * @example
 * Row.create({ gap: 8, width: 200 }, [name.set({ layoutOptions: { grow: 1 } }), price]);
 */
export class Row extends Stack {
  /** Takes options and children, or only children. */
  constructor(options: StackOptions | readonly StackChild[] = {}, children: Iterable<StackChild> = []) {
    super('width', options, children);
  }
}

/**
 * Puts its children one below another.
 *
 * @example
 * Column.create({ gap: 8, align: 'stretch' }, [Button.create('Play'), Button.create('Settings')]);
 */
export class Column extends Stack {
  /** Takes options and children, or only children. */
  constructor(options: StackOptions | readonly StackChild[] = {}, children: Iterable<StackChild> = []) {
    super('height', options, children);
  }
}
