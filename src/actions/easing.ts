import {
  backIn,
  backInOut,
  backOut,
  bounceIn,
  bounceInOut,
  bounceOut,
  easeIn,
  easeInOut,
  easeOut,
  elasticIn,
  elasticInOut,
  elasticOut,
  exponentialIn,
  exponentialInOut,
  exponentialOut,
  sineIn,
  sineInOut,
  sineOut,
} from './curves.js';
import { CCActionEase, CCEaseElastic, CCEaseRateAction, RisingEase } from './ease.js';

/** Starts slowly: `t` to the power of `rate`. */
export class CCEaseIn extends CCEaseRateAction {
  update(t: number): void {
    this.$action.update(easeIn(t, this.$rate));
  }

  override clone(): CCEaseIn {
    return this.$tagged(new CCEaseIn(this.$action.clone(), this.$rate));
  }

  override reverse(): CCEaseIn {
    return new CCEaseIn(this.$action.reverse(), 1 / this.$rate);
  }
}

/** Starts fast: `t` to the power of `1 / rate`. */
export class CCEaseOut extends CCEaseRateAction {
  update(t: number): void {
    this.$action.update(easeOut(t, this.$rate));
  }

  override clone(): CCEaseOut {
    return this.$tagged(new CCEaseOut(this.$action.clone(), this.$rate));
  }

  override reverse(): CCEaseOut {
    return new CCEaseOut(this.$action.reverse(), 1 / this.$rate);
  }
}

/** Starts and ends slowly. */
export class CCEaseInOut extends CCEaseRateAction {
  update(t: number): void {
    this.$action.update(easeInOut(t, this.$rate));
  }

  override clone(): CCEaseInOut {
    return this.$tagged(new CCEaseInOut(this.$action.clone(), this.$rate));
  }

  override reverse(): CCEaseInOut {
    return new CCEaseInOut(this.$action.reverse(), this.$rate);
  }
}

/** Starts gently. */
export class CCEaseSineIn extends RisingEase {
  update(t: number): void {
    this.$action.update(sineIn(t));
  }

  override clone(): CCEaseSineIn {
    return this.$tagged(new CCEaseSineIn(this.$action.clone()));
  }

  override reverse(): CCEaseSineOut {
    return new CCEaseSineOut(this.$action.reverse());
  }
}

/** Ends gently. */
export class CCEaseSineOut extends RisingEase {
  update(t: number): void {
    this.$action.update(sineOut(t));
  }

  override clone(): CCEaseSineOut {
    return this.$tagged(new CCEaseSineOut(this.$action.clone()));
  }

  override reverse(): CCEaseSineIn {
    return new CCEaseSineIn(this.$action.reverse());
  }
}

/** Starts and ends gently. */
export class CCEaseSineInOut extends RisingEase {
  update(t: number): void {
    this.$action.update(sineInOut(t));
  }

  override clone(): CCEaseSineInOut {
    return this.$tagged(new CCEaseSineInOut(this.$action.clone()));
  }

  override reverse(): CCEaseSineInOut {
    return new CCEaseSineInOut(this.$action.reverse());
  }
}

/** Starts very slowly. */
export class CCEaseExponentialIn extends RisingEase {
  update(t: number): void {
    this.$action.update(exponentialIn(t));
  }

  override clone(): CCEaseExponentialIn {
    return this.$tagged(new CCEaseExponentialIn(this.$action.clone()));
  }

  override reverse(): CCEaseExponentialOut {
    return new CCEaseExponentialOut(this.$action.reverse());
  }
}

/** Ends very slowly. */
export class CCEaseExponentialOut extends RisingEase {
  update(t: number): void {
    this.$action.update(exponentialOut(t));
  }

  override clone(): CCEaseExponentialOut {
    return this.$tagged(new CCEaseExponentialOut(this.$action.clone()));
  }

  override reverse(): CCEaseExponentialIn {
    return new CCEaseExponentialIn(this.$action.reverse());
  }
}

/** Starts and ends very slowly. */
export class CCEaseExponentialInOut extends RisingEase {
  update(t: number): void {
    this.$action.update(exponentialInOut(t));
  }

