import type { CCPoint } from '../../geometry/point.js';
import { frontToBack } from '../../input/draw-order.js';
import { isInsideClips } from '../../input/reach.js';
import { bodyOf } from '../../scene/kit.js';
import type { CCLayer } from '../../scene/layer.js';
import type { Stage } from '../../scene/stage/stage.js';

const running = /* @__PURE__ */ new WeakMap<Stage, Set<CCLayer>>();

/** The scrollers that are running on a stage. */
export function scrollersOn(stage: Stage): Set<CCLayer> {
  return running.get(stage) ?? running.set(stage, new Set()).get(stage)!;
}

/**
 * Whether another scroller lies over a point of this one's own space. Buttons are asked before layers, so they would
 * otherwise answer through it.
 */
export function isCovered(scroller: CCLayer, point: CCPoint): boolean {
  const own = bodyOf(scroller);
  for (const other of own.stage ? scrollersOn(own.stage) : []) {
    const view = bodyOf(other);
    if (view.isWithin(own) || own.isWithin(view)) continue;
    if (!other.isTouchEnabled() || !view.isShown() || frontToBack(view, own) > 0) continue;
    const location = scroller.convertToWorldSpace(point);
    if (view.transform.contains(other.convertToNodeSpace(location)) && isInsideClips(view, location)) return true;
  }
  return false;
}
