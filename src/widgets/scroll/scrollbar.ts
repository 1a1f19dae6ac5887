import { WHITE } from '../../geometry/color.js';
import type { Art, PictureArt } from '../../scene/theme/art.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { toFrame } from '../../nodes/frame-source.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { redraw, resize, setShade } from '../../scene/kit.js';
import type { Hoverable } from '../../scene/stage/delegates.js';
import { CCLayer } from '../../scene/layer.js';
import type { Stage } from '../../scene/stage/stage.js';
import type { CCTouch } from '../../scene/stage/touch.js';
import { isMirrored } from '../../text/direction.js';
import { MENU_PRIORITY } from '../control/press.js';
import { Styling, unscaled } from '../styling.js';
import { Scroller } from './scroller.js';

/** Options of a `Scrollbar`. */
export interface ScrollbarOptions {
  /** 8 by default. */
  thickness?: number;
  /** A nine-slice picture, shown as it is. By default the theme's `plainBackground`, tinted black. */
  track?: string;
  /** A nine-slice picture. The theme's `plainBackground` by default. */
  thumb?: string;
  /** Whether it shows nothing while there is nothing to scroll. True by default. */
  autoHide?: boolean;
}

const GAP = 4;
const LEAST_THUMB = 16;
/** How far beside the bar a touch still takes it. */
const REACH = 4;
const [IDLE, HOVERED, HELD] = [190, 225, 255];

/** The theme's plain panel is cut close to its rounded corners, so that they fill the bar's width. */
function plainPart(picture: string | null, more?: Partial<PictureArt>): Art {
  if (picture === null) return null;
  const { width, height } = toFrame(picture).getOriginalSize();
  return unscaled(picture, {
    borders: { top: height / 8, right: width / 8, bottom: height / 8, left: width / 8 },
    ...more,
  });
}

/** Sizes a nine-slice with its corners shrunk in proportion, so that a thin one keeps round ends. A group's art does that by itself. */
function stretch(sprite: CCScale9Sprite, width: number, height: number, thickness: number, isThemed: boolean): void {
  const { x, y } = sprite.getCapInsets();
  const scale = isThemed ? 1 : Math.min(1, thickness / 2 / Math.max(x, y)) || 1;
  sprite.setScale(scale);
  sprite.setContentSize(width / scale, height / scale);
}

/**
 * Shows and moves the place of a `ScrollLayer` or `ListView`. Add it to the same parent: until you position it, it
 * stays beside the scroller, and until you size it, it is as long. Anchored at its centre.
 */
export class Scrollbar extends CCLayer {
  /** What it scrolls. */
  readonly target: Scroller;
  /** The groove. */
  readonly track: CCScale9Sprite;
  /** The part that moves. Tint it with `setColor`. */
  readonly thumb: CCScale9Sprite;
  /** @internal */
  readonly hoverCursorName = 'pointer';
  readonly #track = new ArtPanel();
  readonly #thumb = new ArtPanel();
  readonly #options: ScrollbarOptions;
  /** Which parts have art from the theme's group. */
  #isThemed = { track: false, thumb: false };
  #isPlaced = false;
  #isSized = false;
  #isHovered = false;
  /** `grip` is how far along the thumb it is held. */
  #held: { touch: CCTouch; grip: number } | undefined;

  constructor(target: Scroller, options: ScrollbarOptions = {}) {
    super();
    if (!(target instanceof Scroller)) throw badArgument(this, 'the target', 'a ScrollLayer or ListView', target);
    this.target = target;
    this.#options = { ...options };
    this.track = this.#track;
    this.thumb = this.#thumb;
    const thickness = this.#dress();
    for (const [id, part] of Object.entries({ track: this.track, thumb: this.thumb })) {
      part.setID(id);
      part.setAnchorPoint(0, 0);
      super.addChild(part);
    }
    super.ignoreAnchorPointForPosition(false);
    this.startWithSize({ width: checkNotNegative(this, 'the thickness', thickness), height: thickness });
    super.setTouchPriority(MENU_PRIORITY);
    super.setTouchEnabled(true);
    super.setMouseEnabled(true);
    this.#follow(true);
  }

  override setPosition(position: CCPoint): void;
  override setPosition(x: number, y: number): void;
  override setPosition(first: CCPoint | number, second?: number): void {
    super.setPosition(first as number, second!);
    this.#isPlaced = true;
  }

  override setContentSize(size: CCSize): void;
  override setContentSize(width: number, height: number): void;
  override setContentSize(first: CCSize | number, second?: number): void {
    super.setContentSize(first as number, second!);
    this.#isSized = true;
  }