  override clone(): CCEaseExponentialInOut {
    return this.$tagged(new CCEaseExponentialInOut(this.$action.clone()));
  }

  override reverse(): CCEaseExponentialInOut {
    return new CCEaseExponentialInOut(this.$action.reverse());
  }
}

/** Swings about the start, then leaves. */
export class CCEaseElasticIn extends CCEaseElastic {
  update(t: number): void {
    this.$action.update(elasticIn(t, this.$period));
  }

  override clone(): CCEaseElasticIn {
    return this.$tagged(new CCEaseElasticIn(this.$action.clone(), this.$period));
  }

  override reverse(): CCEaseElasticOut {
    return new CCEaseElasticOut(this.$action.reverse(), this.$period);
  }
}

/** Swings about the end, like a spring. */
export class CCEaseElasticOut extends CCEaseElastic {
  update(t: number): void {
    this.$action.update(elasticOut(t, this.$period));
  }

  override clone(): CCEaseElasticOut {
    return this.$tagged(new CCEaseElasticOut(this.$action.clone(), this.$period));
  }

  override reverse(): CCEaseElasticIn {
    return new CCEaseElasticIn(this.$action.reverse(), this.$period);
  }
}

/** Swings about the start and the end. */
export class CCEaseElasticInOut extends CCEaseElastic {
  update(t: number): void {
    this.$action.update(elasticInOut(t, this.$period));
  }

  override clone(): CCEaseElasticInOut {
    return this.$tagged(new CCEaseElasticInOut(this.$action.clone(), this.$period));
  }

  override reverse(): CCEaseElasticInOut {
    return new CCEaseElasticInOut(this.$action.reverse(), this.$period);
  }
}

/** Bounces against the start, then leaves. */
export class CCEaseBounceIn extends CCActionEase {
  update(t: number): void {
    this.$action.update(bounceIn(t));
  }

  override clone(): CCEaseBounceIn {
    return this.$tagged(new CCEaseBounceIn(this.$action.clone()));
  }

  override reverse(): CCEaseBounceOut {
    return new CCEaseBounceOut(this.$action.reverse());
  }
}

/** Bounces against the end, like a dropped ball. */
export class CCEaseBounceOut extends CCActionEase {
  update(t: number): void {
    this.$action.update(bounceOut(t));
  }

  override clone(): CCEaseBounceOut {
    return this.$tagged(new CCEaseBounceOut(this.$action.clone()));
  }

  override reverse(): CCEaseBounceIn {
    return new CCEaseBounceIn(this.$action.reverse());
  }
}

/** Bounces against the start and the end. */
export class CCEaseBounceInOut extends CCActionEase {
  update(t: number): void {
    this.$action.update(bounceInOut(t));
  }

  override clone(): CCEaseBounceInOut {
    return this.$tagged(new CCEaseBounceInOut(this.$action.clone()));
  }

  override reverse(): CCEaseBounceInOut {
    return new CCEaseBounceInOut(this.$action.reverse());
  }
}

/** Backs up before it leaves. */
export class CCEaseBackIn extends CCActionEase {
  update(t: number): void {
    this.$action.update(backIn(t));
  }

  override clone(): CCEaseBackIn {
    return this.$tagged(new CCEaseBackIn(this.$action.clone()));
  }

  override reverse(): CCEaseBackOut {
    return new CCEaseBackOut(this.$action.reverse());
  }
}

/** Overshoots the end and comes back. */
export class CCEaseBackOut extends CCActionEase {
  update(t: number): void {
    this.$action.update(backOut(t));
  }

  override clone(): CCEaseBackOut {
    return this.$tagged(new CCEaseBackOut(this.$action.clone()));
  }

  override reverse(): CCEaseBackIn {
    return new CCEaseBackIn(this.$action.reverse());
  }
}

/** Backs up first, and overshoots the end. */
export class CCEaseBackInOut extends CCActionEase {
  update(t: number): void {
    this.$action.update(backInOut(t));
  }

  override clone(): CCEaseBackInOut {
    return this.$tagged(new CCEaseBackInOut(this.$action.clone()));
  }

  override reverse(): CCEaseBackInOut {
    return new CCEaseBackInOut(this.$action.reverse());
  }
}
