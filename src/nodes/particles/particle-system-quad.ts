import { cropFrame } from '../../assets/crop-frame.js';
import { requireParticles } from '../../assets/particle-files.js';
import { CCSpriteFrame } from '../../assets/sprite-frame.js';
import { CCTexture2D } from '../../assets/texture.js';
import type { ParticleSettings } from '../../formats/particles/settings.js';
import type { CCAffineTransform } from '../../geometry/affine.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCRect } from '../../geometry/rect.js';
import { ParticleQuads } from '../../render/packing/particle-quads.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { bodyOf, lifeOf, setDrawing } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { prefersReducedMotion } from '../../scene/time/motion.js';
import { TaskCore } from '../../tasks/core/task-core.js';
import { Task } from '../../tasks/task.js';
import { type BlendMode, getBlendMode, setBlendMode } from '../blend.js';
import { checkPoint } from '../checks.js';
import { type FrameSource, toFrame } from '../frame-source.js';
import { checkSetting, flag, type GivenSettings } from './checks.js';
import { Emitter, ENDLESS } from './emitter.js';
import { blankSettings, checkOptions, type ParticleOptions, settingsFrom } from './options.js';
import { Pacer } from './pacer.js';
import { shapeOf, softDot } from './picture.js';
import { ParticleProperties } from './properties.js';
import { spaceOf } from './space.js';

/**
 * Emits many small pictures that move, fade and die, such as sparks, smoke or confetti. It has no size, and starts
 * when it goes on stage.
 *
 * @example
 * await loadAssets('fx/smoke.plist');
 * scene.addChild(CCParticleSystemQuad.create('smoke.plist'));
 */
export class CCParticleSystemQuad extends ParticleProperties {
  readonly #emitter: Emitter;
  readonly #pacer: Pacer;
  readonly #quads: ParticleQuads;
  readonly #keepsRatio: boolean;
  readonly #isDecorative: boolean;
  #frame!: CCSpriteFrame;
  #removesItself: boolean;
  /** Whether a layout has had its chance to place the system since it went on stage. */
  #isPlaced = false;
  /** The tasks that wait for its end. */
  readonly #waits = new Set<TaskCore>();

  /**
   * Takes the name of a loaded particle file, or options, or both. It throws if there is no file of that name. As in
   * Cocos2d, a file also sets the node's position.
   */
  constructor(source: string | ParticleOptions = {}, overrides: ParticleOptions = {}) {
    super();
    const file = typeof source === 'string' ? requireParticles(source) : undefined;
    const own = typeof source === 'string' ? {} : source;
    checkOptions(this, own);
    checkOptions(this, overrides);
    const options = { ...own, ...overrides };
    this.#emitter = new Emitter(settingsFrom(this, options, file), options.seed);
    this.#pacer = new Pacer(this, this.#emitter);
    this.#quads = new ParticleQuads(this.#emitter.swarm, () => this.#space());
    this.#keepsRatio = options.keepAspectRatio ?? !file;
    this.#isDecorative = options.decorative ?? false;
    this.#removesItself = options.autoRemoveOnFinish ?? false;
    this.#show(options.picture ?? file?.frame ?? null);
    const blendMode = options.blendMode ?? file?.blendMode ?? 'normal';
    // Left alone, it takes the blend mode of a PixiJS container around it, as a sprite does.
    if (blendMode !== 'normal') setBlendMode(this, blendMode);
    if (file) bodyOf(this).moveTo(file.position.x, file.position.y);
    this.#pacer.wake();
  }

  /** A system whose other settings are all 0, as in Cocos2d. It shows nothing until they are set. */
  static createWithTotalParticles(count: number): CCParticleSystemQuad {
    return new this({ ...blankSettings(), totalParticles: count, keepAspectRatio: false });
  }

