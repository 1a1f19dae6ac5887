import { easeIn } from '../../actions/curves.js';
import type { CCPoint } from '../../geometry/point.js';
import { visibleRect } from '../../input/focus/outline.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import { drawnShape } from '../../nodes/art/drawn-shape.js';
import { animate, bodyOf, stopAnimating } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Art, ByState } from '../../scene/theme/art.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import { EachFrame, Tween } from '../motion.js';
import { inset } from '../overlay/beside.js';
import { borrowTheme, TopLayer } from '../overlay/top-layer.js';
import { centre } from '../parts.js';
import { Styling } from '../styling.js';

const RETURN_TIME = 0.2;

function usualMark(): ByState<Art> {
  const green = { r: 120, g: 255, b: 80 };
  return {
    normal: drawnShape({ radius: 8, border: { color: { r: 255, g: 255, b: 255, a: 170 }, width: 1.5 } }),
    hover: drawnShape({ fill: { ...green, a: 60 }, radius: 8, border: { color: green, width: 3 } }),
  };
}

export function middleOf(node: CCNode): CCPoint {
  return node.convertToWorldSpace({ x: node.getContentWidth() / 2, y: node.getContentHeight() / 2 });
}

/** What the player sees of a drag: the picture that is carried, and a mark on each target that takes it. */
export class DragPicture extends TopLayer {
  readonly #carried = new CCNode();
  readonly #marks = new Map<CCNode, ArtPanel>();
  readonly #art: ByState<Art>;
  readonly #margin: number;
  readonly #follow: () => void;

  /** `tick` is called once a frame, and `follow` after each frame's layout. */
  constructor(source: CCNode, picture: CCNode, tick: (dt: number) => boolean, follow: () => void) {
    super();
    const styling = new Styling(source, 'drag');
    const { scale = 1.1, opacity = 230, margin = 2 } = styling.look;
    this.#art = styling.art('target', usualMark);
    this.#margin = margin;
    this.#follow = follow;
    borrowTheme(this, source);
    centre(picture, this.#carried);
    this.#carried.addChild(picture);
    this.addChild(this.#carried.set({ id: 'carried', scale, opacity, position: middleOf(source) }), 1);
    animate(this, new EachFrame(tick));
    this.open();
  }

  moveTo(point: CCPoint): void {
    this.#carried.setPosition(point);
  }

  mark(targets: readonly CCNode[], over?: CCNode): void {
    for (const [node, mark] of this.#marks)
      if (!targets.includes(node) && this.#marks.delete(node)) mark.removeFromParent();
    for (const node of targets) {
      const mark =
        this.#marks.get(node) ?? new ArtPanel(this.#art).set({ id: 'drop-mark', anchorPoint: { x: 0, y: 0 } });
      const rect = visibleRect(bodyOf(node));
      const box = inset(rect, -this.#margin);
      this.#marks.set(node, mark.set({ visible: rect.width > 0 && rect.height > 0, position: box, contentSize: box }));
      mark.setControlState({ isHovered: node === over });
      if (!mark.getParent()) this.addChild(mark);
    }
  }

  /** Glides back to where `home` is, if there is one, and then goes. */
  end(home: (() => CCPoint | undefined) | undefined, onGone: () => void): void {
    const carried = this.#carried;
    const [from, scale] = [carried.getPosition(), carried.getScale()];
    const step = (t: number): void => {
      const to = t < 1 ? home?.() : undefined;
      const left = easeIn(1 - t, 3);
      if (to)
        carried.set({
          position: { x: to.x + (from.x - to.x) * left, y: to.y + (from.y - to.y) * left },
          scale: 1 + (scale - 1) * left,
        });
      else {
        // A picture of the user's can be used again.
        carried.removeAllChildren();
        this.close();
        onGone();
      }
    };
    this.mark([]);
    stopAnimating(this);
    if (!home?.() || !this.isRunning() || this.engine.isDestroyed || prefersReducedMotion()) step(1);
    else animate(this, new Tween('the return of what was dragged', 1, RETURN_TIME, step));
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    this.#follow();
  }
}
