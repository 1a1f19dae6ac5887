import { amendments } from '../../input/focus/outline.js';
import { checkChoice } from '../../nodes/checks.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { childrenOf, redraw, semanticsOf } from '../../scene/kit.js';
import type { Store } from '../../scene/life/watch.js';
import { CCNode } from '../../scene/node.js';
import type { Semantics } from '../../scene/stage/semantics.js';
import { checkOptions } from '../checks.js';
import { presentEngine, WATCHER_PRIORITY } from '../overlay/attachments.js';
import type { TooltipSide } from './bubble.js';
import { PressWatcher, type Shown, type Tooltip, TooltipLayer, tooltips } from './tooltip-layer.js';

/** A plain text, a store of one, a node, or a function that gives a text or a node each time that the tooltip opens. */
export type TooltipContent = string | Store<string | null> | CCNode | (() => string | CCNode | null);

/** Options of `addTooltip`. */
export interface TooltipOptions {
  /** `'top'` by default. It goes to another side if there is no room. */
  side?: TooltipSide;
  /** Seconds for which the mouse or the focus must rest on the node. 0.4 by default. */
  delay?: number;
}

function textOf(content: Shown): string {
  if (!(content instanceof CCNode)) return content ?? '';
  const own = content.getAccessibleName() ?? semanticsOf(content)?.name;
  return own ?? childrenOf(content).map(textOf).filter(Boolean).join(' ');
}

/** Screen readers get the text as the node's description, and a node that is no control can be reached by keys. */
function withTooltip(node: CCNode, said: Semantics | undefined): Semantics | undefined {
  const tip = tooltips.hostedBy(node);
  if (!tip) return said;
  const isKnown = typeof tip.value.content !== 'function' || presentEngine().input.focus.node === node;
  const text = isKnown ? textOf(TooltipLayer.current?.contentOf(tip) ?? null) : undefined;
  return { role: 'group', ...said, isEnabled: said?.isEnabled ?? true, tip: text };
}

/**
 * Shows a tooltip beside a node on hover, on focus and on a long press. It stays in the window, and goes with its
 * node. A second call replaces the first, and null takes it off, as does the function that is returned.
 *
 * @example
 * addTooltip(buyButton, 'Costs 40 coins');
 */
export function addTooltip(node: CCNode, content: TooltipContent | null, options: TooltipOptions = {}): () => void {
  const { side = 'top', delay = 0.4 } = checkOptions(tooltips.checkNode(node), options, ['side', 'delay']);
  const store =
    typeof (content as Store<string>)?.subscribe === 'function' ? (content as Store<string | null>) : undefined;
  if (
    content !== null &&
    !store &&
    !(content instanceof CCNode) &&
    typeof content !== 'string' &&
    typeof content !== 'function'
  ) {
    throw badArgument(node, 'a tooltip', 'a text, a store, a node, a function or null', content);
  }
  const tooltip: Tooltip = {
    content: store ? null : (content as Tooltip['content']),
    side: checkChoice(node, "a tooltip's side", side, ['top', 'bottom', 'start', 'end']),
    delay: checkNotNegative(node, "a tooltip's delay", delay),
  };
  tooltips.get(node)?.stopWatching?.();
  if (content === null) return tooltips.remove(node);
  tooltip.stopWatching =
    store &&
    node.watch(store, (text) => {
      tooltip.content = String(text ?? '');
      redraw(node);
    });
  amendments.add(withTooltip);
  const remove = tooltips.add(node, tooltip, () => {
    const { touches } = presentEngine().input;
    const layer = (TooltipLayer.current ??= new TooltipLayer());
    const watcher = new PressWatcher(node, layer);
    touches.addTargetedDelegate(watcher, WATCHER_PRIORITY, false);
    return () => {
      touches.removeDelegate(watcher);
      layer.forget(node);
    };
  });
  return () => {
    tooltip.stopWatching?.();
    remove();
  };
}
