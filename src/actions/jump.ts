import { ccp, type CCPoint } from '../geometry/point.js';
import { checkFinite } from '../scene/checks.js';
import { checkCount } from './checks.js';
import { Motion } from './move.js';

/** A motion in hops. */
export abstract class Jump extends Motion {
  /** @internal */
  readonly $height: number;
  /** @internal */
  readonly $jumps: number;

  constructor(duration: number, point: CCPoint, isRelative: boolean, height: number, jumps: number) {
    super(duration, point, isRelative);
    this.$height = checkFinite(this, 'the height', height);
    this.$jumps = checkCount(this, 'the number of jumps', jumps);
  }

  override update(t: number): void {
    const phase = (t * this.$jumps) % 1;
    const track = this.$track;
    track.place(this.target, t, track.deltaX * t, track.deltaY * t + 4 * this.$height * phase * (1 - phase));
  }
}

/** Moves a node by an offset in a number of hops, each `height` points high. */
export class CCJumpBy extends Jump {
  constructor(duration: number, offset: CCPoint, height: number, jumps = 1) {
    super(duration, offset, true, height, jumps);
  }

  override clone(): CCJumpBy {
    return this.$tagged(new CCJumpBy(this.$duration, this.$point, this.$height, this.$jumps));
  }

  override reverse(): CCJumpBy {
    return new CCJumpBy(this.$duration, ccp(-this.$point.x, -this.$point.y), this.$height, this.$jumps);
  }
}

/** Moves a node to a position in a number of hops, each `height` points high. */
export class CCJumpTo extends Jump {
  constructor(duration: number, position: CCPoint, height: number, jumps = 1) {
    super(duration, position, false, height, jumps);
  }

  override clone(): CCJumpTo {
    return this.$tagged(new CCJumpTo(this.$duration, this.$point, this.$height, this.$jumps));
  }
}
