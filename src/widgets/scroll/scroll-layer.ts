import type { CCPoint } from '../../geometry/point.js';
import type { CCRect, CCSize } from '../../geometry/rect.js';
import { CCNode } from '../../scene/node.js';
import { type ScrollAxis, Scroller, type ScrollOptions } from './scroller.js';

/** Options of a `ScrollLayer`. */
export interface ScrollLayerOptions extends ScrollOptions {
  /** `'vertical'` by default. */
  axis?: ScrollAxis;
  /** What scrolls, such as a `Column`. It is kept as wide as the viewport, or as high if it scrolls sideways. */
  content?: CCNode;
}

/** Tells its scroller when it is resized or moved. */
class ContentLayer extends CCNode {
  owner: { resized(): void; moved(by: CCPoint): void } | undefined;

  override setPosition(position: CCPoint): void;
  override setPosition(x: number, y: number): void;
  override setPosition(first: CCPoint | number, second?: number): void {
    const { x, y } = this.getPosition();
    super.setPosition(first as number, second!);
    this.owner?.moved({ x: this.getPositionX() - x, y: this.getPositionY() - y });
  }

  override setScale(scaleX: number, scaleY?: number): void {
    super.setScale(scaleX, scaleY);
    this.owner?.resized();
  }

  override setAnchorPoint(anchor: CCPoint): void;
  override setAnchorPoint(x: number, y: number): void;
  override setAnchorPoint(first: CCPoint | number, second?: number): void {
    super.setAnchorPoint(first as number, second!);
    this.owner?.resized();
  }

  override ignoreAnchorPointForPosition(ignore: boolean): void {
    super.ignoreAnchorPointForPosition(ignore);
    this.owner?.resized();
  }

  protected override fitPartsToSize(): void {
    this.owner?.resized();
  }

  /** Puts its top-left corner at a point of the viewport. */
  placeCorner(left: number, top: number): void {
    const box = this.boundingBox();
    const { x, y } = this.getPosition();
    // Rounded, so that the same corner always gives the same position and a still layer asks for no draw.
    const round = (value: number): number => Math.round(value * 1e6) / 1e6;
    super.setPosition(round(left + x - box.x), round(top + y - box.y - box.height));
  }
}

/**
 * A window onto content that is larger. Add your nodes to `contentLayer`, and give that a size or a layout that grows.
 * It starts at the top, and stays there as the content grows.
 */
export class ScrollLayer extends Scroller {
  /** What scrolls, with (0, 0) at its bottom left. It starts as large as the viewport. */
  readonly contentLayer: CCNode;
  readonly #content = new ContentLayer();

  /** After the viewport come the options; or, as in Geode, whether the wheel works and whether it is vertical. */
  constructor(viewport: CCSize | CCRect, options: ScrollLayerOptions | boolean = {}, vertical = true) {
    const given = typeof options === 'boolean' ? { wheel: options } : options;
    super(viewport, given.axis ?? (vertical ? 'vertical' : 'horizontal'), given);
    if ('x' in viewport) super.setPosition(viewport.x, viewport.y);
    this.contentLayer = this.#content;
    this.#content.setID('content-layer');
    this.#content.setContentSize(viewport);
    this.viewportNode.addChild(this.#content);
    this.#content.owner = {
      resized: () => this.#measure(),
      moved: ({ x, y }) => this.jumpToOffset(this.scrollMotion.offset + (this.axis === 'vertical' ? y : -x)),
    };
    const { content } = given;
    if (content === undefined) return;
    this.#content.addChild(content);
    this.#content.setLayout({ apply: () => this.#hug(content) });
  }

  /** @internal */
  protected placeContent(): void {
    const { offset } = this.scrollMotion;
    const top = this.getContentHeight();
    if (this.axis === 'vertical') this.#content.placeCorner(0, top + offset);
    else this.#content.placeCorner(-offset, top);
  }

  /** @internal Content that was as wide as the viewport stays so. */
  protected fitContentToViewport(before: CCSize): void {
    const content = this.#content;
    if (this.axis === 'vertical') {
      if (content.getContentWidth() === before.width) content.setContentWidth(this.getContentWidth());
    } else if (content.getContentHeight() === before.height) content.setContentHeight(this.getContentHeight());
    this.#measure();
  }

  #hug(content: CCNode): void {
    if (content.getParent() !== this.#content) return;
    const viewport = this.getContentSize();
    const isVertical = this.axis === 'vertical';
    if (isVertical) content.setContentWidth(viewport.width / (content.getScaleX() || 1));
    else content.setContentHeight(viewport.height / (content.getScaleY() || 1));
    content.updateLayout();
    const { x, y, width, height } = content.boundingBox();
    content.setPosition(content.getPositionX() - x, content.getPositionY() - y);
    this.#content.setContentSize(isVertical ? viewport.width : width, isVertical ? height : viewport.height);
  }

  #measure(): void {
    const { width, height } = this.#content.boundingBox();
    this.setScrollRange(0, (this.axis === 'vertical' ? height : width) - this.viewportLength);
    this.afterScrollMove();
  }
}
