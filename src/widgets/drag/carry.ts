import { guard } from '../../diagnostics/report.js';
import type { CCPoint } from '../../geometry/point.js';
import { badArgument } from '../../scene/checks.js';
import { bodyOf, NodeDelegate, semanticsOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { type Attached, isDisabled, presentEngine } from '../overlay/attachments.js';
import type { Scroller } from '../scroll/scroller.js';
import { DragPicture, middleOf } from './drag-picture.js';
import { scrollersOf } from './edge-scroll.js';
import { likenessOf } from './likeness.js';
import { type DragEnd, type DraggableOptions, dropTargets, type DropTargetOptions } from './options.js';

export type Target = Attached<DropTargetOptions>;

/** The share of its opacity that a node keeps while its picture is carried. */
const LEFT_BEHIND = 0.35;

/** One drag, from the pick-up to its one end. It acts for the scene or popup, as its node may leave on the way. */
export abstract class Carry extends NodeDelegate {
  static current: Carry | undefined;
  /** The last drag, until its picture is back. */
  static #returning: Carry | undefined;
  readonly source: Attached<DraggableOptions>;
  protected readonly engine = presentEngine();
  protected readonly picture: DragPicture;
  /** Set once a list has taken the node back, to use it for another item. */
  protected isRecycled = false;
  protected over: Target | undefined;
  readonly #scroller: Scroller | undefined;
  readonly #offset: number | undefined;
  readonly #answers = new WeakMap<DropTargetOptions, boolean>();
  #opacity: { own: number; given: number } | undefined;

  constructor(source: Attached<DraggableOptions>) {
    super(presentEngine().input.reach.root!.node);
    const { node, host, value } = source;
    // What a grid's cell shows is made to be seen on that cell's background.
    const isCell = node.getParent() === host && semanticsOf(host)?.role === 'gridcell';
    // The data stays what it was at the start.
    this.source = { ...source };
    if (Carry.#returning) Carry.#returning.#undim();
    const preview = value.preview ? value.preview(value.data) : likenessOf(isCell ? host : node);
    if (!(preview instanceof CCNode)) throw badArgument(node, 'what preview returns', 'a node', preview);
    this.picture = new DragPicture(
      node,
      preview,
      (dt) => this.tick(dt),
      () => guard(() => this.#follow()),
    );
    this.#scroller = scrollersOf(node.getParent())[0] as Scroller | undefined;
    this.#offset = this.#scroller?.getScrollOffset();
  }

  get isOver(): boolean {
    return Carry.current !== this;
  }

  /** Whether a target takes what is carried. The node that was picked up does not, and nor does a disabled control. */
  accepts(target: Target): boolean {
    if (target.node === this.source.node && !this.isRecycled) return false;
    if (isDisabled(target.host)) return false;
    const { accepts } = target.value;
    if (!this.#answers.has(target.value))
      this.#answers.set(target.value, !accepts || Boolean(guard(() => accepts(this.source.value.data))));
    return this.#answers.get(target.value)!;
  }

  /** A node that was picked up has left the stage, or is no longer draggable. Only a list that has scrolled may do that. */
  static noteLoss(node: CCNode): void {
    for (const carry of [Carry.current, Carry.#returning]) {
      if (carry?.source.node !== node || carry.isRecycled) continue;
      carry.isRecycled = true;
      carry.#undim();
      const scroller = carry.#scroller;
      const hasScrolled =
        scroller?.isRunning() && 'getItemCount' in scroller && scroller.getScrollOffset() !== carry.#offset;
      if (!hasScrolled) carry.end('cancelled');
    }
  }

  /** The one way in which it ends. A drop needs the target, and the point of the window. */
  end(wanted: DragEnd['outcome'], target?: Target, point?: CCPoint): void {
    if (this.isOver) return;
    const { node: source, value } = this.source;
    Carry.current = undefined;
    this.letGo(target);
    this.hoverOver(undefined);
    const { onDrop } = target?.value ?? {};
    const drop = target && { source, point: target.node.convertToNodeSpace(point ?? middleOf(target.node)) };
    // The callbacks see the node as it was.
    this.#undim();
    const isTaken = drop && guard(() => onDrop?.(value.data, drop) ?? true);
    const outcome = wanted === 'dropped' && (isTaken === false || isTaken === undefined) ? 'refused' : wanted;
    guard(() => value.onEnd?.({ data: value.data, outcome, target: outcome === 'dropped' ? target!.node : null }));
    this.report(outcome);
    const home = (): CCPoint | undefined => (source.isRunning() && !this.isRecycled ? middleOf(source) : undefined);
    if (outcome !== 'dropped' && home()) this.#dim();
    Carry.#returning = this;
    this.picture.end(outcome === 'dropped' ? undefined : home, () => {
      this.#undim();
      if (Carry.#returning === this) Carry.#returning = undefined;
    });
  }

  /** Tells the game that the drag has started. */
  start(): void {
    const { data, onStart } = this.source.value;
    Carry.current = this;
    this.#dim();
    guard(() => onStart?.(data));
  }

  /** Called once a frame. Returns whether it needs the next one. */
  protected tick(_dt: number): boolean {
    return false;
  }

  /** Moves the picture, and finds the target that it is over. */
  protected abstract locate(): void;

  /** Gives back the input that it had taken. */
  protected abstract letGo(target: Target | undefined): void;

  protected report(_outcome: DragEnd['outcome']): void {}

  protected hoverOver(target: Target | undefined): void {
    const [before, { data }] = [this.over, this.source.value];
    if (target === before) return;
    this.over = target;
    guard(() => before?.value.onHover?.(false, data));
    if (this.over === target) guard(() => target?.value.onHover?.(true, data));
  }

  /** The targets that input reaches. */
  protected targets(): Target[] {
    return [...dropTargets.running.values()].filter(({ node }) => this.engine.input.reach.includes(bodyOf(node)));
  }

  #follow(): void {
    // A popup has opened or closed, or the scene is changing.
    if (this.engine.input.reach.root !== this.body) this.end('cancelled');
    if (!this.isOver) this.locate();
    const takers = this.isOver ? [] : this.targets().filter((target) => this.accepts(target));
    this.picture.mark(
      takers.map(({ node }) => node),
      this.over?.node,
    );
  }

  #dim(): void {
    const { node } = this.source;
    const own = node.getOpacity();
    node.setOpacity(own * LEFT_BEHIND);
    this.#opacity = { own, given: node.getOpacity() };
  }

  /** An opacity that the game has set meanwhile stays. */
  #undim(): void {
    const { node } = this.source;
    if (this.#opacity?.given === node.getOpacity()) node.setOpacity(this.#opacity.own);
    this.#opacity = undefined;
  }
}