  override ccTouchBegan(touch: CCTouch): boolean {
    if (!this.pickControlAt(touch.getLocation())) return false;
    if (this.#held) return true;
    const { start, length } = this.#thumbSpan();
    const grip = this.#along(touch) - start;
    const isOnThumb = grip >= 0 && grip <= length;
    this.#held = { touch, grip: isOnThumb ? grip : length / 2 };
    redraw(this);
    if (isOnThumb) this.target.jumpToOffset(this.target.scrollMotion.offset);
    else this.ccTouchMoved(touch);
    return true;
  }

  override ccTouchMoved(touch: CCTouch): void {
    if (this.#held?.touch !== touch) return;
    const share = (this.#along(touch) - this.#held.grip) / (this.#length - this.#thumbSpan().length);
    if (Number.isFinite(share))
      this.target.jumpToOffset(Math.max(0, Math.min(share, 1)) * this.target.getMaxScrollOffset());
  }

  override ccTouchEnded(touch: CCTouch): void {
    if (this.#held?.touch === touch) this.#held = undefined;
    redraw(this);
  }

  override ccTouchCancelled(touch: CCTouch): void {
    if (this.#held?.touch === touch) this.#held = undefined;
    redraw(this);
  }

  override scrollWheel(y: number, x: number): boolean {
    return this.target.isMouseEnabled() && this.target.scrollWheel(y, x);
  }

  protected override onThemeChanged(): void {
    const thickness = this.#dress();
    if (!this.#isSized) resize(this, thickness, thickness);
    this.#follow();
  }

  /** @internal */
  pickControlAt(location: CCPoint): Hoverable | undefined {
    const { x, y } = this.convertToNodeSpace(location);
    const { width, height } = this.getContentSize();
    const isInside = x >= -REACH && x <= width + REACH && y >= -REACH && y <= height + REACH;
    return isInside && this.target.getMaxScrollOffset() > 0 ? this : undefined;
  }

  /** @internal */
  followMouseHover(isHovered: boolean): void {
    this.#isHovered = isHovered;
    redraw(this);
  }

  /** @internal */
  refusesTouchTakeover(): boolean {
    return true;
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    this.#follow();
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#isHovered = false;
    super.detachFromStage(stage);
  }

  /** Returns the thickness that goes with the look. */
  #dress(): number {
    const styling = new Styling(this, 'scrollbar');
    const { look } = styling;
    const { track, thumb, thickness } = this.#options;
    const usualTrack = () =>
      plainPart(styling.picture('plainBackground'), { tint: { r: 0, g: 0, b: 0 }, opacity: 150 });
    const usualThumb = () => plainPart(styling.picture('plainBackground'));
    this.#track.setArt(track === undefined ? styling.art('track', usualTrack) : unscaled(track));
    this.#thumb.setArt(thumb === undefined ? styling.art('thumb', usualThumb) : unscaled(thumb));
    this.#isThemed = { track: !track && look.track !== undefined, thumb: !thumb && look.thumb !== undefined };
    return thickness ?? look.thickness ?? 8;
  }

  get #isVertical(): boolean {
    return this.target.axis === 'vertical';
  }

  get #length(): number {
    return this.#isVertical ? this.getContentHeight() : this.getContentWidth();
  }

  /** How far a touch is from the top or left. */
  #along(touch: CCTouch): number {
    const { x, y } = this.convertTouchToNodeSpace(touch);
    return this.#isVertical ? this.#length - y : x;
  }

  #thumbSpan(): { start: number; length: number } {
    const { target } = this;
    const [offset, max, room] = [target.getScrollOffset(), target.getMaxScrollOffset(), this.#length];
    if (max === 0) return { start: 0, length: room };
    const inside = Math.max(0, Math.min(offset, max));
    // It is squeezed while the content is pulled past an end.
    const shown = target.viewportLength - Math.abs(offset - inside);
    const length = Math.max(Math.min(LEAST_THUMB, room / 2), (room * shown) / (target.viewportLength + max));
    return { start: ((room - length) * inside) / max, length };
  }

  #follow(isNew = false): void {
    const { target, track, thumb } = this;
    const isVertical = this.#isVertical;
    const box = target.boundingBox();
    const thickness = isVertical ? this.getContentWidth() : this.getContentHeight();
    const sized = (length: number): [number, number] => (isVertical ? [thickness, length] : [length, thickness]);
    const isSibling = this.getParent() === target.getParent();
    if (!this.#isSized)
      resize(this, ...sized(isSibling ? (isVertical ? box.height : box.width) : target.viewportLength), isNew);
    if (!this.#isPlaced && isSibling) {
      const { x, y } = this.getAnchorPointInPoints();
      const left = isMirrored() ? box.x - GAP - thickness : box.x + box.width + GAP;
      if (isVertical) super.setPosition(left + x, box.y + y);
      else super.setPosition(box.x + x, box.y - GAP - thickness + y);
    }
    const { start, length } = this.#thumbSpan();
    const isShown = this.#options.autoHide === false || target.getMaxScrollOffset() > 0;
    track.setVisible(isShown);
    thumb.setVisible(isShown);
    stretch(track, ...sized(this.#length), thickness, this.#isThemed.track);
    stretch(thumb, ...sized(length), thickness, this.#isThemed.thumb);
    thumb.setPosition(isVertical ? 0 : start, isVertical ? this.#length - start - length : 0);
    const shade = 0x010101 * (this.#held ? HELD : this.#isHovered ? HOVERED : IDLE);
    this.#thumb.setControlState({ isPressed: this.#held !== undefined, isHovered: this.#isHovered });
    setShade(thumb, this.#isThemed.thumb ? WHITE : shade);
  }
}