  /**
   * Adds a system that plays once and then removes itself. One that would emit for ever lets out all its particles at
   * once instead. `position` is in the parent's space.
   *
   * @example
   * await layer.wait(CCParticleSystemQuad.burst(layer, coin.getPosition(), 'sparks.plist'));
   */
  static burst(
    parent: CCNode,
    position: CCPoint,
    source?: string | ParticleOptions,
    overrides?: ParticleOptions,
  ): CCParticleSystemQuad {
    const system = new this(source, overrides);
    if (!(parent instanceof CCNode)) throw badArgument(system, 'the parent of a burst', 'a CCNode', parent);
    system.setPosition(checkPoint(system, 'the position', position));
    const given = { ...(typeof source === 'string' ? {} : source), ...overrides };
    system.setAutoRemoveOnFinish(given.autoRemoveOnFinish ?? true);
    if (system.getDuration() === ENDLESS) {
      // With a rate of the caller's, it lasts until all its particles are out.
      const rate = given.emissionRate || Infinity;
      system.setEmissionRate(rate);
      system.setDuration(system.getTotalParticles() / rate);
    } else if (typeof source !== 'string' && given.emissionRate === undefined) {
      system.setEmissionRate(system.getTotalParticles() / system.getDuration() || 0);
    }
    parent.addChild(system);
    return system;
  }

  /** Whether it is emitting. Its last particles live on after it has stopped. */
  isActive(): boolean {
    return this.#emitter.isActive;
  }

  /** How many particles are alive. */
  getParticleCount(): number {
    return this.#emitter.swarm.count;
  }

  /** Whether as many particles are alive as it may have. */
  isFull(): boolean {
    return this.#emitter.swarm.count >= this.$settings.totalParticles;
  }

  /** Stops emitting. The living particles go on until they die. */
  stopSystem(): void {
    this.#emitter.isActive = false;
    this.#pacer.restart();
  }

  /** Ends all living particles, and starts emitting from the beginning. */
  resetSystem(): void {
    this.#emitter.reset();
    this.#draw();
    this.#pacer.restart();
  }

