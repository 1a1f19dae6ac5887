import { ccp, type CCPoint } from '../geometry/point.js';
import type { CCNode } from '../scene/node.js';
import { checkPoint } from './checks.js';
import { Motion } from './move.js';

/** A cubic Bézier curve that starts where the node is. */
export interface ccBezierConfig {
  controlPoint_1: CCPoint;
  controlPoint_2: CCPoint;
  endPosition: CCPoint;
}

/** A motion along a curve. */
export abstract class Bezier extends Motion {
  /** @internal */
  readonly $curve: ccBezierConfig;
  /** @internal Where the node starts, in the space of the control points. */
  readonly $origin = ccp(0, 0);

  constructor(duration: number, curve: ccBezierConfig, isRelative: boolean) {
    super(duration, checkPoint(Object(new.target.name), 'endPosition', curve?.endPosition), isRelative);
    this.$curve = {
      controlPoint_1: checkPoint(this, 'controlPoint_1', curve.controlPoint_1),
      controlPoint_2: checkPoint(this, 'controlPoint_2', curve.controlPoint_2),
      endPosition: this.$point,
    };
  }

  override update(t: number): void {
    const { controlPoint_1: first, controlPoint_2: second } = this.$curve;
    const { x, y } = this.$origin;
    const a = 3 * t * (1 - t) * (1 - t);
    const b = 3 * t * t * (1 - t);
    const c = t * t * t;
    const track = this.$track;
    track.place(
      this.target,
      t,
      a * (first.x - x) + b * (second.x - x) + c * track.deltaX,
      a * (first.y - y) + b * (second.y - y) + c * track.deltaY,
    );
  }
}

/** Moves a node along a curve whose points are offsets from where it starts. */
export class CCBezierBy extends Bezier {
  constructor(duration: number, curve: ccBezierConfig) {
    super(duration, curve, true);
  }

  override clone(): CCBezierBy {
    return this.$tagged(new CCBezierBy(this.$duration, this.$curve));
  }

  override reverse(): CCBezierBy {
    const { controlPoint_1: first, controlPoint_2: second, endPosition: end } = this.$curve;
    return new CCBezierBy(this.$duration, {
      controlPoint_1: ccp(second.x - end.x, second.y - end.y),
      controlPoint_2: ccp(first.x - end.x, first.y - end.y),
      endPosition: ccp(-end.x, -end.y),
    });
  }
}

/** Moves a node along a curve whose points are positions in its parent. */
export class CCBezierTo extends Bezier {
  constructor(duration: number, curve: ccBezierConfig) {
    super(duration, curve, false);
  }

  override startWithTarget(target: CCNode): void {
    super.startWithTarget(target);
    this.$origin.x = target.getPositionX();
    this.$origin.y = target.getPositionY();
  }

  override clone(): CCBezierTo {
    return this.$tagged(new CCBezierTo(this.$duration, this.$curve));
  }
}
