import { CCSpriteFrame } from '../../assets/sprite-frame.js';
import type { CCTexture2D } from '../../assets/texture.js';
import { meshOfFrame } from '../../nodes/frame-mesh.js';

/** In pixels. It keeps the corners of a centred picture off the halfway mark, where they could snap apart. */
const NUDGE = 0.013;

/**
 * A frame of the given size, from the bottom left of a texture that was rounded up to whole pixels. A sprite that shows
 * it snaps the whole texture to the screen's pixels, as between them smoothing would blur all that was drawn.
 */
export function sharpFrame(texture: CCTexture2D, width: number, height: number): CCSpriteFrame {
  const { source } = texture.pixiTexture;
  const frame = new CCSpriteFrame(texture, { x: 0, y: Math.max(0, source.height - height), width, height });
  const nudge = NUDGE / source.resolution;
  const mesh = meshOfFrame(frame, false, false).begin();
  mesh.startPart(source).confine().isSnapped = true;
  mesh.addRect(nudge, nudge - source.height, nudge + source.width, nudge);
  mesh.end().picture = undefined;
  return frame;
}
