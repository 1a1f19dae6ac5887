import { toFrame } from '../../nodes/frame-source.js';
import { CCScale9Sprite } from '../../nodes/scale9-sprite.js';

/** A picture that stretches sideways between two ends, each half as wide as it is high. */
export class Bar extends CCScale9Sprite {
  constructor(picture: string) {
    const frame = toFrame(picture);
    const { width, height } = frame.getOriginalSize();
    const end = Math.min(height, width) / 2;
    super(frame, null, frame.getCapInsets() ?? { x: end, y: 0, width: width - 2 * end, height });
    this.setAnchorPoint(0, 0.5);
  }

  /** Puts the middle of its first end at a point. With `isTurned` it runs left from there. Call it after `stretch`. */
  place(x: number, y: number, isTurned: boolean): void {
    this.setScaleX(isTurned ? -this.getScaleY() : this.getScaleY());
    this.setPosition(x, y);
  }

  /** The ends keep their shape at any height. */
  stretch(width: number, height: number): void {
    const art = this.getOriginalSize().height;
    const scale = Math.max(0, height) / (art || 1);
    this.setScale(scale);
    this.setContentSize(scale > 0 ? Math.max(0, width) / scale : 0, art);
  }
}
