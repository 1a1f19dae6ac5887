import type { CCPoint } from '../../geometry/point.js';
import type { CCNode } from '../../scene/node.js';
import { Attachments } from '../overlay/attachments.js';

/** How a drag has ended. */
export interface DragEnd<Data = unknown> {
  readonly data: Data;
  /** `'refused'` if it was let go where nothing took it, and `'cancelled'` if it was given up or cut short. */
  readonly outcome: 'dropped' | 'refused' | 'cancelled';
  /** The node that took it, or null. */
  readonly target: CCNode | null;
}

/** What a drop target learns besides the data. */
export interface Drop {
  /** The node that was picked up. A list may be using it for another item by now. */
  readonly source: CCNode;
  /** In the target's own space. After keys or a gamepad it is the middle. */
  readonly point: CCPoint;
}

/** What screen readers say of a drag by keys. They are in English by default. */
export interface DragMessages {
  /** How to pick it up. */
  hint?: string;
  pickedUp?: string;
  dropped?: string;
  /** After a drag that was refused or cancelled. */
  returned?: string;
}

/** Options of `makeDraggable`. */
export interface DraggableOptions<Data = unknown> {
  /** What the drop targets get. */
  data?: Data;
  /** Builds what is carried. By default that is a still picture of the node. */
  preview?: (data: Data) => CCNode;
  onStart?: (data: Data) => unknown;
  /** Called exactly once for each drag that has started, after the target's `onDrop`. */
  onEnd?: (end: DragEnd<Data>) => unknown;
  messages?: DragMessages;
}

/** Options of `makeDropTarget`. */
export interface DropTargetOptions<Data = unknown> {
  /** Whether it takes this. It is asked once in each drag, and takes everything by default. */
  accepts?: (data: Data) => boolean;
  /** Return false to refuse it after all. An `async` function cannot refuse. */
  onDrop?: (data: Data, drop: Drop) => unknown;
  /** Called when something that it takes comes over it, and when that leaves or is dropped. */
  onHover?: (isOver: boolean, data: Data) => unknown;
}

export const draggables = /* @__PURE__ */ new Attachments<DraggableOptions>('makeDraggable');
export const dropTargets = /* @__PURE__ */ new Attachments<DropTargetOptions>('makeDropTarget');
