import type { CCSize } from '../../geometry/rect.js';
import type { CCNode } from '../../scene/node.js';
import { limitNodeSize } from '../parts.js';

/** Scales an icon to fit. One that was mirrored with a negative scale, as arrows often are, stays so. */
export function fitIcon(icon: CCNode, room: CCSize, maxScale: number): void {
  const { scaleX, scaleY } = icon.$view.transform;
  limitNodeSize(icon, room, maxScale);
  const scale = icon.$view.transform.scaleX;
  icon.setScale(scaleX < 0 ? -scale : scale, scaleY < 0 ? -scale : scale);
}

/** Gives a widget its first size and a centred anchor. Unlike the setters, it calls nothing that a subclass may override. */
export function startAt({ $view: view }: CCNode, { width, height }: CCSize): void {
  Object.assign(view.transform, { anchorX: 0.5, anchorY: 0.5, width, height });
  view.transform.writePivot(view.outer);
}
