import { visibleRect } from '../../input/focus/outline.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { bodyOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { getSafeArea } from '../../scene/stage/window.js';
import { isMirrored } from '../../text/direction.js';
import { Caption } from '../caption.js';
import { inset, placeAt, sideFor } from '../overlay/beside.js';
import { Styling, unscaled } from '../styling.js';

/** Where a tooltip lies if there is room. `'start'` and `'end'` follow the direction of the language. */
export type TooltipSide = 'top' | 'bottom' | 'start' | 'end';

/** Points between a tooltip and the edge of the window. */
const MARGIN = 4;
const DARK = { tint: { r: 12, g: 12, b: 20 }, opacity: 240, scale: 0.5 };

/** A tooltip's panel with its text or node, dressed by the theme of the node that it belongs to. */
export class Bubble extends CCNode {
  readonly #owner: CCNode;
  readonly #content: CCNode;
  readonly #panel: ArtPanel;
  readonly #padding: number;
  readonly #gap: number;

  constructor(owner: CCNode, content: string | CCNode) {
    super();
    const styling = new Styling(owner, 'tooltip');
    const { padding = 6, gap = 6, maxWidth = 180, fontSize, textColor = styling.plainTextColor } = styling.look;
    this.#owner = owner;
    this.#padding = padding;
    this.#gap = gap;
    this.#panel = new ArtPanel(styling.art('background', () => unscaled(styling.picture('plainBackground'), DARK)));
    if (typeof content !== 'string') this.#content = content;
    else {
      const label = (this.#content = new Caption(content, styling.font('bodyFont')));
      label.takeColor(textColor);
      label.setScale(label.scaleFor(fontSize) ?? label.typeface.scaleFor(0.7, 14));
      label.setWidth(Math.max(1, Math.min(maxWidth, getSafeArea().width - 2 * (MARGIN + padding))));
    }
    this.setID('tooltip');
    this.#panel.setAnchorPoint(0, 0);
    this.addChild(this.#panel, -Number.MAX_SAFE_INTEGER);
    this.addChild(this.#content);
  }

  /** Hugs its content and goes beside its node. It shrinks only if the window is too small for it. */
  follow(wanted: TooltipSide): void {
    const [content, padding] = [this.#content, this.#padding];
    const box = content.boundingBox();
    const [width, height] = [box.width + 2 * padding, box.height + 2 * padding];
    const [dx, dy] = [padding - box.x, padding - box.y];
    if (Math.hypot(dx, dy) > 1e-6) content.setPosition(content.getPositionX() + dx, content.getPositionY() + dy);
    for (const node of [this, this.#panel]) node.setContentSize(width, height);
    const bounds = inset(getSafeArea(), MARGIN);
    this.setScale(Math.min(1, bounds.width / width, bounds.height / height) || 1);
    const anchor = inset(visibleRect(bodyOf(this.#owner)), -this.#gap);
    const side =
      wanted === 'top' || wanted === 'bottom' ? wanted : (wanted === 'end') === isMirrored() ? 'left' : 'right';
    const size = this.getScaledContentSize();
    this.setPosition(placeAt(sideFor(size, side, anchor, bounds), size, anchor, bounds));
  }

  /** A node of the user's is handed back, so that it can be shown again. */
  dispose(): void {
    this.removeChild(this.#content);
    this.removeFromParent();
  }
}
