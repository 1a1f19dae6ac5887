import { CCDirector } from '../../director/director.js';
import type { Engine } from '../../director/engine.js';
import type { CCPoint } from '../../geometry/point.js';
import { frontToBack, viewOf } from '../../input/draw-order.js';
import { isInsideClips } from '../../input/reach.js';
import { badArgument } from '../../scene/checks.js';
import { bodyOf, childrenOf, redraw, semanticsOf, transformOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';

/** Those who watch a node's touches hear of them before any control can swallow them. */
export const WATCHER_PRIORITY = -Number.MAX_VALUE;

const ADJUSTED = ['slider', 'spinbutton', 'textbox'];

export function presentEngine(): Engine {
  return CCDirector.get().$engine;
}

export function isWithin(node: object | undefined, outer: CCNode): boolean {
  return node === outer || (node instanceof CCNode && node.hasAncestor(outer));
}

/** Whether a node can have the focus by itself. */
export function isControl(node: CCNode): boolean {
  const semantics = semanticsOf(node);
  return semantics?.isEnabled !== undefined && !semantics.scrolling;
}

export function isDisabled(node: CCNode): boolean {
  return isControl(node) && semanticsOf(node)!.isEnabled === false;
}

export function holdsControl(node: CCNode): boolean {
  return childrenOf(node).some((child) => child.isVisible() && (isControl(child) || holdsControl(child)));
}

/** Whether a control has a use of its own for a touch that is held or moved. */
export function keepsItsTouches(control: object | undefined): boolean {
  if (!(control instanceof CCNode)) return false;
  // A stepper's arrows are controls of their own.
  return [control, control.getParent() ?? undefined].some((node) => ADJUSTED.includes(semanticsOf(node)?.role ?? ''));
}

/** What takes the focus for a node: the control that it is or lies in, or else the node itself. */
function hostOf(node: CCNode): CCNode {
  for (let above: CCNode | null = node; above; above = above.getParent()) if (isControl(above)) return above;
  return node;
}

/** Whether a point of the window is on a node, with no clip, popup, scroller or other control in the way. */
export function isExposedAt(node: CCNode, point: CCPoint): boolean {
  const { reach, touches } = presentEngine().input;
  const body = bodyOf(node);
  if (!transformOf(node).contains(node.convertToNodeSpace(point))) return false;
  if (!reach.includes(body) || !isInsideClips(body, point)) return false;
  let taker = body;
  const control = touches.pickControlAt(point, (view) => (taker = view ?? body));
  taker = (control && viewOf(control)) ?? taker;
  return taker.isWithin(body) || body.isWithin(taker) || frontToBack(body, taker) < 0;
}

/** One behaviour on one node, while that node is on stage. */
export interface Attached<T> {
  readonly node: CCNode;
  readonly host: CCNode;
  /** A second call on the node changes it, and what is under way goes on. */
  readonly value: T;
}

/** A behaviour that can be added to any node, once. It refers to a node only while that is on stage. */
export class Attachments<T> {
  readonly running = new Map<CCNode, Attached<T>>();
  readonly #byHost = new WeakMap<CCNode, Attached<T>>();
  readonly #entries = new WeakMap<CCNode, { value: T; stop?: () => void }>();
  readonly #owner: { toString(): string };

  /** `name` is the function that errors name. */
  constructor(name: string) {
    this.#owner = { toString: () => name };
  }

  checkNode(node: CCNode): CCNode {
    if (node instanceof CCNode) return node;
    throw badArgument(this.#owner, 'the first argument', 'a node', node);
  }

  /** What a node has been given, on stage or not. */
  get(node: CCNode): T | undefined {
    return this.#entries.get(node)?.value;
  }

  /**
   * Gives a node the behaviour, or another value for it. `start` runs each time that the node goes on stage, and returns
   * what to run when that is over. Returns a function that takes the behaviour off, unless it has another value by then.
   */
  add(node: CCNode, value: T, start: () => () => void): () => void {
    const entry = Object.assign(this.#entries.get(node) ?? { value }, { value });
    this.#entries.set(node, entry);
    redraw(node);
    // A node is subscribed to a store exactly while it is on stage.
    const subscribe = (): (() => void) => {
      const attached = {
        node,
        host: hostOf(node),
        get value() {
          return entry.value;
        },
      };
      this.running.set(node, attached);
      this.#byHost.set(attached.host, attached);
      bodyOf(attached.host).expose();
      const end = start();
      return () => {
        this.running.delete(node);
        if (this.#byHost.get(attached.host) === attached) this.#byHost.delete(attached.host);
        end();
      };
    };
    entry.stop ??= node.watch({ subscribe }, () => {});
    return () => {
      if (this.get(node) === value) this.remove(node);
    };
  }

  remove(node: CCNode): () => void {
    const entry = this.#entries.get(node);
    this.#entries.delete(node);
    entry?.stop?.();
    redraw(node);
    return () => {};
  }

  /** The one for which this node takes the focus. */
  hostedBy(node: CCNode | undefined): Attached<T> | undefined {
    return node && this.#byHost.get(node);
  }

  /** The same, or else that of the nearest node around it. */
  around(node: CCNode | undefined): Attached<T> | undefined {
    let found = this.hostedBy(node);
    for (let above = node?.getParent(); above && !found; above = above.getParent()) found = this.running.get(above);
    return found;
  }

  /** Those at a point of the window, the topmost first. */
  at(point: CCPoint): Attached<T>[] {
    const hits = [...this.running.values()].filter(({ node }) => isExposedAt(node, point));
    return hits.sort((a, b) => frontToBack(bodyOf(a.node), bodyOf(b.node)));
  }
}
