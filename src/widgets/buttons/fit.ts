import type { CCSize } from '../../geometry/rect.js';
import { transformOf } from '../../scene/kit.js';
import type { CCNode } from '../../scene/node.js';
import { limitNodeSize } from '../parts.js';

/** Scales an icon to fit. One that was mirrored with a negative scale, as arrows often are, stays so. */
export function fitIcon(icon: CCNode, room: CCSize, maxScale: number): void {
  const { scaleX, scaleY } = transformOf(icon);
  limitNodeSize(icon, room, maxScale);
  const scale = transformOf(icon).scaleX;
  icon.setScale(scaleX < 0 ? -scale : scale, scaleY < 0 ? -scale : scale);
}
