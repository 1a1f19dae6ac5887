import { ArtPanel } from '../../nodes/art/art-panel.js';
import { pictureOf } from '../../nodes/art/coat.js';
import { toFrame } from '../../nodes/frame-source.js';
import { type Art, type ByState, hasStates } from '../../scene/theme/art.js';

/** Gives each picture two ends that are half as wide as it is high, unless it has borders already. */
function withEnds(art: ByState<Art>): ByState<Art> {
  if (hasStates(art))
    return Object.fromEntries(Object.entries(art).map(([state, each]) => [state, withEnds(each as Art)]));
  const picture = pictureOf(art);
  if (!picture) return art;
  const frame = toFrame(picture.picture);
  const { width, height } = frame.getOriginalSize();
  const end = Math.min(height, width) / 2;
  const borders = frame.getCapInsets() ? undefined : { top: 0, right: end, bottom: 0, left: end };
  return { scale: 1, borders, ...picture };
}

/** Art that stretches sideways between its two ends. */
export class Bar extends ArtPanel {
  /** Whether it is scaled as a whole to its height. A shape, or a picture with borders, takes any height as it is. */
  #isScaledWhole = false;

  constructor() {
    super();
    this.setAnchorPoint(0, 0.5);
  }

  override setArt(art: ByState<Art>): void {
    super.setArt(withEnds(art));
    const picture = pictureOf(hasStates(art) ? art.normal : art);
    this.#isScaledWhole = picture !== undefined && picture.borders === undefined;
  }

  /** Puts the middle of its first end at a point. With `isTurned` it runs left from there. Call it after `stretch`. */
  place(x: number, y: number, isTurned: boolean): void {
    this.setScaleX(isTurned ? -this.getScaleY() : this.getScaleY());
    this.setPosition(x, y);
  }

  /** The ends keep their shape at any height. */
  stretch(width: number, height: number): void {
    const art = this.#isScaledWhole ? this.getArtSize().height : Math.max(0, height);
    const scale = Math.max(0, height) / (art || 1);
    this.setScale(scale);
    this.setContentSize(scale > 0 ? Math.max(0, width) / scale : 0, art);
  }
}
