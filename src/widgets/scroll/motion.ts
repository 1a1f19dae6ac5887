/** Seconds in which a coasting speed falls to 1/e. */
const FRICTION_TIME = 0.45;
/** Points a second. */
const [STOP_SPEED, TAP_SPEED, TOP_SPEED] = [8, 30, 6000];
/** How fast, per second, the spring at each end pulls. */
const STIFFNESS = 14;
const REST_DISTANCE = 0.05;

interface Glide {
  from: number;
  elapsed: number;
  readonly duration: number;
  /** Asked each step, as the place may move while rows are measured. */
  readonly target: () => number;
}

/**
 * The offset of a scroller over time. Every step is solved exactly, not integrated, so that the path is the same at
 * any frame rate.
 */
export class ScrollMotion {
  offset = 0;
  min = 0;
  max = 0;
  /** How far past an end it can ever go. */
  give = 0;
  /** The sum of all shifts. */
  shifted = 0;
  #speed = 0;
  #glide: Glide | undefined;
  /** While it is held: where it would be if the ends did not resist. */
  #pulledTo: number | undefined;

  get isHeld(): boolean {
    return this.#pulledTo !== undefined;
  }

  /** Whether it moves by itself. */
  get isMoving(): boolean {
    return !this.isHeld && (this.#glide !== undefined || this.#speed !== 0 || this.offset !== this.clamp(this.offset));
  }

  /** Whether it moves enough that a tap is meant to stop it. */
  get isFast(): boolean {
    const { offset } = this;
    const end = this.clamp(this.#glide ? this.#glide.target() : offset);
    return this.isMoving && (Math.abs(this.#speed) > TAP_SPEED || Math.abs(end - offset) > TAP_SPEED / STIFFNESS);
  }

  /** Where a glide will end, or else where it is. */
  get destination(): number {
    return this.clamp(this.#glide ? this.#glide.target() : this.offset);
  }

  clamp(offset: number): number {
    return Math.max(this.min, Math.min(offset, this.max));
  }

  setRange(min: number, max: number): void {
    const past = this.offset - this.clamp(this.offset);
    this.min = min;
    this.max = max;
    // Content that shrinks leaves no more of a gap than there was.
    const nowPast = this.offset - this.clamp(this.offset);
    if (Math.abs(nowPast) > Math.abs(past)) this.offset -= nowPast - (past * nowPast > 0 ? past : 0);
    if (this.isHeld) this.hold();
  }

  /** Renumbers the offset, without changing what is under way. */
  shift(by: number): void {
    this.offset += by;
    this.shifted += by;
    if (this.#glide) this.#glide.from += by;
    if (this.#pulledTo !== undefined) this.#pulledTo += by;
  }

  jump(to: number): void {
    this.offset = this.clamp(to);
    this.#stop();
    if (this.isHeld) this.hold();
  }

  glide(target: () => number, duration: number): void {
    this.#stop();
    this.#glide = { from: this.offset, elapsed: 0, duration, target };
  }

  hold(): void {
    this.#stop();
    const end = this.clamp(this.offset);
    const past = this.offset - end;
    this.#pulledTo = past === 0 || this.give === 0 ? end : end + past / Math.max(0.01, 1 - Math.abs(past) / this.give);
  }

  pull(by: number): void {
    const to = (this.#pulledTo ?? this.offset) + by;
    const end = this.clamp(to);
    this.#pulledTo = this.give === 0 ? end : to;
    this.offset = this.give === 0 ? end : end + (to - end) / (1 + Math.abs(to - end) / this.give);
  }

  release(speed: number): void {
    const past = this.offset - this.clamp(this.offset);
    this.#pulledTo = undefined;
    const isSpent = Math.abs(speed) < TAP_SPEED || past * speed > 0;
    this.#speed = isSpent ? 0 : Math.max(-TOP_SPEED, Math.min(speed, TOP_SPEED));
  }

  step(dt: number): void {
    if (this.isHeld) return;
    if (this.#glide) return this.#stepGlide(this.#glide, dt);
    // At most: a spring that throws it back in, a coast, and the spring at the other end.
    for (let left = dt, phase = 0; left > 0 && phase < 4 && this.isMoving; phase++) {
      const { offset } = this;
      const isLeaving = (offset >= this.max && this.#speed > 0) || (offset <= this.min && this.#speed < 0);
      left -= isLeaving || offset !== this.clamp(offset) ? this.#spring(left) : this.#coast(left);
    }
  }

  #stop(): void {
    this.#speed = 0;
    this.#glide = undefined;
  }

  #stepGlide(glide: Glide, dt: number): void {
    glide.elapsed += dt;
    const to = this.clamp(glide.target());
    if (glide.elapsed >= glide.duration) this.jump(to);
    else this.offset = to + (glide.from - to) * (1 - glide.elapsed / glide.duration) ** 3;
  }

  /** Returns the seconds used: fewer than `dt` if it stops or meets an end. */
  #coast(dt: number): number {
    const speed = this.#speed;
    const end = speed > 0 ? this.max : this.min;
    // Each is the share of the speed that is left at that moment.
    const atEnd = 1 - (end - this.offset) / (speed * FRICTION_TIME);
    const atStop = Math.min(1, STOP_SPEED / Math.abs(speed));
    const share = Math.max(atEnd, atStop, Math.exp(-dt / FRICTION_TIME));
    this.offset = share === atEnd ? end : this.offset + speed * FRICTION_TIME * (1 - share);
    this.#speed = share === atStop ? 0 : speed * share;
    // A bounce goes half as far as a pull can.
    const hardest = (this.give / 2) * STIFFNESS * Math.E;
    if (share === atEnd) this.#speed = Math.sign(speed) * Math.min(Math.abs(this.#speed), hardest);
    return share === atEnd ? -FRICTION_TIME * Math.log(share) : dt;
  }

  /** A critically damped spring. Returns the seconds used: fewer than `dt` if it is thrown back inside. */
  #spring(dt: number): number {
    const end = this.clamp(this.offset);
    const past = this.offset - end;
    const slope = this.#speed + STIFFNESS * past;
    const crossing = past * slope < 0 ? -past / slope : Infinity;
    const time = Math.min(dt, crossing);
    const decay = Math.exp(-STIFFNESS * time);
    const nowPast = time === crossing ? 0 : (past + slope * time) * decay;
    this.offset = end + nowPast;
    this.#speed = slope * decay - STIFFNESS * nowPast;
    if (this.give === 0 || (Math.abs(nowPast) < REST_DISTANCE && Math.abs(this.#speed) < STOP_SPEED)) this.jump(end);
    return time;
  }
}