  /** Adds one particle now, even if the system has stopped. Returns false if there is no room for it. */
  addParticle(): boolean {
    this.#followSurroundings();
    if (this.isFull() || this.#emitter.isMuted) return false;
    this.#emitter.add(0);
    this.#draw();
    this.#pacer.wake();
    return true;
  }

  /** Whether it removes itself at its end. */
  isAutoRemoveOnFinish(): boolean {
    return this.#removesItself;
  }

  /** With true, it removes itself once it has stopped and its last particle has died. */
  setAutoRemoveOnFinish(removes: boolean): void {
    this.#removesItself = flag(this, '"autoRemoveOnFinish"', removes);
    this.#pacer.wake();
  }

  /**
   * A task that finishes once the system has stopped and its last particle has died. It is cancelled if the system is
   * removed before that. Cancelling it leaves the system running. `node.wait(system)` waits for it.
   */
  asTask(): Task<void> {
    if (this.#emitter.isFinished) return Task.immediate();
    if (lifeOf(this).isCleaned) return Task.cancelled();
    const core = TaskCore.create(`the end of ${this.toString()}`);
    this.#waits.add(core);
    // Like a delay it needs only frames, so the test driver does not wait for it in real time.
    core.setWork({ kind: 'delay', stop: () => this.#waits.delete(core) });
    return Task.$wrap(core);
  }

  /** The frame that each particle shows. */
  displayFrame(): CCSpriteFrame {
    return this.#frame;
  }

  /** Gives all particles another picture. Null gives them the soft dot. */
  setDisplayFrame(source: FrameSource | null): void {
    this.#show(source);
  }

  /** The texture that holds the picture. */
  getTexture(): CCTexture2D {
    return this.#frame.getTexture();
  }

  /** Has each particle show the whole of a texture. Null gives them the soft dot. */
  setTexture(texture: CCTexture2D | null): void {
    this.#show(texture);
  }

  /** Has each particle show a part of a texture, measured from its top left. */
  setTextureWithRect(texture: CCTexture2D, rect: CCRect): void {
    this.#show(cropFrame(toFrame(texture), rect));
  }

  /** How particles mix with what is behind them. */
  getBlendMode(): BlendMode {
    return getBlendMode(this);
  }

  /** Sets how particles mix with what is behind them: `'add'` makes them glow. */
  setBlendMode(mode: BlendMode): void {
    setBlendMode(this, mode);
  }

  /** Whether the blend mode is `'add'`. */
  isBlendAdditive(): boolean {
    return getBlendMode(this) === 'add';
  }

  /** Sets the blend mode to `'add'` or to `'normal'`. */
  setBlendAdditive(isAdditive: boolean): void {
    setBlendMode(this, isAdditive ? 'add' : 'normal');
  }

  /**
   * Lets so many seconds pass. It is called in each frame while there are particles, so an override must call `super`.
   * Call it yourself to start with a system that is already in full flow.
   */
  override update(dt: number): void {
    checkNotNegative(this, 'the time of an update', dt);
    const emitter = this.#emitter;
    const before = emitter.swarm.count;
    this.#followSurroundings();
    emitter.advance(dt);
    if (emitter.swarm.count !== before || (before > 0 && dt > 0)) this.#draw();
    this.#pacer.plan();
    if (!emitter.isFinished) return;
    for (const core of this.#waits) core.settle(undefined);
    if (this.#removesItself) this.removeFromParent();
  }

  /** @internal */
  protected get $settings(): Readonly<ParticleSettings> {
    return this.#emitter.settings;
  }

  /** @internal */
  protected $change<Key extends keyof ParticleSettings>(key: Key, value: GivenSettings[Key]): void {
    const { settings, swarm } = this.#emitter;
    const checked = checkSetting(this, key, value);
    if (checked === settings[key]) return;
    if (key === 'positionType') swarm.space = this.#space();
    settings[key] = checked;
    if (key === 'positionType') swarm.moveTo(this.#space());
    const most = key === 'emitterMode' ? 0 : settings.totalParticles;
    if (swarm.count > most) {
      swarm.count = most;
      this.#draw();
    }
    this.#pacer.wake();
  }

  /** @internal Particles that were born off stage, or under another parent, come along. */
  protected override attachToStage(): void {
    this.#emitter.swarm.moveTo(this.#space());
    this.#isPlaced = false;
    this.#pacer.wake();
  }

  /** @internal */
  protected override stopOwnWork(): void {
    this.#pacer.stop();
    for (const core of this.#waits) {
      if (this.#emitter.isFinished) core.settle(undefined);
      else core.shallowCancel();
    }
  }

  /** @internal */
  protected override catchUpBeforeDraw(): void {
    // The first particles are born before the first layout, and must not be left where the system never showed.
    if (!this.#isPlaced) this.#emitter.swarm.moveTo(this.#space());
    this.#isPlaced = true;
    // Nothing says when the player stops asking for reduced motion, so a resting system has to look.
    if (this.#emitter.isMuted && !prefersReducedMotion()) this.#pacer.wake();
  }

  #space(): CCAffineTransform {
    return spaceOf(bodyOf(this), this.#emitter.settings.positionType);
  }

  /** @internal */
  protected override followPictures(since: number): void {
    if (this.#frame.$hasChanged(since)) this.#show(this.#frame);
  }

  #followSurroundings(): void {
    this.#emitter.swarm.space = this.#space();
    this.#emitter.isMuted = this.#isDecorative && prefersReducedMotion();
  }

  #show(source: FrameSource | null): void {
    if (
      source !== null &&
      typeof source !== 'string' &&
      !(source instanceof CCSpriteFrame || source instanceof CCTexture2D)
    ) {
      throw badArgument(this, '"picture"', 'a name, a CCSpriteFrame or a CCTexture2D', source);
    }
    this.#frame = source === null ? softDot() : toFrame(source);
    this.#quads.setShape(shapeOf(this.#frame, this.#keepsRatio));
    this.#draw();
  }

  #draw(): void {
    setDrawing(this, this.#quads);
  }
}
